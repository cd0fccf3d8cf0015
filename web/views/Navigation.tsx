import { optionsOf } from "../controls/Choices.tsx";
import { Icon } from "../controls/Icon.tsx";
import { Menu } from "../controls/Menu.tsx";
import { isNarrow } from "../controls/room.ts";
import { words } from "../language/current.ts";
import type { Steady } from "../state/results.ts";
import type { Settings } from "../state/settings.ts";
import { change, presenting, useSteady } from "../state/store.ts";

type View = Settings["view"];

/** The views that have something to show for this stock, and the one that a link has chosen. */
function viewsOf({ about, settings, opened, overview }: Steady): [View, string][] {
  const lacks: Partial<Record<View, boolean>> = {
    options: !overview.hasCatchOptions,
    council: !about.council,
    fit: opened.contents.runs.length === 1 && !about.convergence,
  };
  return optionsOf(words().m.views).filter(([view]) => view === settings.view || !lacks[view]);
}

/** The views. A projector and a phone have room for a few, and a menu holds the rest. */
export function Navigation() {
  const { m } = words();
  const results = useSteady();
  const { view: current, pins } = results.settings;
  const views = viewsOf(results);
  const inSight = presenting.value ? 2 : isNarrow.value && views.length > 5 ? 3 : views.length;
  const rest = views.slice(inSight);
  const chosen = rest.find(([view]) => view === current);
  const draw = ([view, label]: [View, string]) => (
    <button
      key={view}
      type="button"
      aria-current={view === current ? "page" : undefined}
      onClick={() => {
        change({ view });
        scrollTo(0, 0);
      }}
    >
      {label}
      {view === "compare" && pins.length > 0 && ` (${pins.length})`}
    </button>
  );
  const more = (
    <>
      {chosen?.[1] ?? m.moreViews} <Icon name="down" />
    </>
  );
  return (
    <nav aria-label={m.viewsLabel}>
      {views.slice(0, inSight).map(draw)}
      {rest.length > 0 && (
        <Menu label={more} class={chosen && "current"}>
          {rest.map(draw)}
        </Menu>
      )}
    </nav>
  );
}
