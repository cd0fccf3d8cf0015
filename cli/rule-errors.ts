// What a harvest rule sees in place of the true stock.

import type { Command } from "commander";
import { PROPOSED, proposedErrors } from "../common/estimate.ts";
import type { Stock } from "../wasm/engine.ts";
import type { AssessmentError } from "../wasm/types.ts";
import { parseRate, parseShare, parseWhole } from "./options.ts";
import { warn } from "./output.ts";

export interface ErrorOptions {
  estimateCv?: number;
  estimateAutocorrelation?: number;
  estimateBias?: number;
  lag?: number;
  errorsFromFit?: boolean;
}

export function withErrorOptions(command: Command): Command {
  return command
    .option("--estimate-cv <cv>", "the rule sees an estimate with this error", parseShare)
    .option("--estimate-autocorrelation <r>", "of that error, from year to year", parseRate)
    .option("--estimate-bias <share>", "the estimate is too high by this share", parseShare)
    .option("--errors-from-fit", "take those three, unless given, from the fit and its peels")
    .option("--lag <years>", "the estimate is of the stock this many years before", parseWhole);
}

const givenIn = (options: ErrorOptions): AssessmentError => ({
  cv: options.estimateCv,
  autocorrelation: options.estimateAutocorrelation,
  bias: options.estimateBias,
  lag: options.lag,
});

export const hasErrorOptions = (options: ErrorOptions): boolean =>
  options.errorsFromFit === true ||
  Object.values(givenIn(options)).some((one) => one !== undefined);

const UNPROPOSED = {
  cv: "has no uncertainty, so it proposes no CV",
  autocorrelation: "has no history by draw, so it proposes no autocorrelation",
  bias: "has no retrospective peels, so it proposes no bias",
};

export function errorOf(options: ErrorOptions, stock: Stock, weights: number[]): AssessmentError {
  const error = givenIn(options);
  const proposal =
    options.errorsFromFit &&
    proposedErrors(stock.ask("errorProposal", { weights }), stock.ask("compareRuns", {}), weights);
  for (const key of PROPOSED) {
    if (!proposal || error[key] !== undefined) continue;
    error[key] = proposal[key] ?? undefined;
    if (proposal[key] === null)
      warn(`the fit ${UNPROPOSED[key]}. Give one with --estimate-${key}.`);
  }
  if (error.autocorrelation && !error.cv)
    warn("with no --estimate-cv, its autocorrelation does nothing.");
  return error;
}

export const SEES_TRUTH =
  " The rule sees the true biomass, which flatters it: see --estimate-cv and --errors-from-fit.";

/** Empty for a rule that sees the truth. */
export function errorInWords({ cv, autocorrelation, bias, lag }: AssessmentError = {}): string {
  const parts = [
    cv && `CV ${cv}`,
    cv && autocorrelation && `autocorrelation ${autocorrelation}`,
    bias && `bias ${bias}`,
    lag && `lag ${lag} ${lag === 1 ? "year" : "years"}`,
  ].filter(Boolean);
  return parts.length > 0 ? `the rule sees an estimate (${parts.join(", ")})` : "";
}
