// Some hosts, IIS for one, refuse any file whose extension they do not know. All know these.

export const BINARY = ".bin";
export const TEXT = ".txt";

/**
 * A second name under which a site has this file, if it has one. The module keeps its own as the
 * first, since hosts that know .wasm compress it to a third.
 */
export const spareName = (name: string): string | undefined =>
  name.endsWith(".wasm") ? name + BINARY : undefined;

/** It lists the files of a site, and marks the folder as Leeway's. */
export const RECORD = "leeway-site.json";

export const recordOf = (names: Iterable<string>): string =>
  `${JSON.stringify({ generator: "Leeway", files: [...new Set(names)] }, null, 1)}\n`;

/** A stock's name in links: its file's, in plain letters. */
export function idOf(fileName: string): string {
  const plain = fileName
    .replace(/\.leeway$/, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "");
  return plain.match(/\w+/g)?.join("-") ?? "stock";
}
