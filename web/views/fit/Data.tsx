import { Fragment } from "preact";
import { useState } from "preact/hooks";
import type { AgeRecord, FitRecord } from "../../../wasm/fit-types.ts";
import { ChartCard } from "../../charts/Chart.tsx";
import {
  type Bins,
  bubbleChart,
  compositionChart,
  indexChart,
  meanAgeChart,
  residualChart,
} from "../../charts/fit.tsx";
import { Select, yearOptions } from "../../controls/Choices.tsx";
import { translated, words } from "../../language/current.ts";
import { sortedSet } from "../../state/settings.ts";
import { useResults } from "../../state/store.ts";

export function Indices({ record }: { record: FitRecord }) {
  const { about } = useResults();
  return (
    <div class="wide card-pairs">
      {record.indices.map((index) => (
        <Fragment key={index.name}>
          <ChartCard spec={indexChart(index, translated(index.name, about))} />
          <ChartCard spec={residualChart(index, translated(index.name, about))} />
        </Fragment>
      ))}
    </div>
  );
}

function Compositions({ series, name, of }: { series: AgeRecord; name: string; of: Bins }) {
  const { m } = words();
  const years = sortedSet(series.samples.map(({ year }) => year));
  const [chosen, choose] = useState<number>();
  const year = years.find((one) => one === chosen) ?? years.at(-1) ?? 0;
  const sexes = sortedSet(series.samples.flatMap(({ bins }) => bins.map(({ sex }) => sex)));
  return (
    <>
      <ChartCard
        spec={compositionChart(series, year, name, of)}
        controls={
          <Select
            label={m.year}
            hideLabel
            value={year}
            options={yearOptions(years)}
            onChange={choose}
          />
        }
      />
      {sexes.map((sex) => (
        <ChartCard key={sex} spec={bubbleChart(series, sex, name, of)} />
      ))}
    </>
  );
}

function AllSeries({ record, of }: { record: FitRecord; of: Bins }) {
  const { m } = words();
  const { about } = useResults();
  const hasCompositions = record[of].every(({ samples }) =>
    samples.every(({ bins }) => bins.length > 0),
  );
  return (
    <div class="wide card-pairs">
      {!hasCompositions && <p class="wide">{m.fit[of].onlyMeans}</p>}
      {record[of].map((series) => (
        <Fragment key={series.name}>
          <ChartCard spec={meanAgeChart(series, translated(series.name, about), of)} />
          {hasCompositions && (
            <Compositions series={series} name={translated(series.name, about)} of={of} />
          )}
        </Fragment>
      ))}
    </div>
  );
}

export const Ages = ({ record }: { record: FitRecord }) => <AllSeries record={record} of="ages" />;
export const Lengths = ({ record }: { record: FitRecord }) => (
  <AllSeries record={record} of="lengths" />
);
