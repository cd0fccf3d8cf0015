import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flatfishRun, spmRun } from "../helpers/afsc-runs.ts";
import { described } from "../helpers/describe.ts";
import { fixture, readFile, readFolder, shippedFile } from "../helpers/engine.ts";
import { engine, fit, roundingOf, rowsOf } from "../helpers/fit.ts";
import { edited } from "../helpers/iscam-run.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const gap = (own, expected) => (expected === 0 ? Math.abs(own) : Math.abs(own / expected - 1));
const aboutOf = (stock) => described(stock).runs[0];

/** The largest gap from any mean, limit or median in spm's own summary file. */
function gapFromSpm(rows, folder, tonnes) {
  const lines = readFileSync(join(folder, "spm_summary.csv"), "utf8").trim().split("\n");
  const gaps = lines.flatMap((line) => {
    const [, scenario, year, variable, value] = line.split(",");
    const [name, statistic] = variable.split("_");
    const [quantity, column] = [
      { SSB: "B", C: "catch", F: "F" }[name],
      { mean: "mean", lb: "q05", median: "q50", ub: "q95" }[statistic],
    ];
    if (!column) return [];
    const row = rows.find(
      (one) =>
        one.scenario === Number(scenario) && one.year === Number(year) && one.quantity === quantity,
    );
    return gap(row[column], Number(value) * (quantity === "F" ? 1 : tonnes));
  });
  expect(gaps.length).toBeGreaterThan(1000);
  return Math.max(...gaps);
}

