// A rule's errors and its tuning, which are worked out in the background.

import { proposedErrors } from "../../common/estimate.ts";
import type { Overview, Rule } from "../../wasm/types.ts";
import { query } from "./queries.ts";
import { basisOf } from "./results.ts";
import { newRule } from "./rules.ts";
import type { Settings } from "./settings.ts";

export type Search = NonNullable<Settings["tuning"]>;

/** Over fewer years, a rule gains by running the stock down at the end. */
const USUAL_YEARS = 20;

export function pointsOf(rule: Rule, overview: Overview): Search["start"] {
  const { lower = "", upper = "", rate = "" } = { ...newRule(rule.shape, overview), ...rule };
  return { lower, upper, rate };
}

export function newSearch(rule: Rule, { limits }: Settings, overview: Overview): Search {
  const to = Math.max(overview.planYear + USUAL_YEARS - 1, ...limits.map(({ year }) => year));
  return { start: pointsOf(rule, overview), to: Math.min(to, overview.lastYear) };
}

export const errorProposal = query(
  ({ settings: { panel, plan, weights } }) => panel === "plan" && "rule" in plan && { weights },
  async (calculator, basis) =>
    proposedErrors(
      await calculator.ask("errorProposal", basis),
      await calculator.ask("compareRuns", {}),
      basis.weights,
    ),
);

export const tunedRules = query(
  ({ settings, opened, overview }) => {
    const { panel, plan, tuning, limits } = settings;
    if (panel !== "plan" || !("rule" in plan) || !tuning || limits.length === 0) return false;
    const { start, ...terms } = tuning;
    const { lower, upper, rate, ...others } = plan.rule;
    const points = terms.keepPoints ? pointsOf(plan.rule, overview) : start;
    const rule = { ...others, ...points, rate: start.rate };
    return { ...basisOf(settings, opened), ...terms, limits, rule };
  },
  (calculator, request) => calculator.ask("tune", request),
);
