// Leeway's own model file, checked by simulation, since the reports that describe these parts do
// not print their age data. `npm run coverage` does the same with more replicates, and by NUTS.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CASES, recovery } from "../helpers/coverage.ts";
import { readFolder, root } from "../helpers/engine.ts";
import { fit } from "../helpers/fit.ts";
import { edited } from "../helpers/iscam-run.ts";
import { simulate, TUTORIAL } from "../helpers/simulate.ts";

const { files, truth } = simulate(1);
const withModel = (changes, stock = {}) =>
  simulate(1, { ...stock, model: { ...TUTORIAL.model, ...changes } }).files;

test.each(Object.keys(CASES))("%s: parameters are recovered, and intervals cover", (name) => {
  const { converged, scores } = recovery(name, 40);
  expect(converged).toBeGreaterThan(0.94);
  for (const [quantity, { covered, bias }] of Object.entries(scores)) {
    // At a true rate of 95%, fewer than 33 of 40 has a chance below 1 in 1,000.
    expect(covered, quantity).toBeGreaterThan(32.5 / 40);
    expect(Math.abs(bias), quantity).toBeLessThan(1);
  }
});

test("the tutorial's tables are the simulator's, and its fit finds the true history", () => {
  const tutorial = readFolder(join(root, "examples/simulated-stock"));
  for (const { path, bytes } of files.filter((file) => file.path.endsWith(".csv"))) {
    expect(Buffer.from(tutorial.find((file) => file.path === path).bytes).equals(bytes), path).toBe(
      true,
    );
  }
  const { stock, about } = fit(tutorial, { draws: 1000 });
  expect(about.convergence.converged).toBe(true);
  const history = stock.ask("history", {});
  for (const [quantity, values] of [
    ["B", truth.B],
    ["dynamic_B0", truth.dynamicB0],
  ]) {
    const inside = history
      .filter((one) => one.quantity === quantity)
      .filter(({ q025, q975 }, t) => q025 < values[t] && values[t] < q975);
    expect(inside.length, quantity).toBeGreaterThan(26);
  }
});

test("dynamic B0 is the replay of the fitted recruits without fishing, worked here", () => {
  const { stock, quantity } = fit(files);
  const [M, R0, B0] = [quantity("M").mode, Math.exp(quantity("log_R0").mode), quantity("B0").mode];
  const fecundity = JSON.parse(files[0].bytes).maturity.map(
    (mature, a) => mature * Number((4 * (1 - Math.exp(-0.25 * (a + 1))) ** 3).toFixed(3)),
  );
  const curve = (B) => B / (0.25 * B0 + 2.75 * B);
  let N = fecundity.map(
    (_, a) =>
      (R0 * Math.exp(quantity(`rec_dev[${1995 - a}]`).mode - M * a)) /
      (a === 9 ? 1 - Math.exp(-M) : 1),
  );
  for (const { year, q50 } of stock
    .ask("history", {})
    .filter((one) => one.quantity === "dynamic_B0")) {
    const B = N.reduce((sum, n, a) => sum + n * fecundity[a], 0);
    expect(q50 / B).toBeCloseTo(1, 10);
    const recruits =
      ((quantity(`R[${year + 1}]`)?.mode ?? 0) * curve(B)) / curve(quantity(`B[${year}]`).mode);
    N = [recruits, ...[...N.slice(0, 8), N[8] + N[9]].map((n) => n * Math.exp(-M))];
  }
});

test("Francis's reweighting undoes an overstated sample size", () => {
  const overstated = files.map((file) => ({
    ...file,
    bytes: Buffer.from(String(file.bytes).replace(/,150$/gm, ",1500")),
  }));
  const weights = (given) => fit(given, { francis: 6 }).record.ages.map(({ weight }) => weight);
  const [stated, inflated] = [weights(files), weights(overstated)];
  expect(inflated.map((weight, i) => (10 * weight) / stated[i])).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
  for (const weight of stated)
    expect(Math.abs(Math.log(weight))).toBeLessThan(3 * Math.sqrt(2 / 29));
});

