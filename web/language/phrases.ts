// Metrics, plans and assumptions in plain words, for the page and for every export.

import { ruleExtras } from "../../common/basis.ts";
import { climateShiftText } from "../../common/climate.ts";
import { seesTruth } from "../../common/estimate.ts";
import type * as Core from "../../wasm/types.ts";
import type { Reference } from "../state/reference.ts";
import { lastCatchYear, mainRun, type Results } from "../state/results.ts";
import type { Risk } from "../state/risks.ts";
import { type Scenario, tacOf } from "../state/settings.ts";
import { translated, words } from "./current.ts";
import { thresholdIn } from "./thresholds.ts";

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export function thresholdText(threshold: Core.Threshold, quantity: Core.Metric["quantity"]) {
  return thresholdIn(words(), threshold, quantity);
}

/** "at the start of 2023" */
export function whenText(year: number, overview: Core.Overview, metric?: Core.Metric): string {
  const { m } = words();
  if (metric?.anyYear) return m.inAnyYearTo(year);
  if (metric && metric.quantity !== "B") return m.inYear(year);
  return overview.spawnsLate ? m.atSpawningIn(year) : m.atStartOf(year);
}

/** "biomass below 20% of unfished" */
export function conditionText(metric: Core.Metric): string {
  const { m } = words();
  const threshold = thresholdText(metric.threshold, metric.quantity);
  return m.condition(m.quantities[metric.quantity], metric.below, threshold);
}

/** A short name: the one that people know the metric by, or else its level. */
export function metricName(metric: Core.Metric, overview: Core.Overview): string {
  const { m } = words();
  const { threshold, below, quantity } = metric;
  if (quantity !== "B") return below ? m.lightFishing : m.heavyFishing;
  const is = (line: Core.ReferenceLine | null) =>
    JSON.stringify(line?.threshold) === JSON.stringify(threshold);
  if (is(overview.limit)) return below ? m.inCritical : m.aboveCritical;
  if (is(overview.upper)) return below ? m.belowHealthy : m.inHealthy;
  if (threshold.reference === "year" && threshold.multiple === 1) {
    return below ? m.smallerThan(threshold.year) : m.largerThan(threshold.year);
  }
  return (below ? m.belowLevel : m.aboveLevel)(thresholdText(threshold, quantity));
}

/** Whether the metric is something to avoid, which more catch makes likelier. */
export function isRisk({ below, quantity }: Core.Metric): boolean {
  return below === (quantity === "B");
}

export function catchYearsText(year: number, overview: Core.Overview): string {
  const { m } = words();
  const last = lastCatchYear(year, overview);
  return last === overview.planYear ? m.inYear(last) : m.fromTo(overview.planYear, last);
}

/** "500 t", "F = 0.2" */
export function stepText(step: Core.Step): string {
  const { m, n } = words();
  if (typeof step === "number") return n.tonnes(Number(step.toPrecision(7)));
  return m.plans.stepF(typeof step.F === "number" ? n.exact(step.F) : step.F);
}

/** Completes "risk of being". */
export function riskName({ kind }: Pick<Risk, "kind">, { baseYear }: Core.Overview): string {
  const { m } = words();
  return kind === "decline" ? m.outlook.smaller(baseYear) : m.being[kind];
}

/** "Current TAC", "2016 catch" */
export function referenceName({ year }: Reference): string {
  const { outlook } = words().m;
  return year === undefined ? outlook.currentTac : outlook.catchOf(year);
}

/** The same within a name, and within a sentence. */
export const referenceTag = (reference: Reference): string =>
  referenceName(reference).replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
export function referenceText({ year }: Reference): string {
  const { outlook } = words().m;
  return year === undefined ? outlook.theCurrentTac : outlook.theCatchOf(year);
}

/** The share by which catches change each year, if that is always the same whole percentage. */
function yearlyShare(levels: number[]): number | undefined {
  const [first = 0, second = 0] = levels;
  const share = Math.round(100 * (second / first - 1)) / 100;
  const follows = (tonnes: number, t: number) =>
    Math.abs(tonnes / (first * (1 + share) ** t) - 1) < 0.002;
  return levels.length > 3 && share !== 0 && levels.every(follows) ? share : undefined;
}

/** A few catches are listed, and many are described. */
function phasedName(levels: number[]): string {
  const { m, n } = words();
  if (levels.length <= 3) return m.phased(levels.map(n.tonnes));
  const [first, last] = [n.tonnes(levels[0] ?? 0), n.tonnes(levels.at(-1) ?? 0)];
  const share = yearlyShare(levels);
  return share
    ? m.outlook.yearly(first, n.percent(Math.abs(share)), share < 0, levels.length - 1)
    : m.outlook.stepped(first, last, levels.length - 1);
}

/** The fewest words that tell a plan from others of its kind. */
export function planTag(plan: Core.Plan): string {
  const { m, n } = words();
  const tac = tacOf(plan);
  if (tac !== undefined) return n.tonnes(tac);
  if ("rule" in plan) return m.outlook.ruleTag;
  if ("F" in plan) return m.taggedF(`F = ${n.exact(plan.F[0] ?? 0)}`);
  const share = "catch" in plan ? yearlyShare(plan.catch) : undefined;
  if (!share) return capital(planName(plan));
  return m.compare.yearly(n.percent(Math.abs(share)), share < 0);
}

