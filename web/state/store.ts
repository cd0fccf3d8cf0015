// The page's state. Controls show `wanted`. Every figure comes from `results`, which carries the
// settings that gave it, so a figure is never drawn beside a TAC that it does not belong to.

import { batch, signal } from "@preact/signals";
import { messageOf, notify } from "./notices.ts";
import { calculate, type Results } from "./results.ts";
import type { Settings } from "./settings.ts";

/** How long the old results and their TAC may stand before they give way to "Calculating". */
const PATIENCE_MS = 100;

export const wanted = signal<Settings | undefined>(undefined);
export const results = signal<Results | undefined>(undefined);
export const overdue = signal(false);
export const presenting = signal(false);

let calculating = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function wait(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    overdue.value = true;
  }, PATIENCE_MS);
}

/** Puts results on screen together with their settings. */
export function show(next: Results): void {
  clearTimeout(timer);
  batch(() => {
    wanted.value = next.settings;
    results.value = next;
    overdue.value = false;
  });
}

/** One calculation at a time, always for the latest settings; those in between are skipped. */
async function catchUp(): Promise<void> {
  calculating = true;
  wait();
  for (;;) {
    const [settings, last] = [wanted.peek(), results.peek()];
    if (!settings || !last || settings === last.settings) break;
    try {
      const next = await calculate(last.opened, settings);
      if (results.peek() !== last) continue; // something else was put on screen meanwhile
      if (wanted.peek() === settings) {
        show(next);
      } else if (!overdue.peek()) {
        results.value = next;
        wait();
      }
    } catch (error) {
      if (results.peek() !== last || wanted.peek() !== settings) continue;
      show(last);
      const wasDownload = error instanceof Error && error.name === "DownloadError";
      if (wasDownload)
        notify({ kind: "error", text: (m) => m.downloadFailed((error as Error).message) });
      else notify({ kind: "error", text: (m) => m.notApplied, details: [messageOf(error)] });
    }
  }
  calculating = false;
}

export function change(patch: Partial<Settings>): void {
  const settings = wanted.peek();
  if (!settings) return;
  wanted.value = { ...settings, ...patch };
  if (!calculating) void catchUp();
}

export function setTac(tonnes: number): void {
  change({ plan: { catch: [tonnes] } });
}

/** For components, which exist only while an assessment is open. */
export function useResults(): Results {
  return results.value as Results;
}

export function useSettings(): Settings {
  return wanted.value as Settings;
}
