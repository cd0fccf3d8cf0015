// Limits on risk, as `solve` and `tune` take them.

import type { Command } from "commander";
import type { RiskLimit } from "../wasm/types.ts";

export interface LimitOptions {
  metric?: string[];
  year: number[];
  probability?: number[];
}

/** For an option that may be repeated. */
export const each =
  (parse: (text: string) => number) =>
  (text: string, earlier: number[] = []) => [...earlier, parse(text)];

/** A year or probability that is given once serves every metric. */
export function limitsOf(
  { metric = [], year, probability = [] }: LimitOptions,
  command: Command,
): RiskLimit[] {
  const fits = (values: number[]) => values.length === 1 || values.length === metric.length;
  if (!fits(year) || (metric.length > 0 ? !fits(probability) : probability.length > 0)) {
    command.error("error: give --year and --probability once, or once for each --metric");
  }
  const pick = (values: number[], i: number) => values[i] ?? values[0] ?? Number.NaN;
  return metric.map((text, i) => ({
    metric: text,
    year: pick(year, i),
    probability: pick(probability, i),
  }));
}
