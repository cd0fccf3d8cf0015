// The risks that the page leads with, and the zones that they come from.

import type { Biomass, Distribution, FanYear, Overview } from "../../wasm/types.ts";
import type { Settings, SteadySettings } from "./settings.ts";

export type Zone = "critical" | "cautious" | "healthy";
export const ZONE_ORDER: Zone[] = ["critical", "cautious", "healthy"];

export interface Risk {
  /** Below the upper line, below the limit, or smaller than in the base year. */
  kind: "low" | "critical" | "decline";
  metric: string;
}

/** The graver comes last. A stock with no reference points can still decline. */
export function risksOf({ limit, policy, baseYear }: Overview): Risk[] {
  if (!limit) return [{ kind: "decline", metric: `B<B${baseYear}` }];
  const critical: Risk = { kind: "critical", metric: `B<${policy.limit}` };
  if (policy.upper === policy.limit) return [critical];
  return [{ kind: "low", metric: `B<${policy.upper}` }, critical];
}

/** A year's chance of being below one of the lines. */
export function riskIn({ critical, cautious }: FanYear, kind: Risk["kind"]): number {
  return (critical ?? 0) + (kind === "low" ? (cautious ?? 0) : 0);
}

/** The zone that the middle future is in. */
export function middleZone(year: FanYear): Zone {
  if (riskIn(year, "critical") > 0.5) return "critical";
  return riskIn(year, "low") > 0.5 ? "cautious" : "healthy";
}

/**
 * The worst of `years`, if it is worse than `horizon` by a percentage point of risk or, for a point
 * estimate, by a zone. The limit counts first.
 */
export function worseThan(horizon: FanYear, years: FanYear[], isPointEstimate: boolean) {
  for (const kind of ["critical", "low"] as const) {
    const shown = (year: FanYear) => Math.round((isPointEstimate ? 1 : 100) * riskIn(year, kind));
    const [year] = [...years].sort((a, b) => shown(b) - shown(a) || a.tonnes.q50 - b.tonnes.q50);
    if (year && shown(year) > shown(horizon)) return { year, kind };
  }
  return undefined;
}

/** The years that a plan affects, up to the horizon. */
export const onTheWay = (fan: FanYear[], { baseYear }: Overview, horizon: number): FanYear[] =>
  fan.filter(({ year }) => year > baseYear && year <= horizon);

export type Scale = Settings["scale"];

/** With no unfished level there are only tonnes. */
export const scaleOf = ({ scale }: SteadySettings, { hasB0 }: Overview): Scale =>
  hasB0 ? scale : "tonnes";

export const onScale = (biomass: Biomass, scale: Scale): Distribution =>
  biomass[scale] ?? biomass.tonnes;
