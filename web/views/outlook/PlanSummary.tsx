import { isFlattered } from "../../../common/estimate.ts";
import { PlainTable } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { firstCatchText } from "../../language/outcome.ts";
import { planName, planText } from "../../language/phrases.ts";
import type { Results } from "../../state/results.ts";
import { change, useResults } from "../../state/store.ts";

export function CatchByYear({ results: { catches } }: { results: Results }) {
  const { m, n } = words();
  const rows = [
    [m.year, ...catches.map(({ year }) => year)],
    [m.outlook.catchRow, ...catches.map(({ q50 }) => n.figure(q50))],
  ];
  return <PlainTable label={m.compare.catchByYear} rows={rows} />;
}

/** In the slider's place, for any plan but one TAC. */
export function PlanSummary() {
  const { m } = words();
  const results = useResults();
  const { settings, overview, opened } = results;
  const { plan } = settings;
  return (
    <div class="plan-summary">
      <p class="plan result">
        <strong>
          {m.fact(m.facts.plan, "rule" in plan ? planText(plan, overview) : planName(plan))}
        </strong>
      </p>
      <p class="result">{firstCatchText(results)}</p>
      <div class="result">
        <CatchByYear results={results} />
      </div>
      {isFlattered(results.settings) && <p class="note">{m.ruleSeesTruth}</p>}
      <button type="button" class="link" onClick={() => change({ plan: opened.start.plan })}>
        {m.backToTac}
      </button>
    </div>
  );
}
