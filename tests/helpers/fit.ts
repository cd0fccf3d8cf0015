import { described } from "./describe.ts";
import { loadEngine } from "./engine.ts";

export const engine = await loadEngine();

export const jsonFile = (path, value) => ({ path, bytes: Buffer.from(JSON.stringify(value)) });

/** Fits on this thread. `options` has a recipe's keys; without `draws`, only the mode is sought. */
export function fit(files, options = {}, { run = 0, ...more } = {}) {
  const inputs = {
    files,
    origin: "files",
    options: { mode_only: !options.draws, ...options },
    ...more,
  };
  const job = engine.fit(inputs, run);
  const stock = engine.finish(
    job,
    Array.from({ length: engine.planRuns(inputs)[run].chains }, (_, chain) => job.sample(chain)),
  );
  job.close();
  const record = stock.ask("fit", {});
  const { runs, warnings } = described(stock);
  return {
    stock,
    record,
    warnings,
    about: runs[0],
    objective: record.convergence.objective,
    quantity: (name) => record.quantities.find((one) => one.name === name),
    terms: Object.fromEntries(record.terms.map(({ name, value }) => [name, value])),
  };
}

/** The rows of one of a run's checks, each as its label and values. */
export function rowsOf(about, id) {
  return about.checks
    .find((check) => check.id === id)
    .rows.map(({ label, values }) => [label, ...values]);
}

/** Half a unit in the last place of a number as it is written. */
export const roundingOf = (value) => 0.5 * 10 ** -(String(value).split(".")[1]?.length ?? 0);
