import type { Metric, Threshold } from "../../wasm/types.ts";
import type { Messages } from "./en.ts";
import type { NumberFormats } from "./numbers.ts";

/** "20% of unfished", "the 2022 level", "Fmsy" */
export function thresholdIn(
  { m, n }: { m: Messages; n: NumberFormats },
  threshold: Threshold,
  quantity: Metric["quantity"],
): string {
  const { reference, multiple } = threshold;
  if (reference === "absolute") {
    return { B: n.biomass, F: n.exact, u: n.exactPercent }[quantity](multiple);
  }
  const share = multiple === 1 ? undefined : n.exactPercent(multiple);
  if (reference === "unfished") return (m.stock.ofB0 ?? m.ofUnfished)(n.exactPercent(multiple));
  if (reference === "year") return m.ofYear(threshold.year, share);
  const name = {
    msy: m.atMsy(quantity),
    spr: `${quantity}${n.exactPercent(threshold.spr)}`,
    f01: m.F01,
    named: threshold.name,
  };
  return share ? m.shareOf(share, name[reference]) : name[reference];
}
