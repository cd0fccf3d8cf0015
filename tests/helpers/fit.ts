import { FitService } from "../../wasm/fit-service.ts";
import { fitRuns } from "../../wasm/fitting.ts";
import { described } from "./describe.ts";
import { loadEngine, readModule } from "./engine.ts";

export const engine = await loadEngine();

export const jsonFile = (path, value) => ({ path, bytes: Buffer.from(JSON.stringify(value)) });

/** Fits on this thread. `options` has a recipe's keys; without `draws`, only the mode is sought,
 * and without `starts` from one start, which is quicker. `starts: undefined` gives the default. */
export function fit(files, options = {}, { run = 0, ...more } = {}) {
  const inputs = {
    files,
    origin: "files",
    options: { mode_only: !options.draws, starts: 1, ...options },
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

/** Fits a whole recipe as the command and the page do, with workers that share this thread. */
export async function fitAll(files, options, { workers = 1, Service = FitService, ...more } = {}) {
  const remote = () =>
    new Proxy(new Service(), {
      get:
        (service, method) =>
        async (...args) =>
          service[method](...args),
    });
  const progress = [];
  const fitted = await fitRuns(Array.from({ length: workers }, remote), {
    wasm: readModule(),
    inputs: { files, origin: "files", options, ...more },
    report: (step) => progress.push(step),
  });
  const stock = engine.open([{ path: "fitted.leeway", bytes: fitted.bytes }], "fitted.leeway");
  return { ...fitted, progress, runs: stock.ask("describe", {}).runs };
}
