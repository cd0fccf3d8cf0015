import type { Step } from "../../wasm/types.ts";
import { sortedSet } from "./settings.ts";
import { change, results, wanted } from "./store.ts";

/** Sets the catches that come before the plan. Years that it could no longer affect move on. */
export async function settle(settled: Step[]): Promise<void> {
  const shown = results.peek();
  if (!shown) return;
  const { opened, overview: before } = shown;
  if (settled.length === shown.settings.settled.length) return change({ settled });
  const { weights } = shown.settings;
  const after = await opened.live.ask("overview", { weights, settled }).catch(() => undefined);
  const settings = wanted.peek();
  if (!settings || results.peek()?.opened !== opened) return;
  if (!after) return change({ settled }); // which fails in its turn, and says why

  const affected = (year: number) => (year > after.baseYear ? year : after.planYear + 1);
  // A decline is measured from the last year that the plan cannot affect.
  const decline = ({ baseYear }: typeof before) => `B<B${baseYear}`;
  const rebased = (metric: string) => (metric === decline(before) ? decline(after) : metric);
  change({
    settled,
    year: affected(settings.year),
    years: sortedSet(settings.years.map(affected)),
    metrics: [...new Set(settings.metrics.map(rebased))],
    limits: settings.limits.map((limit) => ({ ...limit, year: affected(limit.year) })),
  });
}
