// The requests and replies of wasm/preparing.cpp. A step has the keys of prepare.json, and each list
// of records the columns that the command prints (docs/preparing.md). What does not apply is null.

import type { Message } from "../common/message.ts";

export type Span = [first: number, last: number];
export type SexName = "female" | "male" | "all";

/** What any step may say of its tables. */
export interface Selection {
  /** By Leeway's name for a column, the table's own. */
  columns?: Record<string, string>;
  /** Such as "area=5A,5B" or "depth_m<500". */
  where?: string[];
  /** Of females, then males. */
  sex_codes?: string[];
}

export interface BiologyStep extends Selection {
  fish: string;
  mature_from?: number;
  trim?: boolean;
  ogive?: "binomial" | "squares" | "half-gaussian";
  observed_to?: number;
  temperature?: number;
  /** log_a and b of females, then of males, for fish that were not weighed. */
  length_weight?: number[];
  pool_sexes?: boolean;
  /** The model's. With them the reply has its `weights`. */
  ages?: Span;
  years?: Span;
  weights?: "curves" | "means";
  spatial_condition?: boolean;
  spacing?: number;
}

export interface IndexStep extends Selection {
  tows: string;
  method?: "design" | "cpue" | "geostatistical";
  strata?: string;
  replicates?: number;
  seed?: number;
  trim?: number;
  core_tows?: number;
  rare?: number;
  grid?: string;
  spacing?: number;
  depth_spline?: boolean;
  join_surveys?: boolean;
}

export interface CompositionStep extends Selection {
  fish: string;
  tows?: string;
  strata?: string;
  catches?: string;
  ages?: Span;
  /** Lower edges in cm. With them the compositions are of lengths. */
  bins?: number[];
  pool_sexes?: boolean;
}

export interface CatchStep extends Selection {
  catches: string;
}

export interface Prepared {
  /** The paths of the tables. */
  read: string[];
  warnings: Message[];
}

type Numbers<Key extends string> = Record<Key, number>;
type Maybe<Key extends string> = Record<Key, number | null>;

export type ModelFigure = { part: string; parameter: string; value: number; se: number | null };
export type MeanWeight = { sex: SexName } & Numbers<"age" | "n" | "weight"> & Maybe<"year" | "se">;

export interface CurvePlot {
  fit: string;
  sex: SexName;
  /** Of which `points` may be an even part. */
  rows: number;
  /** The residuals are of logs. */
  onLogs: boolean;
  points: [x: number, y: number, residual: number | null][];
  curve: [x: number, y: number][];
}

export interface Biology extends Prepared {
  fits: ({ fit: string; sex: SexName; parameter: string } & Numbers<"n" | "value" | "se">)[];
  mortality: ({ sex: SexName; estimator: string } & Numbers<"oldest" | "M">)[];
  maturity: ({ sex: SexName } & Numbers<"age" | "maturity">)[];
  means: MeanWeight[];
  weights: MeanWeight[];
  female: Numbers<"year" | "weighted" | "equal_quarters" | "pooled">[];
  condition: (Numbers<"year" | "fish" | "mean_K"> & Maybe<"se" | "model_K" | "model_se">)[];
  parameters: ModelFigure[];
  plots: CurvePlot[];
}

/** Tonnes, or for CPUE tonnes an hour. Densities are in t/km². */
export interface Index extends Prepared {
  index: (Numbers<"year" | "value" | "lower" | "upper" | "tows"> &
    Maybe<"cv" | "bootstrap_cv" | "nominal">)[];
  strata: ({ stratum: string } & Numbers<"year" | "tows" | "area_km2" | "density" | "biomass">)[];
  parameters: ModelFigure[];
  density: Numbers<"year" | "x" | "y" | "density">[];
  /** Those places are longitudes and latitudes, and not km. */
  inDegrees: boolean;
}

export interface Compositions extends Prepared {
  /** A bin is an age, or the lower edge of some lengths. */
  cells: ({ sex: SexName } & Numbers<"year" | "bin" | "proportion">)[];
  years: Numbers<"year" | "sample_size" | "fish">[];
  weighting: string;
}

export interface Catches extends Prepared {
  years: Numbers<"year" | "catch">[];
}

/** Each analysis, with its step and its reply. */
export interface Analyses {
  biology: [BiologyStep, Biology];
  index: [IndexStep, Index];
  compositions: [CompositionStep, Compositions];
  catch: [CatchStep, Catches];
}
export type Analysis = keyof Analyses;

export interface PrepareRequest<Kind extends Analysis> {
  analysis: Kind;
  step: Analyses[Kind][0];
  /** Names the step in messages. */
  place: string;
  /** Without it, `plots` and `density` are empty. */
  withPlots?: boolean;
}

export interface ClimateRequest {
  /** The run with the most weight is used. */
  weights?: number[];
  years?: Span;
  lag?: number;
  months?: number[];
  /** The names of the indices in each model. */
  models?: string[][];
  inClasses?: boolean;
  ofDeviations?: boolean;
}

/** On ln recruits, for one SD of the index. */
export type ClimateEffect = { model: string; covariate: string } & Numbers<
  "years" | "q05" | "median" | "q95" | "p_positive"
>;

export interface Climate {
  effects: ClimateEffect[];
  /** By year of recruitment: the index at their birth, and the median of the response. */
  series: { name: string; points: Numbers<"year" | "index" | "response">[] }[];
  years: Span;
  lag: number;
  warnings: Message[];
}
