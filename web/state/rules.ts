// The harvest rule that the page starts with.

import { LIGHTER_RATES, overshoots } from "../../common/rules.ts";
import type { Overview, Rule } from "../../wasm/types.ts";
import { basisOf, type Results } from "./results.ts";

/** Its control points and rate are spelled out, so that links and exports state them. */
export function newRule(shape: Rule["shape"], { rules }: Overview): Rule {
  return { shape, ...rules[shape] };
}

/** The stock's own. Failing that, the ramp at the first rate that does not overshoot, if any. */
export async function firstRule({ opened, settings, overview }: Results): Promise<Rule> {
  const usual = newRule(overview.policy.rule?.shape ?? "ramp", overview);
  if (overview.policy.rule) return usual;
  const to = overview.planYear + 2;
  const request = { ...basisOf(settings, opened), columns: [], horizon: to, to, futures: 0 };
  for (const rule of [usual, ...LIGHTER_RATES.map((rate) => ({ ...usual, rate }))]) {
    // A rate that this stock does not have is passed over.
    const outlook = await opened.live
      .ask("outlook", { ...request, plan: { rule } })
      .catch(() => {});
    const years = outlook?.fan.filter(({ year }) => year >= overview.planYear);
    if (years && !overshoots(years.map(({ critical }) => critical ?? 0))) return rule;
  }
  return usual;
}
