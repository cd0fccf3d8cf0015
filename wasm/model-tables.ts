// The results of analyses, as the tables of Leeway's model file (docs/model-file.md).

import { type CsvValue, toCsv } from "../common/csv.ts";
import { InputError } from "./errors.ts";
import type { Biology, Catches, Compositions, Index, Span } from "./prepare-types.ts";

export interface ModelTable {
  name: string;
  header: string[];
  rows: CsvValue[][];
  /** Whose rows they are, in a table that several series share. The name is in the second column. */
  series?: string;
}

/** What the analyses need to know of model.json. */
export interface ModelShape {
  years: Span;
  ages: Span;
  sexes: number;
}

export function shapeOf(model: unknown, path: string): ModelShape {
  const { years, ages, sexes = 1 } = (model ?? {}) as Partial<ModelShape>;
  const isSpan = (span?: Span): span is Span =>
    Array.isArray(span) && span.length === 2 && span.every(Number.isInteger);
  if (isSpan(years) && isSpan(ages)) return { years, ages, sexes: Number(sexes) };
  throw new InputError(
    `${path}: it needs its years and its ages. Give the first and last of each.`,
  );
}

/** Seven digits are plenty, and keep the tables readable. */
const rounded = (value: number) => Number(value.toPrecision(7));

/** Spawning biomass is of females where the sexes are told apart, so only their ogive is given. */
export function biologyTables({ weights, maturity }: Biology): ModelTable[] {
  const byYear = weights.some(({ year }) => year !== null);
  const ogive = maturity.filter(({ sex }) => sex !== "male");
  return [
    {
      name: "weights.csv",
      header: [...(byYear ? ["year"] : []), "sex", "age", "weight"],
      rows: weights.map(({ year, sex, age, weight }) => [
        ...(byYear ? [year] : []),
        sex,
        age,
        rounded(weight),
      ]),
    },
    {
      name: "maturity.csv",
      header: ["sex", "age", "maturity"],
      rows: ogive.map(({ sex, age, maturity: share }) => [sex, age, Number(share.toFixed(7))]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

/** A year with no catch, or with no error, is one that a lognormal index cannot have. */
export function indexTable(
  { index }: Index,
  series: string,
  warn: (text: string) => void,
): ModelTable {
  const unusable = index.filter(({ value, cv }) => !(value > 0 && cv));
  if (unusable.length > 0)
    warn(
      `indices.csv leaves out ${series} in ${unusable.map(({ year }) => year).join(", ")}, for want of a value or a CV above 0.`,
    );
  return {
    name: "indices.csv",
    header: ["year", "series", "value", "cv"],
    rows: index
      .filter((one) => !unusable.includes(one))
      .map(({ year, value, cv }) => [year, series, rounded(value), rounded(cv ?? 0)]),
    series,
  };
}

export function compositionTable(
  { cells, years }: Compositions,
  series: string,
  of: "age" | "length",
): ModelTable {
  const sizes = new Map(years.map(({ year, sample_size }) => [year, sample_size]));
  return {
    name: `${of}s.csv`,
    header: ["year", "series", "sex", of, "proportion", "sample_size"],
    rows: cells.map(({ year, sex, bin, proportion }) => [
      year,
      series,
      sex,
      bin,
      proportion,
      sizes.get(year) ?? 0,
    ]),
    series,
  };
}

export const catchTable = ({ years }: Catches, fleet: string): ModelTable => ({
  name: "catch.csv",
  header: ["year", "fleet", "catch"],
  rows: years.map((one) => [one.year, fleet, one.catch]),
  series: fleet,
});

/** The rows of a series that fall within the model's years. */
export function withinYears(
  table: ModelTable,
  [first, last]: Span,
  warn: (text: string) => void,
): ModelTable {
  const isOutside = ([year]: CsvValue[]) =>
    table.series !== undefined && !(Number(year) >= first && Number(year) <= last);
  const years = [...new Set(table.rows.filter(isOutside).map(([year]) => year))];
  if (years.length > 0)
    warn(
      `${table.name} leaves out ${table.series} in ${years.join(", ")}, outside the model's years.`,
    );
  return { ...table, rows: table.rows.filter((row) => !isOutside(row)) };
}

/**
 * The text of a table. Of the `earlier` one at `path`, the rows of other series stay. One that is not
 * laid out as Leeway writes it is somebody's own work, and is refused.
 */
export function tableText(
  { header, rows, series }: ModelTable,
  path: string,
  earlier?: string,
): string {
  const [first = "", ...lines] = earlier?.replace(/^\ufeff/, "").split(/\r?\n/) ?? [];
  const plain = (line: string) => (series === undefined ? line.replace(/^year,/, "") : line);
  if (earlier !== undefined && plain(first) !== plain(header.join())) {
    throw new InputError(
      `${path}: its header is not ${header.join()}, so Leeway will not change it. Choose another folder, or move it away.`,
    );
  }
  const key = (name: string) =>
    name
      .replace(/^["']+|"$/g, "")
      .replaceAll('""', '"')
      .trim()
      .toLowerCase();
  const isOwn = (line: string) =>
    key(/^[^,]*,("(?:[^"]|"")*"|[^,]*)/.exec(line)?.[1] ?? "") === key(series ?? "");
  const kept =
    series === undefined ? [] : lines.filter((line) => line.trim() !== "" && !isOwn(line));
  return toCsv([header]) + kept.map((line) => `${line}\n`).join("") + toCsv(rows);
}
