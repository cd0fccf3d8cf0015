import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFile, readFolder, shippedFile } from "../helpers/engine.ts";
import { fit, roundingOf, rowsOf } from "../helpers/fit.ts";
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
