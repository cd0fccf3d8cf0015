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
  stocks: {
    id: string;
    label: string[];
    file: string;
    /** With it, `file` has the first run, and the others are fetched when they are needed. */
    split?: { index: string; further: string[] };
  }[];
}
