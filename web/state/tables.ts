// The decision table and the comparison as plain data, for the page and for every export.

import type { BiomassChange, Cell, Outlook } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";
import * as phrases from "../language/phrases.ts";
import type { Column, Results } from "./results.ts";
import { tacOf } from "./settings.ts";

export interface Heading {
  title: string;
  detail: string;
  term?: TermId;
}

export interface Figure {
  text: string;
  /** Unrounded; a chance is a share from 0 to 1. */
  value: number | null;
  /** The chance of the bad outcome, which sets the shading. */
  risk?: number;
}

export interface Row {
  label: string;
  tonnes?: number;
  chosen: boolean;
  /** Absent while they are being calculated. */
  figures?: Figure[];
}

export interface Table {
  title: string;
  lead: string;
  corner: Heading;
  headings: Heading[];
  rows: Row[];
  /** The largest Monte Carlo error of any chance. */
  error: number;
}

function termOf({ parsed }: Column, { overview }: Results): TermId {
  const { m } = words();
  const name = phrases.metricName(parsed, overview);
  const { quantity, threshold } = parsed;
  if (name === m.inCritical || name === m.aboveCritical) return "critical";
  if (name === m.belowHealthy || name === m.inHealthy) return "healthy";
  if (threshold.reference === "msy") return quantity === "B" ? "Bmsy" : "Fmsy";
  if (threshold.reference === "unfished") return "unfished";
  return quantity === "B" ? "biomass" : quantity;
}

function metricHeading(column: Column, results: Results): Heading {
  const when = phrases.whenText(column.year, results.overview, column.parsed);
  return {
    title: phrases.metricName(column.parsed, results.overview),
    detail: words().m.fact(when, phrases.conditionText(column.parsed)),
    term: termOf(column, results),
  };
}

function chances(cells: Cell[], columns: Column[]): Figure[] {
  return cells.map(({ probability }, i) => {
    const isRisk = columns[i] === undefined || phrases.isRisk(columns[i].parsed);
    const risk = isRisk ? probability : 1 - probability;
    return { text: words().n.chance(probability), value: probability, risk };
  });
}

function shortfall(share: number): Figure {
  return { text: share === 0 ? "–" : words().n.chance(share), value: share };
}

function biomassFigures(row: BiomassChange[]): Figure[] {
  const { n } = words();
  return row.flatMap(({ tonnes, change }) => [
    { text: n.short(tonnes.q50), value: tonnes.q50 },
    { text: n.change(change.q50), value: change.q50 },
  ]);
}

/** The ladder's rows in order, with the chosen plan's own row in its place among them. */
function rowsOf(results: Results, chosen: Figure[], ladder?: Figure[][]): Row[] {
  const { n } = words();
  const { plan, catches } = results.settings;
  const tac = tacOf(plan);
  const label = tac === undefined ? phrases.planName(plan) : n.tonnes(tac);
  const others = catches.flatMap((tonnes, i) =>
    tonnes === tac ? [] : { label: n.tonnes(tonnes), tonnes, chosen: false, figures: ladder?.[i] },
  );
  const rows: Row[] = [{ label, tonnes: tac, chosen: true, figures: chosen }, ...others];
  return rows.sort((a, b) => (a.tonnes ?? -1) - (b.tonnes ?? -1));
}

