// The catch that people compare others with.

import type { Overview } from "../../wasm/types.ts";
import type { Settings } from "./settings.ts";

export interface Reference {
  tonnes: number;
  /** That of a catch, which stands in where no TAC is on file. */
  year?: number;
}

export function referenceCatch(
  { policy, recentCatch, planYear }: Overview,
  settled: Settings["settled"],
): Reference | undefined {
  if (policy.current_tac) return { tonnes: policy.current_tac };
  const last = settled.at(-1);
  const latest = typeof last === "number" ? { tonnes: last, year: planYear - 1 } : recentCatch;
  return latest?.tonnes ? { ...latest, tonnes: Number(latest.tonnes.toPrecision(4)) } : undefined;
}
