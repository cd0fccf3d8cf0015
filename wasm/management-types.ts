// How a stock is managed (core/assessment/management.hpp). Thresholds are text such as "0.4B0".

export type RuleShape = "ramp" | "40-10" | "tier3";

/** One year's catch in tonnes, or its F: a number, or a threshold such as "Fsq" or "0.8Fmsy". */
export type Step = number | { F: number | string };

export interface FMeasure {
  kind:
    | "summed"
    | "mean_of_ages"
    | "weighted_mean_of_ages"
    | "catch_over_biomass"
    | "catch_over_numbers";
  first_age: number;
  last_age: number;
}

export interface DefaultRule {
  shape: RuleShape;
  lower: string;
  upper: string;
  rate: string;
  closed_below: string;
  /** By year from the assessment's; the last repeats. */
  buffer: number[];
  buffer_on: "F" | "catch";
  share_on: "F" | "catch";
  biomass_at: "before_fishing" | "spawning" | "year_before";
}

export interface OfficialFigure {
  name: string;
  year: number;
  tonnes: number;
}

export interface NamedCatch extends OfficialFigure {
  /** By Leeway, under the framework's rules; else it came with the stock. */
  isComputed: boolean;
}

/** With its options, where it has any. */
export interface FrameworkChoice {
  name: "dfo" | "north-pacific" | "north-pacific-tier1" | "pacific" | "ices";
  kind?: "rockfish" | "roundfish" | "whiting" | "flatfish";
  p_star?: number;
  sigma?: number;
}

export interface Policy {
  framework: FrameworkChoice | null;
  /** Values by the names of core/assessment/named_points.hpp, such as Blim. */
  points: Record<string, number>;
  limit: string;
  upper: string;
  target: string;
  points_from: "defaults" | "source" | "framework" | "user";
  recruit_years: number[];
  spr_target: number | null;
  /** What the source's MSY figures really are, if they are a proxy. */
  msy_proxy: string;
  F_measure: FMeasure;
  rule: DefaultRule | null;
  current_tac: number | null;
  /** By year from the assessment's. */
  settled_catches: Step[];
  official: OfficialFigure[];
  catches: number[];
  years: number[];
  metrics: string[];
  /** Levels of concern: assessment, population, ecosystem, fishery. */
  risk_levels: number[];
  /** What biomass is shown as a share of. In an overview it is empty only if there is no B0. */
  unfished: "" | "B0" | "B100%";
  /** The policies that this one replaced, by the `data` of links made under each. */
  former: Record<string, object>;
}
