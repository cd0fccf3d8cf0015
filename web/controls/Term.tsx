import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";

const explained = signal<{ id: TermId; anchor: HTMLElement } | undefined>(undefined);
let closing: ReturnType<typeof setTimeout> | undefined;

const keep = () => clearTimeout(closing);
const hide = () => {
  explained.value = undefined;
};
/** After a moment, so that the pointer can move on to the explanation itself. */
const hideSoon = () => {
  keep();
  closing = setTimeout(hide, 200);
};

/** A word that explains itself on hover, focus or touch. */
export function Term({ id, children }: { id: TermId; children: ComponentChildren }) {
  const show = ({ currentTarget }: Event) => {
    keep();
    explained.value = { id, anchor: currentTarget as HTMLElement };
  };
  return (
    <dfn
      class="term"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must reach the explanation
      tabIndex={0}
      aria-describedby={`term-${id}`}
      onPointerEnter={show}
      onPointerLeave={(event) => event.pointerType === "mouse" && hideSoon()}
      onFocus={show}
      onBlur={hide}
    >
      {children}
    </dfn>
  );
}

/** "Name: text", where the name explains itself. */
export function TermFact({ id, text }: { id: TermId; text: string }) {
  const { m } = words();
  return (
    <>
      <Term id={id}>{m.glossary[id][0]}</Term>
      {m.fact("", text)}
    </>
  );
}

function Tooltip({ id, anchor }: { id: TermId; anchor: HTMLElement }) {
  const box = useRef<HTMLDivElement>(null);
  const [name, explanation] = words().m.glossary[id];
  useLayoutEffect(() => {
    const place = () => {
      if (!box.current) return;
      const { left, top, bottom } = anchor.getBoundingClientRect();
      const { offsetWidth: width, offsetHeight: height, style } = box.current;
      style.left = `${Math.max(8, Math.min(left, document.documentElement.clientWidth - width - 8))}px`;
      style.top = `${bottom + height + 12 > innerHeight ? top - height - 4 : bottom + 4}px`;
    };
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  });
  return (
    <div class="tooltip" role="tooltip" ref={box} onPointerEnter={keep} onPointerLeave={hideSoon}>
      <strong>{name}</strong> {explanation}
    </div>
  );
}

/** The one visible explanation, and all of them for screen readers. */
export function Explanations() {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Escape" || !explained.peek()) return;
      event.preventDefault();
      hide();
    };
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, []);
  return (
    <>
      {explained.value && <Tooltip {...explained.value} />}
      <div hidden>
        {Object.entries(words().m.glossary).map(([id, [, explanation]]) => (
          <span key={id} id={`term-${id}`}>
            {explanation}
          </span>
        ))}
      </div>
    </>
  );
}
