// When a plan starts, and the catches that are settled before it.

import type { Command } from "commander";
import { InputError } from "../wasm/errors.ts";
import type { Description, Overview, Step } from "../wasm/types.ts";
import { parseSteps, parseWhole } from "./options.ts";
import { stepInWords, warn } from "./output.ts";
import { type BasisOptions, openWithBasis } from "./scenario.ts";

export interface StartOptions {
  from?: number;
  settled?: Step[];
  /** The plan starts after the assessment's settled catches, unless the others say otherwise. */
  keepsSettled?: boolean;
}

export function withStartOptions(command: Command): Command {
  return command
    .option(
      "--from <year>",
      "start in this year; earlier ones take the settled catches",
      parseWhole,
    )
    .option(
      "--settled <T,T,...>",
      "those catches, or F=0.2 for a year at an F (default: the assessment's)",
      parseSteps,
    );
}

const span = (first: number, last: number) => (first === last ? `${first}` : `${first} to ${last}`);

function settledOf(options: StartOptions, { year, policy }: Description): Step[] {
  const { from, settled, keepsSettled } = options;
  if (from === undefined) return settled ?? (keepsSettled ? policy.settled_catches : []);
  const count = from - year;
  if (count < 0) {
    throw new InputError(`--from ${from}: the projection starts later. Give ${year} or beyond.`);
  }
  if (settled && settled.length !== count) {
    throw new InputError(
      `--settled: it covers ${span(year, year + settled.length - 1)}, and the plan starts in ${from}. ` +
        `Give one catch for each year from ${year} that comes before the plan, or leave out --from.`,
    );
  }
  const own = policy.settled_catches;
  if (!settled && own.length < count) {
    throw new InputError(
      `--from ${from}: the assessment has no settled catch for ${span(year + own.length, from - 1)}. ` +
        `Give the catch of ${count === 1 ? "" : "each year, "}${span(year, from - 1)} with --settled.`,
    );
  }
  return settled ?? own.slice(0, count);
}

export const listOfCatches = (catches: Step[], year: number) =>
  catches.map((one, t) => `${stepInWords(one)} in ${year + t}`).join(", ");

/** Opens a stock for questions about plans, whose basis then holds the settled catches. */
export async function openForPlans(
  name: string,
  options: BasisOptions & StartOptions & { format: string },
) {
  const { stock, basis, context } = await openWithBasis(name, options);
  const { year, policy } = context.about;
  const settled = settledOf(options, context.about);
  const own = policy.settled_catches;
  if (settled.length > 0) context.notes.push(`Settled catches: ${listOfCatches(settled, year)}.`);
  if (own.length > 0 && options.from === undefined && settled.length === 0) {
    const mention =
      `The assessment has settled catches (${listOfCatches(own, year)}), which this plan replaces. ` +
      `Add --from ${year + own.length} to keep them.`;
    if (options.format === "text") context.notes.push(mention);
    else warn(mention);
  }
  if (context.isPointEstimate && options.format !== "text") {
    warn(
      "this is a point estimate, with no uncertainty about the stock itself. Its probabilities " +
        "and ranges allow for recruitment alone, and are not risks.",
    );
  }
  return { stock, basis: { ...basis, settled }, context, from: year + settled.length };
}

/** Of a question about a year that lies before any of the plan's catch. */
export function warnIfUnaffected(
  columns: { year: number; isBiomass: boolean }[],
  { firstYear, planYear, baseYear }: Overview,
): void {
  const early = columns.filter(({ year, isBiomass }) =>
    isBiomass ? year <= baseYear : year < planYear,
  );
  if (planYear === firstYear || early.length === 0) return;
  const years = [...new Set(early.map(({ year }) => year))].join(", ");
  warn(`the plan starts in ${planYear}, too late to affect what is asked about ${years}.`);
}
