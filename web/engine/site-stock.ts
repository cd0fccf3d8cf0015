// An assessment as a site holds it. The command and the workshop's worker both make it, with the
// page's own code for what the page first asks.

import { statesByRun } from "../../common/today.ts";
import type { Engine, Stock } from "../../wasm/engine.ts";
import { InputError, Withheld } from "../../wasm/errors.ts";
import type { Translations } from "../../wasm/types.ts";
import { closing } from "../../wasm/viewer.ts";
import { askOpeningView } from "../state/opening-view.ts";
import { type Asker, forLean, keyOf, type Opening } from "./requests.ts";

/** From these sizes, further runs are fetched on demand, and the first has a lean copy. */
const ON_DEMAND_BYTES = 1e6;
const LEAN_FROM_BYTES = 1e5;

export interface SiteStock {
  /** Its name and description, for the chooser, and their translations. */
  label: string[];
  translations: Translations;
  /** As JSON. */
  opening: string;
  bytes: Uint8Array;
  lean?: Uint8Array;
  /** With it, `bytes` has the first run alone. The comparison of the runs is JSON. */
  split?: { comparison: string; further: Uint8Array[] };
}

async function openingOf(stock: Stock): Promise<Opening> {
  const describe = stock.ask("describe", {});
  const answers: Opening["answers"] = {};
  const plain: Asker = { ask: async (question, request) => stock.ask(question, request) };
  const recorder: Asker = {
    async ask(question, request) {
      const answer = stock.ask(question, request);
      answers[keyOf(question, request)] = answer;
      return answer;
    },
  };
  try {
    await askOpeningView(describe, recorder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error; // the page meets it in its turn, and says so
  }
  const today = describe.runs.length > 1 ? await statesByRun(describe.runs, plain) : [];
  return { describe, today, answers };
}

/** The smallest that gives the opening's answers, digit for digit. */
function leanOf(engine: Engine, stock: Stock, { describe, answers }: Opening) {
  const agrees = (lean: Stock) =>
    Object.entries(answers).every(([key, answer]) => {
      const [question, request] = JSON.parse(key);
      const own = forLean(question, request, describe.runs.length);
      return !own || JSON.stringify(lean.ask(question, own)) === JSON.stringify(answer);
    });
  for (const keepsRecruits of [false, true]) {
    const bytes = engine.lean(stock, keepsRecruits);
    try {
      if (closing(engine.openLean({ path: "lean.zip", bytes }), agrees)) return bytes;
    } catch (error) {
      if (!(error instanceof Withheld)) throw error;
    }
  }
  return undefined;
}

/** One file, unless the further runs are heavy enough to be worth loading on demand. */
function filesOf(stock: Stock, runs: number): Pick<SiteStock, "bytes" | "split"> {
  const further = Array.from({ length: runs - 1 }, (_, i) => stock.save(i + 1));
  if (further.reduce((sum, { length }) => sum + length, 0) < ON_DEMAND_BYTES)
    return { bytes: stock.save() };
  const comparison = JSON.stringify(stock.ask("compareRuns", {}));
  return { bytes: stock.save(0), split: { comparison, further } };
}

export async function forSite(engine: Engine, given: Stock, withLean = true): Promise<SiteStock> {
  // It is asked as the page would have it, with nothing left of how it was read.
  const stock = engine.open([{ path: "site.leeway", bytes: given.save(undefined, 0) }], "the site");
  try {
    const opening = await openingOf(stock);
    const { runs } = opening.describe;
    const label = [runs[0].name, runs[0].description].filter(Boolean);
    const translations = Object.fromEntries(
      Object.entries(runs[0].translations).map(([language, texts]) => [
        language,
        Object.fromEntries(Object.entries(texts).filter(([original]) => label.includes(original))),
      ]),
    );
    const files = filesOf(stock, runs.length);
    const wantsLean = withLean && files.bytes.length > LEAN_FROM_BYTES;
    const lean = wantsLean ? leanOf(engine, stock, opening) : undefined;
    return { label, translations, opening: JSON.stringify(opening), lean, ...files };
  } finally {
    stock.close();
  }
}
