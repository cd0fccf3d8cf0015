import { useLayoutEffect, useRef } from "preact/hooks";
import { Waiting } from "../../controls/Tables.tsx";
import { drawsOf } from "../../language/phrases.ts";
import { biomassLadder, ladder } from "../../state/queries.ts";
import { setTac, useResults } from "../../state/store.ts";
import { decisionTable } from "../../state/tables.ts";
import { RiskTable, TableNote } from "../RiskTable.tsx";

export function DecisionTable() {
  const results = useResults();
  const table = decisionTable(results, ladder.value.value, biomassLadder.value.value);
  const failed = [ladder.value, biomassLadder.value].find(({ error }) => error !== undefined);

  // Where the table scrolls within its card, the chosen row stays in sight.
  const box = useRef<HTMLDivElement>(null);
  const position = table.rows.findIndex(({ chosen }) => chosen);
  useLayoutEffect(() => {
    const row = box.current?.querySelector<HTMLElement>(".chosen");
    if (!box.current || !row || position < 0) return;
    const header = box.current.querySelector("thead")?.offsetHeight ?? 0;
    const lowest = row.offsetTop + 2 * row.offsetHeight - box.current.clientHeight;
    box.current.scrollTop = Math.min(
      Math.max(box.current.scrollTop, lowest),
      row.offsetTop - header,
    );
  }, [position]);

  return (
    <section class="card decisions">
      <h2>{table.title}</h2>
      <p class="note">{table.lead}</p>
      <div class="scroller result" ref={box}>
        <RiskTable table={table} onChoose={setTac} />
      </div>
      {failed && <Waiting outcome={failed} />}
      <TableNote table={table} draws={drawsOf(results.settings.weights, results.opened.contents)} />
    </section>
  );
}