/** "5,000 t a year" */
export function planName(plan: Core.Plan): string {
  const { m, n } = words();
  const tac = tacOf(plan);
  if (tac !== undefined) return m.tonnesAYear(n.tonnes(tac));
  if ("catch" in plan) return phasedName(plan.catch);
  if ("steps" in plan) {
    const [first = "", ...later] = plan.steps.map(stepText);
    const name = later.length > 0 ? m.phased([first, ...later]) : first;
    return plan.steps.some((step) => typeof step !== "number") ? m.taggedF(name) : name;
  }
  return "F" in plan ? m.constantF(n.exact(plan.F[0] ?? 0)) : m.ruleNames[plan.rule.shape];
}

/** Each of a rule's settings. */
export function ruleParts(rule: Core.Rule, overview: Core.Overview): string[] {
  const { m, n } = words();
  const { lower, upper, rate, floor, ceiling, maxChange, interval = 1 } = rule;
  return [
    lower && upper && m.ruleBetween(lower, upper),
    rate && m.ruleUpTo(Number.isNaN(Number(rate)) ? rate : m.taggedF(rate)),
    ...ruleExtras(rule.shape, overview).map((extra) => translated(extra)),
    floor && m.ruleFloor(n.tonnes(floor)),
    ceiling !== undefined && m.ruleCeiling(n.tonnes(ceiling)),
    maxChange !== undefined && m.ruleChange(n.exactPercent(maxChange)),
    interval > 1 && m.plans.ruleInterval(interval),
  ].filter((part): part is string => Boolean(part));
}

/** With every year's catch, or all of a rule's settings, as exports need. */
export function planText(plan: Core.Plan, overview: Core.Overview): string {
  const { m, n } = words();
  if ("catch" in plan && plan.catch.length > 1) return m.phased(plan.catch.map(n.tonnes));
  const parts = "rule" in plan ? ruleParts(plan.rule, overview) : [];
  return parts.length > 0 ? `${planName(plan)} (${parts.join(", ")})` : planName(plan);
}

/** "CV 20%, 10% too high, 1 year old" */
export function estimateText({
  cv,
  autocorrelation,
  bias,
  lag,
}: Core.AssessmentError = {}): string {
  const { m, n } = words();
  const { parts } = m.plans.errors;
  return [
    cv && parts.cv(n.exactPercent(cv)),
    cv && autocorrelation && parts.autocorrelation(n.exact(autocorrelation)),
    bias && parts.bias(n.exactPercent(Math.abs(bias)), bias > 0),
    lag && parts.lag(lag),
  ]
    .filter(Boolean)
    .join(", ");
}

/** Each way in which the assumptions differ from the assessment's. */
export function departures(assumptions: Core.Assumptions, about: Core.Description): string[] {
  const { m, n } = words();
  const { resample, recruitmentScale = 1, shareCaught = 1, fleetShares, catchCv } = assumptions;
  const total = fleetShares?.reduce((sum, share) => sum + share, 0) ?? 1;
  const shares = fleetShares?.map(
    (share, i) => `${translated(about.fleets[i] ?? "", about)} ${n.percent(share / total)}`,
  );
  return [
    resample && m.resampled(resample.from, resample.to),
    recruitmentScale !== 1 && m.scaled(n.exactPercent(recruitmentScale)),
    assumptions.climate && translated(climateShiftText(assumptions.climate)),
    shareCaught !== 1 && m.caught(n.exactPercent(shareCaught)),
    shares && m.sharedAs(shares.join(", ")),
    !seesTruth(assumptions) && m.plans.errors.departure(estimateText(assumptions.estimate)),
    catchCv && m.plans.errors.catchStrays(n.exactPercent(catchCv)),
  ].filter((text) => typeof text === "string");
}

/** "100 t in 2025 and 120 t in 2026" */
export function settledText(settled: Core.Step[], firstYear: number): string {
  const { m, n } = words();
  return n.list(settled.map((step, t) => m.management.catchIn(stepText(step), firstYear + t)));
}

/** The futures that are counted: one for each draw, or many for a point estimate. */
export function drawsOf(weights: number[], { runs }: Core.Contents): number {
  return runs.reduce((sum, { futures }, i) => sum + (weights[i] ? futures : 0), 0);
}

/** Which run, or which mixture; nothing if the assessment has only one. */
export function runsText(weights: number[], { runs }: Core.Contents): string {
  const { m, n } = words();
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const used = runs.flatMap((run, i) =>
    weights[i] ? { name: translated(run.run, run), share: (weights[i] ?? 0) / total } : [],
  );
  if (runs.length === 1) return "";
  if (used.length === 1) return m.runNamed(used[0]?.name ?? "");
  return m.pooledAs(used.map(({ name, share }) => `${name} ${n.percent(share)}`).join(", "));
}

/** The plan, what is settled before it, its what-ifs and its runs in one line. */
export function scenarioText(scenario: Scenario, { about, opened, overview }: Results): string {
  const { settled = [], weights } = scenario;
  const firstYear = opened.contents.runs[mainRun(weights)]?.year ?? about.year;
  const planYear = firstYear + settled.length;
  const changed = departures(scenario.assumptions, about);
  const whatIf = changed.length > 0 ? words().m.whatIfOf(changed.join("; ")) : "";
  const parts = [
    planText(scenario.plan, { ...overview, firstYear, planYear }),
    settled.length > 0 &&
      words().m.fact(words().m.management.settledCatches, settledText(settled, firstYear)),
    whatIf,
    runsText(weights, opened.contents),
  ];
  return parts.filter(Boolean).join(". ");
}
