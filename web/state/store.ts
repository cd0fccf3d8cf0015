// The page's state. Controls show `wanted`. Every figure comes from `results`, which carries the
// settings that gave it, so a figure is never drawn beside a TAC that it does not belong to.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { messageOf, notify } from "./notices.ts";
import { calculate, type Results, type Steady } from "./results.ts";
import { type Settings, type SteadySettings, tacOf } from "./settings.ts";

/** How long the old results and their TAC may stand before they give way to "Calculating". */
const PATIENCE_MS = 100;

export const wanted = signal<Settings | undefined>(undefined);
export const results = signal<Results | undefined>(undefined);
export const overdue = signal(false);
export const presenting = signal(false);

const differInPlanAlone = (a: Settings, b: Settings) =>
  (Object.keys({ ...a, ...b }) as (keyof Settings)[]).every(
    (key) => key === "plan" || a[key] === b[key],
  );

/** Follows `source`, but keeps its value for as long as `isSame` finds no change in it. */
function held<Value>(
  source: ReadonlySignal<Value | undefined>,
  isSame: (a: Value, b: Value) => boolean,
): ReadonlySignal<Value | undefined> {
  let last: Value | undefined;
  return computed(() => {
    const next = source.value;
    if (!last || !next || !isSame(last, next)) last = next;
    return last;
  });
}

// What reads only these is not drawn again as the slider moves. Their types leave out all that
// depends on the plan.
export const steady: ReadonlySignal<Steady | undefined> = held(
  results,
  (a, b) => a.opened === b.opened && differInPlanAlone(a.settings, b.settings),
);
const steadyWanted: ReadonlySignal<SteadySettings | undefined> = held(wanted, differInPlanAlone);

/** That of the results, while another kind of plan is being calculated. */
export const wantedTac = computed(() => {
  const tacIn = (settings?: Settings) => settings && tacOf(settings.plan);
  return tacIn(wanted.value) ?? tacIn(results.value?.settings) ?? 0;
});

let calculating = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let passing = 0;
let showings = 0;

function wait(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    overdue.value = true;
  }, PATIENCE_MS);
}

/** Puts results on screen together with their settings. */
export function show(next: Results): void {
  clearTimeout(timer);
  cancelAnimationFrame(passing);
  showings++;
  batch(() => {
    wanted.value = next.settings;
    results.value = next;
    overdue.value = false;
  });
}

/**
 * For results whose settings have moved on. They are drawn with the next frame, so that the worker
 * does not wait for the drawing.
 */
function showInPassing(next: Results): void {
  wait();
  cancelAnimationFrame(passing);
  passing = requestAnimationFrame(() => {
    if (!overdue.peek()) results.value = next;
  });
}

/** One calculation at a time, always for the latest settings; those in between are skipped. */
async function catchUp(): Promise<void> {
  calculating = true;
  wait();
  for (;;) {
    const [settings, last, before] = [wanted.peek(), results.peek(), showings];
    if (!settings || !last || settings === last.settings) break;
    try {
      const next = await calculate(last.opened, settings);
      if (showings !== before) continue; // something else was put on screen meanwhile
      if (wanted.peek() === settings) show(next);
      else if (!overdue.peek()) showInPassing(next);
    } catch (error) {
      if (showings !== before || wanted.peek() !== settings) continue;
      show(results.peek() ?? last);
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
  // Many of a pointer's moves stay within one step of the slider.
  const plan = wanted.peek()?.plan;
  if (plan && tacOf(plan) !== tonnes) change({ plan: { catch: [tonnes] } });
}

/** For components, which exist only while an assessment is open. */
export function useResults(): Results {
  return results.value as Results;
}

export function useSteady(): Steady {
  return steady.value as Steady;
}

export function useSettings(): Settings {
  return wanted.value as Settings;
}

export function useSteadySettings(): SteadySettings {
  return steadyWanted.value as SteadySettings;
}
