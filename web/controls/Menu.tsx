import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: ComponentChildren;
  /** For a button whose label is only an icon. */
  name?: string;
  class?: string;
  children: ComponentChildren;
}

/** A button that shows a list of other buttons, until one is used or attention moves away. */
export function Menu({ label, name, children, ...props }: Props) {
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
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.preventDefault(); // or it would end a presentation too
      finish();
    };
    addEventListener("keydown", onKey, { ...options, capture: true });
    root.current?.lastElementChild?.addEventListener("click", finish, options);
    return () => listening.abort();
  }, [isOpen]);
  return (
    <div class={`menu ${props.class ?? ""}`} ref={root}>
      <button
        type="button"
        ref={button}
        aria-label={name}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      <div class="menu-items" hidden={!isOpen}>
        {children}
      </div>
    </div>
  );
}
