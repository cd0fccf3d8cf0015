// What one step has found, as an analyst would look at it.

import { useState } from "preact/hooks";
import type { StepResult } from "../../../wasm/preparation.ts";
import type { Biology, Index } from "../../../wasm/prepare-types.ts";
import { Chart } from "../../charts/Chart.tsx";
import {
  compositionBubbles,
  curveCharts,
  densityMap,
  kindOf,
  yearlyChart,
} from "../../charts/samples.tsx";
import { Select, yearOptions } from "../../controls/Choices.tsx";
import { PlainTable } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { sampleWords } from "../../language/samples.ts";
import { sortedSet } from "../../state/settings.ts";
import { Section } from "../editor/Fields.tsx";

function BiologyView({ plots, fits, mortality, female, condition }: Biology) {
  const { s, n } = sampleWords();
  const names = [...new Set(plots.map(({ fit }) => fit))];
  const [chosen, choose] = useState("");
  const name = names.includes(chosen) ? chosen : names[0];
  const estimates = fits.filter(({ fit }) => fit === name);
  const byYear = condition.map(({ year, mean_K, se, model_K, model_se }) => {
    const [value, error] = model_K === null ? [mean_K, se] : [model_K, model_se];
    const reach = 1.96 * (error ?? 0);
    return { year, value, lower: value - reach, upper: value + reach, nominal: model_K && mean_K };
  });
  return (
    <>
      {name !== undefined && (
        <>
          <div class="row">
            <Select
              label={s.curve}
              value={name}
              options={names.map((fit) => [fit, `${kindOf(fit).name} (${fit})`])}
              onChange={choose}
            />
          </div>
          <div class="plots">
            {curveCharts(plots.filter(({ fit }) => fit === name)).map((spec) => (
              <Chart key={spec.alt} spec={spec} />
            ))}
          </div>
        </>
      )}
      <div class="plots">
        {estimates.length > 0 && (
          <PlainTable
            label={s.estimates}
            rows={[
              s.columnsOfFits,
              ...estimates.map((one) => [
                `${s.sexes[one.sex]}, ${one.parameter}`,
                n.exact(one.n),
                n.precise(one.value),
                one.se ? n.short(one.se) : "",
              ]),
            ]}
          />
        )}
        {mortality.length > 0 && (
          <div>
            <PlainTable
              label={s.mortality}
              rows={[
                s.columnsOfM,
                ...mortality.map((one) => [
                  `${s.sexes[one.sex]}, ${one.estimator}`,
                  one.oldest ? n.short(one.oldest) : "",
                  n.fixed(one.M),
                ]),
              ]}
            />
            <p class="note">{s.mortalityNote}</p>
          </div>
        )}
        {female.length > 0 && (
          <Chart
            spec={yearlyChart(
              s.female,
              female.map(({ year, weighted }) => ({ year, value: weighted })),
            )}
          />
        )}
        {byYear.length > 0 && (
          <Chart
            spec={{ ...yearlyChart(s.condition, byYear, undefined, false), note: s.conditionNote }}
          />
        )}
      </div>
    </>
  );
}

function DensityMap({ index }: { index: Index }) {
  const years = sortedSet(index.density.map(({ year }) => year));
  const [chosen, choose] = useState(0);
  const year = years.includes(chosen) ? chosen : years.at(-1);
  if (year === undefined) return null;
  const controls = (
    <Select
      label={words().m.year}
      hideLabel
      value={year}
      options={yearOptions(years)}
      onChange={choose}
    />
  );
  return <Chart spec={(size) => densityMap(index, year, size)} controls={controls} />;
}

function Plots(step: Exclude<StepResult, { section: "biology" }>) {
  const { s } = sampleWords();
  if (step.section === "catch") {
    const values = step.result.years.map((one) => ({ year: one.year, value: one.catch }));
    return <Chart spec={yearlyChart(s.sections.catch, values, s.tonnes)} />;
  }
  if (step.section === "indices") {
    return (
      <>
        <Chart
          spec={yearlyChart(s.methods[step.method], step.result.index, s.units[step.method])}
        />
        <DensityMap index={step.result} />
      </>
    );
  }
  const label = step.section === "ages" ? s.axes.age : s.axes.length;
  const sexes = [...new Set(step.result.cells.map(({ sex }) => sex))];
  return (
    <>
      {sexes.map((sex) => (
        <Chart key={sex} spec={compositionBubbles(step.result, sex, label)} />
      ))}
    </>
  );
}

export function stepName({ section, series }: Pick<StepResult, "section" | "series">): string {
  const name = sampleWords().s.sections[section];
  return series ? words().m.fact(name, series) : name;
}

export function StepView({ step }: { step: StepResult }) {
  return (
    <Section title={stepName(step)}>
      {step.section === "biology" ? (
        <BiologyView {...step.result} />
      ) : (
        <div class="plots">
          <Plots {...step} />
        </div>
      )}
      {"weighting" in step.result && (
        <p class="note" lang="en">
          {step.result.weighting}
        </p>
      )}
    </Section>
  );
}
