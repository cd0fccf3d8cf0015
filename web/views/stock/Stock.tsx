import { useState } from "preact/hooks";
import { hasNoUncertainty } from "../../../common/basis.ts";
import { catchChart, zoneChart } from "../../charts/bars.tsx";
import { ChartCard } from "../../charts/Chart.tsx";
import {
  phaseChart,
  selectivityChart,
  seriesChart,
  unfishedChart,
  yieldChart,
} from "../../charts/stock.tsx";
import { Segments } from "../../controls/Choices.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { planName } from "../../language/phrases.ts";
import { stockFacts } from "../../state/queries.ts";
import { useResults } from "../../state/store.ts";
import { openClimate } from "../../state/workshop.ts";
import { projectedFacts } from "./queries.ts";
import { ReferencePoints } from "./ReferencePoints.tsx";

/** In place of the history that the assessment lacks. */
function Projected({ quantity }: { quantity: "R" | "F" }) {
  const { m } = words();
  const { about, settings } = useResults();
  const spec = seriesChart(projectedFacts.value.value ?? [], quantity, about);
  const note = m.zoneChartLead(planName(settings.plan));
  return (
    <ChartCard
      spec={spec && { ...spec, subject: undefined, title: m.stock.projected[quantity], note }}
    />
  );
}

export function Stock() {
  const { m } = words();
  const results = useResults();
  const { about, settings } = results;
  const [chosenSex, setSex] = useState(0);
  const facts = stockFacts.value.value;
  if (!facts) return <Waiting outcome={stockFacts.value} />;

  const { history, points, portrait, overview } = facts;
  const sex = Math.min(chosenSex, about.sexes.length - 1);
  const sexes = about.sexes.map((name, i): [number, string] => [i, translated(name, about)]);
  const catches = history
    .filter((e) => e.quantity === "catch")
    .map((e): [number, number] => [e.year ?? 0, e.q50]);
  const isPooled = settings.weights.filter(Boolean).length > 1;
  return (
    <div class="gallery">
      {isPooled && <p class="wide">{m.oneRunShown(translated(about.run, about))}</p>}
      {overview.past.length === 0 && <p class="wide">{m.stock.noHistory(about.year)}</p>}
      {about.ages_hidden && <p class="wide">{m.stock.noAges}</p>}
      <ReferencePoints points={points} overview={overview} about={about} />
      <ChartCard spec={unfishedChart(history) ?? seriesChart(history, "B", about)} />
      <ChartCard spec={zoneChart(results)} />
      <ChartCard spec={catchChart(results, catches)} />
      <ChartCard
        spec={seriesChart(history, "R", about)}
        controls={
          <button type="button" class="link not-presented" onClick={openClimate}>
            {m.importing.climate}
          </button>
        }
      />
      <ChartCard spec={seriesChart(history, "F", about)} />
      {overview.recruitYears.length === 0 && <Projected quantity="R" />}
      {overview.past.length === 0 && <Projected quantity="F" />}
      <ChartCard spec={phaseChart(portrait, hasNoUncertainty([about]))} />
      <ChartCard
        spec={selectivityChart(portrait, about, sex)}
        controls={
          sexes.length > 1 && (
            <Segments label={m.sexLabel} hideLabel value={sex} options={sexes} onChange={setSex} />
          )
        }
      />
      <ChartCard spec={yieldChart(portrait)} />
    </div>
  );
}
