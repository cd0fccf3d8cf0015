// The table of catch options that ICES advice carries, solved for the assumptions on screen.

import * as layout from "../../common/catch-options.ts";
import { toCsv } from "../../common/csv.ts";
import { say } from "../../common/message.ts";
import type { OptionOutcome, CatchOptions as Table } from "../../wasm/ices-types.ts";
import type { Plan, Step } from "../../wasm/types.ts";
import { PlainTable, Waiting } from "../controls/Tables.tsx";
import { download, fileName } from "../export/deliver.ts";
import { factsOf } from "../export/facts.ts";
import { language, translated, words } from "../language/current.ts";
import { departures, settledText } from "../language/phrases.ts";
import { query } from "../state/queries.ts";
import { basisOf, type Results } from "../state/results.ts";
import { useResults } from "../state/store.ts";
import { SettledEditor } from "./outlook/Settled.tsx";

/** What a plan asks of its first year; nothing for a rule, whose catch differs by draw. */
function firstStep(plan: Plan): Step[] {
  if ("steps" in plan) return plan.steps.slice(0, 1);
  if ("F" in plan) return plan.F.slice(0, 1).map((F) => ({ F }));
  return "catch" in plan ? plan.catch.slice(0, 1) : [];
}

const solved = query(
  ({ settings, opened }) =>
    settings.view === "options" && {
      ...basisOf(settings, opened),
      further: firstStep(settings.plan),
    },
  (calculator, request) => calculator.ask("catchOptions", request),
);

function cellsOf(outcome: OptionOutcome | null, columns: layout.OptionColumn[]): string[] {
  const { n } = words();
  const formats = { tonnes: n.figure, F: n.fixed, change: n.change, chance: n.chance };
  return columns.map(({ key, style }, i) => {
    const value = outcome?.[key] ?? null;
    if (value !== null) return formats[style](value);
    return i === 0 ? translated(say("options.unreachable")) : "";
  });
}

const headingsOf = (corner: "basis" | "year", columns: layout.OptionColumn[]) =>
  [say(`options.column.${corner}`), ...columns.map(({ heading }) => heading)].map((heading) =>
    translated(heading),
  );

function basisText({ id, basis }: Table["options"][number]): string {
  const { m } = words();
  return id === "given" ? m.fact(m.ices.yourPlan, translated(basis)) : translated(basis);
}

const titleOf = ({ year }: Table) => translated(say("options.title", { year }));

/** Unrounded numbers, with all that they rest on beneath them. */
function saveCsv(table: Table, shown: Results): void {
  const { policy, name, method } = shown.about;
  const columns = layout.optionColumns(table, policy);
  const notes = [...layout.optionCautions(table), ...layout.optionNotes(table, policy), method];
  const rows = [
    headingsOf("basis", columns),
    ...table.options.map((option) => [
      basisText(option),
      ...columns.map(({ key }) => option.outcome?.[key] ?? null),
    ]),
    [],
    [titleOf(table), [...notes.map((note) => translated(note)), words().m.ices.shares].join(" ")],
    ...factsOf(shown, "any TAC"),
  ];
  const csv = toCsv(rows, language.peek() === "fr");
  download(
    `${fileName(name, titleOf(table))}.csv`,
    new Blob(["\ufeff", csv], { type: "text/csv;charset=utf-8" }),
  );
}

function Options({ table }: { table: Table }) {
  const { m } = words();
  const shown = useResults();
  const { policy } = shown.about;
  const columns = layout.optionColumns(table, policy);
  const changed = departures(shown.settings.assumptions, shown.about);
  const rows = table.options.map((one) => [basisText(one), ...cellsOf(one.outcome, columns)]);
  return (
    <>
      <header>
        <h2>{titleOf(table)}</h2>
        <button type="button" class="not-presented" onClick={() => saveCsv(table, shown)}>
          {m.ices.download}
        </button>
      </header>
      {layout.optionCautions(table).map((caution, i) => (
        <p key={i}>{translated(caution)}</p>
      ))}
      {changed.length > 0 && <p class="problem">{m.whatIfOf(changed.join("; "))}</p>}
      <div class={table.options[0]?.id === "msy_approach" ? "headline-first" : undefined}>
        <PlainTable label={titleOf(table)} rows={[headingsOf("basis", columns), ...rows]} />
      </div>
      <p class="note">
        {layout
          .optionNotes(table, policy)
          .map((note) => translated(note))
          .join(" ")}
      </p>
    </>
  );
}

function Before({ table }: { table?: Table }) {
  const { m } = words();
  const { about, settings } = useResults();
  const columns = layout.settledColumns(about.policy);
  const rows = table?.settled.map((year, t) => [about.year + t, ...cellsOf(year, columns)]) ?? [];
  return (
    <section class="card">
      <h2>{m.ices.before}</h2>
      {settings.settled.length > 0 && (
        <p>{m.fact(m.management.settledCatches, settledText(settings.settled, about.year))}</p>
      )}
      <div class="not-presented">
        <SettledEditor />
      </div>
      {rows.length > 0 && (
        <PlainTable label={m.ices.before} rows={[headingsOf("year", columns), ...rows]} />
      )}
      <p class="note">{translated(about.method, about)}</p>
    </section>
  );
}

export function CatchOptions() {
  const table = solved.value.value;
  return (
    <div class="catch-options">
      <section class="card">
        {table ? <Options table={table} /> : <Waiting outcome={solved.value} />}
      </section>
      <Before table={table} />
    </div>
  );
}
