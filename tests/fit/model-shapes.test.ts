// Model files with little or nothing in some of their data, and of every shape.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fit } from "../helpers/fit.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";
import { expectNear, lookUp } from "../helpers/import.ts";
import { filesOf, shapes } from "../helpers/model-shapes.ts";
import { logistic, simulate, TUTORIAL } from "../helpers/simulate.ts";
import { csv, model, outcome, rowsOf, textOf, tinyWith } from "../helpers/tiny-model.ts";

const known = { M: { fixed: 0.25 }, h: { fixed: 0.75 }, sigma_R: { fixed: 0.5 } };
const stockWith = (number, changes, settings = {}) =>
  simulate(number, { ...changes, model: { ...TUTORIAL.model, parameters: known, ...settings } });

describe.each(["baranov", "midyear", "start-of-year"])("with %s removals", (removals) => {
  test("F is exactly 0 in years with no catch, and the simulated biomass is found", () => {
    const closed = [1995, 2009, 2010, 2024];
    const { files, truth } = stockWith(2, { removals, closed }, { removals });
    const { stock, about, quantity } = fit(files);
    expect(about.convergence.converged).toBe(true);
    const F = stock.ask("history", {}).filter((one) => one.quantity === "F");
    expect(F.filter(({ q50 }) => q50 === 0).map(({ year }) => year)).toEqual(closed);
    const { mode, se } = quantity("B[2024]");
    expect(Math.abs(mode - truth.B.at(-1)) / se).toBeLessThan(3);
    const projected = stock.ask("project", { plan: { catch: [500] }, to: 2025 });
    expectNear(lookUp(projected)("catch", 2025).mean, 500, 1e-9);
  });

  test("a fleet that never fished changes nothing", () => {
    const idle = {
      "model.json": { ...model, removals, fleets: { Seine: model.fleets.Trawl, ...model.fleets } },
      "catch.csv": csv(
        "year,Seine,Trawl",
        rowsOf("catch.csv").map(([year, , tonnes]) => [year, 0, tonnes]),
      ),
    };
    expect(outcome(idle).figures).toEqual(
      outcome({ "model.json": { ...model, removals } }).figures,
    );
    expect(fit(tinyWith(idle)).about.convergence.converged).toBe(true);
  });
});

describe("an index of 0", () => {
  const Survey = { ...model.surveys.Survey, index: { likelihood: "normal" } };
  const normal = { "model.json": { ...model, surveys: { Survey } } };
  const zero = { "indices.csv": textOf("indices.csv").replace("6562", "0") };

  test("is fitted under the normal likelihood, with the SD that the docs give", () => {
    const { record, warnings } = fit(tinyWith({ ...normal, ...zero }));
    const others = rowsOf("indices.csv").filter(([year]) => year !== 2017);
    const sd = (0.15 * others.reduce((sum, row) => sum + row[2], 0)) / others.length;
    const point = record.indices[0].points.find(({ year }) => year === 2017);
    expectNear(point.residual, -point.predicted / sd, 1e-12);
    expect(warnings.join()).toMatch(/"Survey" is 0 in 2017/);
  });

  test("has its own SE, where the table gives one", () => {
    const rows = rowsOf("indices.csv").map(([year, , x]) => [year, year === 2017 ? 0 : x, 900]);
    const { record } = fit(tinyWith({ ...normal, "indices.csv": csv("year,Survey,se", rows) }));
    for (const { observed, predicted, residual } of record.indices[0].points)
      expectNear(residual, (observed - predicted) / 900, 1e-10);
  });

  test("is refused under the lognormal, with the remedy", () => {
    expect(() => outcome(zero)).toThrow(/line 6, column value: it is 0.*"likelihood": "normal"/);
  });
});

