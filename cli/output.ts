import { isApproximate, measureTag, uncertaintyNotes } from "../common/basis.ts";
import { type CsvValue, toCsv } from "../common/csv.ts";
import { inEnglish, type Message } from "../common/message.ts";
import type { Convergence } from "../wasm/fit-types.ts";
import type { Description, Estimate, Step } from "../wasm/types.ts";
import { aligned, fitted, wrapped } from "./layout.ts";

export { aligned, wrapped };

export type Format = "text" | "csv" | "json";

/** Text from files must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export function warn(message: Message): void {
  console.error(`Warning: ${printable(inEnglish(message))}`);
}

export function convergenceInWords(c: Convergence): string {
  const verdict = c.converged ? "Converged" : "NOT CONVERGED";
  const mode = `objective ${c.objective.toFixed(4)} with ${c.parameters} parameters`;
  if (c.chains === 0)
    return `${verdict}: ${mode}, largest gradient ${c.largest_gradient.toExponential(1)}.`;
  const ess = (value: number | null) => (value === null ? "unknown" : figure(Math.floor(value)));
  return (
    `${verdict}: ${mode}; R-hat up to ${c.worst_rhat?.toFixed(3) ?? "unknown"}, bulk ESS from ${ess(c.lowest_ess_bulk)}, ` +
    `tail ESS from ${ess(c.lowest_ess_tail)}; ${c.divergences} of ${figure(c.chains * c.iterations)} iterations diverged.`
  );
}

export function warnIfUnconverged({ run, convergence }: Description): void {
  if (!convergence || convergence.converged) return;
  // Files of versions 1 and 2 state no remedy.
  const stated =
    inEnglish(convergence.remedy) || "Fit it with a larger --thin, or revise the model.";
  const remedy = convergence.chains > 0 ? ` ${stated}` : "";
  warn(
    `the fit${run && ` of "${run}"`} has NOT CONVERGED, so do not rely on its figures. ${convergence.problems.map(inEnglish).join(" ")}${remedy}`,
  );
}

/** What an answer rests on. */
export interface Context {
  about: Description;
  /** The runs that have weight. */
  used: Description[];
  /** None of them has any uncertainty about the stock, so text gives no chances. */
  isPointEstimate: boolean;
  /** Further lines of the heading. */
  notes: string[];
  /** The runs used, if the assessment has several. */
  runs: string;
  /** Any departures from the assessment's assumptions. */
  whatIf: string;
  isConverged: boolean;
}

function heading(context: Context): string {
  const { about, used, isPointEstimate, runs, whatIf, isConverged } = context;
  const draws = used.reduce((sum, run) => sum + run.draws, 0);
  const lines = [
    `${about.name} (${figure(draws)} ${isApproximate(used) ? "approximate " : ""}${draws === 1 ? "draw" : "draws"})`,
    runs && `Run: ${runs}`,
    about.variation,
    isPointEstimate
      ? `A point estimate, with ${figure(about.futures)} recruitment futures and no parameter uncertainty.`
      : uncertaintyNotes(used).map(inEnglish).join(" "),
    ...context.notes,
    about.notice,
    isConverged ? "" : "NOT CONVERGED: do not rely on these figures.",
    whatIf && `WHAT-IF, not the assessment's assumptions: ${whatIf}.`,
  ];
  return lines.filter(Boolean).map(wrapped).join("\n");
}

/** Tidy records as CSV or JSON, or else the paragraphs that `forPeople` gives. */
export function print<Key extends string>(
  format: Format,
  context: Context | undefined,
  columns: readonly Key[],
  records: Record<Key, CsvValue>[],
  forPeople: () => string[],
): void {
  if (context && format !== "text" && !context.isPointEstimate)
    for (const note of uncertaintyNotes(context.used)) warn(note);
  // A what-if is flagged on every row, so that it cannot be filed away as the assessment's own.
  const names = [...columns, ...(context?.whatIf ? (["what_if"] as const) : [])];
  const flagged = records.map((record) => ({ ...record, what_if: context?.whatIf ?? "" }));
  const text = {
    csv: () => toCsv([names, ...flagged.map((record) => names.map((name) => record[name]))]),
    json: () => `${JSON.stringify(flagged, names, 1)}\n`,
    text: () =>
      `${fitted(printable([context && heading(context), ...forPeople()].filter(Boolean).join("\n\n")))}\n`,
  };
  process.stdout.write(text[format]());
}

