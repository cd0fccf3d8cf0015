// The requests and replies of wasm/session.cpp. Mass is in tonnes and fish in thousands.

import type { Message } from "../common/message.ts";
import type { CouncilAdvice, Scenarios } from "./council-types.ts";
import type { Convergence, FitRecord, Marginal, RunComparison, Trace } from "./fit-types.ts";
import type { CatchOptions, ForecastOffer } from "./ices-types.ts";
import type { Reading } from "./input-types.ts";
import type { NamedCatch, Policy, RuleShape, Step } from "./management-types.ts";

export type { ImportOptions, InputFile, Reading, Role } from "./input-types.ts";
export type { Step } from "./management-types.ts";

/** Thresholds are text such as "0.2B0" or "Fmsy"; core/advice/plan.hpp gives the defaults. */
export interface Rule {
  shape: RuleShape;
  lower?: string;
  upper?: string;
  rate?: string;
  floor?: number;
  ceiling?: number;
  /** A share of last year's TAC. */
  maxChange?: number;
  /** Years for which each TAC stands. */
  interval?: number;
}

/** Levels are one per year from the first that is not settled; the last repeats. */
export type Plan = { catch: number[] } | { F: number[] } | { steps: Step[] } | { rule: Rule };

/** How the estimate that a harvest rule sees differs from the stock (core/projection/assumptions.hpp). */
export interface AssessmentError {
  cv?: number;
  autocorrelation?: number;
  /** 0.1 is 10% too high on average. */
  bias?: number;
  /** Years. */
  lag?: number;
}

/** What-ifs. Whatever is absent stays as the assessment has it. */
export interface Assumptions {
  resample?: { from: number; to: number };
  recruitmentScale?: number;
  shareCaught?: number;
  fleetShares?: number[];
  estimate?: AssessmentError;
  /** Of each year's catch about the one intended. */
  catchCv?: number;
  /**
   * A climate index stays `change` SDs from its mean. `low` and `high` are the 90% interval of its
   * effect on ln recruits, for one SD.
   */
  climate?: { name: string; change: number; low: number; high: number };
}

/** What every answer rests on. */
export interface Basis {
  /** One per run; without them, the first run alone. */
  weights?: number[];
  assumptions?: Assumptions;
  /** By year from the assessment's. A plan starts in the year after them. */
  settled?: Step[];
  /** Cells also give their projected values. */
  withValues?: boolean;
}

export interface Column {
  metric: string;
  year: number;
}

export interface RiskLimit extends Column {
  probability: number;
}

export interface Cell {
  probability: number;
  mcError: number;
  /** Tonnes a year really taken in the plan's years that bear on the cell. */
  meanCatch: number;
  /** The share of draws that hit the cap on fishing in any of those years, or a settled one. */
  shortfall: number;
  /** If asked for: the median of the metric's quantity, and of its ratio to the threshold. */
  value: number | null;
  ratio: number | null;
}

export interface Distribution {
  mean: number;
  q025: number;
  q05: number;
  q25: number;
  q50: number;
  q75: number;
  q95: number;
  q975: number;
}

export interface Estimate extends Distribution {
  quantity: string;
  year: number | null;
}

export interface Threshold {
  reference: "absolute" | "unfished" | "msy" | "year" | "spr" | "f01" | "named";
  multiple: number;
  year: number;
  spr: number;
  /** Of a named point, such as "Blim". */
  name: string;
}

export interface Metric {
  text: string;
  quantity: "B" | "F" | "u";
  below: boolean;
  anyYear: boolean;
  threshold: Threshold;
}

/** Spawning biomass on both scales of the fan. */
export interface Biomass {
  tonnes: Distribution;
  /** Null for a stock with no B0. */
  depletion: Distribution | null;
}

/** With the chance of each zone: null for a stock with no reference points. */
export interface FanYear extends Biomass {
  year: number;
  critical: number | null;
  cautious: number | null;
  healthy: number | null;
}

export interface ReferenceLine extends Biomass {
  threshold: Threshold;
}

export interface Outlook {
  fan: FanYear[];
  row: Cell[];
  futures: Record<keyof Biomass, number[]>[];
  meanCatch: number;
  catchVariability: number;
  closure: number;
  shortfall: number;
  yearsToRebuild: number | null;
  /** In the request's `changeYears`. */
  changes: BiomassChange[];
}

export interface BiomassChange {
  tonnes: Distribution;
  /** From the base year: 0.1 is 10% more. */
  change: Distribution;
  shortfall: number;
}

