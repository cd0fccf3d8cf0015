// The sheets of .xlsx workbooks (ECMA-376), as the CSV files that core/text/table_files.hpp expects.

import { InputError } from "./errors.ts";
import type { Crc32 } from "./gzip.ts";
import type { InputFile } from "./types.ts";
import { eventsOf } from "./xml.ts";
import { unpack } from "./zip.ts";

export const WORKBOOK = /\.xls[xm]$/i;

/** For all the workbooks together: of the XML that is read and of the text that it gives. */
const MAX_CHARACTERS = 200e6;
const [MAX_ROWS, MAX_COLUMNS] = [1_048_576, 16_384];
const UNCALCULATED = "#UNCALCULATED!";
const DAMAGED = "the workbook is cut off or damaged. Save it again from a spreadsheet program.";

/** Not the lock file that Excel keeps beside an open workbook. */
const isWorkbook = ({ path }: InputFile) =>
  WORKBOOK.test(path) && !/(^|[/\\])~\$[^/\\]*$/.test(path);

class Unreadable extends Error {}

class Budget {
  private left = MAX_CHARACTERS;

  spend(characters: number): void {
    this.left -= characters;
    if (this.left >= 0) return;
    throw new Unreadable(
      "its sheets hold more than 200 MB. Keep the model's tables in a workbook of their own.",
    );
  }
}

