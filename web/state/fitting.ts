// Fitting a model from dropped inputs. Whatever is on the page stays in use until it is done.

import { signal } from "@preact/signals";
import { isSetAside } from "../../common/draft.ts";
import type { FitInputs, FitOptions } from "../../wasm/fit-types.ts";
import type { Progress } from "../../wasm/fitting.ts";
import { fitOnWorkers } from "../engine/fitter.ts";
import type { Source } from "../engine/source.ts";
import { saveAssessment } from "../export/actions.ts";
import { messageOf, notices, notify } from "./notices.ts";
import { awaitingFit, openFitted } from "./opening.ts";

export const fitting = signal<
  { origin: string; progress?: Progress; cancel: () => void } | undefined
>(undefined);

/** A recipe and settings are told from the model's own files by their names. */
export function inputsOf(source: Source, options: FitOptions = {}): FitInputs {
  const { files, origin } = source;
  const { setAside } = source.options;
  const named = (ending: string) =>
    files.find(({ path }) => path.toLowerCase().endsWith(ending) && !isSetAside(path, setAside));
  const [recipe, settings] = [named("recipe.json"), named("settings.json")];
  return { files, setAside, origin, recipe, settings, options };
}

export async function startFit(source: Source, options: FitOptions): Promise<void> {
  awaitingFit.value = undefined;
  fitting.peek()?.cancel();
  const { origin } = source;
  const running = new AbortController();
  const cancel = () => {
    running.abort();
    fitting.value = undefined;
  };
  const report = (progress?: Progress) => {
    if (!running.signal.aborted) fitting.value = { origin, progress, cancel };
  };
  report();
  addEventListener("beforeunload", (event) => event.preventDefault(), { signal: running.signal });
  try {
    const { bytes, warnings, failures } = await fitOnWorkers(
      inputsOf(source, options),
      report,
      running.signal,
    );
    cancel();
    if (!(await openFitted(origin, bytes))) return;
    const action = { label: (m: { save: string }) => m.save, run: () => void saveAssessment() };
    notices.value = [{ kind: "warning", text: (m) => m.fit.finished, details: warnings, action }];
    if (failures.length > 0)
      notify({ kind: "error", text: (m) => m.fit.someFailed(failures.length), details: failures });
  } catch (error) {
    if (running.signal.aborted) return;
    cancel();
    if (error instanceof Error && error.name === "MassUnitNeeded")
      awaitingFit.value = { source, needsUnit: true };
    else notify({ kind: "error", text: (m) => m.fit.failed(origin), details: [messageOf(error)] });
  }
}
