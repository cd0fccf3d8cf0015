// Choosing among a folder's files, and naming the runs that are put together.

import type { Part, PartReport } from "../wasm/draft-types.ts";

/** An entry that ends in "/" stands for a whole folder. */
export function isSetAside(path: string, setAside: string[] = []): boolean {
  return setAside.some((entry) => (entry.endsWith("/") ? path.startsWith(entry) : path === entry));
}

/** The outermost folder that holds `path` and not `other`; or else `path` itself. */
function apartFrom(path: string, other: string): string {
  for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) {
    const folder = path.slice(0, end + 1);
    if (!other.startsWith(folder)) return folder;
  }
  return path;
}

/** What must be set aside to take `chosen`. A rival's folder goes with it, so no runs are mixed. */
export function asideFor(chosen: string, rivals: string[]): string[] {
  return rivals.flatMap((rival) => (rival === chosen ? [] : apartFrom(rival, chosen)));
}

/** The name of the folder or file that sets `chosen` apart from its rivals. */
export function nameAmong(chosen: string, rivals: string[]): string {
  const own = rivals.flatMap((rival) => (rival === chosen ? [] : apartFrom(chosen, rival)));
  const [deepest = chosen] = own.sort((a, b) => b.length - a.length);
  return deepest.split("/").filter(Boolean).at(-1) ?? chosen;
}

/** A part's runs that are kept, in order. One with no name of its own takes its files'. */
export function runsOf(parts: Part<unknown>[], reports: PartReport[]) {
  const runs = parts.flatMap((part) =>
    (reports.find(({ id }) => id === part.id)?.found?.runs ?? []).flatMap((about, position) => {
      const { name, weight = about.run_weight, isLeftOut } = part.runs[position] ?? {};
      return isLeftOut ? [] : { part, position, about, weight, name, isTyped: name !== undefined };
    }),
  );
  const taken = new Set<string>();
  return runs.map(({ isTyped, ...run }) => {
    const fallback = runs.length > 1 ? run.part.origin.replace(/\.(leeway|zip)$/i, "") : "";
    const wanted = run.name ?? (run.about.run || fallback);
    let name = wanted;
    for (let copy = 2; !isTyped && taken.has(name); copy++) name = `${wanted} ${copy}`;
    taken.add(name);
    return { ...run, name };
  });
}
