import { useState } from "preact/hooks";
import type { FitRecord, FittedQuantity } from "../../../wasm/fit-types.ts";
import { Tick } from "../../controls/Choices.tsx";
import { CoreMessage, PlainTable } from "../../controls/Tables.tsx";
import { Term } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import { useResults } from "../../state/store.ts";

function Verdict({ convergence: c }: Pick<FitRecord, "convergence">) {
  const { m, n } = words();
  const { about } = useResults();
  const { figures } = m.fit;
  const whole = (value: number | null) => (value === null ? "" : n.exact(Math.floor(value)));
  const ofChains = [
    [
      <Term key="chains" id="chains">
        {figures.chains}
      </Term>,
      `${c.chains} × ${n.exact(c.iterations)}`,
    ],
    [
      <Term key="rhat" id="rhat">
        {figures.rhat}
      </Term>,
      c.worst_rhat === null ? "" : n.fixed(c.worst_rhat),
    ],
    [
      <Term key="ess" id="ess">
        {figures.bulk}
      </Term>,
      whole(c.lowest_ess_bulk),
    ],
    [
      <Term key="tail" id="ess">
        {figures.tail}
      </Term>,
      whole(c.lowest_ess_tail),
    ],
    [
      <Term key="diverged" id="divergence">
        {figures.divergences}
      </Term>,
      n.exact(c.divergences),
    ],
  ];
  return (
    <section class="card">
      <h2>
        {m.fit.sections.convergence}{" "}
        <span class={`verdict ${c.converged ? "agrees" : "disagrees"}`}>
          {c.converged ? m.fit.converged : m.fit.notConverged}
        </span>
      </h2>
      {c.problems.map((problem, i) => (
        <p key={i} class="problem">
          <CoreMessage text={problem} />
        </p>
      ))}
      {!c.converged && about.variation && <p>{translated(about.variation, about)}</p>}
      {[c.remedy, ...c.searches.map(({ finding }) => finding)].filter(Boolean).map((text, i) => (
        <p key={i}>{translated(text, about)}</p>
      ))}
      <PlainTable
        label={m.fit.sections.convergence}
        rows={[
          [m.quantity, m.fit.value],
          [figures.parameters, n.exact(c.parameters)],
          [figures.gradient, n.scientific(c.largest_gradient)],
          ...(c.chains > 0 ? ofChains : []),
        ]}
      />
      <p class="note">{m.fit.criteria}</p>
    </section>
  );
}

function Quantities({ record }: { record: FitRecord }) {
  const { m, n } = words();
  const [showsAll, setShowsAll] = useState(false);
  const { columns } = m.fit;
  const text = (value: number | null, format: (value: number) => string) =>
    value === null ? "" : format(value);
  const rowOf = (q: FittedQuantity) => [
    q.name,
    n.precise(q.mode),
    q.on_bound ? m.fit.onBound : text(q.se, n.short),
    text(q.q50, n.short),
    q.q025 === null ? "" : `${n.short(q.q025)} – ${text(q.q975, n.short)}`,
    text(q.rhat, n.fixed),
    text(q.ess_bulk, n.figure),
    text(q.ess_tail, n.figure),
  ];
  const header = [
    m.quantity,
    columns.mode,
    columns.se,
    m.median,
    m.range95,
    columns.rhat,
    columns.bulk,
    columns.tail,
  ];
  const shown = record.quantities.filter(({ name }) => showsAll || !name.includes("["));
  const width = record.convergence.chains > 0 ? header.length : 3;
  return (
    <section class="card wide">
      <div class="chart-head">
        <h2>{m.fit.parameters}</h2>
        <Tick checked={showsAll} onChange={setShowsAll}>
          {m.fit.showAll}
        </Tick>
      </div>
      <PlainTable
        label={m.fit.parameters}
        rows={[header, ...shown.map(rowOf)].map((row) => row.slice(0, width))}
      />
    </section>
  );
}

export function Convergence({ record }: { record: FitRecord }) {
  const { m, n } = words();
  const { about } = useResults();
  const termName = (name: string) => {
    const [, kind, series] = /^(index|ages|selectivity): (.*)/.exec(name) ?? [];
    return kind && series ? m.fact(translated(kind), translated(series, about)) : translated(name);
  };
  return (
    <>
      <Verdict convergence={record.convergence} />
      <section class="card">
        <h2>
          <Term id="objective">{m.fit.objective}</Term>
        </h2>
        <PlainTable
          label={m.fit.objective}
          rows={[
            [m.quantity, m.fit.value],
            ...record.terms.map(({ name, value }) => [termName(name), n.fixed(value)]),
            [m.fit.total, n.fixed(record.convergence.objective)],
          ]}
        />
      </section>
      <Quantities record={record} />
    </>
  );
}
