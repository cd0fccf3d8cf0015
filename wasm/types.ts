// The requests and replies of wasm/session.cpp. Mass is in tonnes and fish in thousands.

export interface InputFile {
  /** As the user knows it; it appears in messages. */
  path: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  burnIn?: number;
  massUnit?: "t" | "kt";
  weightUnit?: "kg" | "g";
  settings?: InputFile;
}

/** One level per year from the first; the last repeats. */
export type Strategy = { catch: number[] } | { F: number[] };

export interface Column {
  metric: string;
  year: number;
}

export interface Cell {
  probability: number;
  mcError: number;
  /** Tonnes a year really taken in the years that bear on the cell. */
  meanCatch: number;
  /** The share of draws that hit the cap on fishing in any of those years. */
  shortfall: number;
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
  reference: "absolute" | "unfished" | "msy" | "year" | "spr" | "f01";
  multiple: number;
  year: number;
  spr: number;
}

export interface Metric {
  text: string;
  quantity: "B" | "F" | "u";
  below: boolean;
  threshold: Threshold;
}

/** Spawning biomass on both scales of the fan. */
export interface Biomass {
  tonnes: Distribution;
  depletion: Distribution;
}

export interface FanYear extends Biomass {
  year: number;
}

export interface ReferenceLine extends Biomass {
  threshold: Threshold;
}

export interface Outlook {
  fan: FanYear[];
  row: Cell[];
}

export interface Policy {
  limit: string;
  upper: string;
  target: string;
  current_tac: number | null;
  catches: number[];
  years: number[];
  metrics: string[];
}

export interface Check {
  id: string;
  title: string;
  explanation: string;
  verdict: "agrees" | "disagrees" | "explained";
  columns: string[];
  rows: { label: string; values: number[] }[];
}

/** The manifest of a .leeway file (docs/formats.md), and the warnings from opening it. */
export interface Description {
  name: string;
  description: string;
  biomass_label: string;
  credit: string;
  notice: string;
  source: string;
  method: string;
  year: number;
  ages: [number, number];
  sexes: string[];
  fleets: string[];
  removals: "baranov" | "midyear";
  recruitment: "beverton-holt" | "ricker" | "mean";
  max_F: number;
  max_u: number;
  draw_first_recruits: boolean;
  draws: number;
  chain: boolean;
  seed: number;
  policy: Policy;
  checks: Check[];
  warnings: string[];
}

/** What the page needs of an assessment that does not depend on the TAC. */
export interface Overview {
  limit: ReferenceLine;
  upper: ReferenceLine;
  target: ReferenceLine | null;
  /** The assessment names no reference points, so these are Leeway's. */
  defaultReferencePoints: boolean;
  catches: number[];
  years: number[];
  metrics: Metric[];
  recentCatch: { year: number; tonnes: number } | null;
  /** Some mortality precedes spawning, so a year's biomass depends on that year's catch. */
  spawnsLate: boolean;
  /** The furthest year that can be projected. */
  lastYear: number;
  past: FanYear[];
}

/** Each question, with its request and its reply. */
export interface Questions {
  describe: [Record<string, never>, Description];
  defaults: [Record<string, never>, Policy];
  overview: [Record<string, never>, Overview];
  referencePoints: [{ spr: number }, Estimate[]];
  history: [Record<string, never>, Estimate[]];
  project: [{ strategy: Strategy; to: number }, Estimate[]];
  table: [{ strategies: Strategy[]; columns: Column[] }, Cell[][]];
  outlook: [{ strategy: Strategy; columns: Column[]; to: number }, Outlook];
}

export type Question = keyof Questions;
export type Request<Q extends Question> = Questions[Q][0];
export type Answer<Q extends Question> = Questions[Q][1];
