import { InputError } from "../../wasm/errors.ts";
import type { Description, Metric } from "../../wasm/types.ts";
import { figure } from "../output.ts";

/** Of one age of one fleet's catch in one season of one future: two to three minutes' work. */
const MOST_STEPS = 3e10;

/** A cell costs about as much as this many steps, for each year that it reads. */
const STEPS_IN_CELL = 5;

type Columns = { year: number; metric?: Metric }[];

const lastYearOf = (columns: Columns) =>
  columns.reduce(
    (latest, { year, metric }) => Math.max(latest, year, metric?.threshold.year ?? 0),
    0,
  );

/** How many plans can be projected in two to three minutes. */
export function mostRows(runs: Description[], columns: Columns): number {
  const last = lastYearOf(columns);
  let stepsInRow = 0;
  for (const { year: first, ages, sexes, groups, seasons, fleets, futures } of runs) {
    const yearsTo = (year: number) => Math.min(Math.max(year - first, 0), 100) + 1;
    const cells = (ages[1] - ages[0] + 1) * (groups.length || sexes.length);
    const read = columns.reduce((sum, c) => sum + (c.metric?.anyYear ? yearsTo(c.year) : 1), 0);
    stepsInRow +=
      futures * (yearsTo(last) * cells * seasons.length * fleets.length + STEPS_IN_CELL * read);
  }
  return Math.floor(MOST_STEPS / stepsInRow);
}

/** Throws if the table would take many minutes. */
export function checkSize(runs: Description[], rows: number, columns: Columns): void {
  const [most, last] = [mostRows(runs, columns), lastYearOf(columns)];
  if (rows <= Math.max(most, 1)) return;
  throw new InputError(
    `decision table: ${figure(rows)} rows to ${last} would take many minutes. The limit for this ` +
      `stock and these years is ${figure(Math.max(most, 1))} rows. Ask for fewer catches or ` +
      "earlier years, or find the catch with leeway solve.",
  );
}
