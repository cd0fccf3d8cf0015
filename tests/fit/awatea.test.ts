import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { awateaInput, CATCHES, INDEX, MATURITY } from "../helpers/awatea-input.ts";
import { readFile, readFolder, shippedFile } from "../helpers/engine.ts";
import { engine, fit, roundingOf, rowsOf } from "../helpers/fit.ts";
import { edited } from "../helpers/iscam-run.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const shipped = (ending) => readFile(shippedFile("pop-5abc-2017", ending));

describe.skipIf(lacksReferenceData)("Pacific Ocean Perch", () => {
  const folder = referenceData("awatea/pop-5abc-2017");
  const input = (run) => [readFile(join(folder, `POP-5ABC-${run}.txt`))];

  // The report's figures are those of the shipped settings file.
  test("a fresh fit gives Tables E.1 to E.12", () => {
    const names = JSON.parse(Buffer.from(shipped("recipe.json").bytes).toString()).names;
    const { about } = fit(
      input("09"),
      { francis: 3, names, draws: 10_000, thin: 1 },
      { settings: shipped("settings.json") },
    );
    expect(about.convergence.converged).toBe(true);
    for (const [name, published, own] of rowsOf(about, "published-estimates")) {
      // The report rounds -1.985546 to -1.9856.
      expect(Math.abs(own - published), name).toBeLessThan(
        (name === "log_q_survey1" ? 2 : 1) * roundingOf(published),
      );
    }
    // The males' shifts are near 0, so they are judged by the report's own 90% ranges: 0.15 SD.
    const ranges = { delta_survey1: 8.496, delta_survey2: 2.566, delta_fishery1: 0.7908 };
    const medians = rowsOf(about, "published-estimates-2");
    expect(medians.length).toBe(31);
    for (const [name, published, own] of medians) {
      expect(Math.abs(own - published), name).toBeLessThan(
        Math.max(0.05 * Math.abs(published), (0.15 * (ranges[name] ?? 0)) / 3.29),
      );
    }
    const cells = about.checks
      .filter(({ id }) => id.startsWith("published-table"))
      .flatMap(({ rows }) => rows);
    expect(cells.length).toBe(882);
    expect(cells.filter(({ values }) => Math.abs(values[0] - values[1]) > 0.05)).toEqual([]);
  });

  // mpd-values.csv is from an independent implementation, made for the reference notes.
  test.each(["09", "08", "15", "20", "14", "17", "18", "19"])(
    "run %s has the reference mode",
    (run) => {
      const { record, quantity, objective, stock, about } = fit(input(run), { francis: 3 });
      const rows = readFileSync(join(folder, "mpd-values.csv"), "utf8")
        .split("\n")
        .map((line) => line.split(","));
      const expected = (name, year = "") =>
        Number(rows.find((row) => row[0] === run && row[1] === name && row[2] === year)[3]);
      expect(about.convergence.converged).toBe(true);
      expect(objective).toBeCloseTo(expected("objective"), 3);
      const pairs = [
        ...[
          "R0",
          "h",
          "B0",
          "V0",
          "mu_fishery1",
          "mu_survey1",
          "log_vL_survey2",
          "log_q_survey1",
        ].map((name) => [quantity(name).mode, expected(name)]),
        [quantity("M_male").mode, expected("M2")],
        [record.ages[0].weight, expected("francis_weight_fishery1")],
        [
          stock.ask("referencePoints", { spr: 0.4 }).find((one) => one.quantity === "MSY").q50,
          expected("MSY"),
        ],
        ...["1940", "1977", "2016"].flatMap((year) => [
          [quantity(`B[${year}]`).mode, expected("ssb", year)],
          [quantity(`R[${year}]`).mode, expected("recruits", year)],
        ]),
      ];
      expect(pairs.map(([own, reference]) => own / reference)).toEqual(
        pairs.map(() => expect.closeTo(1, 3.5)),
      );
    },
  );

  test("a recipe that halves the foreign catch gives the run whose file does", () => {
    const halved = fit(input("09"), {
      francis: 3,
      catches: [{ from: 1965, to: 1975, scale: 0.5 }],
    });
    expect(halved.objective).toBeCloseTo(-13941.119, 2);
  });

  test("several input files need a recipe to choose between them", () => {
    expect(() => fit(readFolder(folder))).toThrow(/either could be the Awatea input file/);
  });
});

describe.skipIf(lacksReferenceData)("other Awatea stocks", () => {
  const input = (name) => [readFile(referenceData(`awatea/other/${name}.txt`))];

  // Weights, process CVs and results are those of the reference notes.
  test.each([
    [
      "ROL-5CD-08",
      {
        age_weights: { "Fishery 1": 1.405, "Survey 1": 12.849, "Survey 2": 3.922 },
        process_cv: { "*": 0.2, "Survey 1": 0.35, "CPUE 2": 0.3 },
      },
      16012.8,
      17458,
      -389.13,
    ],
    [
      "BOR-2F-02",
      {
        age_weights: {
          "Fishery 1": 1.215,
          "Survey 1": 0.252,
          "Survey 2": 0.454,
          "Survey 3": 0.078,
          "Survey 4": 0.841,
        },
        process_cv: { "*": 0.25, "CPUE 1": 0.1514 },
      },
      1767.1,
      33546.6,
      -11687.05,
    ],
    [
      "YTR-CST2F-05",
      { francis: 2, process_cv: { "*": 0.6, "Survey 1": 0.5, "Survey 2": 0.15, "Survey 3": 0.5 } },
      9020,
      31498.7,
      -9425.77,
    ],
  ])("%s fits", (name, options, R0, B0, total) => {
    const { quantity, objective, about } = fit(input(name), options);
    expect(about.convergence.converged).toBe(true);
    expect([quantity("R0").mode / R0, quantity("B0").mode / B0]).toEqual([
      expect.closeTo(1, 4),
      expect.closeTo(1, 4),
    ]);
    expect(Math.abs(objective - total)).toBeLessThan(0.01);
  });

  test("Rock Sole as read says that it has not converged, and why", () => {
    const { about, warnings } = fit(input("ROL-5CD-08"));
    expect(about.convergence.converged).toBe(false);
    expect(warnings.join()).toMatch(/on a bound: R0/);
  });
});

