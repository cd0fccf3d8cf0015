import { Chart } from "../../charts/Chart.tsx";
import { fanChart } from "../../charts/fan.tsx";
import { Tick } from "../../controls/Choices.tsx";
import { isNarrow, useHeightAs } from "../../controls/room.ts";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { tacOf } from "../../state/settings.ts";
import { change, useResults, useSteady, useSteadySettings } from "../../state/store.ts";
import { ChartControls, YearsChoice } from "./ChartControls.tsx";
import { DecisionTable } from "./DecisionTable.tsx";
import { Outcome } from "./Outcome.tsx";
import { PlanSummary } from "./PlanSummary.tsx";
import { SettledNote } from "./Settled.tsx";
import { TacControl } from "./TacControl.tsx";
import { Panel, Tools } from "./Tools.tsx";

/** Apart from the fan, which is then not drawn again until its results have come. */
function FanChoices() {
  const { m } = words();
  const { opened } = useSteady();
  const { futures, overlay } = useSteadySettings();
  return (
    <>
      {isNarrow.value && <YearsChoice />}
      <Tick checked={futures} onChange={(checked) => change({ futures: checked })}>
        <Term id="futures">{m.singleFutures}</Term>
      </Tick>
      {opened.contents.runs.length > 1 && (
        <Tick checked={overlay} onChange={(checked) => change({ overlay: checked })}>
          <Term id="run">{m.overlayRuns}</Term>
        </Tick>
      )}
    </>
  );
}

// The same elements each time, so that the chart's head is kept.
const FAN_HEAD = { controls: <ChartControls />, choices: <FanChoices /> };

function Fan() {
  const results = useResults();
  return (
    <div class="fan">
      <Chart fills spec={(size) => fanChart(results, size)} {...FAN_HEAD} />
    </div>
  );
}

function PlanControl() {
  return tacOf(useResults().settings.plan) === undefined ? <PlanSummary /> : <TacControl />;
}

export function Outlook() {
  const { panel } = useSteady().settings;
  const dock = useHeightAs<HTMLElement>("--dock");
  // The table's editor takes the chart's place, so that its effect can be seen beside it.
  const isBeside = panel === "table" && !isNarrow.value;
  return (
    <div class="outlook">
      <div class="main-column">
        <section class="card ask">
          <Outcome />
          <SettledNote />
          {!isBeside && <Fan />}
        </section>
        {isBeside && <Panel />}
      </div>
      <div class="side-column">
        <section class="card dials" ref={dock}>
          <PlanControl />
          <Tools />
        </section>
        <div class="lower">
          {!isBeside && <Panel />}
          <DecisionTable />
        </div>
      </div>
    </div>
  );
}
