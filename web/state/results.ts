// From settings to the results that must be on screen together.

import { hasNoUncertainty } from "../../common/basis.ts";
import type { Message } from "../../common/message.ts";
import { todayIn, todayRequest } from "../../common/today.ts";
import type * as Core from "../../wasm/types.ts";
import type { Calculator } from "../engine/calculator.ts";
import type { Asker } from "../engine/requests.ts";
import { doubtsAbout } from "./doubts.ts";
import { type Reference, referenceCatch } from "./reference.ts";
import { type Risk, risksOf } from "./risks.ts";
import { isPeel } from "./runs.ts";
import {
  defaultSettings,
  MAX_SETTLED,
  onlyRun,
  type Scenario,
  type Settings,
  type SteadySettings,
  tacOf,
} from "./settings.ts";

/** The fan always runs at least this many years ahead, whatever the horizon. */
const FAN_YEARS = 10;
const SINGLE_FUTURES = 5;

/** An assessment that is open on the page. */
export interface Opened<Stock extends Asker = Calculator> {
  /** Its id on this site; absent for the user's own file. */
  id?: string;
  contents: Core.Contents;
  /** What a link leaves unsaid. Nothing is settled in them, as in every release. */
  defaults: Settings;
  /** What the page opens with: the summary table, and a plan after any settled catches. */
  start: Settings;
  /** Answers the slider. */
  live: Stock;
  /** Does the longer jobs, so that they never hold the slider up. */
  background: Stock;
}

export interface Column extends Core.Column {
  parsed: Core.Metric;
}

/** The results that are the same under every plan, and so hold still as the slider moves. */
export interface Steady<Stock extends Asker = Calculator> {
  opened: Opened<Stock>;
  settings: SteadySettings;
  /** The run that has the most weight, for names and conventions. */
  about: Core.Description;
  /** The runs that have any. */
  used: Core.Description[];
  /** None of them has any uncertainty about the stock, so values are shown in place of chances. */
  isPointEstimate: boolean;
  overview: Core.Overview;
  metrics: Map<string, Core.Metric>;
  /** Each metric at the horizon. */
  horizonColumns: Column[];
  /** The table's columns, in a layout of probabilities. */
  columns: Column[];
  /** The stock now, whatever the plan and the what-ifs. */
  today: Core.FanYear;
  risks: Risk[];
  /** The catch that people compare others with, and what it would lead to. */
  reference?: Reference & { fan: Core.FanYear[] };
  /** With no fishing. It fixes the chart's scale, which then holds still as the TAC moves. */
  unfished: Core.FanYear[];
}

export interface Results<Stock extends Asker = Calculator> extends Steady<Stock> {
  settings: Settings;
  /** What looks like a slip in the settings. */
  doubts: Message[];
  outlook: Core.Outlook;
  /** At the horizon, under the plan and with no fishing. */
  risks: (Risk & Record<"chosen" | "unfished", Core.Cell>)[];
  /** From the base year to the horizon. */
  change: Core.BiomassChange;
  /** In each of the plan's years that bear on the horizon, unless it is one TAC. */
  catches: Core.Estimate[];
  /** The chosen row, in the layout of expected biomass. */
  biomassRow: Core.BiomassChange[];
  overlays: { run: number; years: Core.FanYear[] }[];
}

export async function firstSettings(contents: Core.Contents, live: Asker) {
  const defaults = defaultSettings(contents, await live.ask("overview", {}));
  const settled = contents.runs[0].policy.settled_catches.slice(0, MAX_SETTLED);
  const start =
    settled.length === 0
      ? defaults
      : defaultSettings(contents, await live.ask("overview", { settled }), settled);
  return { defaults, start: { ...start, layout: "summary" } satisfies Settings };
}

/**
 * A link that states its plan or its year leaves the rest at the defaults, and one that chooses
 * columns has them shown.
 */
export function settingsOfLink({ defaults, start }: Opened, given: Partial<Settings>): Settings {
  if (given.plan || given.year) return { ...defaults, ...given };
  const hasColumns = given.metrics || given.years || given.catches || given.metric !== undefined;
  return { ...start, ...(hasColumns && { layout: defaults.layout }), ...given };
}

export function runsOf({ weights }: Scenario, { contents }: Opened<Asker>): Core.Description[] {
  return contents.runs.filter((_, i) => weights[i]);
}

export function basisOf(scenario: Scenario, opened: Opened<Asker>): Core.Basis {
  const { weights, assumptions, settled } = scenario;
  return { weights, assumptions, settled, withValues: hasNoUncertainty(runsOf(scenario, opened)) };
}

export function mainRun(weights: number[]): number {
  return weights.indexOf(Math.max(...weights));
}

/** The plan on screen, in the runs that it is shown for: the chosen ones, and any overlaid. */
export function shownScenarios({ settings, opened, overlays }: Results): Scenario[] {
  const inRun = (run: number) => ({ ...settings, weights: onlyRun(run, opened.contents) });
  return [settings, ...overlays.map(({ run }) => inRun(run))];
}

/** The last year whose catch bears on the biomass of `year`. */
export function lastCatchYear(year: number, overview: Core.Overview): number {
  return Math.max(overview.spawnsLate ? year : year - 1, overview.planYear);
}

export function fanEnd(year: number, overview: Core.Overview): number {
  return Math.max(year, overview.firstYear + FAN_YEARS);
}

/** Only the metric and the year go to the core. */
export function plainColumns(columns: Column[]): Core.Column[] {
  return columns.map(({ metric, year }) => ({ metric, year }));
}

