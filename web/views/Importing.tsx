import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ImportOptions } from "../../wasm/types.ts";
import { optionsOf, Segments } from "../controls/Choices.tsx";
import { fromDrop } from "../engine/dropped.ts";
import { words } from "../language/current.ts";
import { openPicked } from "../state/opening.ts";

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

export function FilesDialog(props: {
  title: string;
  action: string;
  onSubmit: (event: Event & { currentTarget: HTMLFormElement }) => void;
  onClose: () => void;
  children: ComponentChildren;
  otherAction?: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby="files-title" onClose={props.onClose}>
      <form onSubmit={props.onSubmit}>
        <h2 id="files-title">{props.title}</h2>
        {props.children}
        <div class="row">
          <button type="submit" class="primary">
            {props.action}
          </button>
          <button type="button" onClick={() => dialog.current?.close()}>
            {words().m.cancel}
          </button>
          {props.otherAction}
        </div>
      </form>
    </dialog>
  );
}

/** The unit of mass has no default: a wrong guess is a thousandfold. */
export function UnitChoices(
  props: Pick<ImportOptions, "massUnit" | "weightUnit"> & {
    onMass: (unit: ImportOptions["massUnit"]) => void;
    onWeight: (unit: ImportOptions["weightUnit"]) => void;
  },
) {
  const { m } = words();
  return (
    <>
      <Segments
        label={m.massUnitQuestion}
        value={props.massUnit}
        options={optionsOf(m.massUnits)}
        onChange={props.onMass}
      />
      <Segments
        label={m.weightUnit}
        value={props.weightUnit ?? "kg"}
        options={optionsOf(m.weightUnits)}
        onChange={props.onWeight}
      />
    </>
  );
}
