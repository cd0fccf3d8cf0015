import { awaitingFit, awaitingImport } from "../state/opening.ts";
import { FitDialog } from "./Fitting.tsx";
import { ImportDialog } from "./ImportDialog.tsx";

/** Whichever of the analyst's dialogs is open. */
export function Workshop() {
  return (
    <>
      {awaitingImport.value && (
        <ImportDialog key={awaitingImport.value.contents.fingerprint} {...awaitingImport.value} />
      )}
      {awaitingFit.value && <FitDialog {...awaitingFit.value} />}
    </>
  );
}
