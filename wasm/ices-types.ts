// The forecast of a fit that holds none (core/storage/forecast_choices.hpp), and the table of catch
// options (core/advice/catch_options.hpp).

import type { Message } from "../common/message.ts";
import type { Step } from "./management-types.ts";

/** The first year and the last. */
export type YearRange = [number, number];

/** The `forecast` of a settings file. */
export interface ForecastSettings {
  object?: string;
  base_year?: number;
  average_years?: YearRange;
  recruit_years?: YearRange;
  selectivity_years?: YearRange;
  recruits?: "resampled" | "geometric-mean";
  replace_last_recruits?: boolean;
  survival_noise?: boolean;
  /** From the first year whose catch the fit lacks. */
  intermediate?: Step[];
}

/** What there is to choose from, and the defaults. */
export interface ForecastOffer {
  years: YearRange;
  intermediateYear: number;
  averageYears: YearRange;
  recruitYears: YearRange;
}

/** Medians, in tonnes. Changes and the risk are shares. */
export interface OptionOutcome {
  catch: number;
  landings: number;
  discards: number;
  F: number;
  B: number;
  nextB: number;
  BChange: number | null;
  tacChange: number | null;
  risk: number | null;
}

export interface CatchOptions {
  /** Of the advice. */
  year: number;
  settled: OptionOutcome[];
  /** The outcome is null where no F meets the basis. */
  options: { id: string; basis: Message; outcome: OptionOutcome | null }[];
  missing: string[];
  staysBelowLimit: boolean;
  /** Each F is met by the median draw, and not by every one. */
  FIsMedian: boolean;
}
