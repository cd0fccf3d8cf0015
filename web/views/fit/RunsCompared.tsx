import { ChartCard, type ChartSpec } from "../../charts/Chart.tsx";
import { linesChart } from "../../charts/lines.tsx";
import { PlainTable, Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { useResults } from "../../state/store.ts";
import { ScaleChoice } from "../outlook/ChartControls.tsx";
import { runComparison } from "./queries.ts";

/** The sensitivity runs over the base run, and likewise the retrospective peels. */
export function RunsCompared() {
  const { m, n } = words();
  const { opened, settings } = useResults();
  const comparison = runComparison.value.value;
  if (!comparison) return <Waiting outcome={runComparison.value} />;

  const runs = opened.contents.runs.flatMap((about, i) => {
    const history = comparison.runs[i];
    const name = translated(about.run, about);
    const label = about.convergence?.converged === false ? `${name} (${m.fit.notConverged})` : name;
    return history ? { ...history, label, variation: translated(about.variation, about) } : [];
  });
  const inTonnes = settings.scale === "tonnes";
  const chart = (
    arePeels: boolean,
    words: Pick<ChartSpec, "title" | "term" | "note">,
  ): ChartSpec | undefined => {
    const shown = runs.filter(
      ({ peel, years }, i) => years.length > 0 && (i === 0 || peel > 0 === arePeels),
    );
    const series = shown.map(({ label, years, B, depletion }) => ({
      label,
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
    <div class="wide pairs tall">
      {opened.contents.unlikeRuns.map((doubt, i) => (
        <p key={i} class="notice warning wide">
          {translated(doubt, opened.contents.runs[0])}
        </p>
      ))}
      <ChartCard
        spec={chart(false, { title: m.fit.sensitivities, term: "run", note: m.fit.runsAlt })}
        controls={<ScaleChoice />}
      />
      <ChartCard
        spec={chart(true, {
          title: m.fit.retrospective,
          term: "retrospective",
          note: m.fact(m.fit.mohnsRho, rho.join("; ")),
        })}
        controls={<ScaleChoice />}
      />
      <section class="card wide">
        <h2>{m.fit.sections.runs}</h2>
        <PlainTable
          label={m.fit.sections.runs}
          rows={[
            [m.runLabel, m.pointNames.B0, m.year, m.scales.tonnes, m.scales.depletion],
            ...runs.map(({ label, variation, B0, years, B, depletion }) => [
              <>
                {label} <span class="note">{variation}</span>
              </>,
              n.short(B0),
              ...(years.length > 0
                ? [years.at(-1), n.short(B.at(-1) ?? 0), n.percent(depletion.at(-1) ?? 0)]
                : ["", "", ""]),
            ]),
          ]}
        />
      </section>
    </div>
  );
}