export interface RuleCurve {
  lower: Threshold;
  upper: Threshold;
  rate: Threshold;
  /** For want of a B0. Otherwise biomass here is depletion. */
  inTonnes: boolean;
  lowerAt: number;
  upperAt: number;
  fullF: number;
  points: [biomass: number, share: number][];
}

export interface Solution {
  status: "solved" | "none" | "unlimited";
  /** Whichever was solved for. */
  tonnes: number | null;
  F: number | null;
  achieved: Cell[];
  binding: boolean[];
}

/** What a fit says of its own error; null where it says nothing (core/advice/error_proposal.hpp). */
export type ErrorProposal = Record<"cv" | "autocorrelation", number | null>;

export interface TuneRequest {
  /** The search starts from it. */
  rule: Rule;
  /** Each must hold in its own year, and in every later one that the catches bear on. */
  limits: RiskLimit[];
  /** The last year of catch. */
  to: number;
  maxVariability?: number;
  /** Only the rate is searched. */
  keepPoints?: boolean;
}

export interface RuleTrial extends Required<Pick<Rule, "lower" | "upper" | "rate">> {
  meanCatch: number;
  variability: number;
  closure: number;
  /** By limit, in its worst year. */
  chances: number[];
  qualifies: boolean;
  /** Of the trade-off between catch and the first limit, among the rules that meet the others. */
  onFrontier: boolean;
}

export interface Tuning {
  start: RuleTrial;
  /** The most catch within the limits, if any rule met them. */
  best: RuleTrial | null;
  /** By rising catch. */
  trials: RuleTrial[];
}

/** B and F as multiples of their values at MSY. */
export interface PhasePoint {
  year: number;
  B: number;
  F: number;
}

export interface Portrait {
  phase: {
    path: PhasePoint[];
    cloud: PhasePoint[];
    /** [B < Bmsy][F > Fmsy] */
    quadrants: [[number, number], [number, number]];
  };
  /** By sex and age. */
  maturity: number[][];
  /** By fleet, sex and age. */
  selectivity: number[][][];
  /** `effort` is a multiple of the fishing at each draw's own peak. */
  yield: { effort: number; yield: Distribution; biomass: Distribution }[];
}

export interface Check {
  id: string;
  title: Message;
  explanation: Message;
  verdict: "agrees" | "disagrees" | "explained";
  columns: Message[];
  rows: { label: Message; values: number[] }[];
}

/** By language, then by original text. */
export type Translations = Record<string, Record<string, string>>;

/** A way of making future recruits (core/assessment/recruit_source.hpp). */
export interface RecruitSource {
  values: number[];
  pick: "random" | "quantile" | "in_order";
  weights: number[];
  response: "none" | "proportional" | "hinge" | "beverton-holt" | "ricker" | "step";
  biomass: number;
  low_values: number[];
  sigma: number;
  chance: number[];
}

/** One run, as in the manifest of a .leeway file (docs/formats.md). */
export interface Description {
  name: string;
  description: string;
  biomass_label: string;
  /** B is then in the source's own unit, and not in tonnes. */
  biomass_in_eggs: boolean;
  credit: string;
  notice: string;
  notes: string;
  translations: Translations;
  run: string;
  run_weight: number;
  source: Message;
  method: Message;
  /** Doubts that stay with the file. */
  warnings: Message[];
  /** How this run departs from the base run. */
  variation: string;
  /** From 1, if it is one of a row of runs that each build on the last; otherwise 0. */
  bridge_step: number;
  /** Null unless Leeway fitted it. */
  convergence: Convergence | null;
  year: number;
  ages: [number, number];
  /** They only carry a model that has none, and must not be shown. */
  ages_hidden: boolean;
  sexes: string[];
  fleets: string[];
  removals: "baranov" | "midyear";
  recruitment:
    | "beverton-holt"
    | "ricker"
    | "mean"
    | "flat-top"
    | "survival"
    | "ricker-power"
    | "none";
  /** If there are any, future recruits come from these and not from the curve. */
  recruit_sources: RecruitSource[];
  survival_noise: boolean;
  /** "mean": future recruits do not follow the curve, which still gives the reference points. */
  future_recruitment: "curve" | "mean";
  /** The lasting factor on expected recruits: on the curve's, or under "mean" on R0. */
  recruit_factor: number;
  /** Their lengths in years. */
  seasons: number[];
  spawn_season: number;
  /** None for a single area. */
  areas: string[];
  /** None for one group of each sex. */
  groups: Record<
    "sex" | "area" | "morph" | "settle_season" | "settle_time" | "settle_delay" | "settle_age",
    number
  >[];
  moves: boolean;
  /** Biology or selectivity differs in this many first years, and then stays. */
  biology_years: number;
  /** With shares of F, max_F caps the fleets' sum. */
  fleets_hold: "catch" | "F";
  /** Shares of F then divide only an F, and each fleet has its own share of a catch. */
  quotas_by_fleet: boolean;
  /** The fleets, from 0, whose F is the same whatever the TAC. */
  outside_tac: number[];
  has_discards: boolean;
  tac_counts: "dead" | "landed";
  /** `cv` is that of current biomass, for "hessian" and "stated". */
  uncertainty: { kind: "sample" | "hessian" | "stated" | "none"; cv: number; correlated: boolean };
  max_F: number;
  max_u: number;
  draw_first_recruits: boolean;
  draws: number;
  /** That are projected: the draws, or many for a point estimate. */
  futures: number;
  council: CouncilAdvice | null;
  chain: boolean;
  seed: number;
  policy: Policy;
  catch_by_fleet: Record<string, number[]>;
  checks: Check[];
}

