// Opening an assessment. Nothing on the page changes until the new one has given its first results.

import { signal } from "@preact/signals";
import type { Draft, Part, Trial } from "../../wasm/draft-types.ts";
import { saying } from "../../wasm/errors.ts";
import { isPreparationRecipe } from "../../wasm/preparation.ts";
import type { InputFile } from "../../wasm/types.ts";
import { Bench } from "../engine/bench.ts";
import { Calculator } from "../engine/calculator.ts";
import { originOf, type Picked, readPicked } from "../engine/dropped.ts";
import { catalogue, DownloadError } from "../engine/site.ts";
import { type Source, siteSource } from "../engine/source.ts";
import { formerNotice, isUnderFormerPolicy } from "./former.ts";
import type { Link } from "./link.ts";
import { messageOf, type Notice, notices, notify } from "./notices.ts";
import { keptPins } from "./pins.ts";
import {
  calculate,
  checkUnseen,
  firstSettings,
  type Opened,
  type Results,
  settingsOfLink,
} from "./results.ts";
import type { Settings } from "./settings.ts";
import { results, show } from "./store.ts";
import { preparing } from "./workshop.ts";

/** The name of what is being opened. */
export const opening = signal<string | undefined>(undefined);

/** What the editor starts from. It owns the bench from then on. */
export interface Drafting {
  bench: Bench;
  draft: Draft;
  trial: Trial;
  /** The assessment that the draft is of, unless it is of files that have just been given. */
  editing?: Opened;
}

export const drafting = signal<Drafting | undefined>(undefined);

let parts = 0;

export function newPart(origin: string, files: InputFile[]): Part {
  return { id: ++parts, origin, files, options: {}, runs: {} };
}

/** A model's inputs, which wait for the user to say how to fit them. */
export const awaitingFit = signal<{ source: Source; needsUnit: boolean } | undefined>(undefined);

/** A link to a file that is not on the site. It applies once that file is opened. */
let heldLink: Link | undefined;
let attempts = 0;

export function holdLink(link: Link): void {
  heldLink = link;
}

/** The link's results, or else the defaults' with a notice. A failed download is no fault of the link's. */
export async function follow(opened: Opened, link?: Link): Promise<[Results, Notice?]> {
  const warning = (text: Notice["text"]): Notice => ({ kind: "warning", text });
  if (!link) return [await calculate(opened, opened.start)];
  try {
    const linked = await calculate(opened, settingsOfLink(opened, link.settings));
    await checkUnseen(linked);
    const isReplaced = link.data !== undefined && link.data !== opened.contents.fingerprint;
    if (opened.id !== undefined && isUnderFormerPolicy(opened.contents))
      return [linked, formerNotice(() => void openSiteStock(opened.id ?? ""))];
    return [linked, isReplaced ? warning((m) => m.linkForOtherData) : undefined];
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    return [await calculate(opened, opened.start), warning((m) => m.linkDamaged)];
  }
}

export function reportFailure(error: unknown, name: string, retry?: () => void): void {
  notify(
    error instanceof DownloadError
      ? {
          kind: "error",
          text: (m) => m.downloadFailed(error.message),
          action: retry && { label: (m) => m.tryAgain, run: retry },
        }
      : {
          kind: "error",
          text: (m) => m.openFailed(name, results.peek() !== undefined),
          details: [messageOf(error)],
        },
  );
}

/** Nothing for one stored assessment, which needs no word from the user. "raw" is for samples. */
async function tryImport({ origin, files }: Source): Promise<Drafting | "raw" | undefined> {
  const bench = new Bench();
  const draft = { parts: [newPart(origin, files)], settings: {}, place: origin };
  let isKept = false;
  try {
    const trial = await bench.try(draft);
    const { fault, found, paths } = trial.parts[0] ?? {};
    if (paths?.some(isPreparationRecipe)) return "raw";
    if (fault && !fault.rivals)
      throw Object.assign(saying(new Error(), fault.message), { name: fault.kind });
    isKept = found?.files.length !== 0;
    return isKept ? { bench, draft, trial } : undefined;
  } finally {
    if (!isKept) bench.close();
  }
}

/** The results of the settings that were on screen before an edit, if they still suit. */
async function carryOver(opened: Opened, kept: Partial<Settings>): Promise<[Results] | undefined> {
  const padded = (weights: number[]) => opened.contents.runs.map((_, run) => weights[run] ?? 0);
  const settings = { ...opened.start, ...kept };
  try {
    const carried = await calculate(opened, {
      ...settings,
      weights: padded(settings.weights),
      pins: settings.pins.map((pin) => ({ ...pin, weights: padded(pin.weights) })),
    });
    await checkUnseen(carried);
    return [carried];
  } catch {
    return undefined;
  }
}

