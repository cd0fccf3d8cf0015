import { useRef } from "preact/hooks";
import { computedNotes } from "../../../common/basis.ts";
import { useMeasuring } from "../../controls/room.ts";
import { Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { drawsOf } from "../../language/phrases.ts";
import { change, setTac, useResults, useSteady } from "../../state/store.ts";
import { outlookTable } from "../../state/summary.ts";
import { RiskTable, TableNote } from "../RiskTable.tsx";
import { PanelButton } from "./Tools.tsx";

function Head({ title }: { title: string }) {
  const { m } = words();
  const { settings, opened } = useSteady();
  const isSummary = settings.layout === "summary";
  return (
    <div class="card-head">
      <h2>{title}</h2>
      <button
        type="button"
        class="link not-presented"
        onClick={() => change({ layout: isSummary ? opened.defaults.layout : "summary" })}
      >
        {isSummary ? m.outlook.ownColumns : m.outlook.summary}
      </button>
      <PanelButton panel="table" />
    </div>
  );
}

export function DecisionTable() {
  const results = useResults();
  const { settings, opened, overview } = results;
  const { table, failed } = outlookTable(results);
  const isSummary = settings.layout === "summary";

  // Where the table scrolls within its card, the chosen row stays in sight.
  const box = useRef<HTMLDivElement>(null);
  const position = table.rows.findIndex(({ chosen }) => chosen);
  useMeasuring(() => {
    const row = box.current?.querySelector<HTMLElement>(".chosen");
    if (!box.current || !row || position < 0) return;
    const header = box.current.querySelector("thead")?.offsetHeight ?? 0;
    const lowest = row.offsetTop + 2 * row.offsetHeight - box.current.clientHeight;
    box.current.scrollTop = Math.min(
      Math.max(box.current.scrollTop, lowest),
      row.offsetTop - header,
    );
  }, [position, settings.layout]);

  return (
    <section class="card decisions" tabIndex={-1}>
      <Head title={table.caption ?? table.title} />
      {!isSummary && <p class="note">{table.lead}</p>}
      <div class="scroller result" ref={box}>
        <RiskTable table={table} onChoose={setTac} />
        {computedNotes(overview).map((note, i) => (
          <p key={i} class="note">
            * {translated(note)}
          </p>
        ))}
        <div class="table-notes not-presented">
          {isSummary && <p class="note">{table.lead}</p>}
          <TableNote table={table} draws={drawsOf(settings.weights, opened.contents)} />
        </div>
      </div>
      {failed && <Waiting outcome={failed} />}
    </section>
  );
}
