import { useEffect, useState } from "preact/hooks";
import { fromDrop } from "../engine/dropped.ts";
import { words } from "../language/current.ts";
import { openPicked } from "../state/opening.ts";
import { dropTaker } from "../state/workshop.ts";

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
      void (dropTaker.peek() ?? openPicked)(fromDrop(data));
    });
    return () => listening.abort();
  }, []);
  return isOver ? <div class="drop-zone">{words().m.dropHere}</div> : null;
}
