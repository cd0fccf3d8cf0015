// The printed briefing: what is on screen, with all that the minutes need beside it.

import { render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { encode } from "uqr";
import { limitText } from "../charts/advice.tsx";
import type { ChartSpec } from "../charts/Chart.tsx";
import { fanChart } from "../charts/fan.tsx";
import { comparisonChart } from "../charts/options.tsx";
import { layOut, Plot, type Size } from "../charts/Plot.tsx";
import { language, translated, words } from "../language/current.ts";
import { headlineParts, outcomeParts, wayNote } from "../language/outcome.ts";
import { departures, isRisk, planName } from "../language/phrases.ts";
import { statusText } from "../language/status.ts";
import { verdictOf } from "../language/verdict.ts";
import { linkTo } from "../state/address.ts";
import { compared } from "../state/comparison.ts";
import type { Results } from "../state/results.ts";
import { results } from "../state/store.ts";
import type { Table } from "../state/tables.ts";
import { Alarms, stressed } from "../views/outlook/Outcome.tsx";
import { CatchByYear } from "../views/outlook/PlanSummary.tsx";
import { RiskTable, TableNote } from "../views/RiskTable.tsx";
import { factsOf } from "./facts.ts";
import { notesOf } from "./Notes.tsx";
import { subjectOf, tablesOnScreen } from "./on-screen.ts";

/** What fits on Letter or A4 paper, with the rest. */
const MOST_ROWS = 14;
const MOST_YEARS = 12;
const CHART: Size = { width: 700, height: 250, em: 11, isFixed: true };
/** The most that a QR code holds, in bytes. */
const LONGEST_LINK = 2953;

function PrintedChart({ chart }: { chart: ChartSpec }) {
  return (
    <>
      <h2>
        {chart.title} <span class="note">{chart.unit}</span>
      </h2>
      <Plot {...chart} layout={layOut(chart, CHART)} />
      <p class="note">{chart.note}</p>
    </>
  );
}

function PrintedTable({ table, room }: { table: Table; room: number }) {
  const stride = Math.ceil(table.rows.length / room);
  const rows = table.rows.filter((row, i) => row.chosen || row.name || i % stride === 0);
  return (
    <>
      <h2>{table.caption ?? table.title}</h2>
      <RiskTable table={{ ...table, rows }} />
      <div class="table-notes">
        <p class="note">{table.lead.replace(words().m.outlook.pickRow, "")}</p>
        {rows.length < table.rows.length && <p class="note">{words().m.rowsLeftOut}</p>}
        <TableNote table={table} />
      </div>
    </>
  );
}

/** A part of the page as it is drawn. Its ids are changed, since the originals are not printed. */
function Copy({ of }: { of: string }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const copy = document.querySelector(`#app ${of}`)?.cloneNode(true);
    if (!(copy instanceof Element)) return;
    for (const { attributes } of copy.querySelectorAll("*")) {
      for (const one of attributes) {
        if (one.name === "id") one.value = `copy-${one.value}`;
        else if (one.value.startsWith("url(#")) one.value = one.value.replace("#", "#copy-");
      }
    }
    const originals = document.querySelectorAll<HTMLSelectElement>(`#app ${of} select`);
    for (const [i, list] of copy.querySelectorAll("select").entries())
      list.selectedIndex = originals[i]?.selectedIndex ?? 0;
    box.current?.replaceChildren(copy);
  });
  return <div class="copy" ref={box} />;
}

function Solved({ shown }: { shown: Results }) {
  const { m, n } = words();
  const limits = shown.settings.limits.map(({ metric, probability }, i) => {
    const parsed = shown.metrics.get(metric);
    const bound = parsed && isRisk(parsed) ? m.atMost : m.atLeast;
    return `${bound} ${n.exactPercent(probability)} ${m.chanceOfCondition(limitText(i, shown))}`;
  });
  return (
    <>
      <dt>{m.minutes.question}</dt>
      <dd>
        {shown.settings.solveBy === "F" ? m.plans.byF.question : m.minutes.solves} (
        {limits.join("; ")})
      </dd>
      <dt>{m.minutes.answer}</dt>
      <dd>
        <Copy of=".panel .answer" />
      </dd>
    </>
  );
}

