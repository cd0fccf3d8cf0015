import { strFromU8 } from "fflate";
import { describe, expect, test } from "vitest";
import { spmRun } from "../helpers/afsc-runs.ts";
import { fixture, readFolder } from "../helpers/engine.ts";
import {
  engine,
  expectNear,
  largestError,
  lookUp,
  open,
  rewritten,
  without,
} from "../helpers/import.ts";
import { dividedSs3Run } from "../helpers/ss3-divided-run.ts";
import { ss3Run } from "../helpers/ss3-run.ts";

const POINT = { pointEstimate: true };
const project = (stock, plan, to, more = {}) => lookUp(stock.ask("project", { plan, to, ...more }));

/** The draws of one column of the stock's export. */
function column(stock, name) {
  const [header, ...rows] = strFromU8(engine.openFormat(stock, 0)["draws.csv"])
    .trimEnd()
    .split("\n");
  const at = header.split(",").indexOf(name);
  return rows.map((row) => Number(row.split(",")[at]));
}
const average = (values) => values.reduce((a, b) => a + b) / values.length;
const covariance = (x, y) => average(x.map((value, i) => value * y[i])) - average(x) * average(y);
const sd = (x) => Math.sqrt(covariance(x, x));
function logCorrelation(stock, one, other) {
  const [x, y] = [one, other].map((name) => column(stock, name).map(Math.log));
  return covariance(x, y) / sd(x) / sd(y);
}

describe("seasons, areas and settlement, against tests/helpers/ss3-divided-run.ts", () => {
  const { files, expected, B0 } = dividedSs3Run();
  const steady = rewritten(files, /Report/, (text) => text.replace("sigmaR 0.5", "sigmaR 0"));
  const { stock, about, estimate } = open(steady, POINT);

  test("its forecast replays, and its structure is described", () => {
    expect(largestError(about, "replayed-forecast")).toBeLessThan(2e-5);
    expect(about).toMatchObject({
      seasons: [0.4, 0.6],
      moves: true,
      fleets_hold: "F",
      has_discards: true,
    });
    expect(about.groups.map((group) => group.settle_delay)).toEqual([1, 0, 1, 0]);
  });

  test("its catches give its biomass, its F on its own measure, and its landings", () => {
    const years = [2021, 2022, 2023];
    const projected = project(stock, { catch: years.map((year) => expected[year].dead) }, 2023);
    for (const year of years) {
      for (const [name, key] of [
        ["B", "B"],
        ["R", "R"],
        ["F", "F"],
        ["landings", "landed"],
      ])
        expectNear(projected(name, year).q50, expected[year][key], 2e-5, `${name} ${year}`);
    }
    expectNear(estimate("F", 2020).q50, expected[2020].F, 1e-5);
  });

  test.each([
    [2, "ricker"],
    [6, "flat-top"],
    [7, "survival"],
    [9, "ricker-power"],
  ])("under curve %i, fishing unlike its forecast gives that curve's recruits", (curve, name) => {
    const run = dividedSs3Run({ curve });
    const files = rewritten(run.files, /Report/, (text) => text.replace("sigmaR 0.5", "sigmaR 0"));
    const { stock, about, warnings } = open(files, POINT);
    expect(about.recruitment).toBe(name);
    expect(largestError(about, "replayed-forecast")).toBeLessThan(2e-5);
    expect(warnings.join()).not.toMatch(/recruits/);
    const projected = project(stock, { F: [0.5] }, 2026);
    expectNear(projected("R", 2026).q50, run.recruitsAt(projected("B", 2026).q50), 1e-5);
  });

  test("its F, typed in, takes its catch", () => {
    expectNear(
      project(stock, { F: [expected[2021].F] }, 2021)("catch", 2021).q50,
      expected[2021].dead,
      2e-5,
    );
  });

  test("its reference points, proxy and settled catch are its own", () => {
    expectNear(estimate("Bmsy").q50, 0.33 * B0, 1e-5);
    expectNear(estimate("B100%").q50, 0.9 * B0, 1e-5);
    expect([
      estimate("MSY").q50,
      estimate("Fmsy").q50,
      lookUp(stock.ask("referencePoints", {}))("F45%").q50,
    ]).toEqual([900, 0.14, 0.14]);
    expect(about.policy).toMatchObject({
      target: "B40%",
      msy_proxy: "F45%",
      rule: { shape: "40-10", rate: "F45%", buffer: [0.9] },
    });
    expect(about.policy.settled_catches).toHaveLength(1);
    expectNear(about.policy.settled_catches[0], expected[2021].dead, 1e-5);
  });

  test("a what-if on the fleets' shares still takes the TAC", () => {
    const shared = project(stock, { catch: [300] }, 2022, { assumptions: { fleetShares: [1, 0] } });
    expect(shared("catch", 2021).q50).toBe(300);
    expect(shared("F", 2021).q50).not.toBeCloseTo(
      project(stock, { catch: [300] }, 2021)("F", 2021).q50,
      3,
    );
  });

  test("with no forecast it opens from its last year, and gives the same future", () => {
    const past = (text) =>
      text
        .replace(/^(\d 202[123] FORE|202[123] |(\d ){5}202[123] ).*\n/gm, "")
        .replace(/^(\S+ \S+) 2021 /gm, "$1 2020 ");
    const cut = open(without(rewritten(steady, /Report/, past), /forecast/), POINT);
    expect(largestError(cut.about, "replayed-forecast")).toBeLessThan(2e-5);
    expectNear(
      project(cut.stock, { catch: [expected[2021].dead] }, 2022)("B", 2021).q50,
      expected[2021].B,
      2e-5,
    );
  });
});

