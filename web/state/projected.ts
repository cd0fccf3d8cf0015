// Projected values, which stand in for chances where there is no uncertainty about the stock.

import type { Cell, FanYear, Metric } from "../../wasm/types.ts";
import { words } from "../language/current.ts";

export type Zone = "critical" | "cautious" | "healthy";

/** The zone that the middle future is in. */
export function middleZone({ critical, cautious }: FanYear): Zone {
  if (critical > 0.5) return "critical";
  return critical + cautious > 0.5 ? "cautious" : "healthy";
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
