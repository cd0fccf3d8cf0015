// Everything that the user has chosen, as plain data. A link holds exactly this.

import * as v from "valibot";
import type { Contents, Overview, Plan, Step } from "../../wasm/types.ts";

export const MAX_PINS = 5;
export const MAX_ROWS = 200;
export const MAX_COLUMNS = 20;
export const MAX_LIMITS = 6;
export const MAX_SETTLED = 99;
export const MAX_NAME = 60;
export const MAX_TONNES = 1e12;

const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(1e15));
const year = v.pipe(v.number(), v.integer(), v.minValue(1000), v.maxValue(9999));
const text = v.pipe(v.string(), v.maxLength(MAX_NAME));
const list = <Item extends v.GenericSchema>(item: Item, fewest: number, most: number) =>
  v.pipe(v.array(item), v.minLength(fewest), v.maxLength(most));

const rule = v.strictObject({
  shape: v.picklist(["ramp", "40-10", "tier3"]),
  lower: v.optional(text),
  upper: v.optional(text),
  rate: v.optional(text),
  floor: v.optional(amount),
  ceiling: v.optional(amount),
  maxChange: v.optional(amount),
  interval: v.optional(amount),
});

const step = v.union([amount, v.strictObject({ F: v.union([amount, text]) })]);

/** By year from the assessment's. The plan starts after them. */
const settled = list(step, 0, MAX_SETTLED);

const scenario = {
  plan: v.union([
    v.strictObject({ catch: list(amount, 1, 101) }),
    v.strictObject({ F: list(amount, 1, 1) }),
    v.strictObject({ steps: list(step, 1, 101) }),
    v.strictObject({ rule }),
  ]),
  assumptions: v.strictObject({
    resample: v.optional(v.strictObject({ from: year, to: year })),
    recruitmentScale: v.optional(amount),
    shareCaught: v.optional(amount),
    fleetShares: v.optional(list(amount, 1, 30)),
    estimate: v.optional(
      v.partial(
        v.strictObject({ cv: amount, autocorrelation: v.number(), bias: v.number(), lag: amount }),
      ),
    ),
    catchCv: v.optional(amount),
    climate: v.optional(
      v.strictObject({ name: text, change: v.number(), low: v.number(), high: v.number() }),
    ),
  }),
  /** One per run. A single run has all the weight. */
  weights: list(amount, 1, 40),
};

export const settingsSchema = v.strictObject({
  ...scenario,
  settled,
  /** The horizon: the year whose biomass the sentence and the table describe. */
  year,
  scale: v.picklist(["depletion", "tonnes"]),
  futures: v.boolean(),
  overlay: v.boolean(),
  /** The chart shows the whole history, and not only its last years. */
  allYears: v.boolean(),
  view: v.picklist(["outlook", "compare", "options", "council", "stock", "fit", "about"]),
  panel: v.picklist(["none", "solve", "plan", "whatIf", "table"]),
  layout: v.picklist(["summary", "metrics", "years", "biomass"]),
  catches: list(amount, 0, MAX_ROWS),
  metrics: list(text, 1, MAX_COLUMNS),
  /** Which of the metrics the layout by years shows. */
  metric: v.pipe(v.number(), v.integer(), v.minValue(0)),
  years: list(year, 1, MAX_COLUMNS),
  limits: list(v.strictObject({ metric: text, year, probability: amount }), 0, MAX_LIMITS),
  solveBy: v.picklist(["catch", "F"]),
  /** The search for a better rule within the limits, if one is open. */
  tuning: v.nullable(
    v.strictObject({
      /** It stays as the plan's rule moves along the trade-off, so that the search does too. */
      start: v.strictObject({ lower: text, upper: text, rate: text }),
      /** The last year of catch. */
      to: year,
      maxVariability: v.optional(amount),
      keepPoints: v.optional(v.boolean()),
    }),
  ),
  /** One with no name is named by what sets it apart. */
  pins: list(
    v.strictObject({ name: text, ...scenario, settled: v.optional(settled) }),
    0,
    MAX_PINS,
  ),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
export type SteadySettings = Omit<Settings, "plan">;
export type Pin = Settings["pins"][number];
export type Scenario = Omit<Pin, "name">;

export function sortedSet(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export const constant = (catches: number[]): Plan[] =>
  catches.map((tonnes) => ({ catch: [tonnes] }));

export function onlyRun(run: number, contents: Contents): number[] {
  return contents.runs.map((_, i) => (i === run ? 1 : 0));
}

/** The TAC, if the plan is the same catch every year. */
export function tacOf(plan: Plan): number | undefined {
  return "catch" in plan && plan.catch.length === 1 ? plan.catch[0] : undefined;
}

/** `overview` is that under the `settled` catches. */
export function defaultSettings(
  contents: Contents,
  overview: Overview,
  settled: Step[] = [],
): Settings {
  const { policy, planYear, recentCatch } = overview;
  const catches = sortedSet(policy.catches);
  const latest = settled.filter((one) => typeof one === "number").at(-1) ?? recentCatch?.tonnes;
  const recent = latest === undefined ? undefined : Number(latest.toPrecision(4));
  const tac = policy.current_tac ?? recent ?? catches[Math.floor(catches.length / 4)] ?? 0;
  const ahead = (years: number) => Math.min(planYear + years, overview.lastYear);
  const horizon = Math.max(...policy.years);
  const hasYears = policy.years.length > 1;
  return {
    plan: { catch: [tac] },
    settled,
    assumptions: {},
    weights: onlyRun(0, contents),
    year: horizon,
    // B35% and B40% are not shares of the B0 that the other scale uses.
    scale:
      !overview.hasB0 || overview.limit?.threshold.reference === "spr" ? "tonnes" : "depletion",
    futures: false,
    overlay: false,
    allYears: false,
    view: "outlook",
    panel: "none",
    layout: hasYears && policy.metrics.length === 1 ? "years" : "metrics",
    catches,
    metrics: policy.metrics,
    metric: 0,
    years: sortedSet(hasYears ? policy.years : [1, 2, 5, 10].map(ahead)),
    limits: policy.limit
      ? [{ metric: `B<${policy.limit}`, year: ahead(5), probability: 0.05 }]
      : [],
    solveBy: "catch",
    tuning: null,
    pins: [],
  };
}
