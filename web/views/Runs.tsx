// For an assessment of several model runs: choosing one, or pooling them.

import { NumberField } from "../controls/NumberField.tsx";
import { Picker } from "../controls/Picker.tsx";
import { translated, words } from "../language/current.ts";
import { mainRun } from "../state/results.ts";
import { isPeel, isUnconverged, startsWithFirst, usualPool } from "../state/runs.ts";
import { onlyRun, sortedSet } from "../state/settings.ts";
import { change, useSteady, useSteadySettings } from "../state/store.ts";

const POOLED = -1;

function useRuns() {
  const { contents } = useSteady().opened;
  const { weights, view, year, years, limits } = useSteadySettings();
  const choose = (next: number[]) => {
    const first = contents.runs[mainRun(next)]?.year ?? 0;
    const inRange = (one: number) => Math.min(Math.max(one, first), first + 100);
    change({
      weights: next,
      year: inRange(year),
      years: sortedSet(years.map(inRange)),
      limits: limits.map((limit) => ({ ...limit, year: inRange(limit.year) })),
    });
  };
  // Peels are offered only where the fit is looked at, unless a link has chosen one.
  const options = contents.runs.flatMap((run, i): [number, string][] =>
    view === "fit" || weights[i] || !isPeel(run, contents) ? [[i, translated(run.run, run)]] : [],
  );
  return { contents, weights, options, choose, isPooled: weights.filter(Boolean).length > 1 };
}

export function RunPicker() {
  const { m } = words();
  const { about, used } = useSteady();
  const { contents, weights, options, choose, isPooled } = useRuns();
  const pooled = usualPool(contents);
  if (options.length < 2) return null;
  return (
    <Picker
      class="boxed"
      label={m.runLabel}
      value={isPooled ? POOLED : mainRun(weights)}
      options={pooled ? [...options, [POOLED, m.pooled]] : options}
      onChange={(run) => choose(run === POOLED && pooled ? pooled : onlyRun(run, contents))}
    >
      <span class="caption">{m.runLabel}</span>
      <strong>{used.length > 1 ? m.pooled : translated(about.run, about)}</strong>
    </Picker>
  );
}

/** A pool's weights, or how the chosen run differs from the first. */
export function RunDetails() {
  const { m, n } = words();
  const { about } = useSteady();
  const { contents, weights, options, choose, isPooled } = useRuns();
  const { runs } = contents;
  if (!isPooled) {
    const differs = about !== runs[0] && about.variation;
    const text = m.fact(translated(about.run, about), translated(about.variation, about));
    return differs ? <p class="runs note">{text}</p> : null;
  }
  const poolable = runs.map((run) => startsWithFirst(run, contents));
  const leftOut = runs.filter((run, i) => poolable[i] && !weights[i] && isUnconverged(run));
  return (
    <div class="runs">
      <details>
        <summary>{m.runWeights}</summary>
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
      </details>
      {leftOut.length > 0 && (
        <p class="note">
          {m.runs.leftOutOfPool(n.list(leftOut.map((run) => translated(run.run, run))))}
        </p>
      )}
    </div>
  );
}
