// The summary table: for each TAC, the change in the stock and the risks that the page leads with.

import type { BiomassChange, Cell } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { officialName } from "../language/official.ts";
import * as phrases from "../language/phrases.ts";
import { markedFigures } from "./official.ts";
import { allRows, askLadder, askRamp, ladderRequest, rampRequest } from "./opening-view.ts";
import { biomassLadder, ladder, query } from "./queries.ts";
import type { Results } from "./results.ts";
import type { Risk } from "./risks.ts";
import { tacOf } from "./settings.ts";
import { presenting } from "./store.ts";
import {
  decisionTable,
  type Figure,
  type Heading,
  LEAST_SHORTFALL,
  largestError,
  NO_FIGURE,
  type Row,
  shortfall,
  type Table,
  withChosen,
} from "./tables.ts";

/** The rows that have a name. Where two share a catch, the first name stands. */
function namedRows({ overview, reference }: Results): [tonnes: number, name: string][] {
  const official = markedFigures(overview);
  return [
    [0, words().m.outlook.noFishing],
    ...official.map((figure): [number, string] => [figure.tonnes, officialName(figure)]),
    ...(reference
      ? [[reference.tonnes, phrases.referenceName(reference)] as [number, string]]
      : []),
  ];
}

const summaryLadder = query((shown) => ladderRequest(shown, presenting.value), askLadder);

export const riskRamp = query(rampRequest, askRamp);

export function riskHeading(risk: Risk, results: Results, group?: string): Heading {
  const { m } = words();
  const { overview, settings } = results;
  const name = phrases.riskName(risk, overview);
  const line = risk.kind === "low" ? overview.upper : overview.limit;
  const when = phrases.whenText(settings.year, overview);
  const level = line && phrases.thresholdText(line.threshold, "B");
  return {
    title: phrases.capital(m.outlook.riskOfBeing(name)),
    detail: level ? m.fact(when, m.condition(m.quantities.B, true, level)) : when,
    short: [group ?? m.outlook.riskGroup, name],
    term: ({ low: "healthy", critical: "critical", decline: undefined } as const)[risk.kind],
    hasBars: true,
  };
}

export function riskFigure({ kind }: Risk, cell?: Cell): Figure {
  if (!cell || cell.value !== null) return NO_FIGURE;
  return { text: words().n.chance(cell.probability), value: cell.probability, bar: kind };
}

/** What a point estimate has in place of risks: its size, and its zone if it has zones. */
export function projectedColumns(results: Results) {
  const { m, n } = words();
  const { overview, settings, risks } = results;
  const detail = phrases.whenText(settings.year, overview);
  const unit = m.scales.tonnes.toLowerCase();
  const group = m.outlook.projectedGroup;
  const title = m.management.projected(`${m.quantities.B} (${unit})`);
  const headings: Heading[] = [{ title, detail, short: [group, unit] }];
  const zone = m.management.zone;
  if (overview.limit) headings.push({ title: zone, detail, short: [group, zone.toLowerCase()] });
  const figures = (cells: Cell[], { tonnes }: BiomassChange): Figure[] => {
    const below = risks.filter((_, i) => (cells[i]?.probability ?? 0) > 0.5).at(-1)?.kind;
    const inZone = below === "critical" ? below : below ? "cautious" : "healthy";
    const named: Figure = { text: m.zones[inZone], value: null, zone: inZone };
    return [{ text: n.short(tonnes.q50), value: tonnes.q50 }, ...(overview.limit ? [named] : [])];
  };
  return { headings, figures };
}

export const changeFigure = (share?: number): Figure =>
  share === undefined ? NO_FIGURE : { text: words().n.change(share), value: share };

function summaryTable(results: Results): Table {
  const ladder = summaryLadder.value.value;
  const { m, n } = words();
  const { settings, overview, risks, reference, isPointEstimate, change } = results;
  const tac = tacOf(settings.plan);
  const chosenCells = risks.map(({ chosen }) => chosen);
  const everyChange = [change, ...(ladder?.changes.flat() ?? [])];
  const fallsShort = everyChange.some((one) => one.shortfall >= LEAST_SHORTFALL);
  const comparesTac = reference && !presenting.value;
  const projected = isPointEstimate && projectedColumns(results);

  const figuresOf = (tonnes: number | undefined, cells: Cell[], outcome: BiomassChange) => [
    ...(comparesTac
      ? [changeFigure(tonnes === undefined ? tonnes : tonnes / reference.tonnes - 1)]
      : []),
    changeFigure(outcome.change.q50),
    ...(projected
      ? projected.figures(cells, outcome)
      : risks.map((risk, i) => riskFigure(risk, cells[i]))),
    ...(fallsShort ? [shortfall(outcome.shortfall, isPointEstimate)] : []),
  ];
  const names = namedRows(results);
  const rowOf = (tonnes: number): Row => ({
    label: n.tonnes(tonnes),
    name: names.find(([at]) => at === tonnes)?.[1],
    tonnes,
    chosen: false,
  });
  const others = allRows(results, presenting.value).map((tonnes, i) => {
    const [cells, outcome] = [ladder?.cells[i], ladder?.changes[i]?.[0]];
    return { ...rowOf(tonnes), figures: cells && outcome && figuresOf(tonnes, cells, outcome) };
  });
  const own = tac === undefined ? { label: phrases.planTag(settings.plan) } : rowOf(tac);
  const chosen: Row = { ...own, chosen: true, figures: figuresOf(tac, chosenCells, change) };
  if (tac !== undefined) chosen.name ??= m.outlook.chosen;

  const years = phrases.catchYearsText(settings.year, overview);
  const { changeGroup, changeIn } = m.outlook;
  const from = reference && phrases.referenceText(reference);
  const ofTac: Heading = {
    title: changeIn.tac,
    detail: m.outlook.since(from ?? ""),
    short: [changeGroup, m.outlook.tac],
  };
  const ofStock: Heading = {
    title: changeIn.stock,
    detail: m.fromTo(overview.baseYear, settings.year),
    short: comparesTac ? [changeGroup, m.outlook.stock] : ["", changeIn.stock],
  };
  const short: Heading = {
    title: m.shortHeading,
    detail: m.shortDetail,
    short: ["", m.outlook.fallsShort],
    term: "shortfall",
  };
  return {
    title: m.decisionTable,
    caption: m.outlook.outcomesIn(settings.year),
    lead: m.outlook.summaryLead(years, comparesTac ? from : undefined, overview.baseYear),
    corner: { title: m.catchHeading, detail: years, short: [m.outlook.tac, m.outlook.aYear] },
    headings: [
      ...(comparesTac ? [ofTac] : []),
      ofStock,
      ...(projected ? projected.headings : risks.map((risk) => riskHeading(risk, results))),
      ...(fallsShort ? [short] : []),
    ],
    rows: withChosen(chosen, others),
    error: largestError([chosenCells, ...(ladder?.cells ?? [])].flat()),
  };
}

/** The table under Outlook, in whichever layout is chosen, and why it has failed if it has. */
export function outlookTable(results: Results) {
  const isSummary = results.settings.layout === "summary";
  const outcomes = [summaryLadder, ladder, biomassLadder].map(({ value }) => value);
  return {
    table: isSummary
      ? summaryTable(results)
      : decisionTable(results, ladder.value.value, biomassLadder.value.value),
    failed: outcomes.find(({ error }) => error !== undefined),
  };
}
