// The requests of wasm/fit_job.cpp, and the record of a fit (core/assessment/fit_record.hpp).
// A figure that does not apply is null.

import type { Message } from "../common/message.ts";
import type { ImportOptions, InputFile } from "./input-types.ts";

/** These have a recipe's keys, and apply to every run in place of its own. */
export interface FitOptions {
  mass_unit?: ImportOptions["massUnit"];
  weight_unit?: ImportOptions["weightUnit"];
  mode_only?: boolean;
  draws?: number;
  thin?: number;
  max_thin?: number;
  warmup?: number;
  acceptance?: number;
  starts?: number;
  francis?: number;
  seed?: number;
  age_weights?: Record<string, number>;
  parameters?: Record<string, { fixed: number }>;
}

export interface FitInputs {
  files: InputFile[];
  /** As for an import. */
  setAside?: string[];
  origin: string;
  recipe?: InputFile;
  settings?: InputFile;
  options: FitOptions;
}

export interface PlannedRun {
  name: string;
  weight: number;
  /** 0 for the mode alone. */
  chains: number;
  /** Of each chain, warm-up included, unless it has to be lengthened. */
  iterations: number;
}

export interface Search {
  objectives: number[];
  chosen: number;
  finding: Message;
}

export interface Convergence {
  converged: boolean;
  problems: Message[];
  remedy: Message;
  searches: Search[];
  parameters: number;
  objective: number;
  largest_gradient: number;
  positive_definite: boolean;
  chains: number;
  warmup: number;
  iterations: number;
  seed: number;
  divergences: number;
  gradients: number;
  worst_rhat: number | null;
  lowest_ess_bulk: number | null;
  lowest_ess_tail: number | null;
}

export interface FittedQuantity {
  name: string;
  estimated: boolean;
  prior: { family: "uniform" | "normal" | "lognormal" | "beta" | "gamma"; a: number; b: number };
  lower: number | null;
  upper: number | null;
  mode: number;
  se: number | null;
  on_bound: boolean;
  q025: number | null;
  q50: number | null;
  q975: number | null;
  rhat: number | null;
  ess_bulk: number | null;
  ess_tail: number | null;
}

export interface IndexRecord {
  name: string;
  sdnr: number | null;
  points: Record<
    "year" | "observed" | "sd" | "predicted" | "residual" | "q05" | "q50" | "q95",
    number
  >[];
}

export interface AgeSample {
  year: number;
  /** 1 female, 2 male, 0 both. */
  sex: number;
  observed_mean_age: number;
  predicted_mean_age: number;
  bins: Record<"sex" | "age" | "observed" | "predicted" | "residual", number>[];
}

export interface AgeRecord {
  name: string;
  weight: number;
  sdnr: number | null;
  samples: AgeSample[];
}

export interface FitRecord {
  convergence: Convergence;
  terms: { name: string; value: number }[];
  quantities: FittedQuantity[];
  indices: IndexRecord[];
  ages: AgeRecord[];
  /** In these, each age is the middle of a length bin. */
  lengths: AgeRecord[];
  /** The quantities whose draws are kept. */
  traced: string[];
}

export interface Trace {
  chains: number[][];
  /** From lag 0. */
  autocorrelation: number[];
}

/** Densities. The posterior's are the middles and heights of a histogram's bins. */
export interface Marginal {
  name: string;
  posterior: [number, number][];
  prior: [number, number][];
}

/** Medians, a run at a time. */
export interface RunComparison {
  runs: { peel: number; B0: number | null; years: number[]; B: number[]; depletion: number[] }[];
  mohnsRho: Partial<Record<"B" | "R" | "F", number>>;
}
