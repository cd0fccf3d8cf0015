// One of each request that crosses into the core, with every field that TypeScript declares, for
// tests/fixtures/version-2.leeway. tests/wasm/shapes.test.ts type-checks this file: when you add a
// field or a question, add it here.

import type { FitOptions } from "../../wasm/fit-types.ts";
import type * as Core from "../../wasm/types.ts";

type Complete<Shape> = Shape extends object
  ? { [Key in keyof Shape]-?: Complete<Exclude<Shape[Key], undefined>> }
  : Shape;

export const basis: Complete<Core.Basis> = {
  weights: [1],
  assumptions: {
    resample: { from: 2010, to: 2012 },
    recruitmentScale: 0.9,
    shareCaught: 0.9,
    fleetShares: [1],
    estimate: { cv: 0.2, autocorrelation: 0.5, bias: 0.1, lag: 1 },
    catchCv: 0.1,
    climate: { name: "pdo", change: 1, low: -0.1, high: 0.2 },
  },
  settled: [0.1],
  withValues: true,
};

export function questionsFor(year: number): {
  [Q in Core.Question]: Complete<Core.Questions[Q][0]>;
} {
  const rule: Complete<Core.Rule> = {
    shape: "ramp",
    lower: "0.2B0",
    upper: "0.4B0",
    rate: "Fmsy",
    floor: 0,
    ceiling: 1e4,
    maxChange: 0.5,
    interval: 2,
  };
  const plans = [{ catch: [0.1] }, { F: [9] }, { steps: [0.1, { F: 0.1 }] }, { rule }];
  const to = year + 3;
  const columns = [{ metric: "B<0.4B0", year: to }];
  const limits = [{ metric: "B<0.4B0", year: to, probability: 0.5 }];
  return {
    describe: {},
    compareRuns: {},
    fit: {},
    trace: { name: "objective" },
    marginals: {},
    overview: {},
    portrait: {},
    metrics: { texts: ["B<0.2B0", "any(F>F40%)"] },
    referencePoints: { spr: 0.4 },
    history: {},
    project: { plan: { rule }, to },
    table: { plans, columns },
    biomassTable: { plans, years: [to] },
    outlook: { plan: { rule }, columns, horizon: to, to, futures: 1, changeYears: [to] },
    catchOptions: { further: [100, { F: 0.1 }] },
    scenarios: { official: true },
    ruleCurve: { rule },
    solve: { limits, by: "F" },
    errorProposal: {},
    tune: { rule, limits, to, maxVariability: 0.5, keepPoints: true },
    doubts: { plans, metrics: ["B<20B0"], limits },
  };
}

export const importOptions: Complete<Omit<Core.ImportOptions, "settings" | "setAside">> = {
  burnIn: 0,
  massUnit: "kt",
  weightUnit: "kg",
  pointEstimate: false,
  cv: 0.3,
  linkData: 1,
};

export const fitOptions: Complete<FitOptions> = {
  mass_unit: "t",
  weight_unit: "kg",
  mode_only: false,
  draws: 8,
  thin: 1,
  max_thin: 2,
  warmup: 20,
  acceptance: 0.9,
  starts: 1,
  francis: 0,
  seed: 1,
  age_weights: { Survey: 1 },
  parameters: { M: { fixed: 0.2 } },
};

export const delayDifference: Complete<Core.DelayDifference> = {
  M: 0.2,
  gamma: 0.5,
  phi: 4,
  B0: 1000,
  recruitAge: 3,
  recruitWeight: 1,
  lambda: 0.5,
  kappa: 0.8,
  spr: [0.4],
  harvestRate: [0.1],
  F: [0.1],
};
