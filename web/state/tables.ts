// The decision table as plain data, for the page and for every export.

import type { BiomassChange, Cell, Outlook } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";
import * as phrases from "../language/phrases.ts";
import { howOften, ratioText, valueText } from "./projected.ts";
import type { Column, Results } from "./results.ts";
import type { Risk, Zone } from "./risks.ts";
import { tacOf } from "./settings.ts";

export interface Heading {
  title: string;
  detail: string;
  term?: TermId;
  /** In a summary: the heading that it shares with its neighbours, and its own few words. */
  short?: [group: string, label: string];
  hasBars?: boolean;
}

export interface Figure {
  text: string;
  /** Unrounded; a chance is a share from 0 to 1. */
  value: number | null;
  /** The chance of the bad outcome, which sets the shading. */
  risk?: number;
  /** The value is a risk of this kind, and is drawn as a bar too. */
  bar?: Risk["kind"];
  zone?: Zone;
}

export interface Row {
  label: string;
  /** What else it is known as, such as "No fishing". */
  name?: string;
  tonnes?: number;
  chosen: boolean;
  /** It is there only because it is chosen, and moves with the slider. */
  isAdded?: boolean;
  /** Absent while they are being calculated. */
  figures?: Figure[];
}

export interface Table {
  title: string;
  /** Stands over it on the page, if the title does not. */
  caption?: string;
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

/** A column of a table, and how it reads a row's cells. */
interface Reading {
  heading: Heading;
  figure: (cells: Cell[]) => Figure;
}

export const NO_FIGURE: Figure = { text: "–", value: null };

function riskOf({ probability }: Cell, { parsed }: Column): number {
  return phrases.isRisk(parsed) ? probability : 1 - probability;
}

/** A point estimate is on the bad side of a threshold, or it is not. */
const sideOf = (cell: Cell, column: Column) => (riskOf(cell, column) > 0.5 ? 0.5 : 0);

const reading = (heading: Heading, i: number, read: (cell: Cell) => Figure): Reading => ({
  heading,
  figure: (cells) => (cells[i] ? read(cells[i]) : NO_FIGURE),
});

function chance(cell: Cell, column: Column): Figure {
  const { probability } = cell;
  return { text: words().n.chance(probability), value: probability, risk: riskOf(cell, column) };
}

/** Each quantity's projected value, once, and then its ratio to each threshold. */
function projectedReadings(columns: Column[], { overview }: Results): Reading[] {
  const { m } = words();
  const isFirst = ({ parsed: { quantity } }: Column, i: number) =>
    i === columns.findIndex(({ parsed }) => parsed.quantity === quantity && !parsed.anyYear);
  const values = columns.flatMap((column, i) => {
    if (!isFirst(column, i)) return [];
    const { parsed, year } = column;
    const unit = parsed.quantity === "B" ? ` (${m.scales.tonnes.toLowerCase()})` : "";
    const title = m.management.projected(m.quantities[parsed.quantity] + unit);
    const heading = { title, detail: phrases.whenText(year, overview, parsed) };
    return reading(heading, i, (cell) => ({ text: valueText(cell, parsed), value: cell.value }));
  });
  const ratios = columns.map((column, i) => {
    const { parsed, year } = column;
    const threshold = phrases.thresholdText(parsed.threshold, parsed.quantity);
    const title = phrases.capital(m.management.ratio(m.quantities[parsed.quantity], threshold));
    return reading({ title, detail: phrases.whenText(year, overview, parsed) }, i, (cell) => ({
      text: ratioText(cell),
      value: cell.ratio,
      risk: sideOf(cell, column),
    }));
  });
  return [...values, ...ratios];
}

export function readingsAtHorizon(
  columns: Column[],
  results: Results,
  asValues: boolean,
): Reading[] {
  if (asValues) return projectedReadings(columns, results);
  // Among chances, a row that has only values is left blank.
  return columns.map((column, i) =>
    reading(metricHeading(column, results), i, (cell) =>
      cell.value === null ? chance(cell, column) : NO_FIGURE,
    ),
  );
}

function readingsByYear({ columns, overview, isPointEstimate }: Results): Reading[] {
  return columns.map((column, i) => {
    const { year, parsed } = column;
    const heading = { title: String(year), detail: phrases.whenText(year, overview, parsed) };
    return reading(heading, i, (cell) =>
      isPointEstimate
        ? { text: valueText(cell, parsed), value: cell.value, risk: sideOf(cell, column) }
        : chance(cell, column),
    );
  });
}

function share(value: number, isPointEstimate: boolean): Figure {
  if (isPointEstimate) return { text: howOften(value), value: null };
  return { text: words().n.chance(value), value };
}

/** Fewer futures than this that fall short raise no alarm. */
export const LEAST_SHORTFALL = 0.01;

export function shortfall(value: number, isPointEstimate: boolean): Figure {
  return value === 0 && !isPointEstimate ? { text: "–", value } : share(value, isPointEstimate);
}

export function largestError(cells: Cell[]): number {
  return Math.max(0, ...cells.map((cell) => (cell.value === null ? cell.mcError : 0)));
}

function biomassFigures(row: BiomassChange[]): Figure[] {
  const { n } = words();
  return row.flatMap(({ tonnes, change }) => [
    { text: n.short(tonnes.q50), value: tonnes.q50 },
    { text: n.change(change.q50), value: change.q50 },
  ]);
}

/** The ladder's rows in order, with the chosen plan's own row in its place among them. */
export function withChosen(chosen: Row, ladder: Row[]): Row[] {
  const others = ladder.filter(({ tonnes }) => tonnes !== chosen.tonnes);
  const rows = [{ ...chosen, isAdded: others.length === ladder.length }, ...others];
  return rows.sort((a, b) => (a.tonnes ?? -1) - (b.tonnes ?? -1));
}

function rowsOf(results: Results, chosen: Figure[], ladder?: Figure[][]): Row[] {
  const { n } = words();
  const { plan, catches } = results.settings;
  const tac = tacOf(plan);
  const label = tac === undefined ? phrases.planName(plan) : n.tonnes(tac);
  const others = catches.map((tonnes, i) => ({
    label: n.tonnes(tonnes),
    tonnes,
    chosen: false,
    figures: ladder?.[i],
  }));
  return withChosen({ label, tonnes: tac, chosen: true, figures: chosen }, others);
}

export function decisionTable(
  results: Results,
  ladder?: Cell[][],
  biomass?: BiomassChange[][],
): Table {
  const { m } = words();
  const { settings, overview, columns, outlook, isPointEstimate } = results;
  const isAtHorizon = settings.layout === "metrics";
  const years = isAtHorizon
    ? phrases.catchYearsText(settings.year, overview)
    : m.fromYear(overview.planYear);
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
    fallsShort
      ? [shortfall(Math.max(...cells.map((cell) => cell.shortfall)), isPointEstimate)]
      : [];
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

  const readings = isAtHorizon
    ? readingsAtHorizon(columns, results, isPointEstimate)
    : readingsByYear(results);
  const figures = (cells: Cell[]) => [
    ...readings.map(({ figure }) => figure(cells)),
    ...shortFigure(cells),
  ];
  const leads = isPointEstimate ? m.management.leads : m.tableLead;
  const [first] = columns;
  return {
    ...frame,
    lead: isAtHorizon || !first ? leads.metrics : leads.years(phrases.conditionText(first.parsed)),
    headings: [...readings.map(({ heading }) => heading), ...shortHeading],
    rows: rowsOf(results, figures(outlook.row), ladder?.map(figures)),
    error: largestError(everyCell),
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

export function measureFigures(outlook: Outlook, isPointEstimate: boolean): Figure[] {
  const { m, n } = words();
  const { meanCatch, catchVariability, closure, yearsToRebuild: years } = outlook;
  const never = m.notBy(outlook.fan.at(-1)?.year ?? 0);
  return [
    { text: `${n.figure(meanCatch)}\u00a0t`, value: meanCatch },
    {
      text: isPointEstimate && catchVariability < 0.005 ? "–" : n.percent(catchVariability),
      value: catchVariability,
    },
    share(closure, isPointEstimate),
    {
      text: years === null ? never : years === 0 ? m.alreadyHealthy : n.exact(years),
      value: years,
    },
  ];
}
