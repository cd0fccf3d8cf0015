import { useEffect, useRef, useState } from "preact/hooks";
import type { Draft, Trial } from "../../../wasm/draft-types.ts";
import { faultOf } from "../../../wasm/errors.ts";
import type { Bench } from "../../engine/bench.ts";

/** Typing is left to finish before the files are read again. */
const PAUSE_MS = 150;

/** All of a draft that bears on its preview, which free text does not. */
function keyOf({ parts, settings }: Draft): string {
  const readings = parts.map(({ files, ...part }) => part);
  return JSON.stringify([readings, settings.policy, settings.biomass_label]);
}

/** The latest trial of a draft as it changes, and whether the draft has since moved on. */
export function useTrial(bench: Bench, draft: Draft, first: Trial) {
  const key = keyOf(draft);
  const [done, setDone] = useState({ key, trial: first });
  const [isBusy, setBusy] = useState(false);
  const lastPreview = useRef(first.preview);
  useEffect(() => {
    if (isBusy || key === done.key) return undefined;
    const timer = setTimeout(async () => {
      setBusy(true);
      const { policy, biomass_label } = draft.settings;
      const trial = await bench
        .try({ ...draft, settings: { policy, biomass_label } })
        .catch((error): Trial => ({ parts: done.trial.parts, fault: faultOf(error) }));
      lastPreview.current = trial.preview ?? lastPreview.current;
      setDone({ key, trial });
      setBusy(false);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key, isBusy]);
  return { trial: done.trial, isStale: key !== done.key, lastPreview: lastPreview.current };
}
