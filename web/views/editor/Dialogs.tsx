import { useEffect } from "preact/hooks";
import { awaitingFit, drafting, opening, reportFailure } from "../../state/opening.ts";
import { editing, preparing, publishing, withClimate } from "../../state/workshop.ts";
import { ClimateDialog } from "../samples/ClimateDialog.tsx";
import { Preparer } from "../samples/Preparer.tsx";
import { draftOf } from "./applying.ts";
import { Editor } from "./Editor.tsx";
import { FitDialog } from "./FitDialog.tsx";
import { Publisher } from "./Publisher.tsx";

export function Dialogs() {
  const opened = editing.value;
  useEffect(() => {
    if (!opened) return;
    const { name } = opened.contents.runs[0];
    opening.value = name;
    draftOf(opened)
      .then(
        (session) => {
          if (editing.peek() === opened && !drafting.peek()) drafting.value = session;
          else session.bench.close();
        },
        (error) => reportFailure(error, name),
      )
      .finally(() => {
        opening.value = undefined;
        editing.value = undefined;
      });
  }, [opened]);
  if (drafting.value) return <Editor key={drafting.value.draft.parts[0]?.id} {...drafting.value} />;
  if (awaitingFit.value) return <FitDialog key={awaitingFit.value.source} {...awaitingFit.value} />;
  if (preparing.value) return <Preparer {...preparing.value} />;
  if (withClimate.value) return <ClimateDialog opened={withClimate.value} />;
  return publishing.value ? <Publisher opened={publishing.value} /> : null;
}