describe("a made-up input file", () => {
  const files = awateaInput();

  test("its biomass and index term are those of the equations, worked here from its mode", () => {
    const { quantity, terms, about } = fit(files);
    expect(about).toMatchObject({
      name: "perch",
      removals: "midyear",
      year: 2013,
      policy: { catches: [0, 100, 200, 300], years: [2016] },
    });
    const [R0, M, mu, logQ] = ["R0", "M", "mu_fishery1", "log_q_survey1"].map(
      (name) => quantity(name).mode,
    );
    const sum = (values) => values.reduce((a, b) => a + b);
    const ages = [1, 2, 3, 4, 5, 6];
    const w = ages.map(
      (a) =>
        1e-5 *
        (15 + (30 * (1 - Math.exp(-0.3 * (a - 1)))) / (1 - Math.exp(-1.5))) ** 3 *
        Math.exp(0.03),
    );
    const curve = (peak, logV) =>
      ages.map((a) => Math.exp(-(Math.min(a - peak, 0) ** 2) / Math.exp(logV)));
    const [fishery, survey] = [curve(mu, 1), curve(2, 0.5)];
    const factors = INDEX.map(([year]) => Math.exp(quantity(`rec_dev[${year}]`).mode));
    const spawners = (N) => sum(N.map((n, a) => n * w[a] * MATURITY[a]));
    let N = ages.map((a) => (R0 * Math.exp(-M * (a - 1))) / (a === 6 ? 1 - Math.exp(-M) : 1));
    const B0 = spawners(N);
    let indexTerm = 0;
    for (const [t, [year, observed, cv]] of INDEX.entries()) {
      N[0] *= (factors[t] * factors.length) / sum(factors);
      const B = spawners(N);
      expect(quantity(`B[${year}]`).mode / B).toBeCloseTo(1, 10);
      const u = CATCHES[t] / sum(N.map((n, a) => n * Math.exp(-M / 2) * fishery[a] * w[a]));
      const index =
        Math.exp(logQ - M / 2) *
        sum(N.map((n, a) => n * (1 - (u * fishery[a]) / 2) * survey[a] * w[a]));
      const sd = Math.sqrt(Math.log(1 + cv ** 2));
      indexTerm += Math.log(sd) + 0.5 * ((Math.log(observed / index) + sd ** 2 / 2) / sd) ** 2;
      const left = N.map((n, a) => n * Math.exp(-M) * (1 - u * fishery[a]));
      N = [(2.8 * R0 * B) / (0.3 * B0 + 2.5 * B), ...left.slice(0, 4), left[4] + left[5]];
    }
    expect(terms["index: Survey 1"]).toBeCloseTo(indexTerm, 8);
  });

  test.each([
    [
      "0 0 0 1 0 0.8",
      "0 0 0 1 1 0.8",
      /perch.txt, line \d+: Leeway does not support a table of weights/,
    ],
    ["1 0.3 0.03", "2 0.3 0.03", /prior type 2 \(on M\)/],
    ["0 12 0 3", "0 12 12 3", /likelihood type 12 for a fishery's lengths/],
    ["0 12 0 3", "0 12 0 1", /likelihood type 1 for a survey index/],
    [
      "0 0 0 0 # initial state",
      "0 0 0 0.05 # initial state",
      /0.05 as the initial exploitation rate/,
    ],
    ["1 1 0 0 # forms", "1 2 0 0", /the form of selectivity .* is 2/],
    ["0.5 0.5 1 2", "0.5 0 1 2", /the share of mortality before an observation is 0/],
    ["100 -1 -99 999 0 0 0 0.1 #", "4 -1 -99 999 0 0 0 0.1 #", /a second M/],
    ["# second M", "7", /"7" stands after the last value/],
    ["2005 30 1 6 0.05", "2005 30 1 6 0.55", /the proportions of 2005 add up to 1.5/],
  ])("%j changed to %j is refused by name", (from, to, message) => {
    expect(() => fit(edited(files, "perch.txt", from, to))).toThrow(message);
  });

  test("a stock that cannot supply its catches has not converged", () => {
    const { about } = fit(files, {
      parameters: { R0: { fixed: 200 }, M: { fixed: 0.3 }, rec_dev: { fixed: 0 } },
    });
    expect(about.convergence.problems.join()).toMatch(/on its cap/);
  });

  test("importing it points to fitting, and its units cannot be changed", () => {
    expect(() => engine.open(files, "perch.txt")).toThrow(
      expect.objectContaining({ name: "FitNeeded" }),
    );
    expect(() => fit(files, { mass_unit: "kt" })).toThrow(/always in tonnes/);
  });
});
