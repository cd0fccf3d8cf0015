// Metrics, plans and assumptions in plain words, for the page and for every export.

import { ruleExtras } from "../../common/basis.ts";
import type * as Core from "../../wasm/types.ts";
import { middleZone, worstOnTheWay } from "../state/projected.ts";
import { lastCatchYear, mainRun, type Results } from "../state/results.ts";
import { type Scenario, tacOf } from "../state/settings.ts";
import { translated, words } from "./current.ts";
import { thresholdIn } from "./thresholds.ts";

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
  const is = (line: Core.ReferenceLine) =>
    JSON.stringify(line.threshold) === JSON.stringify(threshold);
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

/** "5,000 t a year" */
export function planName(plan: Core.Plan): string {
  const { m, n } = words();
  const tac = tacOf(plan);
  if (tac !== undefined) return m.tonnesAYear(n.tonnes(tac));
  if ("catch" in plan) return m.phased(plan.catch.map(n.tonnes));
  if ("steps" in plan) {
    const [first = "", ...later] = plan.steps.map(stepText);
    return later.length > 0 ? m.phased([first, ...later]) : first;
  }
  return "F" in plan ? m.constantF(n.exact(plan.F[0] ?? 0)) : m.ruleNames[plan.rule.shape];
}

/** With all of a rule's settings, as exports need. */
export function planText(plan: Core.Plan, overview: Core.Overview): string {
  if (!("rule" in plan)) return planName(plan);
  const { m, n } = words();
  const { lower, upper, rate, floor, ceiling, maxChange } = plan.rule;
  const parts = [
    lower && upper && m.ruleBetween(lower, upper),
    rate && m.ruleUpTo(Number.isNaN(Number(rate)) ? rate : m.taggedF(rate)),
    ...ruleExtras(plan.rule.shape, overview).map((extra) => translated(extra)),
    floor && m.ruleFloor(n.tonnes(floor)),
    ceiling !== undefined && m.ruleCeiling(n.tonnes(ceiling)),
    maxChange !== undefined && m.ruleChange(n.exactPercent(maxChange)),
  ].filter(Boolean);
  return parts.length > 0 ? `${planName(plan)} (${parts.join(", ")})` : planName(plan);
}

/** Each way in which the assumptions differ from the assessment's. */
export function departures(assumptions: Core.Assumptions, about: Core.Description): string[] {
  const { m, n } = words();
  const { resample, recruitmentScale = 1, shareCaught = 1, fleetShares } = assumptions;
  const total = fleetShares?.reduce((sum, share) => sum + share, 0) ?? 1;
  const shares = fleetShares?.map(
    (share, i) => `${translated(about.fleets[i] ?? "", about)} ${n.percent(share / total)}`,
  );
  return [
    resample && m.resampled(resample.from, resample.to),
    recruitmentScale !== 1 && m.scaled(n.exactPercent(recruitmentScale)),
    shareCaught !== 1 && m.caught(n.exactPercent(shareCaught)),
    shares && m.sharedAs(shares.join(", ")),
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

/** A year's state, as text and the figures that stand out in it, by turns. */
function stateParts(lead: string, at: Core.FanYear | undefined, results: Results): string[] {
  const { m, n } = words();
  const { settings, overview, isPointEstimate } = results;
  const when = whenText(at?.year ?? settings.year, overview);
  if (isPointEstimate && at) {
    const size =
      settings.scale === "tonnes"
        ? n.aboutBiomass(at.tonnes.q50)
        : m.ofUnfished(n.percent(at.depletion.q50));
    return m.management.outcome(lead, size, when, m.inZone[middleZone(at)]);
  }
  const { critical = 0, cautious = 0 } = at ?? {};
  const chance = (share: number) => m.chanceOf(n.chance(share));
  return m.outcome(lead, chance(critical + cautious), when, chance(critical));
}

const atHorizon = ({ outlook, settings }: Results) =>
  outlook.fan.find(({ year }) => year === settings.year);

/** The first screen's sentence. */
export function outcomeParts(results: Results): string[] {
  const { m, n } = words();
  const { plan } = results.settings;
  const tac = tacOf(plan);
  const lead = tac === undefined ? m.underPlan(planName(plan)) : m.atTac(n.tonnes(tac));
  return stateParts(lead, atHorizon(results), results);
}

/** The worst year before the horizon; nothing if the plan affects none. */
export function worstYearParts(results: Results): string[] {
  const { m } = words();
  const { outlook, overview, settings, isPointEstimate } = results;
  const earlier = outlook.fan.filter(
    ({ year }) => year > overview.baseYear && year < settings.year,
  );
  const horizon = atHorizon(results);
  if (earlier.length === 0 || !horizon) return [];
  const worst = worstOnTheWay(earlier, horizon, isPointEstimate);
  return worst ? stateParts(m.atWorst, worst, results) : [m.noWorseYear];
}

/** What a rule or an F takes in its first year; nothing for a plan of catches. */
export function firstCatchText({ firstCatch, overview, isPointEstimate }: Results): string {
  if (!firstCatch) return "";
  const { m, n } = words();
  const [low, high] = [n.aboutTonnes(firstCatch.q05), n.aboutTonnes(firstCatch.q95)];
  const range = isPointEstimate || low === high ? "" : ` ${m.rangeOf90(low, high)}`;
  return `${m.firstCatch(overview.planYear, n.aboutTonnes(firstCatch.q50))}${range}.`;
}

/** The plan's name, with the run or pool if that is not the first run. */
export function optionName({ plan, weights }: Scenario, { runs }: Core.Contents): string {
  const [run, ...others] = runs.filter((_, i) => weights[i]);
  if (!run || (run === runs[0] && others.length === 0)) return planName(plan);
  return `${planName(plan)}, ${others.length > 0 ? words().m.pooled : translated(run.run, run)}`;
}
