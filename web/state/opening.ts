// Opening an assessment. Nothing on the page changes until the new one has given its first results.

import { signal } from "@preact/signals";
import type { ImportOptions, InputFile } from "../../wasm/types.ts";
import { Calculator, fetchModule, type Source } from "../engine/calculator.ts";
import { originOf, type Picked, readPicked } from "../engine/dropped.ts";
import { catalogue, DownloadError, siteFile } from "../engine/site.ts";
import type { Link } from "./link.ts";
import { messageOf, type Notice, notices, notify } from "./notices.ts";
import { calculate, checkUnseen, type Opened, type Results } from "./results.ts";
import { defaultSettings } from "./settings.ts";
import { results, show } from "./store.ts";

/** The name of what is being opened. */
export const opening = signal<string | undefined>(undefined);

/** Files that wait for the user to say their unit of mass. */
export const awaitingUnit = signal<Source | undefined>(undefined);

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
  if (!link) return [await calculate(opened, opened.defaults)];
  try {
    const linked = await calculate(opened, { ...opened.defaults, ...link.settings });
    await checkUnseen(linked);
    const isReplaced = link.data !== undefined && link.data !== opened.contents.fingerprint;
    return [linked, isReplaced ? warning((m) => m.linkForOtherData) : undefined];
  } catch {
    return [await calculate(opened, opened.defaults), warning((m) => m.linkDamaged)];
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

async function open(name: string, read: () => Promise<Source>, id?: string, link?: Link) {
  const attempt = ++attempts;
  opening.value = name;
  const started: Calculator[] = [];
  let source: Source | undefined;
  try {
    [source] = await Promise.all([read(), fetchModule()]);
    const [live, background] = [new Calculator(source), new Calculator(source)];
    started.push(live, background);
    const contents = await live.ask("describe", {});
    const defaults = defaultSettings(contents, await live.ask("overview", {}));
    const held = heldLink?.data === contents.fingerprint ? heldLink : undefined;
    const [first, notice] = await follow(
      { id, contents, defaults, live, background },
      link ?? held,
    );
    if (attempt !== attempts) return;

    if (held) heldLink = undefined;
    const previous = results.peek()?.opened;
    started.splice(0, 2, ...(previous ? [previous.live, previous.background] : []));
    show(first);
    notices.value = notice ? [notice] : [];
    if (contents.warnings.length > 0) {
      const warnings: Notice = { kind: "warning", text: (m) => m.openedWithWarnings };
      notices.value = [...notices.peek(), { ...warnings, details: contents.warnings }];
    }
  } catch (error) {
    if (attempt !== attempts) return;
    const kind = error instanceof Error ? error.name : "";
    if (kind === "MassUnitNeeded") awaitingUnit.value = source;
    else if (source && kind.startsWith("FitNeed"))
      awaitingFit.value = { source, needsUnit: kind === "FitNeedsUnit" };
    else reportFailure(error, name, () => void open(name, read, id, link));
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
    const where = { origin: stock.file, options: {} };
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
  await open(stock.label[0] ?? id, read, id, link);
}

export async function openPicked(finding: Picked[] | Promise<Picked[]>): Promise<void> {
  try {
    const picked = await finding;
    if (picked.length === 0) return notify({ kind: "error", text: (m) => m.nothingDropped });
    const origin = originOf(picked);
    await open(origin, async () => ({ files: await readPicked(picked), origin, options: {} }));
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

export async function openWithUnit(source: Source, options: ImportOptions): Promise<void> {
  awaitingUnit.value = undefined;
  await open(source.origin, async () => ({ ...source, options }));
}
