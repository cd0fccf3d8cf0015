// Why the figures of a run cannot be relied on, for the page and for every export.

import { type Results, runsOf } from "../state/results.ts";
import { isPeel, isUnconverged } from "../state/runs.ts";
import type { Scenario } from "../state/settings.ts";
import { translated, words } from "./current.ts";

/** Where there are several runs, each caution names those of `scenarios` that it concerns. */
export function runCautions(scenarios: Scenario[], { opened }: Results): string[] {
  const { m, n } = words();
  const { contents } = opened;
  const runs = [...new Set(scenarios.flatMap((one) => runsOf(one, opened)))];
  const cautions = [
    [m.checkFailed, runs.filter((run) => run.checks.some((one) => one.verdict === "disagrees"))],
    [m.fit.unconverged, runs.filter(isUnconverged)],
    [m.runs.peel, runs.filter((run) => isPeel(run, contents))],
  ] as const;
  return cautions.flatMap(([text, concerned]) => {
    if (concerned.length === 0) return [];
    const names = n.list(concerned.map((run) => translated(run.run, run)));
    return contents.runs.length > 1 ? m.fact(names, text) : text;
  });
}