export function printEstimates(
  format: Format,
  context: Context,
  estimates: Estimate[],
  forPeople: () => string[],
): void {
  const columns = ["quantity", "year", "mean", "q025", "q05", "q50", "q95", "q975"] as const;
  print(format, context, columns, estimates, forPeople);
}

/** Whole numbers from 100 up, and three significant digits below that. */
export function figure(value: number): string {
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(1);
  const digits =
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en", digits);
}

/** A catch that the user asked for, unrounded. */
export function tonnes(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 12 });
}

/** Rounding never shows a chance as none, or as certain. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return share > 0.999 && share < 1 ? ">99.9%" : `${(100 * share).toFixed(1)}%`;
}

/** "500 t", "F = 0.2" */
export const stepInWords = (step: Step): string =>
  typeof step === "number" ? `${tonnes(Number(step.toPrecision(7)))} t` : `F = ${step.F}`;

export function capInWords({
  removals,
  max_F,
  max_u,
  fleets_hold,
  quotas_by_fleet,
}: Description): string {
  if (removals !== "baranov") return `u = ${max_u}`;
  return `F = ${max_F} a year ${fleets_hold === "F" && !quotas_by_fleet ? "summed over fleets" : "for each fleet"}`;
}

export function nameOfF({ policy }: Description): string {
  const tag = measureTag(policy.F_measure);
  return tag ? `F (${inEnglish(tag)})` : "F";
}

export const biomassUnit = (about: Description): string => (about.biomass_in_eggs ? "eggs" : "t");

/** In words, what would be a share of a point estimate's futures. */
export function howOften(share: number): string {
  if (share === 0) return "no";
  return share < 0.5 ? "sometimes" : "yes";
}

export const shareText = ({ isPointEstimate }: Context) => (isPointEstimate ? howOften : percent);

type Column = [quantity: string, heading: string, text: (estimate: Estimate) => string];

/** A row per year: biomass with any 90% interval, then the medians of the other quantities. */
export function yearlyTable(estimates: Estimate[], context: Context): string {
  const { about, isPointEstimate } = context;
  const interval: Column[] = [
    ["B", "5%", (e) => figure(e.q05)],
    ["B", "95%", (e) => figure(e.q95)],
  ];
  const columns: Column[] = [
    ["B", `B (${biomassUnit(about)})`, (e) => figure(e.q50)],
    ...(isPointEstimate ? [] : interval),
    ["depletion", "B/B0", (e) => e.q50.toFixed(3)],
    ["R", "R (000s)", (e) => figure(e.q50)],
    ["F", nameOfF(about), (e) => e.q50.toFixed(3)],
    ["catch", "Catch (t)", (e) => figure(e.q50)],
    ["shortfall", "Fell short", (e) => shareText(context)(e.mean)],
  ];
  const partsOfCatch: Column[] = [
    ["landings", "Landed (t)", (e) => figure(e.q50)],
    ["discards", "Dead discards (t)", (e) => figure(e.q50)],
  ];
  return [byYear(estimates, columns), byYear(estimates, partsOfCatch)].filter(Boolean).join("\n\n");
}

function byYear(estimates: Estimate[], columns: Column[]): string {
  const shown = columns.filter(([quantity]) => estimates.some((e) => e.quantity === quantity));
  const years = [...new Set(estimates.flatMap(({ year }) => year ?? []))].sort((a, b) => a - b);
  if (years.length === 0 || shown.length === 0) return "";
  const row = (year: number) =>
    shown.map(([quantity, , text]) => {
      const estimate = estimates.find((e) => e.quantity === quantity && e.year === year);
      return estimate ? text(estimate) : "";
    });
  return aligned([
    ["Year", ...shown.map(([, heading]) => heading)],
    ...years.map((year) => [String(year), ...row(year)]),
  ]);
}
