import type { ComponentChildren } from "preact";
import { inEnglish, type Message } from "../../common/message.ts";
import { translated, words } from "../language/current.ts";
import type { Outcome } from "../state/queries.ts";

/** A table that may be wider than the screen. It can be scrolled from the keyboard. */
export function Scroller({ children }: { children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must take focus
    <div class="scroller" tabIndex={0}>
      {children}
    </div>
  );
}

/** The first row is the header, and each row's first cell is its heading. */
export function PlainTable({ label, rows }: { label: string; rows: ComponentChildren[][] }) {
  const [header = [], ...body] = rows;
  return (
    <Scroller>
      <table class="plain" aria-label={label}>
        <thead>
          <tr>
            {header.map((cell, i) => (
              <th key={i} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** In the page's language where Leeway has it, and otherwise marked as English. */
export function CoreMessage({ text }: { text: Message }) {
  const shown = translated(text);
  return <span lang={shown === inEnglish(text) ? "en" : undefined}>{shown}</span>;
}

/** Stands in for a background result that has no value yet, or has failed. */
export function Waiting({ outcome }: { outcome: Outcome<unknown> }) {
  const { m } = words();
  if (outcome.error === undefined) return <p class="waiting">{m.calculating}</p>;
  return (
    <p class="problem" role="alert">
      {m.couldNotCalculate} <CoreMessage text={outcome.error} />
    </p>
  );
}
