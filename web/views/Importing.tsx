import { useEffect, useRef, useState } from "preact/hooks";
import type { ImportOptions } from "../../wasm/types.ts";
import { optionsOf, Segments } from "../controls/Choices.tsx";
import { useForm } from "../controls/form.ts";
import { NumberField } from "../controls/NumberField.tsx";
import type { Source } from "../engine/calculator.ts";
import { fromDrop } from "../engine/dropped.ts";
import { words } from "../language/current.ts";
import { awaitingUnit, openPicked, openWithUnit } from "../state/opening.ts";

/** Takes files dropped anywhere on the page. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "dragover" | "dragleave" | "drop",
      act: (event: DragEvent, data: DataTransfer) => void,
    ) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          act(event, event.dataTransfer);
        },
        { signal: listening.signal },
      );
    on("dragover", () => setOver(true));
    on("dragleave", (event) => event.relatedTarget === null && setOver(false));
    on("drop", (_, data) => {
      setOver(false);
      void openPicked(fromDrop(data));
    });
    return () => listening.abort();
  }, []);
  return isOver ? <div class="drop-zone">{words().m.dropHere}</div> : null;
}

/** Asks what the files do not say. The unit of mass has no default: a wrong guess is a thousandfold. */
export function UnitDialog({ source }: { source: Source }) {
  const { m } = words();
  const dialog = useRef<HTMLDialogElement>(null);
  const [options, edit, submit] = useForm<ImportOptions>(
    {},
    (chosen) => void openWithUnit(source, chosen),
  );
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="import-title"
      onClose={() => {
        awaitingUnit.value = undefined;
      }}
    >
      <form onSubmit={submit}>
        <h2 id="import-title">{m.fact(m.importTitle, source.origin)}</h2>
        <Segments
          label={m.massUnitQuestion}
          value={options.massUnit}
          options={optionsOf(m.massUnits)}
          onChange={(massUnit) => edit({ massUnit })}
        />
        <Segments
          label={m.weightUnit}
          value={options.weightUnit ?? "kg"}
          options={optionsOf(m.weightUnits)}
          onChange={(weightUnit) => edit({ weightUnit })}
        />
        <NumberField
          label={m.burnIn}
          value={options.burnIn ?? 0}
          whole
          max={1e7}
          onChange={(burnIn) => edit({ burnIn })}
        />
        <div class="row">
          <button type="submit" class="primary">
            {m.open}
          </button>
          <button type="button" onClick={() => dialog.current?.close()}>
            {m.cancel}
          </button>
        </div>
      </form>
    </dialog>
  );
}