describe("uncertainty without a chain", () => {
  test.each(["cor", "covar"])(
    "draws have the report's errors, and the %s file's correlations",
    (correlations) => {
      const { files, expected, B0 } = dividedSs3Run({ correlations });
      const { stock, about, estimate, files: read } = open(files);
      expect(read.at(-1).role).toBe("correlations");
      expect(about.uncertainty).toMatchObject({ kind: "hessian", correlated: true });
      expectNear(estimate("B0").q50, B0, 1e-4);
      expectNear(sd(column(stock, "B.2021")), 0.25 * expected[2021].B, 0.06);
      expectNear(sd(column(stock, "B0")), 0.1 * B0, 0.06);
      // A correlation from 500 independent pairs of draws has a standard error of 0.04.
      expect(Math.abs(logCorrelation(stock, "B.2021", "R.2019") - 0.3)).toBeLessThan(0.12);
    },
  );

  test("with the report alone, depletion has its own error and cohorts are independent", () => {
    const { stock, about } = open(dividedSs3Run().files);
    expect(about.uncertainty).toMatchObject({ kind: "hessian", correlated: false });
    // (0.1^2 + 0.25^2 - 0.2^2) / (2 x 0.1 x 0.25)
    expect(Math.abs(logCorrelation(stock, "B.2021", "B0") - 0.65)).toBeLessThan(0.08);
    expect(Math.abs(logCorrelation(stock, "R.2018", "R.2019"))).toBeLessThan(0.12);
  });

  test("another run's correlations are left out, and said to be", () => {
    const other = rewritten(dividedSs3Run({ correlations: "cor" }).files, /cor$/, (text) =>
      text.replace(/(SSB_std \S+) \S+/g, "$1 7"),
    );
    const { about, warnings } = open(other);
    expect(about.uncertainty.correlated).toBe(false);
    expect(warnings.join()).toMatch(/ss.cor is incomplete or is of another run/);
  });

  test.each([
    ["Stock Synthesis", ss3Run().files, {}],
    ["spm", spmRun().files, { massUnit: "kt" }],
  ])("a stated CV is that of %s's current biomass, and leaves B0 alone", (_, files, options) => {
    const point = open(files, { ...options, ...POINT });
    const { stock, about, estimate } = open(files, { ...options, cv: 0.2 });
    expect(about.uncertainty).toMatchObject({ kind: "stated", cv: 0.2 });
    const { year } = about;
    const [B, estimated] = [stock, point.stock].map((one) =>
      project(one, { catch: [0] }, year)("B", year),
    );
    expectNear(B.q50, estimated.q50, 0.005);
    expectNear(B.q95 / B.q50, Math.exp(1.645 * Math.sqrt(Math.log(1.04))), 0.01);
    expect(estimate("B0").q975).toBe(point.estimate("B0").q50);
  });

  test("a CV needs a point estimate, and a point estimate leaves a chain aside", () => {
    const { files } = ss3Run({ draws: 5 });
    expect(() => open(files, { cv: 0.2 })).toThrow(/has draws of its own/);
    expect(open(files, POINT).about.draws).toBe(1);
    expect(() => open(files, { ...POINT, cv: 20 })).toThrow(/such as 0.2 for 20%/);
    expect(() => open(readFolder(fixture("open/two-fleets")), POINT)).toThrow(/no point estimate/);
  });
});

// The right values are those that came with these cases (tests/fixtures/README.md).
describe("small runs that went wrong", () => {
  const ofCase = (name) => open(readFolder(fixture("cases", `ss3-${name}`)));
  const steadyCase = (name) =>
    open(
      rewritten(readFolder(fixture("cases", `ss3-${name}`)), /Report/, (text) =>
        text.replace("sigmaR 0.5", "sigmaR 0"),
      ),
    );

  test("a red tide takes its toll whatever the TAC, and none of the TAC", () => {
    const { stock, about } = steadyCase("bycatch-fleet");
    expect([about.outside_tac, about.checks[0].verdict]).toEqual([[1], "agrees"]);
    expectNear(project(stock, { catch: [0] }, 2023)("B", 2023).q50, 10_685, 1e-4);
    expect(stock.ask("overview", {}).fleetShares).toEqual([1, 0]);
  });

  test("a regime halves the forecast's recruits, with autocorrelation too", () => {
    const { stock, warnings } = steadyCase("regime-with-autocorrelation");
    expectNear(project(stock, { F: [0.15] }, 2023)("R", 2023).q50, 2326, 2e-4);
    expect(warnings.join()).toMatch(/about 0.5 times the stock-recruit curve's/);
  });

  test("curve 4 is mean recruitment", () => {
    const { about } = ofCase("constant-recruitment");
    expect([about.recruitment, about.checks[0].verdict]).toEqual(["mean", "agrees"]);
  });

  test("a chain whose forecast is nan opens, saying that the check could not be made", () => {
    const { about, warnings } = ofCase("forecast-nan");
    expect([about.draws, about.checks[0].verdict]).toEqual([3, "explained"]);
    expect(warnings.join()).toMatch(/could not be made/);
  });

  test("where one file lacks an iteration, the shared draws are taken, with a warning", () => {
    const { about, estimate, warnings } = ofCase("iter-missing");
    expect([about.draws, about.checks[0].verdict]).toEqual([3, "agrees"]);
    expectNear(estimate("R0").mean, (5000 + 5200 + 5600) / 3, 1e-9);
    expect(warnings.join()).toMatch(/posteriors.sso lacks 1 of the chain's iterations/);
  });
});
