import { Select, Tick } from "../controls/Choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Term } from "../controls/Term.tsx";
import { translated, words } from "../language/current.ts";
import { mainRun } from "../state/results.ts";
import { isPeel, isUnconverged, startsWithFirst, usualPool } from "../state/runs.ts";
import { onlyRun, sortedSet } from "../state/settings.ts";
import { change, useResults, useSettings } from "../state/store.ts";

const POOLED = -1;

/** For an assessment of several model runs: choose one, pool them, or overlay them. */
export function Runs() {
  const { m, n } = words();
  const { about, opened } = useResults();
  const { contents } = opened;
  const { weights, overlay, view, year, years, limits } = useSettings();
  const { runs } = contents;
  if (runs.length === 1) return null;

  const poolable = runs.map((run) => startsWithFirst(run, contents));
  const pooled = usualPool(contents);
  const isPooled = weights.filter(Boolean).length > 1;
  const choose = (next: number[]) => {
    const first = runs[mainRun(next)]?.year ?? 0;
    const inRange = (one: number) => Math.min(Math.max(one, first), first + 100);
    change({
      weights: next,
      year: inRange(year),
      years: sortedSet(years.map(inRange)),
      limits: limits.map((limit) => ({ ...limit, year: inRange(limit.year) })),
    });
  };
  // Peels are offered only where the fit is looked at, unless a link has chosen one.
  const options = runs.flatMap((run, i): [number, string][] =>
    view === "fit" || weights[i] || !isPeel(run, contents) ? [[i, translated(run.run, run)]] : [],
  );
  const leftOut = runs.filter((run, i) => poolable[i] && !weights[i] && isUnconverged(run));
  return (
    <div class="runs row inline">
      <Select
        label={m.runLabel}
        caption={<Term id="run">{m.runLabel}</Term>}
        value={isPooled ? POOLED : mainRun(weights)}
        options={pooled ? [...options, [POOLED, m.pooled]] : options}
        onChange={(run) => choose(run === POOLED && pooled ? pooled : onlyRun(run, contents))}
      />
      <Tick checked={overlay} onChange={(checked) => change({ overlay: checked })}>
        {m.overlayRuns}
      </Tick>
      {pooled && view === "outlook" && (
        <button
          type="button"
          class="to-grid not-presented"
          onClick={() => change({ view: "compare" })}
        >
          {m.runs.seeGrid}
        </button>
      )}
      {isPooled && leftOut.length > 0 && (
        <span class="note">
          {m.runs.leftOutOfPool(n.list(leftOut.map((run) => translated(run.run, run))))}
        </span>
      )}
      {!isPooled && about.variation && (
        <span class="note">{translated(about.variation, about)}</span>
      )}
      {isPooled && (
        <fieldset class="row inline" aria-label={m.runWeights}>
          {options.map(
            ([run, name]) =>
              poolable[run] && (
                <NumberField
                  key={run}
                  label={name}
                  value={weights[run]}
                  max={999}
                  onChange={(weight) => choose(weights.map((one, i) => (i === run ? weight : one)))}
                />
              ),
          )}
        </fieldset>
      )}
    </div>
  );
}
