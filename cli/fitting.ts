// Runs a fit on worker threads, and tells standard error how it is going.

import { cpus } from "node:os";
import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import { ERRORS_BY_KIND } from "../wasm/errors.ts";
import type { FitService } from "../wasm/fit-service.ts";
import { type FitRequest, fitRuns, type Progress } from "../wasm/fitting.ts";
import { mostWorkers } from "./address-space.ts";
import { endpointOf } from "./endpoint.ts";
import { ProgressLine } from "./progress.ts";
import { readModule } from "./stocks.ts";

/** Relative to the bundle, build/cli/leeway.mjs. */
const WORKER = new URL("fit-worker.mjs", import.meta.url);

/** A log gets a line for each run and each tenth. */
function progressPrinter(line: ProgressLine): FitRequest["report"] {
  return ({ run, number, runs, round, share, secondsLeft }: Progress) => {
    const left =
      secondsLeft === undefined
        ? ""
        : `, about ${secondsLeft < 90 ? `${Math.ceil(secondsLeft)} s` : `${Math.round(secondsLeft / 60)} min`} left`;
    const which = runs > 1 ? ` ${run.name} (${number} of ${runs})` : "";
    line.show(
      `${round > 0 ? `Not converged yet; lengthening the chains${which && " of"}` : "Fitting"}${which}: ${Math.floor(100 * share)}%${left}`,
      `${number} ${round} ${Math.floor(10 * share)}`,
    );
  };
}

/** An error loses its class on the way out of a thread, and keeps its name. */
function revived(error: Error): Error {
  const Kind = Object.values(ERRORS_BY_KIND).find((one) => new one().name === error.name);
  return Kind ? new Kind(error.message) : error;
}

export async function fitOnThreads(
  request: Omit<FitRequest, "wasm" | "report">,
  count = cpus().length,
): ReturnType<typeof fitRuns> {
  const length = request.inputs.options.mode_only ? 1 : Math.min(Math.max(count, 1), mostWorkers);
  const threads = Array.from({ length }, () => new Worker(WORKER));
  const crash = new Promise<never>((_, reject) => {
    for (const thread of threads) thread.on("error", reject);
  });
  const workers = threads.map((thread) => wrap<FitService>(endpointOf(thread)));
  const line = new ProgressLine();
  try {
    const whole = { ...request, wasm: readModule(), report: progressPrinter(line) };
    return await Promise.race([fitRuns(workers as Parameters<typeof fitRuns>[0], whole), crash]);
  } catch (error) {
    throw revived(error as Error);
  } finally {
    line.clear();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