export function decisionTable(
  results: Results,
  ladder?: Cell[][],
  biomass?: BiomassChange[][],
): Table {
  const { m } = words();
  const { settings, overview, columns, outlook } = results;
  const isAtHorizon = settings.layout === "metrics";
  const years = isAtHorizon
    ? phrases.catchYearsText(settings.year, overview)
    : m.fromYear(overview.firstYear);
  const frame = {
    title: m.decisionTable,
    corner: { title: m.catchHeading, detail: years, term: "tac" as const },
  };
  const isBiomass = settings.layout === "biomass";
  const everyCell = [outlook.row, ...(ladder ?? [])].flat();
  const everyChange = [results.biomassRow, ...(biomass ?? [])].flat();
  const fallsShort = (isBiomass ? everyChange : everyCell).some((cell) => cell.shortfall > 0);
  const shortHeading: Heading[] = fallsShort
    ? [{ title: m.shortHeading, detail: m.shortDetail, term: "shortfall" }]
    : [];
  const shortFigure = (cells: { shortfall: number }[]) =>
    fallsShort ? [shortfall(Math.max(...cells.map((cell) => cell.shortfall)))] : [];
  if (isBiomass) {
    const figures = (row: BiomassChange[]) => [...biomassFigures(row), ...shortFigure(row)];
    const headings = settings.years.flatMap((year) => [
      { title: String(year), detail: m.scales.tonnes.toLowerCase() },
      { title: String(year), detail: m.changeHeading },
    ]);
    return {
      ...frame,
      lead: m.tableLead.biomass(overview.baseYear),
      headings: [...headings, ...shortHeading],
      rows: rowsOf(results, figures(results.biomassRow), biomass?.map(figures)),
      error: 0,
    };
  }

  const figures = (cells: Cell[]) => [...chances(cells, columns), ...shortFigure(cells)];
  const yearHeading = ({ year, parsed }: Column) => ({
    title: String(year),
    detail: phrases.whenText(year, overview, parsed),
  });
  const [first] = columns;
  return {
    ...frame,
    lead:
      isAtHorizon || !first
        ? m.tableLead.metrics
        : m.tableLead.years(phrases.conditionText(first.parsed)),
    headings: [
      ...columns.map((column) =>
        isAtHorizon ? metricHeading(column, results) : yearHeading(column),
      ),
      ...shortHeading,
    ],
    rows: rowsOf(results, figures(outlook.row), ladder?.map(figures)),
    error: Math.max(0, ...everyCell.map((cell) => cell.mcError)),
  };
}

export function measureHeadings(): Heading[] {
  const { meanCatch, variability, closure, rebuild } = words().m.measures;
  return [
    { title: meanCatch, detail: "" },
    { title: variability, detail: "", term: "variability" },
    { title: closure, detail: "", term: "closure" },
    { title: rebuild, detail: "", term: "rebuild" },
  ];
}

export function measureFigures(outlook: Outlook): Figure[] {
  const { m, n } = words();
  const { meanCatch, catchVariability, closure, yearsToRebuild: years } = outlook;
  const never = m.notBy(outlook.fan.at(-1)?.year ?? 0);
  return [
    { text: `${n.figure(meanCatch)}\u00a0t`, value: meanCatch },
    { text: n.percent(catchVariability), value: catchVariability },
    { text: n.chance(closure), value: closure },
    {
      text: years === null ? never : years === 0 ? m.alreadyHealthy : n.exact(years),
      value: years,
    },
  ];
}

export function comparisonTable(results: Results, outlooks?: Outlook[]): Table {
  const { m } = words();
  const { settings, overview, horizonColumns } = results;
  const figures = (outlook: Outlook) => [
    ...chances(outlook.row, horizonColumns),
    ...measureFigures(outlook),
    shortfall(outlook.shortfall),
  ];
  return {
    title: m.comparison,
    lead: "",
    corner: {
      title: m.option,
      detail: `${m.catchHeading.toLowerCase()} ${phrases.catchYearsText(settings.year, overview)}`,
    },
    headings: [
      ...horizonColumns.map((column) => metricHeading(column, results)),
      ...measureHeadings(),
      { title: m.shortHeading, detail: "", term: "shortfall" },
    ],
    rows: settings.pins.map(({ name, assumptions }, i) => ({
      label: `${i + 1}. ${name}${phrases.departures(assumptions, results.about).length > 0 ? ` (${m.panels.whatIf})` : ""}`,
      chosen: false,
      figures: outlooks?.[i] && figures(outlooks[i]),
    })),
    error: Math.max(0, ...(outlooks ?? []).flatMap(({ row }) => row.map((cell) => cell.mcError))),
  };
}
