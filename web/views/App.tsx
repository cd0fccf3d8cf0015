import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Message } from "../../common/message.ts";
import { optionsOf } from "../controls/Choices.tsx";
import { Waiting } from "../controls/Tables.tsx";
import { Explanations } from "../controls/Term.tsx";
import { catalogue } from "../engine/site.ts";
import { translated, words } from "../language/current.ts";
import { messageOf } from "../state/notices.ts";
import { change, overdue, results, useResults } from "../state/store.ts";
import { About } from "./About.tsx";
import { Compare } from "./Compare.tsx";
import { Council } from "./Council.tsx";
import { FitProgress } from "./Fitting.tsx";
import { Header } from "./Header.tsx";
import { DropZone } from "./Importing.tsx";
import { Cautions, Notices } from "./Notices.tsx";
import { Outlook } from "./outlook/Outlook.tsx";
import { Runs } from "./Runs.tsx";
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
  council: Council,
  stock: Stock,
  fit: FitOnDemand,
  about: About,
};

function Assessment() {
  const { m } = words();
  const { about, settings, opened } = useResults();
  const View = VIEWS[settings.view];
  const { runs } = opened.contents;
  const lacks = { council: !about.council, fit: runs.length === 1 && !about.convergence };
  const views = optionsOf(m.views).filter(
    ([view]) => view === settings.view || !lacks[view as keyof typeof lacks],
  );
  const text = (original: string) => translated(original, about);
  return (
    <>
      <div class="masthead">
        <div>
          <h1>{text(about.name)}</h1>
          <p>
            {text(about.description)} {about.notice && <em>{text(about.notice)}</em>}
          </p>
        </div>
        <nav aria-label={m.viewsLabel}>
          {views.map(([view, label]) => (
            <button
              key={view}
              type="button"
              aria-current={view === settings.view ? "page" : undefined}
              onClick={() => change({ view })}
            >
              {label}
              {view === "compare" && settings.pins.length > 0 && ` (${settings.pins.length})`}
            </button>
          ))}
        </nav>
      </div>
      <Runs />
      <Cautions />
      <div class={overdue.value ? "view overdue" : "view"} aria-busy={overdue.value}>
        <View key={opened.contents.fingerprint} />
      </div>
      {settings.view !== "about" && (
        <div class="credits not-presented">
          {[translated(catalogue.notes, catalogue), text(about.notes), text(about.credit)].map(
            (line, i) => line && <p key={i}>{line}</p>,
          )}
        </div>
      )}
    </>
  );
}

export function App() {
  return (
    <>
      <Header />
      <main>
        <Notices />
        <FitProgress />
        {results.value ? (
          <Assessment />
        ) : (
          <h1 class="splash">{translated(catalogue.title, catalogue)}</h1>
        )}
        <Workshop />
        <DropZone />
        <Explanations />
      </main>
    </>
  );
}
