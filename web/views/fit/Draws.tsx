import { ChartCard } from "../../charts/Chart.tsx";
import {
  autocorrelationChart,
  marginalChart,
  pairsChart,
  traceChart,
} from "../../charts/posterior.tsx";
import { Select } from "../../controls/Choices.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { TermFact } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { chosenTraces, type ShownRecord, traces } from "./queries.ts";

export function Priors({ record }: { record: ShownRecord }) {
  const { m } = words();
  return (
    <div class="wide small-multiples">
      <p class="wide">
        <TermFact id="prior" text={m.fit.marginalAlt} />
      </p>
      {record.marginals.map((marginal) => (
        <ChartCard key={marginal.name} spec={marginalChart(marginal)} />
      ))}
    </div>
  );
}

export function Chains({ record }: { record: ShownRecord }) {
  const { m } = words();
  const shown = traces.value.value;
  const options = record.traced.map((name): [string, string] => [name, name]);
  const choice = (i: number, label: string) => (
    <Select
      label={label}
      value={shown?.names[i] ?? chosenTraces.value[i]}
      options={options}
      onChange={(name) => {
        chosenTraces.value = [0, 1].map((which) => (which === i ? name : shown?.names[which]));
      }}
    />
  );
  return (
    <>
      <div class="wide row">
        {choice(0, m.quantity)}
        {choice(1, m.fit.pairedWith)}
      </div>
      {shown ? (
        <>
          <ChartCard spec={traceChart(shown.names[0], shown.traces[0])} />
          <ChartCard spec={autocorrelationChart(shown.names[0], shown.traces[0])} />
          <ChartCard spec={pairsChart(shown.names, shown.traces)} />
        </>
      ) : (
        <Waiting outcome={traces.value} />
      )}
    </>
  );
}
