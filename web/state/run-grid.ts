// The options against the model runs: how far the answer depends on the model.

import { statesByRun } from "../../common/today.ts";
import type { Cell, FanYear } from "../../wasm/types.ts";
import { translated, words } from "../language/current.ts";
import * as phrases from "../language/phrases.ts";
import { optionsOf } from "./options.ts";
import { ratioText } from "./projected.ts";
import { query } from "./queries.ts";
import { basisOf, type Results, type Steady } from "./results.ts";
import { middleZone, ZONE_ORDER } from "./risks.ts";
import { isUnconverged, startsWithFirst } from "./runs.ts";
import { onlyRun, type Scenario } from "./settings.ts";
import { type Figure, largestError, NO_FIGURE, type Table } from "./tables.ts";

/** The runs that the grid has rows for, and the options that it has columns for. */
function gridOf({ settings, overview, opened: { contents } }: Results) {
  const runs = contents.runs.flatMap((run, i) => (startsWithFirst(run, contents) ? i : []));
  const options: Scenario[] = settings.pins.length > 0 ? settings.pins : [settings];
  // Where spawning follows fishing, the first year's biomass already depends on the option.
  const today = overview.baseYear >= overview.firstYear ? [overview.firstYear] : [];
  return runs.length > 1 && overview.limit ? { runs, options, today } : undefined;
}

/**
 * By run: the chance of being below the limit before any new catch, and then at the horizon under
 * each option. A what-if that does not suit a run has no cell.
 */
export const runGrid = query(
  (shown) => {
    const { settings, opened, overview } = shown;
    const grid = settings.view === "compare" && gridOf(shown);
    if (!grid) return false;
    const metric = `B<${overview.policy.limit}`;
    return grid.runs.map((run) => {
      const ask = (option: Scenario, year: number) => ({
        ...basisOf({ ...option, weights: onlyRun(run, opened.contents) }, opened),
        plans: [option.plan],
        columns: [{ metric, year }],
      });
      const idle = { ...settings, plan: { catch: [0] }, assumptions: {} };
      return [
        ...grid.today.map((year) => ask(idle, year)),
        ...grid.options.map((one) => ask(one, settings.year)),
      ];
    });
  },
  (calculator, rows) => {
    const cell = (request: (typeof rows)[number][number], i: number) =>
      calculator.ask("table", request).then(
        ([cells]) => cells?.[0],
        (error) => (i === 0 ? Promise.reject(error) : undefined),
      );
    return Promise.all(rows.map((requests) => Promise.all(requests.map(cell))));
  },
);

/** The chance of being below the limit in each run; for a point estimate, B over the limit. */
export function gridTable(results: Results, cells?: (Cell | undefined)[][]): Table | undefined {
  const grid = gridOf(results);
  const { settings, overview, opened } = results;
  if (!grid || !overview.limit) return undefined;
  const { m, n } = words();
  const named = optionsOf(results);
  const figure = (cell?: Cell): Figure => {
    if (!cell) return NO_FIGURE;
    const { probability, ratio } = cell;
    if (cell.value === null)
      return { text: n.chance(probability), value: probability, risk: probability };
    return { text: `${ratioText(cell)} ×`, value: ratio, risk: probability > 0.5 ? 0.5 : 0 };
  };
  const tagged = (name: string, tag: string | false) => (tag ? `${name} (${tag})` : name);
  const all = (cells ?? []).flat().filter((cell) => cell !== undefined);
  const limit = phrases.thresholdText(overview.limit.threshold, "B");
  return {
    title: m.runs.grid,
    lead: [
      m.runs.gridLead(m.condition(m.quantities.B, true, limit)),
      all.some((cell) => cell.value !== null) ? m.runs.gridRatios : "",
    ].join(" "),
    corner: { title: m.runLabel, detail: "", term: "run" },
    headings: [
      ...grid.today.map((year) => ({
        title: m.runs.today,
        detail: phrases.whenText(year, overview),
      })),
      // Each row has its own run, so an option goes by its plan and not by its name.
      ...grid.options.map(({ plan, assumptions }, i) => ({
        title: tagged(
          named[i] ? `${named[i].letter}. ${named[i].planName}` : phrases.planName(plan),
          phrases.departures(assumptions, results.about).length > 0 && m.panels.whatIf,
        ),
        detail: phrases.whenText(settings.year, overview),
      })),
    ],
    rows: opened.contents.runs
      .filter((_, i) => grid.runs.includes(i))
      .map((run, i) => ({
        label: tagged(translated(run.run, run), isUnconverged(run) && m.runs.unconverged),
        chosen: false,
        figures: cells?.[i]?.map(figure),
      })),
    error: largestError(all),
  };
}

/** The stock's present state in each run. A site has these ready, so that no run is downloaded. */
export const todayByRun = query(
  ({ opened: { contents }, overview }) => contents.runs.length > 1 && overview.limit !== null,
  async (calculator): Promise<FanYear[]> =>
    calculator.source.site?.opening?.today ??
    statesByRun((await calculator.ask("describe", {})).runs, calculator),
);

/** The worst zone that other converged runs give for today, if it is not the one on screen. */
export function dissent({ opened, settings, today }: Steady, states: FanYear[] = []) {
  const zones = opened.contents.runs.flatMap((run, i) => {
    const state = states[i];
    const isRival = !settings.weights[i] && !isUnconverged(run) && run.bridge_step === 0;
    const counts = isRival && state?.year === today.year;
    return counts ? middleZone(state) : [];
  });
  const zone = ZONE_ORDER.find((one) => one !== middleZone(today) && zones.includes(one));
  return zone && { zone, count: zones.filter((one) => one === zone).length };
}
