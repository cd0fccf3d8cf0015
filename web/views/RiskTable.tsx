import { Term, TermFact } from "../controls/Term.tsx";
import { words } from "../language/current.ts";
import type { Figure, Heading, Row, Table } from "../state/tables.ts";

/** The bounds of the shades follow DFO's scale of risk, from very low to very high. */
const RISK_BOUNDS = [0.05, 0.25, 0.5, 0.75, 0.95];

function shadeOf({ risk }: Figure): string | undefined {
  return risk === undefined
    ? undefined
    : `risk-${RISK_BOUNDS.filter((bound) => risk >= bound).length}`;
}

function HeadingCell({ title, detail, term }: Heading) {
  return (
    <th scope="col">
      <span class="title">{term ? <Term id={term}>{title}</Term> : title}</span>{" "}
      <span class="detail">{detail}</span>
    </th>
  );
}

/** With `onChoose`, a row's TAC can be chosen by a click anywhere on it, or by its button. */
export function RiskTable({
  table,
  onChoose,
}: {
  table: Table;
  onChoose?: (tonnes: number) => void;
}) {
  const { m } = words();
  const drawRow = ({ label, tonnes, chosen, figures }: Row) => {
    const choose = onChoose && tonnes !== undefined ? () => onChoose(tonnes) : undefined;
    return (
      <tr
        key={label}
        class={chosen ? "chosen" : undefined}
        aria-current={chosen || undefined}
        onClick={choose}
      >
        <th scope="row">
          {choose ? (
            <button type="button" aria-label={chosen ? `${label}, ${m.chosen}` : undefined}>
              {label}
            </button>
          ) : (
            label
          )}
        </th>
        {table.headings.map((_, i) => {
          const figure = figures?.[i];
          return (
            <td key={i} class={figure && shadeOf(figure)}>
              {figure?.text ?? "…"}
            </td>
          );
        })}
      </tr>
    );
  };
  return (
    <table
      class={`risks${onChoose ? " choosable" : ""}`}
      aria-label={table.title}
      aria-busy={table.rows.some((row) => !row.figures)}
    >
      <thead>
        <tr>
          {[table.corner, ...table.headings].map((heading, i) => (
            <HeadingCell key={i} {...heading} />
          ))}
        </tr>
      </thead>
      <tbody>{table.rows.map(drawRow)}</tbody>
    </table>
  );
}

export function TableNote({ table, draws }: { table: Table; draws?: number }) {
  const { m, n } = words();
  return (
    <p class="note">
      {draws !== undefined && <TermFact id="draws" text={`${n.exact(draws)}. `} />}
      {table.error > 0 && (
        <TermFact id="error" text={m.errorNote(n.exact(Math.ceil(1000 * table.error) / 10))} />
      )}
    </p>
  );
}
