// Results that do not follow the slider. Each is computed in the background when the page needs
// it, and has no value unless that value belongs to the settings on screen.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Message } from "../../common/message.ts";
import type { Calculator } from "../engine/calculator.ts";
import { messageOf } from "./notices.ts";
import { basisOf, mainRun, plainColumns, type Results } from "./results.ts";
import { constant, onlyRun } from "./settings.ts";
import { results } from "./store.ts";

export interface Outcome<Value> {
  value?: Value;
  error?: Message;
}

const PENDING = {};

export function query<Request, Value>(
  requestOf: (results: Results) => Request | false,
  run: (calculator: Calculator, request: Request) => Promise<Value>,
): ReadonlySignal<Outcome<Value>> {
  const calculator = computed(() => results.value?.opened.background);
  const key = computed(() => JSON.stringify((results.value && requestOf(results.value)) ?? false));
  const latest = signal<{ from?: Calculator; key?: string; outcome: Outcome<Value> }>({
    outcome: PENDING,
  });
  const isCurrent = computed(
    () => latest.value.from === calculator.value && latest.value.key === key.value,
  );
  const running = signal(false);
  effect(() => {
    const [from, asked] = [calculator.value, key.value];
    if (!from || asked === "false" || isCurrent.value || running.value) return;
    running.value = true;
    void run(from, JSON.parse(asked))
      .then(
        (value) => ({ value }),
        (error) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        latest.value = { from, key: asked, outcome };
        running.value = false;
      });
  });
  return computed(() => (isCurrent.value ? latest.value.outcome : PENDING));
}

export const ladder = query(
  ({ settings, opened, columns }) =>
    columns.length > 0 && {
      ...basisOf(settings, opened),
      plans: constant(settings.catches),
      columns: plainColumns(columns),
    },
  (calculator, request) => calculator.ask("table", request),
);

export const biomassLadder = query(
  ({ settings, opened }) =>
    settings.layout === "biomass" && {
      ...basisOf(settings, opened),
      plans: constant(settings.catches),
      years: settings.years,
    },
  (calculator, request) => calculator.ask("biomassTable", request),
);

export const solution = query(
  ({ settings, opened }) =>
    settings.panel === "solve" &&
    settings.limits.length > 0 && {
      ...basisOf(settings, opened),
      limits: settings.limits,
      by: settings.solveBy,
    },
  (calculator, request) => calculator.ask("solve", request),
);

/** The catch at which a decline by the horizon is as likely as not. */
export const stableCatch = query(
  ({ settings, opened, overview }) =>
    settings.panel === "solve" &&
    settings.solveBy === "catch" && {
      ...basisOf(settings, opened),
      limits: [{ metric: `B<B${overview.baseYear}`, year: settings.year, probability: 0.5 }],
    },
  (calculator, request) => calculator.ask("solve", request),
);

/** Each limit's probability against the TAC or F, from zero to well past the solution. */
export const riskCurves = query(
  ({ settings, opened, overview }) => {
    const solved = solution.value.value;
    if (!solved) return false;
    const by = settings.solveBy;
    const usual = by === "F" ? 1 : Math.max(...overview.policy.catches, 1);
    const top = 2 * (solved.tonnes ?? solved.F ?? 0) || usual;
    const levels = Array.from({ length: 41 }, (_, i) => (top * i) / 40);
    const columns = settings.limits.map(({ metric, year }) => ({ metric, year }));
    return { basis: basisOf(settings, opened), by, levels, columns };
  },
  async (calculator, { basis, by, levels, columns }) => {
    const plans = by === "F" ? levels.map((F) => ({ F: [F] })) : constant(levels);
    const rows = await calculator.ask("table", { ...basis, plans, columns });
    return rows.map((cells, i) => ({ level: levels[i] ?? 0, cells }));
  },
);

export const ruleCurve = query(
  ({ settings: { plan, weights } }) => "rule" in plan && { weights, rule: plan.rule },
  (calculator, request) => calculator.ask("ruleCurve", request),
);

/** For the views that show one run, even of a pool. */
export function shownRun({ settings, opened }: Results): { weights: number[] } {
  return { weights: onlyRun(mainRun(settings.weights), opened.contents) };
}

export const scenarios = query(
  (shown) => shown.settings.view === "council" && shown.about.council !== null && shownRun(shown),
  (calculator, basis) => calculator.ask("scenarios", { ...basis, official: true }),
);

export const stockFacts = query(
  (shown) => shown.settings.view === "stock" && shownRun(shown),
  async (calculator, basis) => ({
    overview: await calculator.ask("overview", basis),
    history: await calculator.ask("history", basis),
    points: await calculator.ask("referencePoints", basis),
    portrait: await calculator.ask("portrait", basis),
  }),
);

/** Past recruitment, from which to pick years. */
export const recruitHistory = query(
  (shown) => shown.settings.panel === "whatIf" && shownRun(shown),
  async (calculator, basis) =>
    (await calculator.ask("history", basis)).filter(({ quantity }) => quantity === "R"),
);
