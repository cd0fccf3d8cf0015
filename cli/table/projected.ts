// Projected values, which stand in for chances where there is no uncertainty about the stock.

import type { Cell, Metric } from "../../wasm/types.ts";

/** A metric whose value is B, and whose ratio is depletion. */
export const BIOMASS = "B<B0";

/** "B/(0.2B0)" for the metric B<0.2B0. */
export function ratioName({ text, quantity, anyYear, below }: Metric): string {
  const threshold = /[<>](.*?)\)?$/.exec(text.replaceAll(" ", ""))?.[1] ?? "";
  const ratio = `${quantity}/${/^[\d.].*[a-z]/i.test(threshold) ? `(${threshold})` : threshold}`;
  return anyYear ? `${below ? "lowest" : "highest"} ${ratio}` : ratio;
}

export const ratioText = (cell?: Cell): string => cell?.ratio?.toFixed(3) ?? "-";
