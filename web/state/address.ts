// Keeps the address bar and the page in step, so that a link restores the page and Back undoes.

import { effect } from "@preact/signals";
import { catalogue } from "../engine/site.ts";
import { language } from "../language/current.ts";
import { suitsLink } from "./former.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { notify } from "./notices.ts";
import { follow, holdLink, openSiteStock, reportFailure } from "./opening.ts";
import type { Results } from "./results.ts";
import { presenting, results, show } from "./store.ts";

/** Changes to the same setting that follow each other this closely are one step for Back. */
const PAUSE_MS = 400;

function hashOf({ opened, settings }: Results): string {
  const where = { stock: opened.id, data: opened.contents.fingerprint };
  const link = { ...where, language: language.value, presenting: presenting.value, settings };
  return `#${encodeLink(link, opened.defaults)}`;
}

export function linkTo(shown: Results): string {
  return location.href.replace(/#.*/, "") + hashOf(shown);
}

function changedKeys(before: string, after: string): string {
  const [a, b] = [new URLSearchParams(before), new URLSearchParams(after)];
  const keys = [...new Set([...a.keys(), ...b.keys()])];
  return keys.filter((key) => a.get(key) !== b.get(key)).join();
}

/** The page as the address bar last described it, or is about to. */
let recorded: string | undefined;
let gesture: { keys: string; timer: ReturnType<typeof setTimeout> } | undefined;
let visits = 0;
let visiting = false;

function write(method: "pushState" | "replaceState", hash?: string): void {
  try {
    if (hash !== location.hash) history[method](null, "", hash);
  } catch {
    // A sandboxed frame may have no history of its own. "Copy link" still works.
  }
}

function endGesture(): void {
  clearTimeout(gesture?.timer);
  gesture = undefined;
}

/** A drag pushes one entry as it starts and rewrites it as it ends; browsers ration such calls. */
function record(hash: string): void {
  if (hash === recorded) return;
  const keys = changedKeys(recorded ?? "", hash);
  if (gesture?.keys !== keys) {
    if (gesture) write("replaceState", recorded);
    write("pushState", hash);
  }
  endGesture();
  recorded = hash;
  const timer = setTimeout(() => {
    gesture = undefined;
    write("replaceState", recorded);
  }, PAUSE_MS);
  gesture = { keys, timer };
}

async function visit(): Promise<void> {
  const thisVisit = ++visits;
  visiting = true;
  endGesture();
  const link = decodeLink(location.hash);
  if (link?.language) language.value = link.language;
  presenting.value = link?.presenting ?? false;

  const opened = results.peek()?.opened;
  const isForOwnFile = link?.stock === undefined && link?.data !== undefined;
  const isKnown = catalogue.stocks.some(({ id }) => id === link?.stock);
  const id = (isKnown ? link?.stock : undefined) ?? catalogue.stocks[0]?.id ?? "";
  const hasFile = isForOwnFile && opened?.contents.fingerprint === link?.data;
  const isLost = isForOwnFile ? !hasFile : link?.stock !== undefined && !isKnown;
  const usable = isLost ? undefined : link;
  if (opened && (hasFile || (opened.id === id && suitsLink(opened.contents, usable)))) {
    try {
      const [next, notice] = await follow(opened, usable);
      if (thisVisit === visits && results.peek()?.opened === opened) show(next);
      if (notice) notify(notice);
    } catch (error) {
      reportFailure(error, id, () => void visit());
    }
  } else {
    await openSiteStock(id, usable);
  }
  if (thisVisit !== visits) return;

  if (!link) notify({ kind: "warning", text: (m) => m.linkDamaged });
  if (link && isLost) {
    if (isForOwnFile) holdLink(link);
    notify({
      kind: "warning",
      text: (m) => (isForOwnFile ? m.linkForOwnFile : m.linkForOtherStock),
    });
  }
  const shown = results.peek();
  recorded = shown && hashOf(shown);
  visiting = false;
}

export function followAddress(): void {
  addEventListener("popstate", () => void visit());
  void visit();
  effect(() => {
    const hash = results.value && hashOf(results.value);
    if (hash && !visiting) record(hash);
  });
}
