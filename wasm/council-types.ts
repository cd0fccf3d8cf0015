// The North Pacific's advice (core/assessment/council_advice.hpp).

export interface ScenarioRow {
  scenario: number;
  quantity: "B" | "catch" | "F";
  year: number;
  mean: number;
  q05: number;
  q50: number;
  q95: number;
}

/** The years whose biomass a test of status reads (core/advice/scenarios.hpp). */
export interface TestedYears {
  first: number;
  soon: number;
  later: number;
}

export interface Scenarios {
  rows: ScenarioRow[];
  B35: number;
  overfished: boolean;
  overfishedYears: TestedYears;
  approachingOverfished: boolean;
  approachingYears: TestedYears;
}

export interface CouncilYear {
  year: number;
  tier: string;
  B: number;
  /** Null outside Tier 1. */
  fishable: number | null;
  F_ABC: number;
  F_OFL: number;
  ABC: number;
  OFL: number;
}

export interface CouncilAdvice {
  years: [CouncilYear, ...CouncilYear[]];
  /** By Leeway, with the council's method, and so not official. */
  is_computed: boolean;
  B100: number;
  F_abc: number;
  F_ofl: number;
  /** Null outside Tier 1. */
  B0: number | null;
  Bmsy: number | null;
  settings: {
    fixed_catches: number[];
    average_F: number | null;
    author_fraction: number;
    spr_abc: number;
    spr_ofl: number;
    spr_low: number;
  };
  scenarios: ScenarioRow[];
}
