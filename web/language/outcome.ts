// What a plan leads to, in sentences made by rule. A list is text and stressed figures by turns.

import type { Biomass, FanYear } from "../../wasm/types.ts";
import type { Results, Steady } from "../state/results.ts";
import { middleZone, onTheWay, riskIn, scaleOf, worseThan } from "../state/risks.ts";
import { tacOf } from "../state/settings.ts";
import { words } from "./current.ts";
import { planName, riskName, whenText } from "./phrases.ts";

/** On the scale that is on screen: "27% of unfished", or "24,300 t". */
export function sizeText({ tonnes, depletion }: Biomass, { settings, overview }: Steady): string {
  const { m, n } = words();
  return depletion && scaleOf(settings, overview) === "depletion"
    ? m.ofUnfished(n.percent(depletion.q50))
    : n.aboutBiomass(tonnes.q50);
}

export const atHorizon = (fan: FanYear[], { settings }: Results): FanYear =>
  fan.find(({ year }) => year === settings.year) ?? (fan[0] as FanYear);

function changeText(share: number): string {
  const { m, n } = words();
  if (Math.abs(share) < 0.005) return m.outlook.stay;
  if (share <= -0.995) return m.outlook.vanish;
  if (share < 0) return m.outlook.shrink(n.percent(-share));
  const times = Number((1 + share).toPrecision(2));
  return share < 3 ? m.outlook.grow(n.percent(share)) : m.outlook.multiply(n.exact(times));
}

/** The first screen's sentence, up to its last word, which is the horizon. */
export function headlineParts(results: Results): string[] {
  const { outlook: text } = words().m;
  const { settings, overview, change, today, isPointEstimate } = results;
  const { baseYear, planYear, firstYear } = overview;
  const span = baseYear === today.year ? text.by : text.between(baseYear);
  const does =
    settings.year > baseYear
      ? `${changeText(change.change.q50)} ${span}`
      : text.be(sizeText(atHorizon(results.outlook.fan, results), results));
  return [
    tacOf(settings.plan) === undefined ? text.with : text.at,
    planName(settings.plan),
    (planYear > firstYear ? text.from(planYear) : "") + text.expected(isPointEstimate, does),
  ];
}

/** The horizon's risks in one sentence, for screen readers and the briefing. */
export function outcomeParts(results: Results): string[] {
  const { m, n } = words();
  const { settings, overview, risks, isPointEstimate } = results;
  const tac = tacOf(settings.plan);
  const lead = tac === undefined ? m.underPlan(planName(settings.plan)) : m.atTac(n.tonnes(tac));
  const when = whenText(settings.year, overview);
  const at = atHorizon(results.outlook.fan, results);
  if (isPointEstimate) {
    const size = sizeText(at, results);
    return overview.limit
      ? m.management.outcome(lead, size, when, m.inZone[middleZone(at)])
      : m.outlook.sized(lead, size, when);
  }
  const [first = "", last] = risks.map(({ chosen }) => m.chanceOf(n.chance(chosen.probability)));
  if (last) return m.outcome(lead, first, when, last);
  const [only] = risks;
  return m.outlook.oneRisk(lead, first, only ? riskName(only, overview) : "", when);
}

export interface WayNote {
  title: string;
  detail: string;
  isWorse: boolean;
}

/** With no zones, the worst year is the one in which the stock is lowest. */
function lowestOnTheWay(earlier: FanYear[], horizon: FanYear, results: Results) {
  const { m } = words();
  const [lowest] = [...earlier].sort((a, b) => a.tonnes.q50 - b.tonnes.q50);
  if (!lowest || lowest.tonnes.q50 > 0.99 * horizon.tonnes.q50) return undefined;
  const detail = `${sizeText(lowest, results)} ${m.inYear(lowest.year)}`;
  return { title: m.outlook.lower, detail };
}

function riskiestOnTheWay(earlier: FanYear[], horizon: FanYear, results: Results) {
  const { m, n } = words();
  const worse = worseThan(horizon, earlier, results.isPointEstimate);
  if (!worse) return undefined;
  const { year, kind } = worse;
  const state = results.isPointEstimate
    ? m.inZone[middleZone(year)]
    : m.outlook.riskThat(n.chance(riskIn(year, kind)), m.being[kind]);
  return { title: m.outlook.riskier, detail: `${state} ${m.inYear(year.year)}` };
}

/** Where the first risk has got to by the chart's last year, if it has moved by five points. */
function furtherOn(horizon: FanYear, { outlook, overview, risks, isPointEstimate }: Results) {
  const { m, n } = words();
  const [last, risk] = [outlook.fan.at(-1), risks[0]];
  if (!last || !risk || !overview.limit || isPointEstimate) return "";
  const [then, later] = [riskIn(horizon, risk.kind), riskIn(last, risk.kind)];
  if (Math.abs(later - then) < 0.05) return "";
  return `${m.outlook.riskThat(n.chance(later), riskName(risk, overview))} ${m.inYear(last.year)}`;
}

/** The worst year before the horizon; failing that, what comes after it. */
export function wayNote(results: Results): WayNote | undefined {
  const { outlook: text } = words().m;
  const { outlook, overview, settings } = results;
  const horizon = atHorizon(outlook.fan, results);
  const earlier = onTheWay(outlook.fan, overview, settings.year - 1);
  const worse = (overview.limit ? riskiestOnTheWay : lowestOnTheWay)(earlier, horizon, results);
  if (worse) return { ...worse, isWorse: true };
  const detail = furtherOn(horizon, results);
  if (earlier.length > 0) return { title: text.noWorse, detail, isWorse: false };
  return detail ? { title: text.furtherOn, detail, isWorse: false } : undefined;
}

/** What a rule or an F takes in its first year; nothing for a plan of catches. */
export function firstCatchText({ catches, settings, overview, isPointEstimate }: Results): string {
  const [first] = catches;
  if (!first || "catch" in settings.plan) return "";
  const { m, n } = words();
  const [low, high] = [n.aboutTonnes(first.q05), n.aboutTonnes(first.q95)];
  const range = isPointEstimate || low === high ? "" : ` ${m.rangeOf90(low, high)}`;
  return `${m.firstCatch(overview.planYear, n.aboutTonnes(first.q50))}${range}.`;
}
