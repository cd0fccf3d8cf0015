import type { Translations } from "../wasm/types.ts";

/** What `leeway publish` tells the page about its site, in the script element "catalogue". */
export interface Catalogue {
  title: string;
  notes: string;
  translations: Translations;
  /** Changes whenever any file of the site does. Absent from a single-file site. */
  version?: string;
  stocks: { id: string; label: string[]; file: string }[];
}
