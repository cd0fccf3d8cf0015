// What the commands on raw tables share: their options, running a step, and writing its tables.

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { CsvValue } from "../common/csv.ts";
import {
  type ModelShape,
  type ModelTable,
  shapeOf,
  tableText,
  withinYears,
} from "../wasm/model-tables.ts";
import type { Analyses, Analysis, Selection } from "../wasm/prepare-types.ts";
import { atPath, readFile, writeTogether } from "./files.ts";
import { formatOption, repeated } from "./options.ts";
import * as out from "./output.ts";
import { withProgress } from "./progress.ts";
import { loadEngine } from "./stocks.ts";

export interface TableOptions {
  column?: Record<string, string>;
  where?: string[];
  sexCodes?: string[];
  into?: string;
  format: out.Format;
}

function renamed(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, heading] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !heading) throw new InvalidArgumentError("Write it like catch=perch_kg.");
  return { ...earlier, [name.trim()]: heading.trim() };
}

export function withTableOptions(command: Command, written: string): Command {
  return command
    .option(
      "--column <NAME=HEADING>",
      "a column that goes by another name; may be repeated",
      renamed,
    )
    .option(
      "--where <condition>",
      'keep the rows that meet it, such as area=5A,5B or "depth_m<500"; may be repeated',
      repeated,
    )
    .option("--into <folder>", `also write ${written} in a model's folder`)
    .addOption(formatOption());
}

export const sexCodesOption = (): Option =>
  new Option("--sex-codes <F,M>", "the codes of females and males, if they are numbers").argParser(
    (text) => text.split(","),
  );

export const tableOption = (names: string[]): Option =>
  new Option(
    "--table <name>",
    "the one table to print; csv and json print the first by default",
  ).choices(names);

export const selectionOf = ({ column, where, sexCodes }: TableOptions): Selection => ({
  columns: column,
  where,
  sex_codes: sexCodes,
});

/** `paths` are the tables that the step names. */
export async function analyse<Kind extends Analysis>(
  analysis: Kind,
  step: Analyses[Kind][0],
  paths: (string | undefined)[],
  withPlots = false,
): Promise<Analyses[Kind][1]> {
  const engine = await loadEngine();
  // A sheet of a workbook is named as book.xlsx[Sheet].
  const given = new Set(paths.flatMap((path) => path?.replace(/(?<=\.xls[xm])\[.*\]$/i, "") ?? []));
  const tables = engine.tablesIn([...given].map(readFile));
  const result = withProgress((report) =>
    engine.prepare(tables, { analysis, step, place: "the options", withPlots }, (share) =>
      report("Calculating", share),
    ),
  );
  for (const warning of result.warnings) out.warn(warning);
  return result;
}

/** That of the model in the folder, if there is one. */
export async function shapeIn(
  folder?: string,
): Promise<(ModelShape & { model: object }) | undefined> {
  const path = join(folder ?? "", "model.json");
  if (folder === undefined || !existsSync(path)) return undefined;
  const model = (await loadEngine()).readJson(readFile(path)).value as object;
  return { ...shapeOf(model, path), model };
}

export function writeModelTables(folder: string, tables: ModelTable[], shape?: ModelShape): void {
  const files = tables.map((table) => {
    const path = join(folder, table.name);
    const earlier = existsSync(path) ? atPath(path, () => readFileSync(path, "utf8")) : undefined;
    return {
      path,
      bytes: tableText(shape ? withinYears(table, shape.years, out.warn) : table, path, earlier),
    };
  });
  atPath(folder, () => mkdirSync(folder, { recursive: true }));
  writeTogether(files);
  for (const { path } of files) console.error(out.printable(`Wrote ${path}.`));
}

/** A list of records, as people and programs get it. */
export interface Listing {
  title: string;
  columns: string[];
  records: Record<string, CsvValue>[];
  /** In text, it is printed only if it is asked for. */
  isLong?: boolean;
  note?: string;
}

function forPeople({ title, columns, records, note }: Listing): string {
  const shown = columns.filter((name) => records.some((record) => record[name] !== null));
  const cell = (name: string, value: CsvValue | undefined) => {
    if (typeof value !== "number") return value ?? "";
    if (name === "year") return String(value);
    return Math.abs(value) >= 1000 ? out.figure(value) : String(Number(value.toPrecision(4)));
  };
  const rows = records.map((record) => shown.map((name) => cell(name, record[name])));
  const left = shown.findIndex((name) => typeof records[0]?.[name] !== "string");
  const table =
    rows.length > 0
      ? out.aligned([shown, ...rows], Math.max(left, 0))
      : "The table has nothing for this.";
  return [title, table, note && out.wrapped(note)].filter(Boolean).join("\n");
}

export function printListings(
  listings: Record<string, Listing>,
  chosen: string | undefined,
  format: out.Format,
): void {
  const all = Object.values(listings);
  const one = listings[chosen ?? ""] ?? (all[0] as Listing);
  const filled = Object.entries(listings).filter(([, { records }]) => records.length > 0);
  const more = filled.flatMap(([name, { isLong }]) => (isLong ? name : []));
  out.print(format, undefined, one.columns, one.records, () =>
    chosen || filled.length === 0
      ? [forPeople(one)]
      : [
          ...filled.flatMap(([, listing]) => (listing.isLong ? [] : forPeople(listing))),
          more.length > 0 ? `With --table: ${more.join(", ")}.` : "",
        ],
  );
}

export const FIGURE_COLUMNS = ["part", "parameter", "value", "se"];