export interface Contents extends Reading {
  runs: [Description, ...Description[]];
  warnings: Message[];
  /** Why some runs should not be pooled or compared with the first. */
  unlikeRuns: Message[];
  /** The draws that an import dropped as burn-in. */
  dropped: number;
  /** Null unless the files leave their forecast to the settings. */
  forecast: ForecastOffer | null;
  /** The same for any two files that give the same results. */
  fingerprint: number;
}

/** What the page needs of an assessment that does not depend on the TAC. */
export interface Overview {
  /** Without one, nothing has a depletion. */
  hasB0: boolean;
  /** Both or neither. A stock that has only a limit has it as both. */
  limit: ReferenceLine | null;
  upper: ReferenceLine | null;
  target: ReferenceLine | null;
  /** With Leeway's defaults wherever the assessment is silent. */
  policy: Policy;
  /** The key of the zones' names (core/assessment/frameworks.hpp). */
  zones: string;
  /** Its framework gives advice as a table of catch options. */
  hasCatchOptions: boolean;
  /** What a rule of each shape takes where nothing else is given. */
  rules: Record<RuleShape, { lower: string; upper: string; rate: string }>;
  /** The rates that the stock has by name, such as "Fsq" and "Fmsy". */
  namedRates: string[];
  official: NamedCatch[];
  fleetShares: number[];
  recentCatch: { year: number; tonnes: number } | null;
  /** Some mortality precedes spawning, so a year's biomass depends on that year's catch. */
  spawnsLate: boolean;
  /** The years that can be projected. */
  firstYear: number;
  lastYear: number;
  /** The first that is not settled. */
  planYear: number;
  /** The last year whose biomass no new catch can affect. */
  baseYear: number;
  recruitYears: number[];
  past: FanYear[];
}

/** Each question, with its request and its reply. */
export interface Questions {
  describe: [object, Contents];
  compareRuns: [object, RunComparison];
  fit: [object, FitRecord | null];
  trace: [{ name: string }, Trace];
  marginals: [object, Marginal[]];
  overview: [object, Overview];
  portrait: [object, Portrait];
  metrics: [{ texts: string[] }, Metric[]];
  referencePoints: [{ spr?: number }, Estimate[]];
  history: [object, Estimate[]];
  project: [{ plan: Plan; to: number }, Estimate[]];
  table: [{ plans: Plan[]; columns: Column[] }, Cell[][]];
  biomassTable: [{ plans: Plan[]; years: number[] }, BiomassChange[][]];
  outlook: [
    {
      plan: Plan;
      columns: Column[];
      horizon: number;
      to: number;
      futures: number;
      changeYears?: number[];
    },
    Outlook,
  ];
  catchOptions: [{ further: Step[] }, CatchOptions];
  scenarios: [{ official: boolean }, Scenarios];
  ruleCurve: [{ rule: Rule }, RuleCurve];
  solve: [{ limits: RiskLimit[]; by?: "catch" | "F" }, Solution];
  errorProposal: [object, ErrorProposal];
  tune: [TuneRequest, Tuning];
  doubts: [{ plans: Plan[]; metrics: string[]; limits: RiskLimit[] }, Message[]];
}

export type Question = keyof Questions;
export type Request<Q extends Question> = Questions[Q][0] & Basis;
export type Answer<Q extends Question> = Questions[Q][1];

/** The inputs of core/advice/delay_difference.hpp, and the states to find beside MSY and collapse. */
export type DelayDifference = Record<
  "M" | "gamma" | "phi" | "B0" | "recruitAge" | "recruitWeight" | "lambda" | "kappa",
  number
> &
  Record<"spr" | "harvestRate" | "F", number[]>;

export type SteadyState = { point: string } & Record<
  "h" | "F" | "C" | "B" | "R" | "W" | "mean_age" | "spr",
  number
>;
