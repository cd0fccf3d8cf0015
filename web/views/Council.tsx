// A North Pacific stock's advice, in its council's terms.

import { useState } from "preact/hooks";
import { statusTests } from "../../common/basis.ts";
import type { CouncilAdvice, CouncilYear, Scenarios } from "../../wasm/council-types.ts";
import { ChartCard } from "../charts/Chart.tsx";
import { linesChart } from "../charts/lines.tsx";
import { optionsOf, Segments } from "../controls/Choices.tsx";
import { PlainTable, Waiting } from "../controls/Tables.tsx";
import { Term } from "../controls/Term.tsx";
import { translated, words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";
import { scenarios } from "../state/queries.ts";
import { useResults } from "../state/store.ts";

function Summary({ advice, status }: { advice: CouncilAdvice; status: Scenarios }) {
  const { m, n } = words();
  const { rows: names } = m.council;
  const isTier1 = advice.Bmsy !== null;
  const tonnes = (value: number | null) => (value === null ? undefined : n.figure(value));
  const answer = (isSo: boolean) => (isSo ? m.council.yes : m.council.no);
  const rows: [string, TermId | undefined, (year: CouncilYear) => string | undefined][] = [
    [names.tier, "tier", ({ tier }) => tier],
    [names.fishable, undefined, ({ fishable }) => tonnes(fishable)],
    [names.B, "biomass", ({ B }) => tonnes(B)],
    [m.pointNames.B0, "unfished", () => tonnes(advice.B0)],
    [m.pointNames.Bmsy, "Bmsy", () => tonnes(advice.Bmsy)],
    ["B100% (t)", "B35", () => tonnes(advice.B100)],
    ["B40% (t)", "B35", () => tonnes(0.4 * advice.B100)],
    ["B35% (t)", "B35", () => tonnes(0.35 * advice.B100)],
    [isTier1 ? names.ratioOfl : names.F_OFL, undefined, ({ F_OFL }) => n.fixed(F_OFL)],
    [isTier1 ? names.ratioAbc : names.F_ABC, undefined, ({ F_ABC }) => n.fixed(F_ABC)],
    [names.OFL, "OFL", ({ OFL }) => tonnes(OFL)],
    [names.ABC, "ABC", ({ ABC }) => tonnes(ABC)],
  ];
  const body = rows.flatMap(([name, term, text]) =>
    text(advice.years[0]) === undefined
      ? []
      : [
          [
            term ? (
              <Term key={name} id={term}>
                {name}
              </Term>
            ) : (
              name
            ),
            ...advice.years.map(text),
          ],
        ],
  );
  return (
    <section class="card">
      <h2>{m.council.summary}</h2>
      <PlainTable
        label={m.council.summary}
        rows={[[m.quantity, ...advice.years.map(({ year }) => year)], ...body]}
      />
      <p>
        {m.fact(m.council.overfished, answer(status.overfished))}.{" "}
        {m.fact(m.council.approaching, answer(status.approachingOverfished))}.
      </p>
      <p class="note">
        {statusTests(status)
          .map((test) => translated(test))
          .join(" ")}
      </p>
      <p class="note">{advice.is_computed ? m.council.computedNote : m.council.summaryNote}</p>
    </section>
  );
}

function RiskLevels({ levels }: { levels: number[] }) {
  const { m } = words();
  const rows = m.council.concerns.map((name, i) => [name, m.council.levels[(levels[i] ?? 1) - 1]]);
  return (
    <section class="card">
      <h2>
        <Term id="riskTable">{m.council.riskTable}</Term>
      </h2>
      <PlainTable label={m.council.riskTable} rows={[m.council.riskHeadings, ...rows]} />
    </section>
  );
}

function ScenarioChart({ rows }: Scenarios) {
  const { m, n } = words();
  const [quantity, setQuantity] = useState<"B" | "catch" | "F">("B");
  const series = m.council.scenarioNames.map((name, i) => ({
    label: `${i + 1}. ${name}`,
    points: rows
      .filter((row) => row.scenario === i + 1 && row.quantity === quantity)
      .map(({ year, mean }): [number, number] => [year, mean]),
  }));
  const spec = {
    ...linesChart(series, quantity === "F" ? n.fixed : n.figure),
    title: m.council.scenarios,
    alt: m.council.scenariosNote,
    note: m.council.scenariosNote,
  };
  const controls = (
    <Segments
      label={m.quantity}
      hideLabel
      value={quantity}
      options={optionsOf(m.council.quantities)}
      onChange={setQuantity}
    />
  );
  return (
    <ChartCard
      spec={{ ...spec, y: { ...spec.y, label: m.council.quantities[quantity] } }}
      controls={controls}
    />
  );
}

export function Council() {
  const { m } = words();
  const { council, policy } = useResults().about;
  const official = scenarios.value.value;
  if (!council) return <p>{m.council.none}</p>;
  if (!official) return <Waiting outcome={scenarios.value} />;
  return (
    <div class="card-pairs tall">
      <Summary advice={council} status={official} />
      <ScenarioChart {...official} />
      {policy.risk_levels.length > 0 && <RiskLevels levels={policy.risk_levels} />}
    </div>
  );
}
