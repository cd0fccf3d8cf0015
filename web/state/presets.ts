// Ready-made options for a meeting.

import type { Plan } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { capital, planName, referenceName } from "../language/phrases.ts";
import { lastCatchYear, type Results } from "./results.ts";
import { firstRule } from "./rules.ts";
import { type Scenario, tacOf } from "./settings.ts";

/** A share more or less than `tonnes`, without the dust of floating point. */
export const movedBy = (tonnes: number, share: number): number =>
  Number((tonnes * (1 + share)).toPrecision(4));

/** From the reference catch, in each year up to the horizon and for at least ten. */
export function yearlyChange(share: number, results: Results): Plan {
  const { settings, overview, reference, opened } = results;
  const from = reference?.tonnes ?? tacOf(settings.plan) ?? tacOf(opened.start.plan) ?? 0;
  const length = Math.max(10, lastCatchYear(settings.year, overview) - overview.planYear + 1);
  return { catch: Array.from({ length }, (_, t) => movedBy(from, (1 + share) ** (t + 1) - 1)) };
}

/** The last ten years for which the assessment has recruits, or as many as it has. */
export function recentRecruits({ overview: { recruitYears: years } }: Results) {
  const [from, to] = [years.slice(-10)[0], years.at(-1)];
  return from === undefined || to === undefined ? undefined : { from, to };
}

type Preset = [label: string, make: () => Partial<Scenario> | Promise<Partial<Scenario>>];

/** But for the first, each leaves behind any what-if that is on screen. */
export function presetsOf(results: Results): Preset[] {
  const { m, n } = words();
  const { settings, reference, overview } = results;
  const resample = recentRecruits(results);
  const plain = (plan: Plan) => ({ plan, assumptions: {} });
  const moved = (share: number): Preset | undefined =>
    reference && [
      `${referenceName(reference)}${share ? ` ${n.change(share)}` : ""}`,
      () => plain({ catch: [share ? movedBy(reference.tonnes, share) : reference.tonnes] }),
    ];
  const presets: (Preset | undefined | null)[] = [
    [m.compare.onScreen(capital(planName(settings.plan))), () => ({})],
    ...[0, -0.1, 0.1].map(moved),
    [m.compare.yearly(n.percent(0.1), true), () => plain(yearlyChange(-0.1, results))],
    [m.compare.yearly(n.percent(0.1), false), () => plain(yearlyChange(0.1, results))],
    overview.limit && [m.planKinds.rule, async () => plain({ rule: await firstRule(results) })],
    resample && [
      m.compare.likeLast(resample.to - resample.from + 1),
      () => ({ assumptions: { resample } }),
    ],
  ];
  return presets.filter((preset): preset is Preset => Boolean(preset));
}
