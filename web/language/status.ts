// How the stock is today, in sentences made by rule.

import type { FanYear } from "../../wasm/types.ts";
import type { Steady } from "../state/results.ts";
import { middleZone, onScale, riskIn, scaleOf, type Zone } from "../state/risks.ts";
import { words } from "./current.ts";
import { sizeText } from "./outcome.ts";

export interface Statement {
  title: string;
  detail: string;
}

const TREND_YEARS = 5;

export const historyOf = ({ overview, today }: Steady): FanYear[] => [
  ...overview.past.filter(({ year }) => year < today.year),
  today,
];

function stateOf(results: Steady): Statement & { zone?: Zone; caveat: string } {
  const { m, n } = words();
  const { status: text } = m;
  const { today, overview, about, risks, reference, isPointEstimate } = results;
  const { spawnsLate, planYear } = overview;
  const assumed = spawnsLate && today.year === planYear && n.tonnes(reference?.tonnes ?? 0);
  const caveat = [
    overview.limit && about.policy.limit === "" && text.byDefaultLines,
    assumed && text.afterCatch(assumed),
  ]
    .filter(Boolean)
    .join(", ");
  if (!overview.limit) {
    return { title: text.size(today.year, sizeText(today, results)), detail: text.noLines, caveat };
  }

  const zone = middleZone(today);
  const chance = today[zone] ?? 0;
  const sureness = chance >= 0.9 ? "sure" : chance >= 0.6 ? "likely" : "unsure";
  const title = text.zone(
    today.year,
    text.how[isPointEstimate ? "point" : sureness],
    m.inZone[zone],
  );
  // The graver risk is the one given, once it is worth a mention.
  const kind = riskIn(today, "critical") >= 0.05 || risks.length === 1 ? "critical" : "low";
  const risk = m.outlook.riskThat(n.chance(riskIn(today, kind)), m.being[kind]);
  return { zone, title, detail: isPointEstimate ? "" : risk, caveat };
}

function sizeOf(results: Steady): Statement {
  const { m, n } = words();
  const { today, settings, overview, isPointEstimate } = results;
  const scale = scaleOf(settings, overview);
  const { q05, q95 } = onScale(today, scale);
  const range =
    scale === "tonnes"
      ? m.status.range(n.short(q05), n.aboutBiomass(q95))
      : m.status.range(n.percent(q05), n.percent(q95));
  return {
    title: sizeText(today, results),
    detail: isPointEstimate ? m.status.oneEstimate : range,
  };
}

/** Of the middle estimates. Nothing without a history. */
function trendOf(results: Steady): Statement | undefined {
  const { m, n } = words();
  const { status: text } = m;
  const { today } = results;
  const history = historyOf(results);
  const size = ({ tonnes }: FanYear) => tonnes.q50;
  const from = history.find(({ year }) => year >= today.year - TREND_YEARS);
  if (!from || from === today || !(size(from) > 0)) return undefined;
  const [share, years] = [size(today) / size(from) - 1, today.year - from.year];
  const moved = (share > 0 ? text.up : text.down)(n.percent(Math.abs(share)), years);
  const title = Math.abs(share) < 0.005 ? text.level(years) : moved;

  const bySize = [...history].sort((a, b) => size(a) - size(b));
  const [first = today, peak = today] = [history[0], bySize.at(-1)];
  const belowPeak = 1 - size(today) / size(peak);
  if (peak === today) return { title, detail: text.highest(first.year) };
  if (bySize[0] === today) return { title, detail: text.lowest(first.year) };
  return { title, detail: text.belowPeak(n.chance(belowPeak), peak.year) };
}

export function statusOf(results: Steady) {
  return { state: stateOf(results), size: sizeOf(results), trend: trendOf(results) };
}

/** All of it in one line, for exports. */
export function statusText(results: Steady): string {
  const { state, size, trend } = statusOf(results);
  const inBrackets = (...details: string[]) => {
    const text = details.filter(Boolean).join(", ");
    return text && ` (${text})`;
  };
  return [
    state.title + inBrackets(state.detail, state.caveat),
    size.title + inBrackets(size.detail),
    ...(trend ? [`${trend.title}, ${trend.detail}`] : []),
  ]
    .map((sentence) => `${sentence}.`)
    .join(" ");
}