test("removals at the start of the year are projected as they were fitted", () => {
  const [changes] = CASES["Schnute and Richards's model"];
  const whole = fit(simulate(3, changes).files);
  const value = (name) => whole.quantity(name).mode;
  const [R0, alpha, beta, after] = [
    Math.exp(value("log_R0")),
    value("alpha Trawl"),
    value("beta1 Trawl"),
    value("beta1_after Trawl"),
  ];
  const ages = [4, 5, 6, 7, 8, 9, 10, 11, 12];
  const weight = ages.map((age) => Number((4 * (1 - Math.exp(-0.25 * age)) ** 3).toFixed(3)));
  const selected = (year) =>
    ages.map((age) => 1 - (1 - (year < 2015 ? beta : after)) * ((12 - age) / 8) ** alpha);
  const recruits = (year) => R0 * Math.exp(value(`rec_dev[${year}]`));
  const biomass = (N, year) => N.reduce((sum, n, a) => sum + n * weight[a] * selected(year)[a], 0);
  // Equations D.9 to D.13 of the report, through the fitted years.
  let N = ages.map(
    (_, a) => (recruits(1975 - a) * Math.exp(-0.2 * a)) / (a === 8 ? 1 - Math.exp(-0.2) : 1),
  );
  for (const { year, q50 } of whole.stock
    .ask("history", {})
    .filter(({ quantity }) => quantity === "catch")) {
    const u = q50 / biomass(N, year);
    const left = N.map((n, a) => n * (1 - u * selected(year)[a]) * Math.exp(-0.2));
    N = [year < 2024 ? recruits(year + 1) : 0, ...left.slice(0, 7), left[7] + left[8]];
  }
  const projected = whole.stock.ask("project", { plan: { F: [0.3] }, to: 2025 });
  const mean = (name) => projected.find(({ quantity }) => quantity === name).mean;
  expect(
    mean("catch") / ((1 - Math.exp(-0.3)) * biomass([mean("R"), ...N.slice(1)], 2025)),
  ).toBeCloseTo(1, 9);
});

test("two sexes that are alike give the fit of one", () => {
  const model = JSON.parse(files[0].bytes);
  const two = {
    ...model,
    sexes: 2,
    maturity: { female: model.maturity, male: model.maturity },
    parameters: { ...model.parameters, M: undefined, "M_*": { fixed: 0.25 } },
  };
  const sexed = fit([
    { path: "model.json", bytes: Buffer.from(JSON.stringify(two)) },
    ...files.slice(1),
  ]);
  expect(
    sexed.quantity("B0").mode /
      fit(files, { parameters: { M: { fixed: 0.25 } } }).quantity("B0").mode,
  ).toBeCloseTo(1, 6);
});

test.each([
  [{ recruitment: "ricker" }],
  [
    {
      fleets: {
        Trawl: {
          selectivity: { form: "double-half-gaussian" },
        },
      },
    },
  ],
  [
    {
      fleets: {
        Trawl: { selectivity: { form: "logistic" }, ages: { likelihood: "dirichlet-multinomial" } },
      },
    },
  ],
  [
    {
      surveys: {
        Survey: {
          selectivity: {
            form: "logistic",
            free_first_age: true,
            random_walk: { sd: 0.05, on: "curve" },
          },
        },
      },
    },
  ],
])("with %j, the last biomass is found", (changes) => {
  const { mode, se } = fit(withModel(changes)).quantity("B[2024]");
  expect(Math.abs(mode - truth.B.at(-1)) / se).toBeLessThan(3);
});

describe("bad input", () => {
  test.each([
    ["catch.csv", /^2003,.*\n/m, "", /catch.csv: "Trawl" has no catch for 2003/],
    [
      "catch.csv",
      "2003,",
      "2002,",
      /catch.csv, line 10, column catch: an earlier row gives this same value/,
    ],
    ["catch.csv", "2003,Trawl", "2003,Seine", /line 10, column fleet: "Seine" is not in the model/],
    ["indices.csv", "value,cv", "value,error", /line 2, column value: it has no cv/],
    ["indices.csv", "2003,", "1903,", /column year: it is 1903/],
    ["ages.csv", /^2003,Trawl,4,.*\n/m, "", /"Trawl" in 2003: an age is missing/],
    ["ages.csv", "2003,Trawl,4,0", "2003,Trawl,4,1", /the proportions add up to 2/],
    ["weights.csv", /^7,.*\n/m, "", /no weight for age 7/],
    ["model.json", '"timing"', '"time"', /surveys.Survey: "time" is not known here/],
    ["model.json", '"M":', '"m":', /M is neither fixed nor estimated/],
    [
      "model.json",
      '"h":',
      '"steepness":',
      /the parameter "steepness": the model has no such parameter. Choose from: M, log_R0/,
    ],
    ["model.json", '"log_sd": 0.2', '"log_sd": 0', /M: its lognormal prior needs an SD above 0/],
  ])("%s with %s changed", (name, from, to, message) => {
    const text = String(files.find(({ path }) => path === name).bytes);
    expect(() =>
      fit(edited(files, name, typeof from === "string" ? from : text.match(from)[0], to)),
    ).toThrow(message);
  });

  test("a pulse cannot have a selectivity above 1", () => {
    expect(() =>
      fit(
        withModel({
          removals: "midyear",
          fleets: { Trawl: { selectivity: { form: "nonparametric" } } },
        }),
      ),
    ).toThrow(/can be above 1/);
  });
});
