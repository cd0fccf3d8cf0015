import { ChartCard, type ChartSpec } from "../../charts/Chart.tsx";
import { linesChart } from "../../charts/lines.tsx";
import { rampColour, seriesStroke } from "../../charts/palette.ts";
import { PlainTable, Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { useResults } from "../../state/store.ts";
import { ScaleChoice } from "../outlook/ChartControls.tsx";
import { runComparison } from "./queries.ts";

const cell = (value: number | null | undefined, format: (value: number) => string) =>
  value === undefined || value === null ? "" : format(value);

/** The sensitivity runs over the base run, and likewise a bridge's steps and the retrospective peels. */
export function RunsCompared() {
  const { m, n } = words();
  const { opened, settings, overview } = useResults();
  const comparison = runComparison.value.value;
  if (!comparison) return <Waiting outcome={runComparison.value} />;

  const runs = opened.contents.runs.flatMap((about, i) => {
    const history = comparison.runs[i];
    const name = translated(about.run, about);
    const label = about.convergence?.converged === false ? `${name} (${m.fit.notConverged})` : name;
    if (!history) return [];
    const step = about.bridge_step;
    const kind = step > 0 ? "bridge" : history.peel > 0 ? "peels" : "others";
    const variation = translated(about.variation, about);
    return { ...history, label: step > 0 ? `${step}. ${label}` : label, variation, step, kind };
  });
  const haveB0 = runs.every(({ B0 }) => B0 !== null);
  // These runs are compared by B0, which is not the scale of a stock whose lines are shares of B100%.
  const hasScale = haveB0 && overview.policy.unfished === "B0";
  const inTonnes = settings.scale === "tonnes" || !hasScale;
  const scaleChoice = hasScale && <ScaleChoice />;
  const chart = (
    wanted: "others" | "bridge" | "peels",
    words: Pick<ChartSpec, "title" | "term" | "note">,
  ): ChartSpec | undefined => {
    const shown = runs.filter(
      ({ kind, years }, i) => years.length > 0 && (i === 0 || kind === wanted),
    );
    const last = Math.max(...shown.map(({ step }) => step));
    const series = shown.map(({ label, years, B, depletion, step }) => ({
      label,
      stroke: step > 0 ? { ...seriesStroke(step), colour: rampColour(step / last) } : undefined,
      points: years.map((year, t): [number, number] => [year, (inTonnes ? B : depletion)[t] ?? 0]),
    }));
    return series.length < 2
      ? undefined
      : {
          ...linesChart(series, inTonnes ? n.short : n.percent, true),
          ...words,
          alt: m.fit.runsAlt,
        };
  };
  const rho = Object.entries(comparison.mohnsRho).map(
    ([quantity, value]) => `${quantity} ${n.short(value)}`,
  );
  return (
    <div class="wide card-pairs tall">
      {opened.contents.unlikeRuns.map((doubt, i) => (
        <p key={i} class="notice warning wide">
          {translated(doubt, opened.contents.runs[0])}
        </p>
      ))}
      <ChartCard
        spec={chart("others", { title: m.fit.sensitivities, term: "run", note: m.fit.runsAlt })}
        controls={scaleChoice}
      />
      <ChartCard
        spec={chart("bridge", { title: m.fit.bridge, note: m.fit.bridgeNote })}
        controls={scaleChoice}
      />
      <ChartCard
        spec={chart("peels", {
          title: m.fit.retrospective,
          term: "retrospective",
          note: m.fact(m.fit.mohnsRho, rho.join("; ")),
        })}
        controls={scaleChoice}
      />
      <section class="card wide">
        <h2>{m.fit.sections.runs}</h2>
        <PlainTable
          label={m.fit.sections.runs}
          rows={[
            [m.runLabel, m.year, m.scales.tonnes, m.pointNames.B0, m.stock.scales.B0],
            ...runs.map(({ label, variation, B0, years, B, depletion }) => [
              <>
                {label} <span class="note">{variation}</span>
              </>,
              years.at(-1),
              cell(B.at(-1), n.short),
              cell(B0, n.short),
              cell(depletion.at(-1), n.percent),
            ]),
          ].map((row) => row.slice(0, haveB0 ? undefined : 3))}
        />
      </section>
    </div>
  );
}
