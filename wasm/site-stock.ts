// An assessment as a site holds it.

import type { Stock } from "./engine.ts";
import { indexOf } from "./split-stock.ts";
import type { Translations } from "./types.ts";

const ON_DEMAND_BYTES = 1e6;

export interface SiteStock {
  /** Its name and description, for the chooser, and their translations. */
  label: string[];
  translations: Translations;
  bytes: Uint8Array;
  /** With it, `bytes` has the first run alone. */
  split?: { index: string; further: Uint8Array[] };
}

/** One file, unless the further runs are heavy enough to be worth loading on demand. */
export function forSite(stock: Stock): SiteStock {
  const { runs } = stock.ask("describe", {});
  const label = [runs[0].name, runs[0].description].filter(Boolean);
  const translations = Object.fromEntries(
    Object.entries(runs[0].translations).map(([language, texts]) => [
      language,
      Object.fromEntries(Object.entries(texts).filter(([original]) => label.includes(original))),
    ]),
  );
  const named = { label, translations };
  const bytes = stock.save(0);
  const further = runs.slice(1).map((_, i) => stock.save(i + 1));
  if (further.length === 0) return { ...named, bytes };
  if (further.reduce((sum, { length }) => sum + length, 0) < ON_DEMAND_BYTES)
    return { ...named, bytes: stock.save() };
  return { ...named, bytes, split: { index: JSON.stringify(indexOf(stock)), further } };
}
