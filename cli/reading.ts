import { MOST_LISTED, ROLES } from "../common/import-log.ts";
import type { Reading } from "../wasm/types.ts";
import { printable } from "./output.ts";

/** Tells standard error which files were used, and which likely tables were not. */
export function sayWhatWasRead({ files, leftOut }: Reading): void {
  const more = leftOut.length - MOST_LISTED;
  const lines = [
    ...files.map(({ path, role }) => `Read ${path}: ${ROLES[role]}.`),
    ...leftOut
      .slice(0, MOST_LISTED)
      .map((path) => `Left out ${path}: it looks like a table, but is not used.`),
    ...(more > 0 ? [`Other such tables left out: ${more}.`] : []),
  ];
  for (const line of lines) console.error(printable(line));
}
