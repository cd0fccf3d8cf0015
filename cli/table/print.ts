// A decision table's three forms: chances, projected values, and expected biomass.

import type { BiomassChange, Cell, Metric } from "../../wasm/types.ts";
import * as out from "../output.ts";
import { BIOMASS, ratioName, ratioText } from "./projected.ts";

/** A row is a constant catch, or else a plan, whose `catch` is empty. */
export interface Row {
  catch: number | null;
  plan: string;
  label: string;
}

export interface Frame {
  format: out.Format;
  context: out.Context;
  rows: Row[];
  /** The plans' first year. */
  from: number;
  /** On a row whose label does not say all. */
  note: string;
}

export interface ParsedColumn {
  year: number;
  metric: Metric;
}

interface TextColumn {
  headings: [string, string];
  /** Columns that share it stay together if the table is too wide. */
  group: string | number;
  text: (cells: Cell[]) => string;
}

const largest = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);
const shortfallOf = (cells: { shortfall: number }[]) => largest(cells.map((c) => c.shortfall));

/** One table if it fits the terminal, and else one for each group. */
function tablesOf({ rows, context }: Frame, columns: TextColumn[], table: Cell[][]): string[] {
  const short: TextColumn = {
    headings: ["Fell short", ""],
    group: "",
    text: (cells) => out.shareText(context)(shortfallOf(cells)),
  };
  const draw = (some: TextColumn[], isLast: boolean) => {
    const shown = isLast && table.some(shortfallOf) ? [...some, short] : some;
    return out.aligned([
      ["Catch (t)", ...shown.map(({ headings }) => headings[0])],
      ["", ...shown.map(({ headings }) => headings[1])],
      ...table.map((cells, r) => [rows[r]?.label ?? "", ...shown.map(({ text }) => text(cells))]),
    ]);
  };
  const groups = [...new Set(columns.map(({ group }) => group))];
  const whole = draw(columns, true);
  if (!whole.includes("\n\n") || groups.length === columns.length) return [whole];
  return groups.map((name, i) =>
    draw(
      columns.filter(({ group }) => group === name),
      i + 1 === groups.length,
    ),
  );
}

function capNote({ context }: Frame, table: Cell[][]): string {
  if (!table.some(shortfallOf)) return "";
  const meaning = context.isPointEstimate
    ? "says whether the futures"
    : "is the share of draws that";
  return `"Fell short" ${meaning} met the cap on fishing (${out.capInWords(context.about)}).`;
}

const NAMES = [
  "catch",
  "year",
  "metric",
  "probability",
  "mc_error",
  "mean_catch",
  "shortfall",
  "plan",
] as const;

export function printChances(frame: Frame, columns: ParsedColumn[], table: Cell[][]): void {
  const records = frame.rows.flatMap((row, r) =>
    (table[r] ?? []).map((cell, i) => ({
      ...row,
      year: columns[i]?.year ?? null,
      metric: columns[i]?.metric.text ?? null,
      probability: cell.probability,
      mc_error: cell.mcError,
      mean_catch: cell.meanCatch,
      shortfall: cell.shortfall,
    })),
  );
  const shown = columns.map(
    ({ metric, year }, i): TextColumn => ({
      headings: [metric.text, `in ${year}`],
      group: metric.text,
      text: (cells) => out.percent(cells[i]?.probability ?? 0),
    }),
  );
  const error = (100 * largest(records.map((r) => r.mc_error))).toFixed(1);
  out.print(frame.format, frame.context, NAMES, records, () => [
    out.wrapped(
      `Decision table: the chance of each outcome, with the catch taken every year from ${frame.from}.`,
    ),
    ...tablesOf(frame, shown, table),
    out.wrapped(frame.note),
    out.wrapped(
      `Monte Carlo error is at most ${error} percentage points. ${capNote(frame, table)}`,
    ),
  ]);
}

/** Each year's columns start with that of BIOMASS. */
export function printProjected(frame: Frame, columns: ParsedColumn[], table: Cell[][]): void {
  const { about } = frame.context;
  const all = columns.flatMap(({ metric, year }, i): TextColumn[] => {
    const when = `${metric.anyYear ? "to" : "in"} ${year}`;
    const ratio: TextColumn = {
      headings: [ratioName(metric), when],
      group: year,
      text: (cells) => ratioText(cells[i]),
    };
    if (metric.anyYear || (metric.quantity === "B" && metric.text !== BIOMASS)) return [ratio];
    const name = { B: `B (${out.biomassUnit(about)})`, F: out.nameOfF(about), u: "u" };
    const value = (cells: Cell[]) => out.figure(cells[i]?.value ?? 0);
    return [{ headings: [name[metric.quantity], when], group: year, text: value }, ratio];
  });
  const shown = [...new Map(all.map((column) => [column.headings.join(), column])).values()];
  out.print(frame.format, frame.context, [], [], () => [
    out.wrapped(
      "Decision table: projected values in place of chances, with the catch taken every year " +
        `from ${frame.from}. Each ratio sets a value against a threshold, and is below 1 where the value is below it.`,
    ),
    ...tablesOf(frame, shown, table),
    out.wrapped(frame.note),
    out.wrapped(capNote(frame, table)),
  ]);
}

export function printBiomass(
  { format, context, rows, from, note }: Frame,
  years: number[],
  table: BiomassChange[][],
  baseYear: number,
): void {
  const records = rows.flatMap((row, r) =>
    (table[r] ?? []).map(({ tonnes, change, shortfall }, i) => ({
      ...row,
      year: years[i] ?? null,
      ...tonnes,
      change: change.q50,
      shortfall,
    })),
  );
  const signed = (share: number) =>
    share.toLocaleString("en", { style: "percent", signDisplay: "exceptZero" });
  out.print(
    format,
    context,
    ["catch", "year", "mean", "q05", "q50", "q95", "change", "shortfall", "plan"],
    records,
    () => [
      out.wrapped(
        `Median spawning biomass (${out.biomassUnit(context.about)}), and its median change from ${baseYear}, ` +
          `with the catch taken every year from ${from}.`,
      ),
      out.aligned([
        ["Catch (t)", ...years.flatMap((year) => [String(year), ""]), "Fell short"],
        ...table.map((cells, r) => [
          rows[r]?.label ?? "",
          ...cells.flatMap(({ tonnes, change }) => [out.figure(tonnes.q50), signed(change.q50)]),
          out.shareText(context)(shortfallOf(cells)),
        ]),
      ]),
      out.wrapped(note),
    ],
  );
}
