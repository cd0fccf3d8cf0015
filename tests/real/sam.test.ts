// Expected values are SAM's own: each run's table of forecasts, read in place.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readFolder } from "../helpers/engine.ts";
import { jsonFile } from "../helpers/fit.ts";
import { expectNear, lookUp, open } from "../helpers/import.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const run = (name, settings = {}, options = {}) =>
  open(readFolder(referenceData(name)), {
    massUnit: "t",
    settings: jsonFile("settings.json", settings),
    ...options,
  });

/** SSB by year, from the columns `ssb:median`, `ssb:low` and `ssb:high`. */
function forecastIn(path) {
  const [header, ...rows] = readFileSync(referenceData(path), "utf8")
    .trim()
    .replaceAll('"', "")
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const at = header.indexOf("ssb:median");
  return rows.map((row) => [row[0], ...row.slice(at, at + 3)].map(Number));
}

/** Medians within 2.5% and 95% limits within 7%, which allows for both programs' random numbers. */
function expectForecast(opened, steps, expected) {
  const plan = { steps: asInSam(steps, opened) };
  const projected = lookUp(opened.stock.ask("project", { plan, to: expected.at(-1)[0] }));
  for (const [year, median, low, high] of expected) {
    const { q50, q025, q975 } = projected("B", year);
    expectNear(q50, median, 0.025, `The median of ${year}`);
    expectNear(q025, low, 0.07, `The lower limit of ${year}`);
    expectNear(q975, high, 0.07, `The upper limit of ${year}`);
  }
}

const SQ = { F: "Fsq" };

/** SAM meets a target F with one multiplier for all draws, so a number here is a median F. */
const asInSam = (steps, { estimate }) =>
  steps.map((step) =>
    typeof step.F === "number" ? { F: `${step.F / estimate("Fsq").q50}Fsq` } : step,
  );

describe.skipIf(lacksReferenceData)("SAM", () => {
  test.each([
    "blue-whiting-2024",
    "ling-5b-2021",
    "mackerel-2016",
    "north-sea-cod-2021",
    "north-sea-saithe-2025",
    "western-baltic-herring-2026",
  ])("%s opens, rebuilds its own biomass and catch, and raises no false alarm", (name) => {
    const { about, warnings } = run(`sam/${name}`);
    expect([warnings, about.checks[0].verdict]).toEqual([[], "agrees"]);
    expect(about.warnings).toEqual(
      /cod/.test(name) ? [expect.stringMatching(/modelled propMat/)] : [],
    );
  });

  test("blue whiting's 40 official options are met within a tonne", () => {
    const html = readFileSync(referenceData("sam/blue-whiting-2024/catch-options.html"), "utf8");
    const official = html
      .split("<tr>")
      .map((row) => [...row.matchAll(/align=right>([-\d.]+)</g)].map(([, cell]) => Number(cell)))
      .filter((cells) => cells.length > 0);
    const forecast = {
      average_years: [2022, 2024],
      recruit_years: [1996, 2023],
      recruits: "geometric-mean",
      replace_last_recruits: true,
      survival_noise: false,
    };
    const policy = { points: { Blim: 1_500_000, Bpa: 2_250_000, Btrigger: 2_250_000, Fmsy: 0.32 } };
    const { stock } = run("sam/blue-whiting-2024", { forecast, policy }, { pointEstimate: true });
    const further = official.map(([tonnes]) => tonnes);
    const { options } = stock.ask("catchOptions", { further });
    const given = options.filter(({ id }) => id === "given");
    expect(given).toHaveLength(40);
    for (const [i, [, F, B]] of official.entries()) {
      expect(Math.abs(given[i].outcome.nextB - B), `row ${i + 1}`).toBeLessThan(1);
      expect(given[i].outcome.F).toBeCloseTo(F, 3);
    }
    expect([options[0].id, Math.round(options[0].outcome.catch)]).toEqual([
      "msy_approach",
      official[1][0],
    ]);
  });

  test("ling's six official scenarios", () => {
    const script = `load(commandArgs(TRUE)); fc <- as.data.frame(fc)
      cat(jsonlite::toJSON(fc[fc$var == "ssb" & !startsWith(fc$label, "Rec"), ]))`;
    const path = referenceData("sam/ling-5b-2021/forecast_df.RData");
    const rows = JSON.parse(execFileSync("Rscript", ["-e", script, path], { encoding: "utf8" }));
    const labels = new Set(rows.map(({ label }) => label));
    expect(labels.size).toBe(6);
    const ling = run("sam/ling-5b-2021");
    for (const label of labels) {
      const own = rows.filter((row) => row.label === label);
      expectForecast(
        ling,
        [SQ, { F: Number(own[0].ftarget) }],
        own.map(({ year, median, low, high }) => [Number(year), median, low, high]),
      );
    }
  });

  test("the catch options have SAM's spread: 2.5% of ling's draws end below its lower limit", () => {
    // "SQ then Fmsy" of the official forecast, in 2022.
    const policy = { points: { Blim: 18_323, Fmsy: 0.23 } };
    const { stock } = run("sam/ling-5b-2021", { policy });
    const [{ outcome }] = stock.ask("catchOptions", { settled: [SQ], further: [] }).options;
    expectNear(outcome.F, 0.23, 1e-9);
    expectNear(outcome.catch, 6062, 0.025);
    // SAM's 1,000 simulations put its own limit at 2.5%, with a standard error of 0.5%.
    expect(Math.abs(outcome.risk - 0.025)).toBeLessThan(0.01);
  });

  test.each([
    [
      "north-sea-saithe-2025/forecast.csv",
      [SQ, SQ, { F: 0.3 }],
      { average_years: [2022, 2024], selectivity_years: [2022, 2024] },
    ],
    ["western-baltic-herring-2026/forecast-exact-catch.csv", [SQ, 20_000], {}],
    // The second year's target is a median catch of 5,000 t, which the table gives as F = 0.022.
    ["western-baltic-herring-2026/forecast.csv", [SQ, { F: 0.022 }, { F: 0.1 }], {}],
    ["mackerel-2016/forecast-exact-catch.csv", [1_000_000, 800_000], {}],
  ])("%s", (path, steps, forecast) => {
    const opened = run(`sam/${path.split("/")[0]}`, { forecast });
    expectForecast(opened, steps, forecastIn(`sam/${path}`));
  });

  test.each([
    ["wham/atlantic-mackerel-2022", "WHAM"],
    ["wham/snema-yellowtail-2016", "WHAM"],
    ["jabba/atlantic-bigeye-2017", "JABBA"],
    ["jabba/south-atlantic-swordfish-2015", "JABBA"],
    ["spict/south-atlantic-albacore-1989", "SPiCT"],
    ["flr/ices-78-stocks", "FLR"],
  ])("%s is refused by name", (name, program) => {
    expect(() => run(name)).toThrow(new RegExp(`object of ${program}.*open format`));
  });
});
