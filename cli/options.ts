import { Argument, InvalidArgumentError, Option } from "commander";
import { evenLadder } from "../common/ladder.ts";
import { warn } from "./output.ts";
import { namesWhere } from "./programs.ts";
import { shippedIds } from "./stocks.ts";

const MAX_LIST = 10_000;

export function parseNumber(text: string): number {
  const isDecimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
  if (!isDecimal || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError(`"${text}" is not a number.`);
  }
  return Number(text);
}

export function parseWhole(text: string): number {
  const value = parseNumber(text);
  if (!Number.isInteger(value) || Math.abs(value) >= 2 ** 31) {
    throw new InvalidArgumentError(`"${text}" is not a usable whole number.`);
  }
  return value;
}

/** A parser of whole numbers from `lowest` up. */
export const countFrom =
  (lowest: number) =>
  (text: string): number => {
    if (parseWhole(text) < lowest) throw new InvalidArgumentError(`Give ${lowest} or more.`);
    return parseWhole(text);
  };

/** "A,B,C", where a comma that was meant to mark thousands must not pass unnoticed. */
export function parseList(text: string): number[] {
  const remedy = "Commas separate values here; write thousands without them.";
  if (/\d,0\d\d(,|$)/.test(text)) throw new InvalidArgumentError(remedy);
  if (/^[1-9]\d?,\d{3}$/.test(text)) warn(`${text} is read as two values. ${remedy}`);
  return text.split(",").map(parseNumber);
}

/** A list, or "FROM:TO:STEP" with both ends included. */
export function parseLadder(text: string): number[] {
  if (!text.includes(":")) return parseList(text);
  const [from, to, step, ...extra] = text.split(":").map(parseNumber);
  if (from === undefined || to === undefined || step === undefined || extra.length > 0) {
    throw new InvalidArgumentError("Write a range as FROM:TO:STEP.");
  }
  const ladder = evenLadder(from, to, step, MAX_LIST);
  if (!ladder) {
    throw new InvalidArgumentError(
      `A range needs FROM no more than TO, and a STEP above 0 that gives at most ${MAX_LIST} values.`,
    );
  }
  return ladder;
}

export function parseYears(text: string): number[] {
  return parseLadder(text).map((year) => parseWhole(String(year)));
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export const stockArgument = (): Argument =>
  new Argument("<stock>", `a .leeway file, or a shipped assessment: ${shippedIds().join(", ")}`);

export const formatOption = (): Option =>
  new Option("--format <format>", "text is for people; csv and json are tidy, at full precision")
    .choices(["text", "csv", "json"])
    .default("text");

export const massUnitOption = (): Option =>
  new Option(
    "--mass-unit <unit>",
    `of the files' catches; needed for ${namesWhere((one) => one.needsMassUnit)}`,
  ).choices(["t", "kt"]);

export const weightUnitOption = (): Option =>
  new Option("--weight-unit <unit>", "of one fish in those files (default: kg)").choices([
    "kg",
    "g",
  ]);

export const settingsOption = (): Option =>
  new Option("--settings <file>", "JSON with the name, credit, current TAC and default table");

export const METRIC_HELP = `
A metric is B (spawning biomass), F or u (harvest rate), then < or >, then a threshold:
  B<0.2B0   B>0.8Bmsy   B<B2022   B<40000   B<B35%   u>umsy   F>Fmsy   F>F40%   F>F0.1   F>0.3
any(B<0.2B0) is the same in any year up to the one asked about.
Put it in quotes, or the shell will take < and > for itself.`;
