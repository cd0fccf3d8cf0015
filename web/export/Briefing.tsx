import { render } from "preact";
import { comparisonChart } from "../charts/advice.tsx";
import { fanChart } from "../charts/fan.tsx";
import { Plot } from "../charts/Plot.tsx";
import { translated, words } from "../language/current.ts";
import { departures } from "../language/phrases.ts";
import { pinnedOutlooks } from "../state/queries.ts";
import type { Results } from "../state/results.ts";
import { results } from "../state/store.ts";
import { OnTheWay, Outcome } from "../views/outlook/Outlook.tsx";
import { RiskTable, TableNote } from "../views/RiskTable.tsx";
import { isComparing, tableToExport } from "./actions.ts";

/** What fits under the chart on Letter or A4 paper. */
const MOST_ROWS = 24;

function Briefing({ shown }: { shown: Results }) {
  const { m } = words();
  const { table, facts } = tableToExport(shown);
  const stride = Math.ceil(table.rows.length / MOST_ROWS);
  const rows = table.rows.filter((row, i) => row.chosen || i % stride === 0);
  const outlooks = isComparing(shown) ? pinnedOutlooks.peek().value : undefined;
  const chart = outlooks ? comparisonChart(shown, outlooks) : fanChart(shown);
  const whatIf = departures(shown.settings.assumptions, shown.about).join("; ");
  return (
    <article>
      <h1>{m.fact(m.briefing, translated(shown.about.name, shown.about))}</h1>
      {!outlooks && whatIf && <p class="notice what-if">{m.whatIfOf(whatIf)}</p>}
      {!outlooks && <Outcome results={shown} />}
      {!outlooks && <OnTheWay results={shown} />}
      <h2>{chart.title}</h2>
      <Plot {...chart} size={{ width: 700, height: 250, em: 11 }} />
      <p class="note">{chart.note}</p>
      <h2>{table.title}</h2>
      {shown.settings.layout !== "metrics" && <p class="note">{table.lead}</p>}
      <RiskTable table={{ ...table, rows }} />
      {stride > 1 && <p class="note">{m.rowsLeftOut}</p>}
      <TableNote table={table} />
      <div class="facts">
        {facts.map(([label, value], i) => (
          <p key={i}>{m.fact(label, value)}</p>
        ))}
      </div>
    </article>
  );
}

/** The briefing exists only while the page is being printed, by the menu or by the browser's own. */
export function printAsBriefing(container: HTMLElement): void {
  addEventListener("beforeprint", () => {
    const shown = results.peek();
    if (shown) render(<Briefing shown={shown} />, container);
  });
  addEventListener("afterprint", () => render(null, container));
}
