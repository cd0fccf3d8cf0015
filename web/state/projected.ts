// Projected values, which stand in for chances where there is no uncertainty about the stock.

import type { Cell, Metric } from "../../wasm/types.ts";
import { words } from "../language/current.ts";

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
