import type { Cell, RiskLimit, Solution } from "../../../wasm/types.ts";
import { limitText, riskChart } from "../../charts/advice.tsx";
import { Chart } from "../../charts/Chart.tsx";
import { RemoveButton, Select, yearOptions } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { conditionText, isRisk } from "../../language/phrases.ts";
import { ratioText, valueText } from "../../state/projected.ts";
import { riskCurves, solution, stableCatch } from "../../state/queries.ts";
import { MAX_LIMITS } from "../../state/settings.ts";
import { change, useResults } from "../../state/store.ts";
import { yearChoices } from "../outlook/Horizon.tsx";
import { MetricForm } from "./MetricForm.tsx";

/** It also looks ahead to `year`, so that the sentence and table bear the solution out. */
function UseButton({ tonnes, year }: { tonnes: number; year: number }) {
  const { m, n } = words();
  return (
    <button
      type="button"
      class="primary"
      onClick={() => change({ plan: { catch: [tonnes] }, year })}
    >
      {m.useTac(n.tonnes(tonnes))}
    </button>
  );
}

function Limit({ limit, index }: { limit: RiskLimit; index: number }) {
  const { m } = words();
  const results = useResults();
  const { limits } = results.settings;
  const metric = results.metrics.get(limit.metric);
  if (!metric) return null;
  const edit = (patch: Partial<RiskLimit>) =>
    change({ limits: limits.map((one, i) => (i === index ? { ...one, ...patch } : one)) });
  const { firstYear } = results.overview;
  return (
    <li class="row inline">
      <NumberField
        label={isRisk(metric) ? m.atMost : m.atLeast}
        value={limit.probability}
        percent
        max={1}
        onChange={(probability) => edit({ probability })}
      />
      <span>{m.chanceOfCondition(conditionText(metric))}</span>
      <Select
        label={m.limitYear[metric.anyYear ? "any" : "one"]}
        value={limit.year}
        options={yearOptions(yearChoices(firstYear, firstYear, limit.year))}
        onChange={(year) => edit({ year })}
      />
      <RemoveButton
        name={limitText(index, results)}
        onRemove={() => change({ limits: limits.filter((_, i) => i !== index) })}
      />
    </li>
  );
}

function Answer({ status, tonnes, achieved, binding }: Solution) {
  const { m, n } = words();
  const results = useResults();
  const deciding = results.settings.limits[binding.indexOf(true)];
  const isBiomass = results.metrics.get(deciding?.metric ?? "")?.quantity === "B";
  const year = deciding && isBiomass ? deciding.year : results.settings.year;
  const verdict = status === "none" ? m.noneQualifies : m.allQualify;
  const achievement = (cell: Cell, i: number) => {
    const metric = results.metrics.get(results.settings.limits[i]?.metric ?? "");
    return results.isPointEstimate && metric
      ? m.management.valueAndRatio(valueText(cell, metric), ratioText(cell))
      : m.achieved(n.finePercent(cell.probability), n.finePercent(cell.mcError));
  };
  return (
    <>
      <p class="row">
        <strong>{tonnes === null ? verdict : m.solved(n.tonnes(tonnes))}</strong>
        {tonnes !== null && <UseButton tonnes={tonnes} year={year} />}
      </p>
      <ul>
        {achieved.map((cell, i) => (
          <li key={i}>
            {m.fact(`${m.achievedAt[status]}, ${limitText(i, results)}`, achievement(cell, i))}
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
      <UseButton tonnes={found.tonnes} year={settings.year} />
    </p>
  );
}

export function SolvePanel() {
  const { m } = words();
  const results = useResults();
  const { limits, year } = results.settings;
  const [found, curves] = [solution.value.value, riskCurves.value.value];
  const add = (metric: string) => {
    const probability = metric.includes("B>") ? 0.5 : 0.25;
    change({ limits: [...limits, { metric, year: limits.at(-1)?.year ?? year, probability }] });
  };
  return (
    <>
      <h3>{m.limitsLabel}</h3>
      <ul class="limits">
        {limits.map((limit, i) => (
          <Limit key={i} limit={limit} index={i} />
        ))}
      </ul>
      {limits.length < MAX_LIMITS && (
        <details>
          <summary>{m.addLimit}</summary>
          <MetricForm action={m.add} onAdd={add} />
        </details>
      )}
      <div class="answer result" role="status">
        {limits.length > 0 &&
          (found ? <Answer {...found} /> : <Waiting outcome={solution.value} />)}
      </div>
      <div class="result">
        <Stable />
      </div>
      <div class="small-chart">
        {found && curves && <Chart spec={riskChart(results, curves, found)} />}
      </div>
    </>
  );
}