describe.skipIf(lacksReferenceData)("northern rock sole", () => {
  const folder = referenceData("afsc/nrs-2024-model-24.2");
  const settings = readFile(shippedFile("rock-sole-bsai-2024", "settings.json"));
  const fitted = lacksReferenceData
    ? undefined
    : fit(readFolder(folder), { mass_unit: "kt" }, { settings });
  const report = (name) => {
    const text = readFileSync(join(folder, "fm.rep"), "utf8").split(
      new RegExp(`^${name}\\s*$`, "m"),
    )[1];
    return text
      .split(/^[A-Za-z]/m)[0]
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
  };

  test("the objective and its terms are fm's, as the reference notes list them", () => {
    expect(fitted.about.convergence).toMatchObject({ converged: true, parameters: 405 });
    expect(fitted.objective).toBeCloseTo(1704.704569, 5);
    const terms = {
      "index: Survey": 39.5985,
      catch: 0.6064,
      "ages: Fishery": 1311.1427,
      "ages: Survey": 105.4014,
      "recruitment deviations": 34.9402,
      "initial deviations": 69.6463,
      "initial sex ratio": 3.8347,
      "stock-recruit": 45.881,
      "selectivity deviations": 89.053,
      priors: 3.7853 + 0.7505,
      "fishing mortality": 0.0646,
    };
    for (const [name, value] of Object.entries(terms))
      expect(fitted.terms[name], name).toBeCloseTo(value, 3.6);
  });

  test("Tables 8.13, 8.14 and 8.20 to 8.22 are met to their rounding, and the ABC and OFL to 0.01%", () => {
    for (const [name, published, own] of rowsOf(fitted.about, "published-estimates"))
      expect(gap(own, published), name).toBeLessThan(1e-4);
    for (const [name, published, own] of rowsOf(fitted.about, "published-estimates-2")) {
      expect(Math.abs(own - published), name).toBeLessThan(
        Math.min(roundingOf(published), name.includes(":") || name === "objective" ? 1 : 0.0005),
      );
    }
    // These are printed in thousands, from an output of six or five digits.
    for (const [table, unit] of [
      [3, 1],
      [4, 10],
      [5, 1],
    ]) {
      const rows = rowsOf(fitted.about, `published-estimates-${table}`);
      expect(rows.length).toBe(50);
      for (const [name, published, own] of rows)
        expect(Math.abs(own - published), name).toBeLessThan(
          Math.max(unit, published > 1e6 ? 10 : 0),
        );
    }
  });

  test("numbers at age (Tables 8.23 and 8.24) and standard errors are those of fm.rep", () => {
    const known = new Map(fitted.record.quantities.map((one) => [one.name, one]));
    for (const sex of ["female", "male"]) {
      const gaps = report(`natage_${sex[0]}`).flatMap((row, t) =>
        row.map((N, a) => gap(known.get(`N[${1975 + t}_${sex}_${a + 1}]`).mode, 1000 * N)),
      );
      expect([gaps.length, Math.max(...gaps) < 1e-5]).toEqual([1000, true]);
    }
    for (const [table, name] of [
      ["SSB", "B"],
      ["TotBiom", "total_biomass"],
      ["R", "R"],
    ]) {
      for (const [year, , se] of report(table))
        expect(gap(known.get(`${name}[${year}]`).se, 1000 * se)).toBeLessThan(2e-4);
    }
  });

  test("its own fit gives spm's scenarios (Tables 8.25 to 8.27), and the report's status", () => {
    const { rows, ...status } = fitted.stock.ask("scenarios", { official: true });
    expect(gapFromSpm(rows, referenceData("afsc/nrs-2024-model-24.2-spm"), 1000)).toBeLessThan(
      1e-4,
    );
    expect(status).toEqual({
      B35: expect.closeTo(272_462, -0.5),
      overfished: false,
      overfishedYears: { first: 2025, soon: 2025, later: 2034 },
      approachingOverfished: false,
      approachingYears: { first: 2025, soon: 2026, later: 2036 },
    });
  });

  test("Leeway's engine agrees with spm until new recruits matter", () => {
    const official = fitted.about.council.scenarios;
    for (const row of fitted.stock
      .ask("scenarios", { official: false })
      .rows.filter(({ year }) => year <= 2026)) {
      const same = official.find((one) =>
        ["scenario", "quantity", "year"].every((key) => one[key] === row[key]),
      );
      expect(gap(row.mean, same.mean), JSON.stringify(row)).toBeLessThan(1e-4);
    }
  });

  test("fm.psv is rebuilt to the biomass in evalout.rep", () => {
    const stock = engine.open(readFolder(folder), "", { massUnit: "kt", burnIn: 0 });
    const draws = readFileSync(join(folder, "evalout.rep"), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const history = stock.ask("history", {}).filter(({ quantity }) => quantity === "B");
    expect(history.length).toBe(50);
    for (const [t, { mean }] of history.entries()) {
      expect(
        gap(mean, (1000 * draws.reduce((sum, row) => sum + row[124 + t], 0)) / draws.length),
      ).toBeLessThan(2e-6);
    }
    // The harmonic mean of column 62, the harvest ratio at MSY.
    const [[, official, posterior]] = rowsOf(aboutOf(stock), "tier1-posterior");
    expect(
      gap(posterior, draws.length / draws.reduce((sum, row) => sum + 1 / row[61], 0)),
    ).toBeLessThan(1e-5);
    expect(official).toBeCloseTo(0.178728, 6);
  });
});

describe.skipIf(lacksReferenceData)("real spm folders", () => {
  test.each([
    [
      "nrs-2024-model-24.2-spm",
      { massUnit: "kt" },
      1000,
      [778_463, 0.296478, 0.369208, 104_087, 126_184],
    ],
    [
      "atka-2022-spm",
      { massUnit: "t", weightUnit: "g" },
      1,
      [280_456, 0.60874, 0.762079, 98_588, 118_787],
    ],
  ])("%s gives spm's own output", (name, options, tonnes, expected) => {
    const folder = referenceData(`afsc/${name}`);
    const { council } = aboutOf(engine.open(readFolder(folder), "", options));
    expect(gapFromSpm(council.scenarios, folder, tonnes)).toBeLessThan(1e-4);
    const figures = [
      council.B100,
      council.F_abc,
      council.F_ofl,
      council.years[0].ABC,
      council.years[0].OFL,
    ];
    expect(Math.max(...figures.map((own, i) => gap(own, expected[i])))).toBeLessThan(1e-5);
  });
});

describe("a made-up spm folder", () => {
  const open = (files) => engine.open(files, "", { massUnit: "t" });

  test("its reference points and first ABC are those worked here", () => {
    const { files, spawnersPerRecruit, meanRecruits } = spmRun();
    const stock = open(files);
    const { council, year, futures } = aboutOf(stock);
    expect([year, futures]).toEqual([2021, 1000]);
    expect(gap(council.B100, (meanRecruits / 2) * spawnersPerRecruit(0))).toBeLessThan(1e-12);
    expect(spawnersPerRecruit(council.F_abc) / spawnersPerRecruit(0)).toBeCloseTo(0.4, 10);
    const caught = (rule) =>
      stock
        .ask("project", { plan: { rule }, to: 2021 })
        .find(({ quantity }) => quantity === "catch").mean;
    expect(gap(caught({ shape: "tier3" }), council.years[0].ABC)).toBeLessThan(1e-5);
    expect(gap(caught({ shape: "tier3", rate: "F35%" }), council.years[0].OFL)).toBeLessThan(1e-5);
  });

  test("a low stock is in Tier 3b and overfished, and below 20% sea lions close it", () => {
    const low = spmRun({ numbers: 0.2 }).files;
    const { council } = aboutOf(open(low));
    const [{ tier, F_ABC, B }] = council.years;
    expect(tier).toBe("3b");
    expect(F_ABC / council.F_abc).toBeCloseTo((B / (0.4 * council.B100) - 0.05) / 0.95, 4);
    expect(
      open(spmRun({ numbers: 0.05 }).files).ask("scenarios", { official: true }).overfished,
    ).toBe(true);
    const closed = aboutOf(
      open(edited(spmRun({ numbers: 0.1 }).files, "fish.prj", "0 # sea", "1 # sea")),
    ).council.years[0];
    expect([closed.ABC, closed.OFL > 0]).toEqual([0, true]);
  });

  test("two gears that are alike give what one does", () => {
    const ABC = (gears) => aboutOf(open(spmRun({ gears }).files)).council.years[1].ABC;
    expect(gap(ABC([0.3, 0.7]), ABC([1]))).toBeLessThan(1e-9);
  });

  test.each([
    ["spm.dat", "1 # mode", "2 # mode", /spm.dat, line \d+: the recruitment mode .* is 2/],
    ["spm.dat", "fish.prj", "other.prj", /the species file "other.prj" is missing/],
    [
      "spm.dat",
      "2020 40",
      "2020 4e7",
      /fish.prj, the fixed catch of 40000000: the stock cannot supply it/,
    ],
  ])("%s with %j changed to %j is refused", (name, from, to, message) => {
    expect(() => open(edited(spmRun().files, name, from, to))).toThrow(message);
  });
});

describe("a made-up fm run", () => {
  const { files, truth } = flatfishRun();

  test("its exact data are recovered, and Tier 1b cuts the rate below Bmsy", () => {
    const { quantity, about } = fit(files, { mass_unit: "t" });
    expect(about.convergence.converged).toBe(true);
    expect(gap(quantity("B[2020]").mode, truth.at(-1))).toBeLessThan(0.1);
    const [{ tier, B, F_ABC, F_OFL, ABC, fishable }] = about.council.years;
    expect(B).toBeLessThan(about.council.Bmsy);
    expect([tier, ABC / fishable]).toEqual(["1b", expect.closeTo(F_ABC, 12)]);
    // The two years differ in B, and share the uncut ratio: the geometric mean of the ABC's and OFL's.
    const uncut = (one, Bmsy) => Math.sqrt(one.F_ABC * one.F_OFL) / ((one.B / Bmsy - 0.05) / 0.95);
    expect(uncut(about.council.years[1], about.council.Bmsy)).toBeCloseTo(
      uncut({ B, F_ABC, F_OFL }, about.council.Bmsy),
      10,
    );
  });

  test.each([
    ["mod.ctl", "1 3 # growth", "2 3 # growth", /the growth option .* is 2/],
    ["mod.ctl", "-5 -4 # sigma", "5 -4 # sigma", /does not support estimating sigma_R/],
    ["mod.ctl", "123456", "12345", /stands where the end marker/],
  ])("%s with %j changed to %j is refused", (name, from, to, message) => {
    expect(() => fit(edited(files, name, from, to), { mass_unit: "t" })).toThrow(message);
  });
});

test("any stock has the seven scenarios, and a point estimate has many futures", () => {
  const posterior = engine.open([readFile(fixture("imported/arrowtooth-bc-2021.leeway"))], "");
  const { rows, B35 } = posterior.ask("scenarios", { official: false });
  const mean = (scenario, quantity, year) =>
    rows.find((row) => row.scenario === scenario && row.quantity === quantity && row.year === year)
      .mean;
  const past = posterior
    .ask("history", {})
    .filter(({ quantity, year }) => quantity === "F" && year >= 2016 && year <= 2020);
  expect(mean(3, "F", 2025)).toBeCloseTo(
    past.reduce((sum, one) => sum + one.mean / 5, 0),
    7,
  );
  expect([mean(5, "catch", 2025), mean(7, "catch", 2023)]).toEqual([0, mean(1, "catch", 2023)]);
  expect(mean(7, "F", 2024)).toBeGreaterThan(mean(1, "F", 2024));
  expect(B35).toBeCloseTo(
    posterior.ask("referencePoints", { spr: 0.4 }).find(({ quantity }) => quantity === "B35%").mean,
    6,
  );

  const point = engine.open(spmRun().files, "", { massUnit: "t" });
  const recruits = point
    .ask("project", { plan: { catch: [0] }, to: 2022 })
    .find(({ quantity }) => quantity === "R");
  expect(recruits.q95 / recruits.q05).toBeGreaterThan(2);
});
