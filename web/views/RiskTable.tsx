import type { ComponentChildren } from "preact";
import { memo, useKept } from "../controls/memo.ts";
import { Term, TermFact } from "../controls/Term.tsx";
import { words } from "../language/current.ts";
import type { Figure, Heading, Row, Table } from "../state/tables.ts";

/** The bounds of the shades follow DFO's scale of risk, from very low to very high. */
const RISK_BOUNDS = [0.05, 0.25, 0.5, 0.75, 0.95];

function shadeOf({ risk, zone }: Figure): string | undefined {
  return risk === undefined ? zone : `risk-${RISK_BOUNDS.filter((bound) => risk >= bound).length}`;
}

const termed = ({ term }: Heading, text: string) => (term ? <Term id={term}>{text}</Term> : text);

const FullHeadings = memo(function FullHeadings({ headings }: { headings: Heading[] }) {
  return (
    <tr>
      {headings.map((heading, i) => (
        <th key={i} scope="col">
          <span class="title">{termed(heading, heading.title)}</span>{" "}
          <span class="detail">{heading.detail}</span>
        </th>
      ))}
    </tr>
  );
});

/** Two rows: what neighbours share, over each one's own few words. */
const ShortHeadings = memo(function ShortHeadings({ headings }: { headings: Heading[] }) {
  const groupOf = (i: number) => headings[i]?.short?.[0];
  const starts = headings.flatMap((_, i) => (i > 0 && groupOf(i) === groupOf(i - 1) ? [] : i));
  const alignment = (i: number) => (headings[i]?.hasBars ? "barred" : undefined);
  return (
    <>
      <tr class="groups">
        {starts.map((start, i) => {
          const Cell = groupOf(start) ? "th" : "td";
          const span = (starts[i + 1] ?? headings.length) - start;
          return (
            <Cell key={start} colSpan={span} class={alignment(start)}>
              {groupOf(start)}
            </Cell>
          );
        })}
      </tr>
      <tr>
        {headings.map((heading, i) => (
          <th key={i} scope="col" class={alignment(i)}>
            {termed(heading, heading.short?.[1] ?? heading.title)}
          </th>
        ))}
      </tr>
    </>
  );
});

function FigureCell({ figure, heading }: { figure?: Figure; heading: Heading }) {
  const { short, hasBars } = heading;
  const text = figure?.text ?? "…";
  return (
    <td class={figure && shadeOf(figure)} data-heading={short?.join(" ").replace("…", "")}>
      {hasBars ? (
        <span class="with-bar">
          <span>{text}</span>
          <span class={`risk-bar ${figure?.bar ?? ""}`}>
            {figure?.bar && <span style={{ width: `${100 * (figure.value ?? 0)}%` }} />}
          </span>
        </span>
      ) : (
        text
      )}
    </td>
  );
}

interface Props {
  table: Table;
  /** A row's TAC can then be chosen by a click anywhere on it, or by its button. */
  onChoose?: (tonnes: number) => void;
  /** In place of a row's label. */
  labelOf?: (row: number) => ComponentChildren;
  /** Columns that are not figures, after those that are. */
  extras?: { title: string; class: string; cell: (row: number) => ComponentChildren }[];
}

interface RowProps extends Pick<Props, "onChoose"> {
  row: Row;
  headings: Heading[];
  /** In place of its label. */
  label?: ComponentChildren;
  children: ComponentChildren;
}

const TableRow = memo(function TableRow({ row, headings, onChoose, ...props }: RowProps) {
  const { m } = words();
  const { label, name, tonnes, chosen, figures } = row;
  const choose = onChoose && tonnes !== undefined ? () => onChoose(tonnes) : undefined;
  const Label = choose ? "button" : "span";
  const isSaid = !choose || !chosen || name === m.outlook.chosen;
  return (
    <tr
      class={chosen ? "chosen" : name && "named"}
      aria-current={chosen || undefined}
      onClick={choose}
    >
      <th scope="row">
        {props.label ?? (
          <Label
            class="row-label"
            type={choose && "button"}
            aria-label={isSaid ? undefined : [label, name, m.chosen].filter(Boolean).join(", ")}
          >
            <span class={tonnes === undefined ? undefined : "tonnes"}>{label}</span>{" "}
            {name && <span class="name">{name}</span>}
          </Label>
        )}
      </th>
      {headings.map((heading, i) => (
        <FigureCell key={i} heading={heading} figure={figures?.[i]} />
      ))}
      {props.children}
    </tr>
  );
});

export function RiskTable({ table, onChoose, labelOf, extras = [] }: Props) {
  const headings = useKept(table.headings);
  const drawRow = (row: Row, i: number) => (
    <TableRow
      key={row.isAdded ? "added" : (row.tonnes ?? i - 1e6)}
      row={row}
      headings={headings}
      onChoose={onChoose}
      label={labelOf?.(i)}
    >
      {extras.map((extra) => (
        <td key={extra.class} class={extra.class}>
          {extra.cell(i)}
        </td>
      ))}
    </TableRow>
  );
  const Headings = table.corner.short ? ShortHeadings : FullHeadings;
  const added = extras.map(({ title }): Heading => ({ title, detail: "", short: ["", title] }));
  return (
    <table
      class={`risks ${table.corner.short ? "summary" : "full"}${onChoose ? " choosable" : ""}`}
      aria-label={table.title}
      aria-busy={table.rows.some((row) => !row.figures)}
    >
      <thead>
        <Headings headings={[table.corner, ...headings, ...added]} />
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
