import { join } from "node:path";
import { expect, test } from "vitest";
import { readFile, readFolder, root, shippedFile } from "../helpers/engine.ts";
import { engine, fit, fitAll } from "../helpers/fit.ts";
import { expectNear, lookUp, mean } from "../helpers/import.ts";
import { referenceData } from "../helpers/reference-data.ts";

test("Gulf of Alaska arrowtooth has the objective and the history of goa_atf.rep", () => {
  const files = readFolder(referenceData("afsc/goa-arrowtooth"));
  const { stock, record, objective, about, quantity } = fit(files, { mass_unit: "t" });
  // The program's 177.674074, less its constant of 18 (goa-arrowtooth.md).
  expect(objective).toBeCloseTo(159.674074, 5);
  expect(record.convergence.parameters).toBe(154);
  const estimate = lookUp(stock.ask("history", {}));
  const printed = {
    B: [724_860, 728_190, 966_484, 1_087_589, 730_753],
    R: [582_420, 905_194, 1_656_304, 451_673, 436_000],
    F: [0.013871, 0.010733, 0.02624, 0.023585, 0.014725],
  };
  for (const [i, year] of [1977, 1990, 2000, 2010, 2021].entries()) {
    for (const [name, values] of Object.entries(printed))
      expectNear(estimate(name, year).q50, values[i], 1e-4, `${name} ${year}`);
  }
  expectNear(quantity("total_biomass[2021]").mode, 1_267_236, 1e-4);
  const points = lookUp(stock.ask("referencePoints", {}));
  expectNear(points("F40%").q50, 0.194195, 1e-4);
  expectNear(points("F35%").q50, 0.236063, 1e-4);
  const next = lookUp(stock.ask("project", { plan: { F: [0.194195] }, to: 2022 }));
  expectNear(next("B", 2022).q50, 716_987, 1e-4);
  expectNear(next("catch", 2022).q50, 122_286, 1e-3);
  expect(about.council.years[0]).toMatchObject({ year: 2022, tier: "3a" });
});

test("rock sole's F limit is the report's, and its ten peels converge near the base", {
  timeout: 300_000,
}, async () => {
  const recipe = readFile(join(root, "examples/rock-sole-peels.recipe.json"));
  const { bytes, runs } = await fitAll(
    readFolder(referenceData("afsc/nrs-2024-model-24.2")),
    { starts: 1 },
    { recipe },
  );
  const stock = engine.open([{ path: "peels.leeway", bytes }], "");
  expect(runs).toHaveLength(11);
  expect(stock.ask("fit", {}).quantities.find(({ name }) => name === "F_limit").mode).toBeCloseTo(
    0.316,
    3,
  );
  // The report prints a rho of -0.002, which is not met (docs/checks.md). This is its definition.
  const {
    runs: [base, ...peels],
    mohnsRho,
  } = stock.ask("compareRuns", {});
  const errors = peels.map(({ B }) => B.at(-1) / base.B[B.length - 1] - 1);
  expectNear(mohnsRho.B, mean(errors), 1e-9);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.05);
  expect(runs.map(({ convergence }) => convergence.converged)).not.toContain(false);
});

test("rock sole converges at the default settings, to the posterior of 88,000 iterations in F itself", {
  timeout: 600_000,
}, async () => {
  const files = readFolder(referenceData("afsc/nrs-2024-model-24.2"));
  const { bytes, runs } = await fitAll(files, { mass_unit: "kt", starts: 1 });
  expect(runs[0].convergence.converged).toBe(true);
  const [own, shipped] = [
    { path: "own.leeway", bytes },
    readFile(shippedFile("rock-sole-bsai-2024")),
  ].map((file) => {
    const stock = engine.open([file], "");
    return stock.ask("history", {}).filter(({ quantity }) => ["B", "R", "F"].includes(quantity));
  });
  expect(own).toHaveLength(shipped.length);
  // In widths of the 90% range. With 800 effective draws each, a median differs by 0.02 and an end by 0.03 (one SD).
  for (const [i, wanted] of shipped.entries()) {
    for (const [key, most] of Object.entries({ q05: 0.12, q50: 0.08, q95: 0.12 })) {
      const gap = Math.log(own[i][key] / wanted[key]) / Math.log(wanted.q95 / wanted.q05);
      expect(Math.abs(gap), `${wanted.quantity} ${wanted.year} ${key}`).toBeLessThan(most);
    }
  }
});
