import { type Remote, wrap } from "comlink";
import type { FitService } from "../../wasm/fit-service.ts";
import type { FitInputs } from "../../wasm/fit-types.ts";
import { type FitRequest, fitRuns, MOST_WORKERS } from "../../wasm/fitting.ts";
import { fetchModule, startWorker } from "./calculator.ts";

/** Fits on workers of its own, which stop at once if `signal` is aborted. */
export async function fitOnWorkers(
  inputs: FitInputs,
  report: FitRequest["report"],
  signal: AbortSignal,
): ReturnType<typeof fitRuns> {
  const wasm = await fetchModule();
  signal.throwIfAborted();
  // One core is left for the page, where there are enough to spare it.
  const cores = navigator.hardwareConcurrency > 2 ? navigator.hardwareConcurrency - 1 : 2;
  const length = inputs.options.mode_only ? 1 : Math.min(cores, MOST_WORKERS);
  const threads = Array.from({ length }, startWorker);
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    for (const thread of threads)
      thread.onerror = ({ message }) => reject(new Error(message || "A worker did not start."));
  });
  const workers = threads.map(
    (thread) => (wrap(thread) as unknown as { fit: Remote<FitService> }).fit,
  );
  try {
    return await Promise.race([
      fitRuns(workers as Parameters<typeof fitRuns>[0], { wasm, inputs, report }),
      stopped,
    ]);
  } finally {
    for (const thread of threads) thread.terminate();
  }
}