/** Set once an assessment no longer waits on a download to answer the slider. */
export const isLive = signal(false);

/** The opening view may have come from stored answers. This fetches what the next one needs. */
async function warmUp(opened: Opened, name: string): Promise<void> {
  try {
    await opened.live.warmUp();
    isLive.value = true;
    await opened.background.warmUp();
  } catch (error) {
    if (results.peek()?.opened !== opened) return;
    reportFailure(error, name, () => {
      notices.value = notices.peek().filter(({ kind }) => kind !== "error");
      void warmUp(opened, name);
    });
  }
}

interface Manner {
  /** Of one of the site's own assessments. */
  id?: string;
  link?: Link;
  /** Model output waits for the user's word. False is for a file that is named as a stored one. */
  previews?: boolean;
  kept?: Partial<Settings>;
  /** Takes a fault in place of the page's notices. */
  onFault?: (error: unknown) => void;
}

async function open(name: string, read: () => Promise<Source>, manner: Manner = {}) {
  const { id, link, previews, kept, onFault } = manner;
  const attempt = ++attempts;
  opening.value = name;
  const started: Calculator[] = [];
  let source: Source | undefined;
  try {
    source = await read();
    const preview = previews ? await tryImport(source) : undefined;
    if (preview === "raw") {
      if (attempt === attempts) preparing.value = source;
      return;
    }
    if (preview) {
      if (attempt === attempts) drafting.value = preview;
      else preview.bench.close();
      return;
    }
    const [live, background] = [new Calculator(source), new Calculator(source)];
    started.push(live, background);
    const contents = await live.ask("describe", {});
    const { defaults, start } = await firstSettings(contents, live);
    start.pins = keptPins({ id, contents });
    const held = heldLink?.data === contents.fingerprint ? heldLink : undefined;
    const opened = { id, contents, defaults, start, live, background };
    const [first, notice]: [Results, Notice?] =
      (kept && !held && (await carryOver(opened, kept))) || (await follow(opened, link ?? held));
    if (attempt !== attempts) return;

    if (held) heldLink = undefined;
    const previous = results.peek()?.opened;
    started.splice(0, 2, ...(previous ? [previous.live, previous.background] : []));
    if (source.draft) drafting.value = undefined;
    show(first);
    void warmUp(opened, name);
    notices.value = notice ? [notice] : [];
    if (contents.warnings.length > 0) {
      const warnings: Notice = { kind: "warning", text: (m) => m.openedWithWarnings };
      notices.value = [...notices.peek(), { ...warnings, details: contents.warnings }];
    }
  } catch (error) {
    if (attempt !== attempts) return;
    const kind = error instanceof Error ? error.name : "";
    if (onFault) onFault(error);
    else if (previews === false && kind === "InputError")
      await open(name, read, { previews: true });
    else if (source && kind.startsWith("FitNeed"))
      awaitingFit.value = { source, needsUnit: kind === "FitNeedsUnit" };
    else reportFailure(error, name, () => void open(name, read, manner));
  } finally {
    for (const unused of started) unused.close();
    if (attempt === attempts) opening.value = undefined;
  }
}

export async function openSiteStock(id: string, link?: Link): Promise<void> {
  const stock = catalogue.stocks.find((entry) => entry.id === id);
  if (stock) await open(stock.label[0] ?? id, () => siteSource(stock, link?.data), { id, link });
}

export async function openPicked(finding: Picked[] | Promise<Picked[]>): Promise<void> {
  try {
    const picked = await finding;
    if (picked.length === 0) return notify({ kind: "error", text: (m) => m.nothingDropped });
    const origin = originOf(picked);
    const read = async () => ({ files: await readPicked(picked), origin, options: {} });
    await open(origin, read, { previews: picked.length > 1 || !/\.leeway$/i.test(origin) });
  } catch (error) {
    reportFailure(error, "");
  }
}

/** Opens a finished fit, and says whether it is now on the page. */
export async function openFitted(origin: string, bytes: Uint8Array): Promise<boolean> {
  const before = results.peek()?.opened;
  await open(origin, async () => ({ files: [{ path: "fit.leeway", bytes }], origin, options: {} }));
  return results.peek()?.opened !== before;
}

/** Opens what the editor has made, and throws whatever stops it. */
export async function openDrafted(source: Source, kept?: Partial<Settings>): Promise<void> {
  const onFault = (error: unknown) => {
    throw error;
  };
  await open(source.origin, async () => source, { kept, onFault });
}
