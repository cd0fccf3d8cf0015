import type { FitInputs } from "../../wasm/fit-types.ts";
import { type FitRequest, fitRuns, MOST_WORKERS } from "../../wasm/fitting.ts";
import { workshopWorker } from "./bench.ts";
import { fetchModule } from "./modules.ts";

/** Fits on workers of its own, which stop at once if `signal` is aborted. */
export async function fitOnWorkers(
  inputs: FitInputs,
  report: FitRequest["report"],
  signal: AbortSignal,
): ReturnType<typeof fitRuns> {
  const wasm = await fetchModule("workshop");
  signal.throwIfAborted();
  // One core is left for the page, where there are enough to spare it.
  const cores = navigator.hardwareConcurrency > 2 ? navigator.hardwareConcurrency - 1 : 2;
  const length = inputs.options.mode_only ? 1 : Math.min(cores, MOST_WORKERS);
  const links = Array.from({ length }, workshopWorker);
  const stop = () => {
    for (const link of links) link.close();
  };
  signal.addEventListener("abort", stop);
  const lost = links.map((link) => link.call(() => new Promise<never>(() => {})));
  const workers = links.map((link) => link.service.fit) as unknown as Parameters<typeof fitRuns>[0];
  try {
    return await Promise.race([fitRuns(workers, { wasm, inputs, report }), ...lost]);
  } finally {
    stop();
  }
}
