// What a harvest rule sees in place of the true stock.

import type { RunComparison } from "../wasm/fit-types.ts";
import type { Assumptions, ErrorProposal, Plan } from "../wasm/types.ts";

export const PROPOSED = ["cv", "autocorrelation", "bias"] as const;

/** Null where the fit says nothing. */
export type ProposedErrors = Record<(typeof PROPOSED)[number], number | null>;

export const seesTruth = ({ estimate }: Assumptions = {}): boolean =>
  !estimate?.cv && !estimate?.bias && !estimate?.lag;

/** The bias is Mohn's rho for biomass. The peels are of the first run, and speak only for it. */
export function proposedErrors(
  own: ErrorProposal,
  { mohnsRho }: RunComparison,
  weights: number[],
): ProposedErrors {
  const rho = weights[0] ? mohnsRho.B : undefined;
  const bias = rho === undefined ? null : Math.round(100 * Math.min(Math.max(rho, -0.9), 3)) / 100;
  return { ...own, bias };
}

/** Whether the plan is a rule that sees the true stock, which flatters it. */
export const isFlattered = ({ plan, assumptions }: { plan: Plan; assumptions: Assumptions }) =>
  "rule" in plan && seesTruth(assumptions);
