// The speed of fitting, for the shipped module on one thread.

import { unzipSync } from "fflate";
import { readFile, readFolder } from "../helpers/engine.ts";
import { engine, fit } from "../helpers/fit.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";
import { simulate } from "../helpers/simulate.ts";
import { quantile, timeInTurn, times } from "./timing.ts";
import { runTmb } from "./tmb.ts";

const STOCKS = {
  "Pacific Ocean Perch": () => [
    [readFile(referenceData("awatea/pop-5abc-2017/POP-5ABC-09.txt"))],
    { francis: 3 },
  ],
  arrowtooth: () => [
    readFolder(referenceData("iscam/arrowtooth-2021-assembled")),
    { mass_unit: "kt" },
  ],
  "rock sole": () => [readFolder(referenceData("afsc/nrs-2024-model-24.2")), { mass_unit: "kt" }],
};

const start = ([files, options], more = {}) =>
  engine.fit({ files, origin: "", options: { starts: 1, ...options, ...more } });
const gradients = (job) => () => job.handle.repeatGradient(1000);
const microseconds = (perThousand) => `${perThousand.toFixed(0)} µs`;

function needsData() {
  if (lacksReferenceData) console.log("Skipped: set LEEWAY_DATA to the reference data.\n");
  return lacksReferenceData;
}

/** The data as Leeway read them, and its mode, as R source. Sample sizes are only in the file. */
function perchForR({ stock, record, quantity }, file) {
  const array = (name) => [
    ...new Float64Array(unzipSync(stock.save())[`${name}.npy`].slice(128).buffer),
  ];
  const c = (values) => `c(${values.flat().join(",")})`;
  const matrix = (rows) => `matrix(${c(rows)}, ${rows.length}, byrow = TRUE)`;
  const gearOf = (name) => (name.startsWith("Fishery") ? 0 : Number(name.at(-1)));
  const points = record.indices.flatMap(({ name, points: own }) =>
    own.map((point) => ({ gear: gearOf(name), ...point })),
  );
  const samples = record.ages.flatMap(({ name, weight, samples: own }) =>
    own.map((sample) => ({ gear: gearOf(name), weight, ...sample })),
  );
  const sizes = Buffer.from(file.bytes)
    .toString("latin1")
    .split("\n")
    .map((line) => line.split("#")[0].trim().split(/\s+/))
    .filter((row) => row.length === 125)
    .map((row) => Number(row[2]));
  const byGear = (name) =>
    c(["fishery1", "survey1", "survey2"].map((gear) => quantity(`${name}_${gear}`).mode));
  const modes = (pattern) =>
    c(record.quantities.filter(({ name }) => pattern.test(name)).map(({ mode }) => mode));
  return `data <- list(catches = ${c(array("history_catch"))}, weight = ${c(array("weight"))}, fecundity = ${c(array("weight"))} * ${c(array("maturity"))},
    index_at = ${matrix(points.map(({ gear, year }) => [gear, year - 1940]))}, index = ${matrix(points.map(({ observed, sd }) => [observed, Math.sqrt(Math.expm1(sd * sd))]))},
    ages_at = ${matrix(samples.map(({ gear, year }) => [gear, year - 1940]))}, sample_size = ${c(samples.map(({ weight }, i) => weight * sizes[i]))},
    observed = t(${matrix(samples.map(({ bins }) => bins.map(({ observed }) => observed))).replaceAll(",0.", ",\n0.")}))
    parameters <- list(R0 = ${modes(/^R0$/)}, h = ${modes(/^h$/)}, M = ${modes(/^M_/)}, mu = ${byGear("mu")}, delta = ${byGear("delta")},
    log_vL = ${byGear("log_vL")}, log_q = ${modes(/^log_q/)}, dev = ${modes(/^rec_dev/)})`;
}

/** Microseconds a gradient in TMB, once it has shown the same objective; nothing without R and TMB. */
function timeTmb() {
  const [files, options] = STOCKS["Pacific Ocean Perch"]();
  const fitted = fit(files, options);
  const milliseconds = runTmb("perch", perchForR(fitted, files[0]), fitted.objective, 1e-5);
  return milliseconds && 1000 * milliseconds;
}

export function gradientRates() {
  console.log("A gradient, and the mode with its Hessian");
  if (needsData()) return;
  const tmb = timeTmb();
  for (const [name, inputs] of Object.entries(STOCKS)) {
    const given = inputs();
    const seconds =
      quantile(timeInTurn([() => start(given, { mode_only: true }).close()], 3), 0.5) / 1000;
    const [each] = timeInTurn([gradients(start(given))]);
    const against = tmb
      ? `; TMB takes ${microseconds(tmb)}, so ${times(tmb / each)} its rate`
      : "; install r-cran-tmb to compare with TMB";
    console.log(
      `  ${name}: ${microseconds(each)} and ${seconds.toFixed(2)} s${name.startsWith("Pacific") ? against : ""}`,
    );
  }
  console.log();
}

export function growthWithYears() {
  const jobs = [30, 300].map((years) =>
    start([simulate(1, { years: [2025 - years, 2024] }).files, {}]),
  );
  const [few, many] = timeInTurn(jobs.map(gradients));
  console.log(
    `A gradient over 30 and 300 simulated years: ${microseconds(few)} and ${microseconds(many)}, ${times(many / few)}\n`,
  );
}

export function effectiveDrawRates() {
  console.log(
    "Lowest bulk ESS a second, with the mode and warm-up, at the default settings and seeds 1 to 3",
  );
  if (needsData()) return;
  for (const name of Object.keys(STOCKS)) {
    const runs = [1, 2, 3].map((seed) => {
      const began = performance.now();
      const job = start(STOCKS[name](), { seed });
      let [chains, finished] = [[], undefined];
      do {
        chains = [0, 1, 2, 3].map((chain) => job.sample(chain, undefined, chains[chain]));
        finished = engine.finish(job, chains);
      } while (job.wantsLongerChains(finished));
      const seconds = (performance.now() - began) / 1000;
      const {
        lowest_ess_bulk: ess,
        converged,
        gradients: used,
      } = finished.ask("fit", {}).convergence;
      return `${(ess / seconds).toFixed(0)} (${ess.toFixed(0)} in ${seconds.toFixed(1)} s and ${used} gradients${converged ? "" : ", not converged"})`;
    });
    console.log(`  ${name}: ${runs.join(", ")}`);
  }
  console.log();
}