function Asked({ shown }: { shown: Results }) {
  const { m } = words();
  const { plan, year, view, panel, limits } = shown.settings;
  const outcomes = compared.peek().value;
  const verdict = outcomes && verdictOf(shown, outcomes);
  const way = wayNote(shown);
  if (view !== "outlook" && !outcomes) return null;
  return (
    <>
      {!outcomes && panel === "solve" && limits.length > 0 && <Solved shown={shown} />}
      <dt>{m.minutes.question}</dt>
      <dd>{outcomes ? m.minutes.compares(year) : m.minutes.asks(planName(plan), year)}</dd>
      {(!outcomes || verdict) && <dt>{m.minutes.answer}</dt>}
      {verdict && <dd>{stressed(verdict.parts)}</dd>}
      {!outcomes && (
        <dd>
          {headlineParts(shown).join("")} {year}.{" "}
          <span class="sentence">{stressed(outcomeParts(shown))}</span>{" "}
          {way && `${way.detail ? m.fact(way.title, way.detail) : way.title}.`}
          <Alarms results={shown} />
        </dd>
      )}
    </>
  );
}

function Figures({ shown }: { shown: Results }) {
  const { view, panel } = shown.settings;
  if (view !== "outlook" && view !== "compare") return <Copy of=".view" />;
  const outcomes = compared.peek().value;
  const [table] = tablesOnScreen(shown);
  const hasCatches = view === "outlook" && shown.catches.length > 0;
  const room = MOST_ROWS - (panel === "solve" ? 4 : 0) - (hasCatches ? 2 : 0);
  return (
    <>
      {view === "outlook" && <PrintedChart chart={fanChart(shown, CHART)} />}
      {outcomes && <PrintedChart chart={comparisonChart(shown, outcomes, CHART)} />}
      {hasCatches && shown.catches.length <= MOST_YEARS && <CatchByYear results={shown} />}
      {table && <PrintedTable table={table} room={room} />}
    </>
  );
}

function QrCode({ text }: { text: string }) {
  const { data, size } = encode(text, { ecc: "L", border: 2 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  // A phone's camera needs about a third of a millimetre for each square.
  const side = `${Math.max(22, 0.33 * size)}mm`;
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} width={side} height={side} aria-hidden="true">
      <path d={squares.join("")} shape-rendering="crispEdges" />
    </svg>
  );
}

function Briefing({ shown }: { shown: Results }) {
  const { m } = words();
  const { about, settings, opened } = shown;
  const subject = subjectOf(shown);
  const facts = factsOf(shown, subject);
  const notice = facts.find(([label]) => label === m.facts.note);
  const whatIf = subject === "plan" && departures(settings.assumptions, about).join("; ");
  const date = new Date().toLocaleDateString(`${language.peek()}-CA`, { dateStyle: "long" });
  const [link, notes] = [linkTo(shown), notesOf(shown).trim()];
  return (
    <article>
      <header>
        <h1>{m.fact(m.briefing, translated(about.name, about))}</h1>
        <time>{date}</time>
      </header>
      {notice && <p class="notice warning">{notice[1]}</p>}
      {whatIf && <p class="notice what-if">{m.whatIfOf(whatIf)}</p>}
      <dl>
        <dt>{m.minutes.status}</dt>
        <dd>{statusText(shown)}</dd>
        <Asked shown={shown} />
        {notes && <dt>{m.minutes.notes}</dt>}
        {notes && <dd class="notes">{notes.replace(/\n\s*\n/g, "\n")}</dd>}
      </dl>
      <Figures shown={shown} />
      <footer>
        <div class="facts">
          {facts.map((fact, i) => fact !== notice && <p key={i}>{m.fact(...fact)}</p>)}
          <p class="address">
            {m.fact(m.minutes.link, "")}
            <a href={link}>{link}</a>
          </p>
          {opened.id === undefined && <p>{m.importing.linkNeedsFile}</p>}
        </div>
        {link.length <= LONGEST_LINK && <QrCode text={link} />}
      </footer>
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