async function overlaysOf(opened: Opened<Asker>, settings: Settings, to: number) {
  const { plan, assumptions } = settings;
  // Peels are left to the view of the fit, unless there is nothing else to overlay.
  const { runs } = opened.contents;
  const peels = runs.filter((run) => isPeel(run, opened.contents));
  const leftOut = runs.length - peels.length > 1 ? peels : [];
  const shown = runs.flatMap((run, i) => (run.year <= to && !leftOut.includes(run) ? i : []));
  return Promise.all(
    shown.map(async (run) => {
      const weights = onlyRun(run, opened.contents);
      // Settled catches are counted from one year, so they suit only the runs that start in it.
      const settled =
        runs[run]?.year === runs[mainRun(settings.weights)]?.year ? settings.settled : [];
      const request = {
        weights,
        assumptions,
        settled,
        plan,
        columns: [],
        horizon: to,
        to,
        futures: 0,
      };
      const [{ past }, { fan }] = await Promise.all([
        opened.live.ask("overview", { weights }),
        opened.live.ask("outlook", request),
      ]);
      return { run, years: [...past, ...fan] };
    }),
  );
}

/** The catch taken in each of a plan's years that bear on the biomass of `year`. */
export async function catchesOf(
  calculator: Asker,
  basis: Core.Basis,
  plan: Core.Plan,
  overview: Core.Overview,
  year: number,
): Promise<Core.Estimate[]> {
  const to = lastCatchYear(year, overview);
  const all = await calculator.ask("project", { ...basis, plan, to });
  return all.filter((one) => one.quantity === "catch" && (one.year ?? 0) >= overview.planYear);
}

/** Rejects with the core's error if the settings do not suit the assessment. */
export async function calculate<Stock extends Asker>(
  opened: Opened<Stock>,
  settings: Settings,
): Promise<Results<Stock>> {
  const { live, contents } = opened;
  const { plan, year, years, layout, weights, settled } = settings;
  const texts = [...new Set([...settings.metrics, ...settings.limits.map(({ metric }) => metric)])];
  const [overview, parsed] = await Promise.all([
    live.ask("overview", { weights, settled }),
    live.ask("metrics", { texts }),
  ]);
  const metrics = new Map(parsed.map((metric) => [metric.text, metric]));
  const inTable = settings.metrics.flatMap((text) => metrics.get(text) ?? []);

  // Fishing is read in the last year of catch, and biomass in the year that follows from it.
  const at = (metric: Core.Metric, when: number) => ({
    metric: metric.text,
    year: when,
    parsed: metric,
  });
  const horizonColumns = inTable.map((metric) =>
    at(metric, metric.quantity === "B" ? year : lastCatchYear(year, overview)),
  );
  const chosen = inTable.slice(Math.min(settings.metric, inTable.length - 1)).slice(0, 1);
  const byYear = chosen.flatMap((metric) => years.map((when) => at(metric, when)));
  const columns = { summary: [], metrics: horizonColumns, years: byYear, biomass: [] }[layout];

  const basis = basisOf(settings, opened);
  const to = fanEnd(year, overview);
  const futures = settings.futures ? SINGLE_FUTURES : 0;
  const common = { ...basis, horizon: year, to };
  const risks = risksOf(overview);
  const atRisk = risks.map(({ metric }) => ({ metric, year }));
  const reference = referenceCatch(overview, settled);
  const under = (tonnes: number) =>
    live.ask("outlook", { ...common, plan: { catch: [tonnes] }, columns: atRisk, futures: 0 });
  const inBiomass = layout === "biomass" ? years : [];
  const answers = await Promise.all([
    live.ask("outlook", {
      ...common,
      plan,
      columns: [...plainColumns(columns), ...atRisk],
      futures,
      changeYears: [year, ...inBiomass],
    }),
    under(0),
    reference && under(reference.tonnes),
    live.ask("outlook", todayRequest({ weights, settled }, overview.firstYear, reference?.tonnes)),
    tacOf(plan) === undefined ? catchesOf(live, basis, plan, overview, year) : [],
    settings.overlay ? overlaysOf(opened, settings, to) : [],
    doubtsAbout(settings, basis, live),
  ]);
  const [outlook, unfished, usual, now, catches, overlays, doubts] = answers;
  const about = contents.runs[mainRun(weights)] ?? contents.runs[0];
  const described = { opened, settings, about, overview, metrics, horizonColumns, columns };
  const used = runsOf(settings, opened);
  return {
    ...described,
    used,
    isPointEstimate: hasNoUncertainty(used),
    outlook: { ...outlook, row: outlook.row.slice(0, columns.length) },
    today: todayIn(overview, now),
    risks: risks.map((risk, i) => ({
      ...risk,
      chosen: outlook.row[columns.length + i] as Core.Cell,
      unfished: unfished.row[i] as Core.Cell,
    })),
    change: outlook.changes[0] as Core.BiomassChange,
    catches,
    reference: reference && usual && { ...reference, fan: usual.fan },
    biomassRow: outlook.changes.slice(1),
    unfished: unfished.fan,
    overlays,
    doubts,
  };
}

/** Rejects unless the parts of the settings that are not on screen suit the assessment too. */
export async function checkUnseen({ opened, settings, overview }: Results<Asker>): Promise<void> {
  const columns = [
    ...settings.metrics.map((metric) => ({ metric, year: overview.firstYear })),
    ...settings.years.map((year) => ({ metric: "B<0", year })),
    ...settings.limits.map(({ metric, year }) => ({ metric, year })),
  ];
  if (settings.limits.some(({ probability }) => probability > 1)) throw new Error("probability");
  await opened.live.ask("table", { ...basisOf(settings, opened), plans: [], columns });
  for (const pin of settings.pins) {
    await opened.live.ask("table", { ...basisOf(pin, opened), plans: [pin.plan], columns: [] });
  }
}
