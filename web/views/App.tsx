import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Message } from "../../common/message.ts";
import { useHeightAs } from "../controls/room.ts";
import { Waiting } from "../controls/Tables.tsx";
import { Explanations } from "../controls/Term.tsx";
import { catalogue } from "../engine/site.ts";
import { NotesDialog } from "../export/Notes.tsx";
import { translated } from "../language/current.ts";
import { messageOf } from "../state/notices.ts";
import { overdue, steady, useSteady } from "../state/store.ts";
import { About } from "./About.tsx";
import { CatchOptions } from "./CatchOptions.tsx";
import { Council } from "./Council.tsx";
import { Compare } from "./compare/Compare.tsx";
import { FitProgress } from "./Fitting.tsx";
import { Header } from "./Header.tsx";
import { DropZone } from "./Importing.tsx";
import { Cautions, Notices } from "./Notices.tsx";
import { Outlook } from "./outlook/Outlook.tsx";
import { RunDetails } from "./Runs.tsx";
import { Status } from "./Status.tsx";
import { Stock } from "./stock/Stock.tsx";
import { Workshop } from "./Workshop.tsx";

/** Few visitors look at the fit, so its code is fetched when one does. */
function FitOnDemand() {
  const [loaded, setLoaded] = useState<{ View?: FunctionComponent; error?: Message }>({});
  useEffect(() => {
    import("./fit/Fit.tsx").then(
      ({ Fit }) => setLoaded({ View: Fit }),
      (error) => setLoaded({ error: messageOf(error) }),
    );
  }, []);
  return loaded.View ? <loaded.View /> : <Waiting outcome={loaded} />;
}

const VIEWS = {
  outlook: Outlook,
  compare: Compare,
  options: CatchOptions,
  council: Council,
  stock: Stock,
  fit: FitOnDemand,
  about: About,
};

function Assessment() {
  const { about, settings, opened } = useSteady();
  const View = VIEWS[settings.view];
  const text = (original: string) => translated(original, about);
  const credits = [
    [about.name, about.description].filter(Boolean).map(text).join(" – "),
    translated(catalogue.notes, catalogue),
    text(about.notes),
    text(about.credit),
  ];
  return (
    <>
      <div class={overdue.value ? "view overdue" : "view"} aria-busy={overdue.value}>
        <View key={opened.contents.fingerprint} />
      </div>
      {settings.view !== "about" && (
        <div class="credits not-presented">
          {credits.map((line, i) => line && <p key={i}>{line}</p>)}
        </div>
      )}
    </>
  );
}

export function App() {
  const above = useHeightAs<HTMLDivElement>("--above");
  const isOpen = steady.value !== undefined;
  return (
    <>
      <Header />
      <main>
        <div class="above" ref={above}>
          {isOpen && <Status />}
          <div class="cautions">
            <Notices />
            <FitProgress />
            {isOpen && <RunDetails />}
            {isOpen && <Cautions />}
          </div>
        </div>
        {isOpen ? <Assessment /> : <h1 class="splash">{translated(catalogue.title, catalogue)}</h1>}
        <NotesDialog />
        <Workshop />
        <DropZone />
        <Explanations />
      </main>
    </>
  );
}
