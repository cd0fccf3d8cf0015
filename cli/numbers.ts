// Numbers in options. They are read as the page reads typed ones, with one difference: text that
// is a number in C notation, or a list of them with commas, always has that meaning, since scripts
// rely on it. Where its writer may have meant something else, there is a warning.

import { InvalidArgumentError } from "commander";
import { evenLadder } from "../common/ladder.ts";
import { readNumber, splitUnit } from "../common/typed-numbers.ts";
import type { Step } from "../wasm/types.ts";
import { warn } from "./output.ts";

const MAX_LIST = 10_000;

/** More tonnes than any stock has given in a year. */
const LARGEST_CATCH = 2e7;

/**
 * An amount, such as tonnes or draws, may run to thousands. A rate does not, and a share is a rate
 * that may be written as a percentage. A weight is a share that counts only against others.
 */
type Kind = "amount" | "whole" | "rate" | "share" | "weight";

const isAmount = (kind: Kind) => kind === "amount" || kind === "whole";

function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

function plainNumber(text: string): number | undefined {
  const isDecimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function unitless(text: string, kind: Kind): number {
  const plain = plainNumber(text);
  const reading = readNumber(text, isAmount(kind) ? "en" : undefined);
  if (reading.kind !== "ambiguous") {
    return plain ?? (reading.kind === "number" ? reading.value : Number.NaN);
  }
  const [large, small] = reading.values;
  if (kind === "whole" && !Number.isInteger(small)) return large;
  if (plain === undefined) refuse(`"${text}" could be ${large} or ${small}. Write one of those.`);
  if (isAmount(kind)) {
    warn(
      `${text} is read as ${small}, with a decimal point. If you meant ${large}, write thousands without a mark.`,
    );
  }
  return plain;
}

function one(text: string, kind: Kind): number {
  const { number, unit } = splitUnit(text);
  const fits = { "": true, "%": kind === "share" || kind === "weight", t: kind === "amount" }[unit];
  const value = unitless(number, kind);
  if (!Number.isFinite(value)) refuse(`"${text}" is not a number.`);
  if (!fits)
    refuse(`This is not ${unit === "%" ? "a percentage" : "in tonnes"}. Give a plain number.`);
  if (kind === "whole" && (!Number.isInteger(value) || Math.abs(value) >= 2 ** 31)) {
    refuse(`"${text}" is not a usable whole number.`);
  }
  return unit === "%" ? Number((value / 100).toPrecision(14)) : value;
}

/** Whether the commas of "120,500" or "0,12,500,13,500" may mark thousands. */
function mayMarkThousands(text: string, values: number[]): boolean {
  const whole = readNumber(text, "en");
  if (/,\d{3}(?!\d)/.test(text) && whole.kind === "number" && whole.value >= 1000) {
    if (whole.value < LARGEST_CATCH) return true;
  }
  if (/(^|,)\d{4}/.test(text)) return false;
  const steps = values.slice(1).map((value, i) => value - (values[i] as number));
  const zigzags = steps.some((step) => step > 0) && steps.some((step) => step < 0);
  if (zigzags && /^(0,)?([1-9]\d{0,2},\d{3}(,|$))+$/.test(text)) return true;
  const pairs = [...text.matchAll(/(?<=^|,)([1-9]\d?),(?=(\d{3})(?!\d))/g)];
  return pairs.some(([, before, after]) => Number(after) > 10 * Number(before));
}

/** Whether the commas of "1250,5" or "0,1,0,15" may mark decimals. */
function mayMarkDecimals(text: string, kind: Kind): boolean {
  if (!isAmount(kind)) return /^(-?\d,\d*[1-9]|(-?0,0*[1-9]\d*(,\s*|$))+)$/.test(text);
  const [, before, after = ""] = /^([\d. ]+),(\d\d?)$/.exec(text) ?? [];
  if (!Number(after) || readNumber(text, "en").kind !== "number") return false;
  return Number(after) < 10 || Number(before?.replace(/\D/g, "")) > 10 * Number(after);
}

/** "A,B,C", or "A;B;C" where the numbers have commas of their own. */
function list(typed: string, kind: Kind): number[] {
  if (typed.includes(";"))
    return typed
      .replace(/;\s*$/, "")
      .split(";")
      .map((item) => one(item, kind));
  const remedy =
    "Commas separate values here; write thousands without them, and decimals with a point.";
  if (/\d,0\d\d(,|$)/.test(typed)) refuse(remedy);
  const values = typed.split(",").map((item) => one(item, kind));
  const text = splitUnit(typed).number.trim();
  const isDoubtful =
    (kind === "amount" && mayMarkThousands(text, values)) ||
    (kind !== "whole" && kind !== "weight" && mayMarkDecimals(text, kind));
  if (isDoubtful) {
    const count = values.length === 2 ? "two" : values.length;
    warn(`${typed} is read as ${count} values, ${values.join(" and ")}. ${remedy}`);
  } else if (values.length === 1 && /\d{3}\s+[1-9]/.test(text)) {
    warn(`${typed} is read as one value, ${values[0]}. Separate several with commas.`);
  }
  return values;
}

/** A list, or "FROM:TO:STEP" with both ends included. */
function ladder(text: string, kind: Kind): number[] {
  if (!text.includes(":")) return list(text, kind);
  const [from, to, step, ...extra] = text.split(":").map((item) => one(item, kind));
  if (from === undefined || to === undefined || step === undefined || extra.length > 0) {
    refuse("Write a range as FROM:TO:STEP.");
  }
  return (
    evenLadder(from, to, step, MAX_LIST) ??
    refuse(
      `A range needs FROM no more than TO, and a STEP above 0 that gives at most ${MAX_LIST} values.`,
    )
  );
}

/** Tonnes, or any other amount that may run to thousands. */
export const parseNumber = (text: string): number => one(text, "amount");
export const parseList = (text: string): number[] => list(text, "amount");
export const parseLadder = (text: string): number[] => ladder(text, "amount");

/** A mortality, a weight of one fish, a model's parameter: 1.174 raises no doubt. */
export const parseRate = (text: string): number => one(text, "rate");
export const parseRates = (text: string): number[] => list(text, "rate");
export const parseRateLadder = (text: string): number[] => ladder(text, "rate");

/** 0.05 or 5%. */
export const parseShare = (text: string): number => one(text, "share");
export const parseShares = (text: string): number[] => list(text, "share");
export const parseWeights = (text: string): number[] => list(text, "weight");

/** Tonnes and fishing mortalities by year, as in "500,F=0.2,F=Fmsy". */
export function parseSteps(text: string): Step[] {
  if (!/f/i.test(text)) return parseList(text);
  return text.split(text.includes(";") ? ";" : ",").map((item) => {
    if (!/f/i.test(item)) return parseNumber(item);
    const F = /^\s*F\s*=\s*(\S.*?)\s*$/i.exec(item)?.[1];
    if (!F) refuse(`"${item}" is neither tonnes nor an F. Write an F like F=0.2 or F=Fmsy.`);
    return { F: /f/i.test(F) ? F : parseRate(F) };
  });
}

export const parseWhole = (text: string): number => one(text, "whole");
/** "FROM:TO", of years or ages. */
export function parseSpan(text: string): [from: number, to: number] {
  const [from, to, ...extra] = text.split(":").map(parseWhole);
  if (from === undefined || to === undefined || extra.length > 0) refuse("Write it as FROM:TO.");
  return [from, to];
}
export const parseYears = (text: string): number[] => ladder(text, "whole");

/** A parser of whole numbers from `lowest` up. */
export const countFrom =
  (lowest: number) =>
  (text: string): number => {
    const count = parseWhole(text);
    return count < lowest ? refuse(`Give ${lowest} or more.`) : count;
  };
