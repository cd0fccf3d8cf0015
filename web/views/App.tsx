import { optionsOf } from "../controls/Choices.tsx";
import { Explanations } from "../controls/Term.tsx";
import { catalogue } from "../engine/site.ts";
import { translated, words } from "../language/current.ts";
import { awaitingUnit } from "../state/opening.ts";
import { change, overdue, results, useResults } from "../state/store.ts";
import { About } from "./About.tsx";
import { Compare } from "./Compare.tsx";
import { Header } from "./Header.tsx";
import { DropZone, UnitDialog } from "./Importing.tsx";
import { Cautions, Notices } from "./Notices.tsx";
import { Outlook } from "./outlook/Outlook.tsx";
import { Runs } from "./Runs.tsx";
import { Stock } from "./stock/Stock.tsx";

const VIEWS = { outlook: Outlook, compare: Compare, stock: Stock, about: About };

function Assessment() {
  const { m } = words();
  const { about, settings, opened } = useResults();
  const View = VIEWS[settings.view];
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
          {optionsOf(m.views).map(([view, label]) => (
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
        {results.value ? (
          <Assessment />
        ) : (
          <h1 class="splash">{translated(catalogue.title, catalogue)}</h1>
        )}
        {awaitingUnit.value && <UnitDialog source={awaitingUnit.value} />}
        <DropZone />
        <Explanations />
      </main>
    </>
  );
}
