// The pinned options' figures, and the tables that they make.

import { hasNoUncertainty } from "../../common/basis.ts";
import type * as Core from "../../wasm/types.ts";
import type { Calculator } from "../engine/calculator.ts";
import { words } from "../language/current.ts";
import * as phrases from "../language/phrases.ts";
import { optionLabel, optionsOf } from "./options.ts";
import { query } from "./queries.ts";
import { stretchedTo } from "./range.ts";
import { basisOf, catchesOf, fanEnd, plainColumns, type Results, runsOf } from "./results.ts";
import { onScale, type Risk, scaleOf } from "./risks.ts";
import type { Scenario } from "./settings.ts";
import { constant } from "./settings.ts";
import { changeFigure, projectedColumns, riskFigure, riskHeading } from "./summary.ts";
import * as tables from "./tables.ts";

/** The risks at the horizon, and then the gravest of them in any year on the way. */
export function comparedRisks({ risks, overview, settings }: Results) {
  const last = risks.at(-1) as Risk;
  const hasWay = settings.year > overview.baseYear + 1;
  return [
    ...risks.map(({ kind, metric }) => ({ kind, metric, anyYear: false })),
    ...(hasWay ? [{ kind: last.kind, metric: `any(${last.metric})`, anyYear: true }] : []),
  ];
}

const riskColumns = (results: Results) =>
  comparedRisks(results).map(({ metric }) => ({ metric, year: results.settings.year }));

interface Asked {
  basis: Core.Basis;
  plan: Core.Plan;
  year: number;
  to: number;
  risks: Core.Column[];
  columns: Core.Column[];
}

async function outcomeOf(calculator: Calculator, { basis, plan, year, to, risks, columns }: Asked) {
  const overview = await calculator.ask("overview", basis);
  const request = { ...basis, plan, horizon: year, to, futures: 0 };
  const outlook = await calculator.ask("outlook", { ...request, columns: [...risks, ...columns] });
  const [changes] = await calculator.ask("biomassTable", {
    ...basis,
    plans: [plan],
    years: [year],
  });
  return {
    overview,
    outlook: { ...outlook, row: outlook.row.slice(risks.length) },
    risks: outlook.row.slice(0, risks.length),
    change: changes?.[0] as Core.BiomassChange,
    catches: await catchesOf(calculator, basis, plan, overview, year),
  };
}

export type Compared = Awaited<ReturnType<typeof outcomeOf>>;

/** What the options are measured against: the first one's run, with no fishing and no what-if. */
const idle = ({ settings: { pins } }: Results): Scenario => ({
  ...(pins[0] as Scenario),
  plan: { catch: [0] },
  assumptions: {},
});

/** Each option's figures, and last those of no fishing. */
export const compared = query(
  (shown) => {
    const { settings, opened, overview, horizonColumns } = shown;
    if (settings.view !== "compare" || settings.pins.length === 0) return false;
    return [...settings.pins, idle(shown)].map(
      (one): Asked => ({
        basis: basisOf(one, opened),
        plan: one.plan,
        year: settings.year,
        to: fanEnd(settings.year, overview),
        risks: riskColumns(shown),
        columns: plainColumns(horizonColumns),
      }),
    );
  },
  (calculator, asked) => Promise.all(asked.map((one) => outcomeOf(calculator, one))),
);

/** Constant TACs from none to beyond the options' catches, on the same basis as no fishing. */
export const constantTacs = query(
  (shown) => {
    const outcomes = compared.value.value;
    if (!outcomes) return false;
    const most = Math.max(...outcomes.map(({ outlook }) => outlook.meanCatch));
    const top = stretchedTo(1.25 * most || 1, 0);
    const plans = constant(Array.from({ length: 31 }, (_, i) => (top * i) / 30));
    return { ...basisOf(idle(shown), shown.opened), plans, columns: riskColumns(shown) };
  },
  (calculator, request) => calculator.ask("table", request),
);

const arePoints = ({ settings, opened }: Results) =>
  settings.pins.map((pin) => hasNoUncertainty(runsOf(pin, opened)));

function rowsOf(
  results: Results,
  outcomes: Compared[] | undefined,
  figures: (outcome: Compared, i: number) => tables.Figure[],
): tables.Row[] {
  return optionsOf(results).map((option, i) => ({
    label: optionLabel(option),
    chosen: false,
    figures: outcomes?.[i] && figures(outcomes[i], i),
  }));
}

const corner = (): tables.Heading => ({ title: words().m.option, detail: "" });

