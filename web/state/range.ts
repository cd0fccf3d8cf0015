// The catches that the page offers: the slider's reach and round rows.

import { evenLadder } from "../../common/ladder.ts";
import type { Asker } from "../engine/requests.ts";
import type { Steady } from "./results.ts";
import { sortedSet } from "./settings.ts";

/** 1, 2, 2.5 or 5 times a power of ten: the least that reaches `top` in `steps`. */
export function roundStep(top: number, steps: number): number {
  const power = 10 ** Math.floor(Math.log10(top / steps));
  const multiple = [1, 2, 2.5, 5].find((one) => one * power * steps >= top * (1 - 1e-9)) ?? 10;
  return Number((multiple * power).toPrecision(3));
}

/** More rows than this, in an assessment's own table, are not a summary. */
const MOST_STATED = 12;

/**
 * Round steps from no catch to about twice the reference. They pass any official figure, and reach
 * catches that matter to a stock which is hardly fished.
 */
function roundRows({ overview, reference }: Steady<Asker>): number[] {
  const { official, planYear, policy } = overview;
  const highest = Math.max(...policy.catches, 0) || 1;
  const figures = official.flatMap(({ year, tonnes }) => (year === planYear ? 1.1 * tonnes : []));
  const reach = Math.max(reference ? 2 * reference.tonnes : highest, 0.15 * highest, ...figures);
  const step = roundStep(reach, 11);
  return evenLadder(0, step * Math.round(reach / step), step, MOST_STATED) ?? [0];
}

/** The summary table's rows: the user's, or the assessment's own if they are few, or round ones. */
export function summaryRows(results: Steady<Asker>): number[] {
  const { settings, opened, about } = results;
  const isEdited = ![opened.defaults, opened.start].some(
    ({ catches }) => String(catches) === String(settings.catches),
  );
  const stated = about.policy.catches.length;
  if (isEdited) return settings.catches;
  return stated > 1 && stated <= MOST_STATED
    ? sortedSet([0, ...settings.catches])
    : roundRows(results);
}

/** Where the slider ends, unless a typed TAC stretches it. */
export const usualTop = (results: Steady<Asker>): number =>
  Math.max(...roundRows(results), ...summaryRows(results));

export const sliderStep = (top: number): number => roundStep(top, 250);

/** Where a hand or an arrow key can leave a slider of this usual length. */
export function sliderSteps(top: number): number[] {
  const step = sliderStep(top);
  const count = Math.ceil(top / step - 1e-9) + 1;
  return Array.from({ length: count }, (_, i) => Math.min(steppedFrom(0, i, step), top));
}

/** The first round figure that holds `tonnes`. */
export function stretchedTo(tonnes: number, top: number): number {
  if (tonnes <= top) return top;
  const step = roundStep(tonnes, 10);
  return Number((step * Math.ceil(tonnes / step - 1e-9)).toPrecision(12));
}

/** So many round steps up or down, the first of which may be a part of one. Never below zero. */
export function steppedFrom(tonnes: number, steps: number, step: number): number {
  const from = steps > 0 ? Math.floor(tonnes / step + 1e-6) : Math.ceil(tonnes / step - 1e-6);
  return Math.max(Number(((from + steps) * step).toPrecision(12)), 0);
}
