// What the help says of the programs that Leeway reads.

import programs, { type Program } from "#programs";
import { aligned } from "./output.ts";

const sorted = [...programs].sort(
  (a, b) => Number(a.isOwn) - Number(b.isOwn) || a.name.localeCompare(b.name, "en"),
);

export const namesWhere = (holds: (program: Program) => boolean): string =>
  new Intl.ListFormat("en-GB").format(sorted.filter(holds).map(({ name }) => name));

/** The files to give for each program, to import its output or to fit its inputs. */
export function filesHelp(kind: "output" | "inputs"): string {
  const rows = sorted.filter((one) => one[kind]).map((one) => [`  ${one.name}`, one[kind]]);
  return `\nFiles:\n${aligned(rows, 2)}`;
}
