// What a stock's figures rest on, in sentences that the page and the command share.

import type { Scenarios } from "../wasm/council-types.ts";
import type { FMeasure, FrameworkChoice, Policy, RuleShape } from "../wasm/management-types.ts";
import type { Description, Estimate, Overview } from "../wasm/types.ts";
import { type Message, say } from "./message.ts";

/** With no uncertainty about the stock there are no chances, only projected values. */
export const hasNoUncertainty = (runs: Description[]): boolean =>
  runs.every(({ uncertainty }) => uncertainty.kind === "none");

export const isApproximate = (runs: Description[]): boolean =>
  runs.some(({ uncertainty: { kind } }) => kind === "hessian" || kind === "stated");

/** What must be said of these runs' uncertainty; nothing for samples from a posterior. */
export function uncertaintyNotes(runs: Description[]): Message[] {
  if (hasNoUncertainty(runs)) return [say("basis.none")];
  const notes = runs.flatMap(({ uncertainty: { kind, cv }, recruitment }) => {
    if (kind === "sample") return [];
    if (kind === "stated") return say("basis.stated", { cv });
    if (kind === "none") return say("basis.partlyNone");
    return say(recruitment === "none" ? "basis.covariance" : "basis.hessian");
  });
  return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()];
}

const agesOf = ({ first_age, last_age }: FMeasure) => ({ first: first_age, last: last_age });

export const measureNote = (measure: FMeasure): Message =>
  say("basis.F", { measure: say(`measure.${measure.kind}`, agesOf(measure)) });

/** What stands in brackets after "F"; nothing for the usual sum over fleets. */
export const measureTag = (measure: FMeasure): Message | undefined =>
  measure.kind === "summed" ? undefined : say(`measure.short.${measure.kind}`, agesOf(measure));

/** Whether the range of Fmsy runs past the cap on fishing. */
export const hasWideFmsy = (points: Estimate[], { removals, max_F }: Description): boolean =>
  removals === "baranov" &&
  points.some(({ quantity, q025, q975 }) => quantity === "Fmsy" && q975 > max_F && q975 > q025);

/** Whose the MSY figures are, where they are not all Leeway's, and what is odd about them. */
export function msyNotes(points: Estimate[], about: Description): Message[] {
  const has = (name: string) => points.some(({ quantity }) => quantity === name);
  const proxy = about.policy.msy_proxy;
  const notes: Message[] = [];
  if (has("Leeway_MSY"))
    notes.push(proxy ? say("basis.proxyMsy", { proxy }) : say("basis.sourceMsy"));
  else if (has("Leeway_Bmsy") && !has("Leeway_Fmsy")) notes.push(say("basis.givenBmsy"));
  if (hasWideFmsy(points, about)) notes.push(say("basis.wideFmsy", { cap: about.max_F }));
  return notes;
}

function frameworkName(framework: FrameworkChoice | null): Message {
  if (!framework) return "";
  const { name, kind, ...options } = framework;
  return say(`framework.${name}`, { ...options, ...(kind && { kind: say(`kind.${kind}`) }) });
}

export function pointsNote({ limit, upper, points_from, framework }: Policy): Message {
  if (limit === "") return say("points.none");
  if (limit === upper && points_from === "source") return say("points.oneFromSource");
  return say(`points.${points_from}`, { framework: frameworkName(framework) });
}

/** Which official figures came with the stock, and which are Leeway's. */
export function officialNotes({ official, policy }: Pick<Overview, "official" | "policy">) {
  return [false, true].flatMap((computed): Message | [] => {
    const figures = official.filter(({ isComputed }) => isComputed === computed);
    const named = figures.map(({ name, year }) => (computed ? `${name} ${year}` : name));
    if (named.length === 0) return [];
    return say(computed ? "official.computed" : "official.given", {
      names: [...new Set(named)].join(", "),
      framework: frameworkName(policy.framework),
    });
  });
}

export const computedNotes = ({ official, policy }: Overview): Message[] =>
  officialNotes({ policy, official: official.filter(({ isComputed }) => isComputed) });

/** What a rule of this shape takes from the stock's own, beyond its control points and rate. */
export function ruleExtras(shape: RuleShape, overview: Overview): Message[] {
  const { policy, planYear: year, firstYear } = overview;
  if (policy.rule?.shape !== shape) return [];
  const { buffer, buffer_on, closed_below } = policy.rule;
  const first = buffer[year - firstYear] ?? buffer.at(-1) ?? 1;
  const hasBuffer = first < 1 || buffer.slice(year - firstYear).some((share) => share < 1);
  return [
    ...(hasBuffer ? [say(`rule.buffer.${buffer_on}`, { buffer: first, year })] : []),
    ...(closed_below ? [say("rule.closed", { threshold: closed_below })] : []),
  ];
}

/** The tests for overfished and for approaching it, with the years that they read. */
export const statusTests = (status: Scenarios): [Message, Message] => [
  say("status.tested", { scenario: 6, ...status.overfishedYears }),
  say("status.tested", { scenario: 7, ...status.approachingYears }),
];
