import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.tsx";
import { comparisonChart, riskChoices, tradeOffChart } from "../../charts/options.tsx";
import { Picker } from "../../controls/Picker.tsx";
import { isNarrow } from "../../controls/room.ts";
import { Scroller, Waiting } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { type Compared, compared, constantTacs, furtherTables } from "../../state/comparison.ts";
import type { Outcome } from "../../state/queries.ts";
import { gridTable, runGrid } from "../../state/run-grid.ts";
import { useResults } from "../../state/store.ts";
import type { Table } from "../../state/tables.ts";
import { ChartControls, YearsChoice } from "../outlook/ChartControls.tsx";
import { RiskTable, TableNote } from "../RiskTable.tsx";
import { Options } from "./Options.tsx";

function TradeOff({ outcomes }: { outcomes: Compared[] }) {
  const { m } = words();
  const results = useResults();
  const [chosen, choose] = useState(0);
  const curve = constantTacs.value.value;
  if (!curve) return <Waiting outcome={constantTacs.value} />;
  const choices = riskChoices(results, outcomes);
  const which = Math.min(chosen, choices.length - 1);
  const picker = choices.length > 1 && (
    <Picker
      class="link"
      label={m.compare.whichRisk}
      value={which}
      options={choices.map((label, i) => [i, label])}
      onChange={choose}
    >
      {m.compare.whichRisk}
    </Picker>
  );
  return (
    <Chart
      fills
      spec={(size) => tradeOffChart(results, outcomes, curve, which, size)}
      controls={picker}
    />
  );
}

function TableCard({ table, outcome }: { table: Table; outcome: Outcome<unknown> }) {
  return (
    <section class="card">
      <h2>{table.title}</h2>
      {table.lead && <p class="note">{table.lead}</p>}
      {outcome.error ? (
        <Waiting outcome={outcome} />
      ) : (
        <Scroller>
          <RiskTable table={table} />
        </Scroller>
      )}
      <TableNote table={table} />
    </section>
  );
}

export function Compare() {
  const results = useResults();
  const outcomes = compared.value.value;
  const hasPins = results.settings.pins.length > 0;
  const grid = gridTable(results, runGrid.value.value);
  return (
    <div class="compare">
      <div class={hasPins ? "first-screen" : undefined}>
        <Options />
        {hasPins && (
          <>
            <div class="card">
              {outcomes ? (
                <Chart
                  fills
                  spec={(size) => comparisonChart(results, outcomes, size)}
                  controls={<ChartControls />}
                  choices={isNarrow.value && <YearsChoice />}
                />
              ) : (
                <Waiting outcome={compared.value} />
              )}
            </div>
            <div class="card">{outcomes && <TradeOff outcomes={outcomes} />}</div>
          </>
        )}
      </div>
      {grid && <TableCard table={grid} outcome={runGrid.value} />}
      {outcomes &&
        furtherTables(results, outcomes).map((table, i) => (
          <TableCard key={i} table={table} outcome={compared.value} />
        ))}
    </div>
  );
}
