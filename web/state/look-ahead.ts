// While nothing moves, the background worker projects each of the slider's steps. A move then
// needs no arithmetic, however large the stock. Answers are kept by their whole request, so one can
// never stand for other settings.

import { effect } from "@preact/signals";
import { MOST_FORESEEN } from "../engine/calculator.ts";
import type { Asker } from "../engine/requests.ts";
import { isLive } from "./opening.ts";
import { sliderSteps, usualTop } from "./range.ts";
import { calculate, type Results, type Steady } from "./results.ts";
import { tacOf } from "./settings.ts";
import { results, steady, wanted } from "./store.ts";

/** Longer than the pauses within a drag, which should have the processor to itself. */
const QUIET_MS = 400;

const done = new WeakMap<Steady, Set<number>>();
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function projectSteps(shown: Results, tac: number, known: Set<number>, stop: AbortSignal) {
  const { opened, settings, overlays } = shown;
  const live: Asker = {
    ask: (question, request) => opened.live.foresee(question, request, opened.background),
  };
  await pause(QUIET_MS);
  if (stop.aborted) return;
  // A step asks for its outlook and those of any overlaid runs, and may ask for its doubts.
  const nearest = sliderSteps(usualTop(shown))
    .sort((a, b) => Math.abs(a - tac) - Math.abs(b - tac))
    .slice(0, MOST_FORESEEN / (3 + overlays.length));
  for (const tonnes of nearest.filter((one) => !known.has(one))) {
    await calculate<Asker>({ ...opened, live }, { ...settings, plan: { catch: [tonnes] } });
    known.add(tonnes);
    await pause(0);
    if (stop.aborted) return;
  }
}

export function lookAhead(): void {
  effect(() => {
    const [shown, basis] = [results.value, steady.value];
    if (!shown || !basis || !isLive.value || shown.settings !== wanted.value) return undefined;
    const tac = tacOf(shown.settings.plan);
    if (tac === undefined || shown.settings.view !== "outlook") return undefined;
    const [known, moved] = [done.get(basis) ?? new Set<number>(), new AbortController()];
    done.set(basis, known);
    // A fault is reported if the user comes to it.
    projectSteps(shown, tac, known, moved.signal).catch(() => {});
    return () => moved.abort();
  });
}