describe("recruits of age 0, some of which are mature and caught", () => {
  const young = {
    years: [2000, 2024],
    ages: [0, 6],
    t0: -1.5,
    matureAt: 1.5,
    fishery: () => logistic(2, 1.5),
    survey: () => logistic(0.8, 2),
  };

  test.each(["baranov", "midyear"])("are recovered from simulated data, with %s", (removals) => {
    const errors = Array.from({ length: 12 }, (_, number) => {
      const { files, truth } = stockWith(number, { ...young, removals }, { removals });
      const { stock, quantity } = fit(files);
      stock.close();
      const z = (name, value) => (quantity(name).mode - value) / quantity(name).se;
      return [z("B[2024]", truth.B.at(-1)), z("B0", truth.B0), z("a50 Survey", 0.8)];
    });
    // The mean of 12 standard normal errors has an SD of 0.29.
    for (const i of [0, 1, 2])
      expect(Math.abs(errors.reduce((sum, z) => sum + z[i], 0) / 12)).toBeLessThan(1);
    expect(Math.max(...errors.flat().map(Math.abs))).toBeLessThan(4);
  });

  // The rest is worked here from the fitted parameters. With so small a sigma_R, the projection
  // has almost no noise.
  const { files } = stockWith(
    1,
    { ...young, sigma: 0.001 },
    { parameters: { ...known, sigma_R: { fixed: 0.001 } } },
  );
  const { stock, quantity } = fit(files);
  const value = (name) => quantity(name).mode;
  const [R0, B0] = [Math.exp(value("log_R0")), value("B0")];
  const { maturity } = JSON.parse(files[0].bytes);
  const weight = maturity.map((_, a) =>
    Number((4 * (1 - Math.exp(-0.25 * (a + 1.5))) ** 3).toFixed(3)),
  );
  const selected = maturity.map((_, a) => logistic(value("a50 Trawl"), value("slope Trawl"))(a));
  const total = (list) => list.reduce((a, b) => a + b);
  const spawners = (N) => total(N.map((n, a) => n * weight[a] * maturity[a]));
  const curve = (B) => (3 * R0 * B) / (0.25 * B0 + 2.75 * B);
  const nextYear = (N, F, recruits) => {
    const left = N.map((n, a) => n * Math.exp(-0.25 - F * selected[a]));
    const next = [0, ...left.slice(0, 5), left[5] + left[6]];
    for (let step = 0; step < 60; step++) next[0] = recruits(spawners(next));
    return next;
  };
  const first = maturity.map(
    (_, a) =>
      (R0 * Math.exp(value(`rec_dev[${2000 - a}]`) - 0.25 * a)) /
      (a === 6 ? 1 - Math.exp(-0.25) : 1),
  );

  test("come from their own year's spawners, in the replay without fishing", () => {
    const history = lookUp(stock.ask("history", {}));
    for (let [year, N] = [2001, first]; year <= 2024; year++) {
      N = nextYear(N, 0, (B) => (value(`R[${year}]`) * curve(B)) / curve(value(`B[${year}]`)));
      expectNear(history("dynamic_B0", year).q50, spawners(N), 1e-10);
    }
  });

  test("and in the fit and the projection", () => {
    let N = first;
    for (let year = 2000; year <= 2024; year++) {
      if (year > 2000) expectNear(value(`R[${year}]`), curve(value(`B[${year}]`)), 0.002);
      const F = Math.exp(value(`log_F Trawl[${year}]`));
      N = nextYear(N, F, year < 2024 ? () => value(`R[${year + 1}]`) : curve);
    }
    const projected = lookUp(stock.ask("project", { plan: { F: [0.6] }, to: 2035 }));
    for (let year = 2025; year <= 2035; year++, N = nextYear(N, 0.6, curve))
      expectNear(projected("B", year).q50, spawners(N), 0.001);
  });

  test("give the MSY that long fishing at the best F gives", () => {
    const steadyYield = (F) => {
      let N = first;
      for (let year = 0; year < 200; year++) N = nextYear(N, F, curve);
      const Z = selected.map((v) => 0.25 + F * v);
      return total(N.map((n, a) => (n * weight[a] * (Z[a] - 0.25) * -Math.expm1(-Z[a])) / Z[a]));
    };
    const points = lookUp(stock.ask("referencePoints", { spr: 0.4 }));
    const [F, MSY] = [points("Fmsy").q50, points("MSY").q50];
    expectNear(MSY, steadyYield(F), 1e-6);
    expect(Math.max(steadyYield(0.98 * F), steadyYield(1.02 * F))).toBeLessThan(MSY);
  });
});

test("a valid model file of any shape is fitted, with finite results", { timeout }, () => {
  const property = fc.property(shapes, (shape) => {
    const { files, closed } = filesOf(shape);
    const { stock, objective, record } = fit(files);
    // JSON has null in place of NaN and infinity.
    expect([objective, ...record.quantities.map(({ mode }) => mode)]).not.toContain(null);
    const history = stock.ask("history", {});
    const projected = stock.ask("project", { plan: { F: [0.1] }, to: 2026 });
    expect([...history, ...projected].filter(({ q50 }) => q50 === null || q50 < 0)).toEqual([]);
    const unfished = history.filter(({ quantity, q50 }) => quantity === "F" && q50 === 0);
    expect(unfished.map(({ year }) => year)).toEqual(closed);
    stock.close();
  });
  fc.assert(property, { seed, numRuns: 40 * effort, endOnFailure: true });
});
