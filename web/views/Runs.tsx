import { Select, Tick } from "../controls/Choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Term } from "../controls/Term.tsx";
import { translated, words } from "../language/current.ts";
import { mainRun } from "../state/results.ts";
import { onlyRun, sortedSet } from "../state/settings.ts";
import { change, useResults, useSettings } from "../state/store.ts";

const POOLED = -1;

/** For an assessment of several model runs: choose one, pool them, or overlay them. */
export function Runs() {
  const { m } = words();
  const { about, opened } = useResults();
  const { contents } = opened;
  const { weights, overlay, year, years, limits } = useSettings();
  const { runs } = contents;
  if (runs.length === 1) return null;

  // Only runs that start in the same year can be pooled.
  const poolable = runs.map((run) => run.year === runs[0].year);
  const given = runs.map((run, i) => (poolable[i] ? run.run_weight : 0));
  const pooled = given.filter(Boolean).length > 1 ? given : poolable.map(Number);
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
  const options = runs.map((run, i): [number, string] => [i, translated(run.run, run)]);
  return (
    <div class="runs row inline">
      <Select
        label={m.runLabel}
        caption={<Term id="run">{m.runLabel}</Term>}
        value={isPooled ? POOLED : mainRun(weights)}
        options={pooled.filter(Boolean).length > 1 ? [...options, [POOLED, m.pooled]] : options}
        onChange={(run) => choose(run === POOLED ? pooled : onlyRun(run, contents))}
      />
      <Tick checked={overlay} onChange={(checked) => change({ overlay: checked })}>
        {m.overlayRuns}
      </Tick>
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
