// Where an open assessment's files come from.

import type { CatalogueEntry } from "../../common/catalogue.ts";
import type { Draft } from "../../wasm/draft-types.ts";
import type { RunComparison } from "../../wasm/fit-types.ts";
import type { ImportOptions, InputFile } from "../../wasm/types.ts";
import { formerOf } from "../state/former.ts";
import type { Opening } from "./requests.ts";
import { siteFile } from "./site.ts";

/** One of the site's assessments. Each file is fetched when it is first needed, and once. */
export interface SiteCopy {
  /** Absent where a link needs the stock under a former policy, which gives other figures. */
  opening?: Opening;
  /** How many files it has: one for all its runs, or one for each. */
  parts: number;
  fetchPart: (part: number) => Promise<InputFile>;
  /** Its first run as core/storage/lean_file.hpp has it. */
  fetchLean?: () => Promise<InputFile>;
  fetchComparison?: () => Promise<RunComparison>;
}

export interface Source {
  files: InputFile[];
  origin: string;
  options: ImportOptions;
  /** With it, `files` is empty. */
  site?: SiteCopy;
  /** What `files` were made from, so that the editor can go back to it. */
  draft?: Draft;
  /** The id on this site of the assessment that this is an edited copy of. */
  copyOf?: string;
}

/** The files of all its runs, in groups that open separately. */
export async function storedFiles({ files, site }: Source): Promise<InputFile[][]> {
  if (!site) return [files];
  return Promise.all(
    Array.from({ length: site.parts }, async (_, part) => [await site.fetchPart(part)]),
  );
}

/** The files that hold one run, and the weights that pick it out of them. */
export async function filesOfRun({ files, site }: Source, run: number, runs: number) {
  const isAlone = site !== undefined && site.parts > 1;
  return {
    files: site ? [await site.fetchPart(isAlone ? run : 0)] : files,
    weights: isAlone ? [1] : Array.from({ length: runs }, (_, i) => Number(i === run)),
  };
}

async function isKeptOffline(path: string): Promise<boolean> {
  try {
    return Boolean(await caches.match(path, { ignoreVary: true }));
  } catch {
    return false; // plain HTTP and some frames keep nothing
  }
}

export async function siteSource(stock: CatalogueEntry, linkData?: number): Promise<Source> {
  const downloads = new Map<string, Promise<InputFile>>();
  const fetched = (path: string) => {
    const download = downloads.get(path) ?? siteFile(path).then((bytes) => ({ path, bytes }));
    downloads.set(path, download);
    download.catch(() => downloads.delete(path));
    return download;
  };
  const parsed = async (path: string) => JSON.parse(new TextDecoder().decode(await siteFile(path)));
  const { file, lean, split } = stock;
  const opening: Opening = await parsed(stock.opening);
  const isFormer = !split && formerOf(opening.describe, linkData) !== undefined;
  const paths = [file, ...(split?.further ?? [])];
  const wantsLean = lean !== undefined && !isFormer && !(await isKeptOffline(file));
  const site: SiteCopy = {
    opening: isFormer ? undefined : opening,
    parts: paths.length,
    fetchPart: (part) => fetched(paths[part] ?? ""),
    fetchLean: wantsLean ? () => fetched(lean) : undefined,
    fetchComparison: split && (() => parsed(split.comparison)),
  };
  return { files: [], origin: file, options: { linkData }, site };
}
