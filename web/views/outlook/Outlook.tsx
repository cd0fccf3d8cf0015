import { computedNotes } from "../../../common/basis.ts";
import { Chart } from "../../charts/Chart.tsx";
import { fanChart } from "../../charts/fan.tsx";
import { optionsOf, Segments, Tick } from "../../controls/Choices.tsx";
import { Term, TermFact } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import { officialNotice } from "../../language/official.ts";
import { firstCatchText, outcomeParts, planText, worstYearParts } from "../../language/phrases.ts";
import { pinCurrent } from "../../state/pins.ts";
import type { Results } from "../../state/results.ts";
import { tacOf } from "../../state/settings.ts";
import { change, overdue, useResults, useSettings } from "../../state/store.ts";
import { PlanPanel } from "../panels/PlanPanel.tsx";
import { SolvePanel } from "../panels/SolvePanel.tsx";
import { TablePanel } from "../panels/TablePanel.tsx";
import { WhatIfPanel } from "../panels/WhatIfPanel.tsx";
import { DecisionTable } from "./DecisionTable.tsx";
import { Horizon } from "./Horizon.tsx";
import { SettledNote } from "./Settled.tsx";
import { TacControl } from "./TacControl.tsx";

/** To three digits, so that a catch which falls short never reads as more than the TAC. */
function roundedDown(tonnes: number): number {
  const step = 10 ** (Math.floor(Math.log10(tonnes || 1)) - 2);
  return step * Math.floor(tonnes / step);
}

const PANELS = { solve: SolvePanel, plan: PlanPanel, whatIf: WhatIfPanel, table: TablePanel };

/** Fewer futures than this that fall short raise no alarm. The table still counts them. */
const LEAST_SHORTFALL = 0.01;

const stressed = (parts: string[]) =>
  parts.map((part, i) => (i % 2 ? <strong key={i}>{part}</strong> : part));

export function OnTheWay({ results }: { results: Results }) {
  const parts = worstYearParts(results);
  if (parts.length === 0) return null;
  // That no year is worse is not worth a projector's room.
  return (
    <p class={parts.length > 1 ? "on-the-way" : "on-the-way not-presented"}>{stressed(parts)}</p>
  );
}

export function Outcome({ results }: { results: Results }) {
  const { m, n } = words();
  const { shortfall, meanCatch } = results.outlook;
  const passed = officialNotice(results.settings.plan, results.overview);
  const mean = n.aboutTonnes(roundedDown(meanCatch));
  const fallsShort = results.isPointEstimate
    ? m.management.fallsShort(shortfall < 0.5 ? "sometimes" : "mostly", mean)
    : m.fallsShort(n.chance(shortfall), mean);
  return (
    <>
      <p class="sentence">{stressed(outcomeParts(results))}</p>
      <p class="shortfall">
        {passed && (
          <strong class={passed.isHighest ? "passed highest" : "passed"}>{passed.text}</strong>
        )}{" "}
        {shortfall >= LEAST_SHORTFALL && <TermFact id="shortfall" text={fallsShort} />}
      </p>
    </>
  );
}

export function ScaleChoice() {
  const { m } = words();
  const { scale } = useSettings();
  return (
    <Segments
      label={m.scaleLabel}
      hideLabel
      value={scale}
      options={optionsOf(m.scales)}
      onChange={(chosen) => change({ scale: chosen })}
    />
  );
}

function Fan() {
  const { m } = words();
  const { futures } = useSettings();
  const controls = (
    <div class="row">
      <Tick checked={futures} onChange={(checked) => change({ futures: checked })}>
        <Term id="futures">{m.singleFutures}</Term>
      </Tick>
      <ScaleChoice />
    </div>
  );
  return (
    <div class="card fan">
      <Chart spec={fanChart(useResults())} controls={controls} />
    </div>
  );
}

function Tools() {
  const { m } = words();
  const { panel } = useSettings();
  return (
    <fieldset class="tools" aria-label={m.toolsLabel}>
      {optionsOf(m.panels).map(([name, label]) => (
        <button
          key={name}
          type="button"
          aria-expanded={panel === name}
          onClick={() => change({ panel: panel === name ? "none" : name })}
        >
          {label}
        </button>
      ))}
      <button type="button" onClick={pinCurrent}>
        {m.pin}
      </button>
    </fieldset>
  );
}

export function Outlook() {
  const { m } = words();
  const results = useResults();
  const { plan, panel } = results.settings;
  const Panel = panel === "none" ? undefined : PANELS[panel];
  return (
    <div class={panel === "table" ? "outlook editing-table" : "outlook"}>
      <div class="main-column">
        <section class="card ask">
          <div class="outcome" role="status">
            {overdue.value ? (
              <p class="sentence waiting">{m.calculating}</p>
            ) : (
              <Outcome results={results} />
            )}
          </div>
          <div class="dials">
            {tacOf(plan) === undefined ? (
              <div class="plan-summary">
                <p>
                  <strong>{m.fact(m.facts.plan, planText(plan, results.overview))}</strong>
                </p>
                <p>{firstCatchText(results)}</p>
                {"rule" in plan && <p class="note">{m.ruleSeesTruth}</p>}
                <button type="button" onClick={() => change({ plan: results.opened.start.plan })}>
                  {m.backToTac}
                </button>
              </div>
            ) : (
              <TacControl />
            )}
            <Horizon />
          </div>
          {!overdue.value && <OnTheWay results={results} />}
          <SettledNote />
          {computedNotes(results.overview).map((note, i) => (
            <p key={i} class="note">
              {translated(note)}
            </p>
          ))}
        </section>
        <Fan />
      </div>
      <div class="side-column">
        <Tools />
        {Panel && (
          <section class="card panel" tabIndex={-1}>
            <h2 class="visually-hidden">{panel !== "none" && m.panels[panel]}</h2>
            <Panel />
          </section>
        )}
        <DecisionTable />
      </div>
    </div>
  );
}