/** "B12" is [11, 1]. */
function placeOf(reference: string): [row: number, column: number] {
  const [, letters = "", digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  if (!(Number(digits) >= 1) || column > MAX_COLUMNS) throw new RangeError();
  return [Number(digits) - 1, column - 1];
}

/** Control characters, which are stored as _x000D_ and the like, become spaces. */
const quoted = (text: string) =>
  text === "" ? "" : `"${text.replace(/_x00[01][\dA-F]_|\p{Cc}/gu, " ").replaceAll('"', '""')}"`;

class Workbook {
  private readonly parts: Map<string, Uint8Array>;
  private strings: string[] = [];
  /** By style. */
  private isPercentage: boolean[] = [];

  constructor(
    file: InputFile,
    crc32: Crc32,
    private readonly budget: Budget,
  ) {
    this.parts = new Map(
      unpack([file], crc32).map(({ path, bytes }) => [
        path.slice(file.path.length + 1).toLowerCase(),
        bytes,
      ]),
    );
  }

  /** Each worksheet's name and its text as CSV. */
  *sheets(): Generator<[string, string]> {
    const links = new Map<string | undefined, { type: string; part: string }>();
    for (const attribute of this.elements("xl/_rels/workbook.xml.rels", "Relationship")) {
      const target = attribute("Target") ?? "";
      const part = target.startsWith("/") ? target.slice(1) : `xl/${target.replace(/^\.\//, "")}`;
      const type = attribute("Type")?.split("/").pop() ?? "";
      links.set(attribute("Id"), { type, part });
      if (type === "sharedStrings" && this.parts.has(part.toLowerCase())) this.readStrings(part);
      if (type === "styles") this.readStyles(part);
    }
    for (const attribute of this.elements("xl/workbook.xml", "sheet")) {
      const link = links.get(attribute("id"));
      if (link === undefined) throw new RangeError();
      if (link.type === "worksheet") yield [attribute("name") ?? "", this.csvOf(link.part)];
    }
  }

  private events(part: string) {
    const bytes = this.parts.get(part.toLowerCase());
    if (bytes === undefined) throw new RangeError();
    this.budget.spend(bytes.length + 1000);
    const encoding = bytes[0] === 0xff ? "utf-16le" : "utf-8";
    return eventsOf(new TextDecoder(encoding).decode(bytes));
  }

  private *elements(part: string, name: string) {
    for (const event of this.events(part)) {
      if (event.kind === "open" && event.name === name) yield event.attribute;
    }
  }

  /** A string may be in several runs, and may have a guide to its pronunciation. */
  private readStrings(part: string): void {
    let [text, inside, inGuide] = ["", "", false];
    for (const event of this.events(part)) {
      if (event.kind === "text") {
        if (inside === "t" && !inGuide) text += event.text;
        continue;
      }
      inside = event.kind === "open" ? event.name : "";
      if (event.name === "rPh") inGuide = event.kind === "open";
      if (event.name !== "si" || event.kind === "open") continue;
      this.strings.push(quoted(text));
      text = "";
    }
  }

  private readStyles(part: string): void {
    const percentages = new Set<string | undefined>(["9", "10"]);
    let inCellStyles = false;
    for (const event of this.events(part)) {
      if (event.kind === "text") continue;
      if (event.name === "cellXfs") inCellStyles = event.kind === "open";
      if (event.kind === "close") continue;
      const format = event.attribute("numFmtId");
      // A percent sign in quotes or after a backslash is only shown.
      const code = event.attribute("formatCode")?.replace(/"[^"]*"|\\./g, "");
      if (event.name === "numFmt" && code?.includes("%")) percentages.add(format);
      if (event.name === "xf" && inCellStyles) this.isPercentage.push(percentages.has(format));
    }
  }

  private fieldOf(type: string, style: number, value: string): string {
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type === "s") {
      const text = this.strings[Number(value)];
      if (text === undefined) throw new RangeError();
      return text;
    }
    const number = Number(value);
    if (type !== "n" || !Number.isFinite(number)) return quoted(value);
    // A fourth decimal shows that the point in 1.174 does not mark thousands.
    const written = (x: number) => String(x).replace(/\.\d{3}$/, "$&0");
    const percent = Number(`${number}e2`);
    return this.isPercentage[style] && percent >= 1e-6 && percent < 1e21
      ? `${written(percent)}%`
      : written(number);
  }

  /** A formula gives the value that was saved with it. */
  private cellsOf(part: string): { rows: string[][]; merged: string[] } {
    const [rows, merged]: [string[][], string[]] = [[], []];
    let [row, column, inside, inGuide] = [-1, -1, "", false];
    let cell = { type: "n", style: 0, value: "", hasFormula: false };
    for (const event of this.events(part)) {
      if (event.kind === "text") {
        if (inside === "v" || (inside === "t" && !inGuide)) cell.value += event.text;
        continue;
      }
      inside = event.kind === "open" ? event.name : "";
      if (event.name === "rPh") inGuide = event.kind === "open";
      if (event.kind === "close") {
        if (event.name !== "c") continue;
        const isUnsaved = cell.hasFormula && cell.type !== "str";
        if (cell.value === "" && !isUnsaved) continue;
        if (!(row >= 0 && row < MAX_ROWS && column < MAX_COLUMNS)) throw new RangeError();
        const field = cell.value ? this.fieldOf(cell.type, cell.style, cell.value) : UNCALCULATED;
        this.put(rows, row, column, field);
      } else if (event.name === "row") {
        [row, column] = [Math.trunc(Number(event.attribute("r") ?? row + 2)) - 1, -1];
      } else if (event.name === "c") {
        const reference = event.attribute("r");
        [row, column] = reference === undefined ? [row, column + 1] : placeOf(reference);
        const [type = "n", style = 0] = [event.attribute("t"), event.attribute("s")];
        cell = { type, style: Number(style), value: "", hasFormula: false };
      } else if (event.name === "f") {
        cell.hasFormula = true;
      } else if (event.name === "mergeCell") {
        merged.push(event.attribute("ref") ?? "");
      }
    }
    return { rows, merged };
  }

  private put(rows: string[][], row: number, column: number, field: string): void {
    const cells = rows[row] ?? [];
    this.budget.spend(field.length + 8 * Math.max(column + 1 - cells.length, 1));
    cells[column] = field;
    rows[row] = cells;
  }

  /** Each row keeps its number. A cell that is merged downwards is repeated in its rows. */
  private csvOf(part: string): string {
    const { rows, merged } = this.cellsOf(part);
    for (const range of merged) {
      const [from = "", to = from] = range.split(":");
      const [[top, column], [bottom]] = [placeOf(from), placeOf(to)];
      const field = rows[top]?.[column];
      for (let row = top + 1; field && row <= Math.min(bottom, rows.length - 1); row++) {
        this.budget.spend(8);
        if (rows[row]) this.put(rows, row, column, field);
      }
    }
    const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
    this.budget.spend(8 * rows.length);
    return Array.from(rows, (cells) => {
      if (cells === undefined) return "\n";
      this.budget.spend(width - cells.length);
      return `${cells.join(",")}${",".repeat(width - cells.length)}\n`;
    }).join("");
  }
}

function reasonFor(error: unknown, { bytes }: InputFile): string {
  if (error instanceof Unreadable) return error.message;
  if (!(error instanceof RangeError || error instanceof InputError)) throw error;
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    return "it has a password, or is in the older .xls format. Save it as .xlsx, without a password.";
  }
  return /more than 1 GB/.test(error.message)
    ? "it holds more than 1 GB. Keep the model's tables in a workbook of their own."
    : DAMAGED;
}

/**
 * The files with each workbook replaced by its sheets. One that cannot be read is not an error
 * yet, since its tables may not be needed.
 */
export function withSheets(files: InputFile[], crc32: Crc32): InputFile[] {
  const budget = new Budget();
  return files.flatMap((file) => {
    if (!isWorkbook(file)) return [file];
    const sheet = (name: string, text: string) => ({
      path: `${file.path}[${name}]`,
      bytes: new TextEncoder().encode(text),
    });
    try {
      return Array.from(new Workbook(file, crc32, budget).sheets(), ([name, text]) =>
        sheet(name.replace(/[[\]/\\]/g, " ") || " ", text),
      );
    } catch (error) {
      return [sheet("", reasonFor(error, file))];
    }
  });
}
