import { Scroller, Waiting } from "../controls/Tables.tsx";
import { gridTable, runGrid } from "../state/run-grid.ts";
import { useResults } from "../state/store.ts";
import { RiskTable, TableNote } from "./RiskTable.tsx";

/** The options against the model runs, if the assessment has several. */
export function RunGrid() {
  const { value, error } = runGrid.value;
  const table = gridTable(useResults(), value);
  if (!table) return null;
  return (
    <section class="card wide">
      <h2>{table.title}</h2>
      <p class="note">{table.lead}</p>
      {error ? (
        <Waiting outcome={runGrid.value} />
      ) : (
        <Scroller>
          <RiskTable table={table} />
        </Scroller>
      )}
      <TableNote table={table} />
    </section>
  );
}