/** The first of Compare's tables. Its last row is no fishing. */
export function optionsTable(results: Results, outcomes?: Compared[]): tables.Table {
  const { m, n } = words();
  const { settings, overview, reference } = results;
  const text = m.compare;
  const risks = comparedRisks(results);
  const projected = arePoints(results).every(Boolean) && projectedColumns(results);
  const shared = outcomes?.[0]?.overview ?? overview;
  const fallsShort = outcomes?.some(({ outlook }) => outlook.shortfall >= tables.LEAST_SHORTFALL);

  const figures = ({ outlook, risks: cells, change, overview: own }: Compared, i: number) => {
    const [mean = tables.NO_FIGURE] = tables.measureFigures(outlook, false);
    const grown = changeFigure(change.change.q50);
    const since = own.baseYear === shared.baseYear ? "" : ` (${text.since(own.baseYear)})`;
    return [
      mean,
      ...(reference ? [changeFigure(outlook.meanCatch / reference.tonnes - 1)] : []),
      { ...grown, text: grown.text + since },
      ...(projected
        ? projected.figures(cells, change)
        : risks.map((risk, r) => riskFigure(risk, cells[r]))),
      ...(fallsShort ? [tables.shortfall(outlook.shortfall, arePoints(results)[i] ?? false)] : []),
    ];
  };
  const heading = (title: string, detail: string): tables.Heading => ({
    title,
    detail,
    short: ["", title],
  });
  const riskHeadings = risks.map((risk): tables.Heading => {
    const atHorizon = riskHeading(risk, results, text.riskIn(settings.year));
    if (!risk.anyYear) return atHorizon;
    const short = text.inAnyYear(phrases.riskName(risk, overview));
    return { ...atHorizon, detail: m.inAnyYearTo(settings.year), short: [text.onTheWay, short] };
  });
  const unfished = outcomes?.at(-1);
  const years = phrases.catchYearsText(settings.year, shared);
  return {
    title: m.comparison,
    lead: text.lead(years, shared.baseYear),
    corner: heading(m.option, ""),
    headings: [
      heading(m.measures.meanCatch, years),
      ...(reference
        ? [heading(text.against(phrases.referenceTag(reference)), n.tonnes(reference.tonnes))]
        : []),
      heading(m.outlook.changeIn.stock, m.fromTo(shared.baseYear, settings.year)),
      ...(projected ? projected.headings : riskHeadings),
      ...(fallsShort ? [{ ...heading(m.shortHeading, ""), term: "shortfall" as const }] : []),
    ],
    rows: [
      ...rowsOf(results, outcomes, figures),
      { label: text.noFishing, chosen: false, figures: unfished && figures(unfished, 0) },
    ],
    error: tables.largestError((outcomes ?? []).flatMap((one) => one.risks)),
  };
}

/** The decision table's own outcomes, and the measures of a plan. */
function measuresTable(results: Results, outcomes?: Compared[]): tables.Table {
  const points = arePoints(results);
  const readings = tables.readingsAtHorizon(results.horizonColumns, results, points.every(Boolean));
  return {
    title: words().m.compare.more,
    lead: "",
    corner: corner(),
    headings: [...readings.map(({ heading }) => heading), ...tables.measureHeadings().slice(1)],
    rows: rowsOf(results, outcomes, ({ outlook }, i) => [
      ...readings.map(({ figure }) => figure(outlook.row)),
      ...tables.measureFigures(outlook, points[i] ?? false).slice(1),
    ]),
    error: tables.largestError((outcomes ?? []).flatMap(({ outlook }) => outlook.row)),
  };
}

const QUANTILES = { q05: 0.05, q25: 0.25, q50: 0.5, q75: 0.75, q95: 0.95 };

function quantilesTable(results: Results, outcomes?: Compared[]): tables.Table {
  const { m, n } = words();
  const { settings, overview } = results;
  const scale = scaleOf(settings, overview);
  const keys = Object.keys(QUANTILES) as (keyof typeof QUANTILES)[];
  const when = phrases.whenText(settings.year, overview);
  return {
    title: m.compare.quantiles(when, m.scales[scale].toLowerCase()),
    lead: arePoints(results).some(Boolean)
      ? m.management.recruitmentOnly(m.compare.quantilesLead)
      : m.compare.quantilesLead,
    corner: corner(),
    headings: keys.map((key) => ({
      title: n.percent(QUANTILES[key]),
      detail: key === "q50" ? m.median.toLowerCase() : "",
    })),
    rows: rowsOf(results, outcomes, ({ outlook }) => {
      const at = outlook.fan.find(({ year }) => year === settings.year);
      return keys.map((key) => {
        const value = at && onScale(at, scale)[key];
        if (value === undefined) return tables.NO_FIGURE;
        return { text: (scale === "tonnes" ? n.short : n.percent)(value), value };
      });
    }),
    error: 0,
  };
}

function catchesTable(results: Results, outcomes?: Compared[]): tables.Table {
  const { m, n } = words();
  const all = (outcomes ?? []).flatMap(({ catches }) => catches.map(({ year }) => year ?? 0));
  const years = [...new Set(all)].sort((a, b) => a - b);
  return {
    title: m.compare.catchByYear,
    lead: m.compare.catchByYearLead,
    corner: corner(),
    headings: years.map((year) => ({ title: String(year), detail: "" })),
    rows: rowsOf(results, outcomes, ({ catches }) =>
      years.map((year) => {
        const value = catches.find((one) => one.year === year)?.q50;
        return value === undefined ? tables.NO_FIGURE : { text: n.figure(value), value };
      }),
    ),
    error: 0,
  };
}

/** Those under Compare's charts. */
export const furtherTables = (results: Results, outcomes?: Compared[]): tables.Table[] =>
  [catchesTable, quantilesTable, measuresTable].map((table) => table(results, outcomes));
