// What the page and the command both say about the files that were read.

import type { Check, Role } from "../wasm/types.ts";
import { isPhrase, type Message } from "./message.ts";

/** What a file was read for, in the order of core/storage/import_log.hpp. */
export const ROLES: Record<Role, string> = {
  names: "names of the input files",
  data: "data",
  control: "model settings",
  projection: "projection settings",
  report: "report",
  weights: "weights at age",
  description: "description of the stock",
  draws: "posterior draws",
  check: "output to check against",
  catches: "catches",
  indices: "indices of abundance",
  ages: "age compositions",
  covariances: "covariances of the indices",
  correlations: "correlations of the estimates",
  fit: "fitted model",
  lengths: "length compositions",
  maturity: "maturity at age",
};

/** Of the tables that were left out. The rest are counted. */
export const MOST_LISTED = 20;

/** Each check that compares every draw with the source, and the largest relative difference in it. */
export function comparisons(checks: Check[]): { title: Message; largest: number }[] {
  return checks
    .filter(({ columns }) => isPhrase(columns.at(-1), "check.largestDifference"))
    .map(({ title, rows }) => ({
      title,
      largest: Math.max(...rows.map(({ values }) => values.at(-1) ?? 0)),
    }));
}
