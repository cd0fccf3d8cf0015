// Opening an assessment. Nothing on the page changes until the new one has given its first results.

import { signal } from "@preact/signals";
import type { Message } from "../../common/message.ts";
import type { Contents, ImportOptions, InputFile } from "../../wasm/types.ts";
import { Calculator, fetchModule, type Source } from "../engine/calculator.ts";
import { originOf, type Picked, readPicked } from "../engine/dropped.ts";
import { catalogue, DownloadError, siteFile } from "../engine/site.ts";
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
import { results, show } from "./store.ts";

/** The name of what is being opened. */
export const opening = signal<string | undefined>(undefined);

/** What a trial import found. If the unit is needed, nothing in it that has a mass may be shown. */
export interface Preview {
  source: Source;
  needsUnit: boolean;
  contents: Contents;
}

/** Files that wait for the user to look over how they were read. */
export const awaitingImport = signal<Preview | undefined>(undefined);

/** A model's inputs, which wait for the user to say how to fit them. */
export const awaitingFit = signal<{ source: Source; needsUnit: boolean } | undefined>(undefined);

/** A link to a file that is not on the site. It applies once that file is opened. */
let heldLink: Link | undefined;
let attempts = 0;

export function holdLink(link: Link): void {
  heldLink = link;
}

/** The link's results, or else the defaults' with a notice. */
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
  } catch {
    return [await calculate(opened, opened.start), warning((m) => m.linkDamaged)];
  }
}

function reportFailure(error: unknown, name: string, retry?: () => void): void {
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

async function tryImport(source: Source, needsUnit = false): Promise<Preview> {
  const trial = new Calculator({ ...source, options: needsUnit ? { massUnit: "t" } : {} });
  try {
    return { source, needsUnit, contents: await trial.ask("describe", {}) };
  } catch (error) {
    if (needsUnit || (error as Error).name !== "MassUnitNeeded") throw error;
    return tryImport(source, true);
  } finally {
    trial.close();
  }
}

interface Manner {
  /** Of one of the site's own assessments. */
  id?: string;
  link?: Link;
  /** Model output waits for the user's word. */
  previews?: boolean;
  /** Takes a fault in place of the page's notices. */
  onFault?: (message: Message) => void;
}

async function open(name: string, read: () => Promise<Source>, manner: Manner = {}) {
  const { id, link, previews, onFault } = manner;
  const attempt = ++attempts;
  opening.value = name;
  const started: Calculator[] = [];
  let source: Source | undefined;
  try {
    [source] = await Promise.all([read(), fetchModule()]);
    const preview = previews ? await tryImport(source) : undefined;
    if (preview?.contents.files.length) {
      if (attempt === attempts) awaitingImport.value = preview;
      return;
    }
    const [live, background] = [new Calculator(source), new Calculator(source)];
    started.push(live, background);
    const contents = await live.ask("describe", {});
    const { defaults, start } = await firstSettings(contents, live);
    start.pins = keptPins({ id, contents });
    const held = heldLink?.data === contents.fingerprint ? heldLink : undefined;
    const [first, notice] = await follow(
      { id, contents, defaults, start, live, background },
      link ?? held,
    );
    if (attempt !== attempts) return;

    if (held) heldLink = undefined;
    const previous = results.peek()?.opened;
    started.splice(0, 2, ...(previous ? [previous.live, previous.background] : []));
    awaitingImport.value = undefined;
    show(first);
    notices.value = notice ? [notice] : [];
    if (contents.warnings.length > 0) {
      const warnings: Notice = { kind: "warning", text: (m) => m.openedWithWarnings };
      notices.value = [...notices.peek(), { ...warnings, details: contents.warnings }];
    }
  } catch (error) {
    if (attempt !== attempts) return;
    const kind = error instanceof Error ? error.name : "";
    if (onFault) onFault(messageOf(error));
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
  if (!stock) return;
  const read = async (): Promise<Source> => {
    const fetched = async (path: string) => ({ path, bytes: await siteFile(path) });
    const where = { origin: stock.file, options: { linkData: link?.data } };
    if (!stock.split) return { ...where, files: [await fetched(stock.file)] };

    // Both of the assessment's workers ask for each run, which is downloaded once.
    const paths = [stock.file, ...stock.split.further];
    const downloads = new Map<number, Promise<InputFile>>();
    const fetchRun = (run: number) => {
      const download = downloads.get(run) ?? fetched(paths[run] ?? "");
      downloads.set(run, download);
      download.catch(() => downloads.delete(run));
      return download;
    };
    const [index] = await Promise.all([siteFile(stock.split.index), fetchRun(0)]);
    return {
      ...where,
      files: [],
      split: { index: JSON.parse(new TextDecoder().decode(index)), fetchRun },
    };
  };
  await open(stock.label[0] ?? id, read, { id, link });
}

export async function openPicked(finding: Picked[] | Promise<Picked[]>): Promise<void> {
  try {
    const picked = await finding;
    if (picked.length === 0) return notify({ kind: "error", text: (m) => m.nothingDropped });
    const origin = originOf(picked);
    const read = async () => ({ files: await readPicked(picked), origin, options: {} });
    await open(origin, read, { previews: !picked.every(({ path }) => /\.leeway$/i.test(path)) });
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

export async function openPreviewed(
  source: Source,
  options: ImportOptions,
  onFault: Manner["onFault"],
): Promise<void> {
  await open(source.origin, async () => ({ ...source, options }), { onFault });
}
