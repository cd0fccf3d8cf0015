import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { notify } from "../state/notices.ts";
import { awaitingFit, drafting } from "../state/opening.ts";
import { editing, preparing, publishing, withClimate } from "../state/workshop.ts";

/** Whichever of the analyst's dialogs is open. Their code is fetched when the first one is. */
export function Workshop() {
  const [loaded, setLoaded] = useState<{ Dialogs?: FunctionComponent }>({});
  const wishes = [drafting, awaitingFit, editing, publishing, preparing, withClimate];
  const isWanted = wishes.some(({ value }) => value !== undefined);
  useEffect(() => {
    if (!isWanted || loaded.Dialogs) return;
    import("./editor/Dialogs.tsx").then(
      ({ Dialogs }) => setLoaded({ Dialogs }),
      () => {
        drafting.peek()?.bench.close();
        for (const wish of wishes) wish.value = undefined;
        const action = { label: (m: { reload: string }) => m.reload, run: () => location.reload() };
        notify({ kind: "error", text: (m) => m.importing.notLoaded, action });
      },
    );
  }, [isWanted]);
  return loaded.Dialogs ? <loaded.Dialogs /> : null;
}
