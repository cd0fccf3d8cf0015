import type { Cell, Solution } from "../../../wasm/types.ts";
import { limitText, riskChart } from "../../charts/advice.tsx";
import { Chart } from "../../charts/Chart.tsx";
import { optionsOf, Segments } from "../../controls/Choices.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { stepText } from "../../language/phrases.ts";
import { ratioText, valueText } from "../../state/projected.ts";
import { riskCurves, solution, stableCatch } from "../../state/queries.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { Limits } from "./Limits.tsx";

/** It also looks ahead to `year`, so that the sentence and table bear the solution out. */
function UseButton({ step, year }: { step: number | { F: number }; year: number }) {
  const { m } = words();
  const plan = typeof step === "number" ? { catch: [step] } : { F: [step.F] };
  return (
    <button type="button" class="primary" onClick={() => change({ plan, year })}>
      {m.useTac(stepText(step))}
    </button>
  );
}

function Answer({ status, tonnes, F, achieved, binding }: Solution) {
  const { m, n } = words();
  const results = useResults();
  const deciding = results.settings.limits[binding.indexOf(true)];
  const isBiomass = results.metrics.get(deciding?.metric ?? "")?.quantity === "B";
  const year = deciding && isBiomass ? deciding.year : results.settings.year;
  const text = results.settings.solveBy === "F" ? m.plans.byF : m;
  const step = F === null ? tonnes : { F };
  const level = F === null ? n.tonnes(tonnes ?? 0) : m.taggedF(n.exact(F));
  const verdict = {
    solved: text.solved(level),
    none: text.noneQualifies,
    unlimited: text.allQualify,
  };
  const achievement = (cell: Cell, i: number) => {
    const metric = results.metrics.get(results.settings.limits[i]?.metric ?? "");
    return results.isPointEstimate && metric
      ? m.management.valueAndRatio(valueText(cell, metric), ratioText(cell))
      : m.achieved(n.finePercent(cell.probability), n.finePercent(cell.mcError));
  };
  return (
    <>
      <p class="row">
        <strong>{verdict[status]}</strong>
        {step !== null && <UseButton step={step} year={year} />}
      </p>
      <ul>
        {achieved.map((cell, i) => (
          <li key={i}>
            {m.fact(`${text.achievedAt[status]}, ${limitText(i, results)}`, achievement(cell, i))}
            {binding[i] && (status === "none" || achieved.length > 1) && (
              <em> – {m.binding[status]}</em>
            )}
          </li>
        ))}
      </ul>
      {results.isPointEstimate && <p>{m.management.noMargin}</p>}
    </>
  );
}

function Stable() {
  const { m, n } = words();
  const { settings, overview } = useResults();
  const found = stableCatch.value.value;
  if (!found) return <Waiting outcome={stableCatch.value} />;
  if (found.status === "none") return <p>{m.neverStable(settings.year, overview.baseYear)}</p>;
  if (found.tonnes === null) return null;
  const chance = n.finePercent(found.achieved[0]?.probability ?? 0);
  return (
    <p class="row">
      <span>{m.stable(n.tonnes(found.tonnes), settings.year, overview.baseYear, chance)}</span>
      <UseButton step={found.tonnes} year={settings.year} />
    </p>
  );
}

export function SolvePanel() {
  const { m } = words();
  const results = useResults();
  const { limits, solveBy } = results.settings;
  const wanted = useSettings();
  const [found, curves] = [solution.value.value, riskCurves.value.value];
  return (
    <>
      <Segments
        label={m.plans.solveBy}
        value={wanted.solveBy}
        options={optionsOf(m.plans.solveKinds)}
        onChange={(by) => change({ solveBy: by })}
      />
      <h3>{m.limitsLabel}</h3>
      <Limits />
      <div class="answer result" role="status">
        {limits.length > 0 &&
          (found ? <Answer {...found} /> : <Waiting outcome={solution.value} />)}
      </div>
      {solveBy === "catch" && (
        <div class="result">
          <Stable />
        </div>
      )}
      <div class="small-chart">
        {found && curves && <Chart spec={riskChart(results, curves, found)} />}
      </div>
    </>
  );
}
