// Choosing among harvest rules. Where fish mature before they are caught, Fmsy can be so high that a
// rule which fishes at it takes most of the stock at once.

import type { Rule } from "../wasm/types.ts";

/** From the rule's first year on: whether the chance of being below the limit leaps within two years. */
export function overshoots([now = 0, ...later]: number[]): boolean {
  return later.slice(0, 2).some((chance) => chance > now + 0.05);
}

/** What to try in place of a rate that overshoots, from the heavier to the lighter. */
export const LIGHTER_RATES = ["F40%", "F0.1"];

type Points = Pick<Rule, "lower" | "upper" | "rate">;

/** Whether two rules have the same control points and rate. */
export const isSameRule = (a: Points, b?: Points | null): boolean =>
  a.lower === b?.lower && a.upper === b?.upper && a.rate === b?.rate;
