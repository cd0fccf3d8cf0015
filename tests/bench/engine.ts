import { awateaRun } from "../helpers/awatea-input.ts";
import { loadEngine } from "../helpers/engine.ts";
import { iscamRun } from "../helpers/iscam-run.ts";
import * as plain from "../helpers/plain-projection.ts";
import { ss3Run } from "../helpers/ss3-run.ts";
import { openFormatFiles, syntheticStock } from "../helpers/synthetic.ts";
import { ms, timeInTurn, times } from "./timing.ts";

/** The ladder of the arrowtooth report: up to about three times MSY, so many rows hit the cap. */
const CATCHES = [
  0, 2, 4, 6, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 26, 28, 30, 50,
].map((kt) => 1000 * kt);
const plans = CATCHES.map((tonnes) => ({ catch: [tonnes] }));
const YEARS = 10;
const AGREEMENT = 1e-7;

/** Several fleets are set against JavaScript's time for one. */
export async function againstJavaScript() {
  const engine = await loadEngine();
  const cases = {
    "Baranov, 20 ages, one fleet": {},
    "Baranov, 20 ages, two fleets": { fleets: 2 },
    "Baranov, 20 ages, four fleets": { fleets: 4 },
    "Baranov, 20 ages, eight fleets": { fleets: 8 },
    "Baranov, 20 ages, sixteen fleets": { fleets: 16 },
    "Mid-year, 60 ages, one fleet": { ages: 60, removals: "midyear" },
  };
  const timed = Object.entries(cases).map(([name, options]) => {
    const [model, single] = [options, { ...options, fleets: 1 }].map((one) =>
      syntheticStock({ draws: 1000, ...one }),
    );
    const stock = engine.open(openFormatFiles(model), name);
    const factors = plain.recruitmentFactors(model, YEARS);
    const inJavaScript = (which) => plain.plainProjection(which, CATCHES, YEARS, factors);
    const inModule = () => stock.biomass(plans, model.year + YEARS - 1);
    const [js, wasm] = timeInTurn([() => inJavaScript(single), inModule]);
    const check = () => plain.largestRelativeDifference(inModule(), inJavaScript(model));
    return { name, js, wasm, check };
  });
  // The checks come last, since JavaScript slows down once it has met other kinds of stock.
  const results = {};
  for (const { name, js, wasm, check } of timed) {
    const difference = check();
    results[name] = {
      "JavaScript, one fleet": ms(js),
      WASM: ms(wasm),
      ratio: times(js / wasm),
      "largest difference": difference.toExponential(0),
    };
    if (!(difference < AGREEMENT)) process.exitCode = 1;
  }
  console.log("22 catches × 1,000 draws × 10 years, two sexes, one thread");
  console.table(results);
}

export async function solveAgainstTable() {
  const engine = await loadEngine();
  const stock = engine.open(
    openFormatFiles(syntheticStock({ draws: 1000, fleets: 2 })),
    "synthetic",
  );
  const results = {};
  for (const year of [2023, 2027, 2032]) {
    const columns = ["B<0.2B0", "B<0.4B0", "B<B2022"].map((metric) => ({ metric, year }));
    const limits = [{ ...columns[0], probability: 0.05 }];
    const [table, solve] = timeInTurn([
      () => stock.ask("table", { plans, columns }),
      () => stock.ask("solve", { limits }),
    ]);
    results[`To ${year}`] = {
      table: ms(table),
      solve: ms(solve),
      "solve ÷ table": (solve / table).toFixed(2),
    };
  }
  console.log("A solve against a table of 22 catches (1,000 draws, two fleets)");
  console.table(results);
}

export async function tuningAgainstRule() {
  const engine = await loadEngine();
  const estimate = { cv: 0.25, autocorrelation: 0.6, bias: 0.1, lag: 1 };
  const assumptions = { estimate, catchCv: 0.1 };
  const rule = { shape: "ramp", rate: "F40%" };
  const limits = [{ metric: "B<0.2B0", year: 2027, probability: 0.05 }];
  const columns = [{ metric: "B<0.2B0", year: 2051 }];
  const results = {};
  for (const [name, fleets] of Object.entries({ "One fleet": 1, "Two fleets": 2 })) {
    const stock = engine.open(openFormatFiles(syntheticStock({ draws: 2000, fleets })), name);
    const tune = (keepPoints) => () =>
      stock.ask("tune", { assumptions, rule, limits, to: 2051, maxVariability: 0.5, keepPoints });
    const [one, rate, all] = timeInTurn(
      [
        () => stock.ask("table", { assumptions, plans: [{ rule }], columns }),
        tune(true),
        tune(false),
      ],
      1,
    );
    results[name] = {
      "one rule": ms(one),
      "the rate alone": ms(rate),
      "rate and points": ms(all),
      "÷ one rule": times(all / one),
    };
    stock.close();
  }
  console.log("Tuning a rule with errors (2,000 draws, 30 years)");
  console.table(results);
}

export async function growthWithDraws() {
  const engine = await loadEngine();
  const columns = ["B<0.2B0", "B<0.4B0", "B<B2022"].map((metric) => ({ metric, year: 2031 }));
  const [small, large] = [2000, 20000].map((draws) => {
    const files = openFormatFiles(syntheticStock({ draws, fleets: 2 }));
    const before = engine.bytesInUse();
    const stock = engine.open(files, "synthetic");
    const table = () => stock.ask("table", { plans, columns });
    const outlook = () =>
      stock.ask("outlook", {
        plan: { catch: [5000] },
        columns,
        horizon: 2031,
        to: 2032,
        futures: 0,
      });
    const opening = (given, options) => () => engine.open(given, "synthetic", options).close();
    const imports = {
      open: opening(files),
      ss3: opening(ss3Run({ draws }).files),
      iscam: opening(
        iscamRun("v2022", draws).files.filter(({ path }) => path !== "iscam.psv"),
        { massUnit: "kt" },
      ),
      awatea: opening(awateaRun(draws).files),
    };
    outlook();
    return { ...imports, table, outlook, bytes: engine.bytesInUse() - before };
  });
  const row = (a, b, show) => ({
    "2,000 draws": show(a),
    "20,000 draws": show(b),
    ratio: times(b / a),
  });
  const timed = (job, rounds) => row(...timeInTurn([small[job], large[job]], rounds), ms);
  console.log("Ten times the draws (two fleets)");
  console.table({
    "Import, open format": timed("open", 3),
    "Import, Stock Synthesis": timed("ss3", 3),
    "Import, iSCAM's CSV files": timed("iscam", 3),
    "Import, Awatea": timed("awatea", 3),
    "Decision table": timed("table"),
    "Fan and one row": timed("outlook", 21),
    "Memory held": row(small.bytes, large.bytes, (bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
  });
}
