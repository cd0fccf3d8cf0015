import type { Translations } from "../wasm/types.ts";

/** What `leeway publish` tells the page about its site, in the script element "catalogue". */
export interface Catalogue {
  title: string;
  notes: string;
  translations: Translations;
  /** Changes whenever any file of the site does. Absent from a single-file site. */
  version?: string;
  /** The file of third-party notices. Absent from a single-file site. */
  notices?: string;
  /** The file from which the page makes sites of its own. */
  kit: string;
  stocks: CatalogueEntry[];
}

/** A stock's files, as web/engine/site-stock.ts describes them. */
export interface CatalogueEntry {
  id: string;
  label: string[];
  opening: string;
  file: string;
  lean?: string;
  /** With it, `file` has the first run, and the others are fetched when they are needed. */
  split?: { comparison: string; further: string[] };
}

export type ModuleName = "viewer" | "workshop";
