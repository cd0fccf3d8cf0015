// Projected values, which stand in for chances where there is no uncertainty about the stock.

import type { Cell, FanYear, Metric } from "../../wasm/types.ts";
import { words } from "../language/current.ts";

export type Zone = "critical" | "cautious" | "healthy";

/** The zone that the middle future is in. */
export function middleZone({ critical, cautious }: FanYear): Zone {
  if (critical > 0.5) return "critical";
  return critical + cautious > 0.5 ? "cautious" : "healthy";
}

/**
 * Of the years that the plan affects before the horizon, the worst, if it is worse than the horizon
 * by a percentage point of risk or, for a point estimate, by a zone. The limit counts first.
 */
export function worstOnTheWay(
  earlier: FanYear[],
  horizon: FanYear,
  isPointEstimate: boolean,
): FanYear | undefined {
  const risks = ({ critical, cautious }: FanYear) =>
    [critical, critical + cautious].map((risk) => Math.round(isPointEstimate ? risk : 100 * risk));
  const excess = (one: FanYear, other: FanYear) =>
    risks(one)
      .map((risk, i) => risk - (risks(other)[i] ?? 0))
      .find((gap) => gap !== 0) ?? 0;
  const [worst] = [...earlier].sort((a, b) => excess(b, a) || a.tonnes.q50 - b.tonnes.q50);
  return worst && excess(worst, horizon) > 0 ? worst : undefined;
}

/** In words, what would be a share of the futures. */
export function howOften(share: number): string {
  const { never, sometimes, mostly } = words().m.management.howOften;
  if (share === 0) return never;
  return share < 0.5 ? sometimes : mostly;
}

export function valueText({ value }: Cell, { quantity }: Metric): string {
  const { n } = words();
  return value === null ? "–" : (quantity === "B" ? n.aboutBiomass : n.short)(value);
}

export const ratioText = ({ ratio }: Cell): string =>
  ratio === null ? "–" : words().n.fixed(ratio);
