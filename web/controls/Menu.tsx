import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** A button that shows a list of other buttons, until one is used or attention moves away. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isOpen) return undefined;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const isInside = ({ target }: Event) => root.current?.contains(target as Node);
    const leave = (event: Event) => isInside(event) || setOpen(false);
    const finish = () => {
      setOpen(false);
      button.current?.focus();
    };
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    addEventListener("keydown", ({ key }) => key === "Escape" && finish(), options);
    root.current?.lastElementChild?.addEventListener("click", finish, options);
    return () => listening.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={root}>
      <button type="button" ref={button} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      <div class="menu-items" hidden={!isOpen}>
        {children}
      </div>
    </div>
  );
}
