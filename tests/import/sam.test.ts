// Expected values come from SAM's equations as tests/helpers/sam-fit.ts writes them out, and from
// the distributions that its covariance implies.

import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { jsonFile } from "../helpers/fit.ts";
import { expectNear, lookUp, open } from "../helpers/import.ts";
import { rData, rds, withAttributes } from "../helpers/r-file.ts";
import { asSam, fbarOf, fished, madeUpFit, SURVIVAL_SD, sum } from "../helpers/sam-fit.ts";

const opened = (files, settings, options) =>
  open(files, {
    massUnit: "t",
    settings: settings && jsonFile("settings.json", settings),
    ...options,
  });
const fileOf = (fit) => [rds(asSam(fit))];
const meanByAge = (rows) => rows[0].map((_, a) => sum(rows.map((row) => row[a])) / rows.length);

/** With no randomness: biology of the last three years, and their geometric mean of recruits. */
const PLAIN = {
  average_years: [2023, 2025],
  recruit_years: [2023, 2025],
  recruits: "geometric-mean",
  survival_noise: false,
};

/** Each year from 2025 at these Fbar, with `shape` as the selectivity after the first. */
function forecastOf(history, Fbar, shape = history.at(-1).F) {
  const [last, recent] = [history.at(-1), history.slice(-3)];
  const mean = (name) => [name, meanByAge(recent.map(({ biology }) => biology[name]))];
  const usual = Object.fromEntries(Object.keys(last.biology).map(mean));
  const recruits = Math.exp(sum(recent.map(({ N }) => Math.log(N[0]))) / 3);
  let N = last.N;
  return Fbar.map((level, t) => {
    const F = t === 0 ? last.F : shape;
    const scaled = F.map((f) => (f * level) / fbarOf(F));
    const year = fished(N, scaled, t === 0 ? last.biology : usual);
    N = [recruits, ...year.survivors];
    return year;
  });
}

describe("a point estimate follows SAM's equations", () => {
  test.each([
    ["as usual", {}],
    ["with shares of F and M before spawning", { propF: 0.2, propM: 0.45 }],
    ["with F keys that do not rise, and an unfished age", { keys: [-1, 0, 2, 1, 3, 3, 4, 4] }],
    ["with tables of two dimensions", { extents: [] }],
  ])("%s", (_, options) => {
    const { fit, history } = madeUpFit(options);
    const { stock, about } = opened(fileOf(fit), { forecast: PLAIN }, { pointEstimate: true });
    expect([about.year, about.checks[0].verdict]).toEqual([2025, "agrees"]);
    const F = [0.41, 0.2, 0.55, 0.3];
    const projected = lookUp(stock.ask("project", { plan: { F }, to: 2028 }));
    for (const [t, year] of forecastOf(history, F).entries()) {
      for (const name of ["B", "catch", "landings"])
        expectNear(projected(name, 2025 + t).q50, year[name], 1e-7, `${name} ${t}`);
    }
  });

  test("with the selectivity of several years", () => {
    const { fit, history } = madeUpFit();
    const forecast = { ...PLAIN, selectivity_years: [2010, 2014] };
    const { stock } = opened(fileOf(fit), { forecast }, { pointEstimate: true });
    const shape = meanByAge(history.slice(9, 14).map(({ F }) => F));
    const F = [0.41, 0.3, 0.3];
    const projected = lookUp(stock.ask("project", { plan: { F }, to: 2027 }));
    expectNear(projected("catch", 2027).q50, forecastOf(history, F, shape)[2].catch, 1e-7);
  });
});

test("a year with a catch in the fit is settled, and one with surveys alone is not", () => {
  const settledOf = (options, forecast = {}) =>
    opened(fileOf(madeUpFit(options).fit), { forecast }).about.policy.settled_catches;
  expect(settledOf({})).toEqual([{ F: "Fsq" }]);
  expect(settledOf({}, { intermediate: [9000] })).toEqual([{ F: "Fsq" }, 9000]);
  expect(settledOf({ surveyYear: true })).toEqual([]);
  expect(settledOf({ surveyYear: true }, { base_year: 2024 })).toEqual([{ F: "Fsq" }]);
});

test("no reference point is invented", () => {
  const { about, estimate } = opened(fileOf(madeUpFit().fit));
  expect(about.policy).toMatchObject({ points: {}, limit: "", upper: "", rule: null });
  expect(["B0", "MSY", "Bmsy", "Fmsy"].filter((name) => estimate(name))).toEqual([]);
});

test("the draws have the covariance of the fit's last state", () => {
  const { fit, history, covariance } = madeUpFit();
  const { N, biology } = history.at(-1);
  // B is a sum of lognormals, whose mean is exact.
  const means = N.map(
    (n, a) => n * biology.propMat[a] * biology.stockMeanWeight[a] * Math.exp(covariance[a][a] / 2),
  );
  const variance = sum(
    means.flatMap((x, i) => means.map((y, j) => x * y * Math.expm1(covariance[i][j]))),
  );
  const sd = Math.sqrt(Math.log1p(variance / sum(means) ** 2));
  const { stock, about } = opened(fileOf(fit));
  const B = lookUp(stock.ask("project", { plan: { F: [0] }, to: 2025 }))("B", 2025);
  expect(about.uncertainty.kind).toBe("hessian");
  expectNear(B.mean, sum(means), 0.005);
  expectNear(Math.log(B.q95 / B.q05), 2 * 1.6449 * sd, 0.05);
});

test("survival has the fit's noise, with no bias correction", () => {
  const { fit, history } = madeUpFit();
  const forecast = { ...PLAIN, survival_noise: true };
  const { stock } = opened(fileOf(fit), { forecast }, { pointEstimate: true });
  const B = lookUp(stock.ask("project", { plan: { F: [0.41] }, to: 2026 }))("B", 2026);
  const [, { B: without }] = forecastOf(history, [0.41, 0.41]);
  expectNear(B.mean, without * Math.exp(SURVIVAL_SD ** 2 / 2), 0.003);
  expect(B.q95 / B.q05).toBeGreaterThan(Math.exp((2 * 1.6449 * SURVIVAL_SD) / Math.sqrt(7)));
});

describe("the catch options", () => {
  const { fit, history } = madeUpFit();
  const [, advice] = forecastOf(history, [0.41, 0]);
  const points = { Blim: 0.6 * advice.B, Bpa: 0.9 * advice.B, Btrigger: 1.25 * advice.B };
  const tableOf = (policy) => {
    const settings = { forecast: PLAIN, policy };
    const { stock, about } = opened(fileOf(fit), settings, { pointEstimate: true });
    return stock.ask("catchOptions", { settled: about.policy.settled_catches, further: [] });
  };

  test("meet their bases, and every row is SAM's equations at its F", () => {
    const table = tableOf({ points: { ...points, Fmsy: 0.3 }, current_tac: 20_000 });
    const rows = Object.fromEntries(table.options.map(({ id, outcome }) => [id, outcome]));
    expect(table.year).toBe(2026);
    expectNear(rows.msy_approach.F, 0.3 / 1.25, 1e-7);
    expectNear(rows.Blim.nextB, points.Blim, 1e-7);
    expectNear(rows.stable.nextB, advice.B, 1e-7);
    expectNear(rows.tac_lower.catch, 16_000, 1e-7);
    expectNear(rows.tac_higher.tacChange, 0.25, 1e-6);
    expectNear(rows.Fsq.F, 0.41, 1e-7);
    for (const { id, outcome } of table.options.filter((one) => one.outcome?.F > 0)) {
      const [, year, next] = forecastOf(history, [0.41, outcome.F, outcome.F]);
      expectNear(outcome.catch, year.catch, 1e-7, id);
      expectNear(outcome.discards, year.catch - year.landings, 1e-6, id);
      expectNear(1 + outcome.BChange, next.B / year.B, 1e-7, id);
      expect(outcome.risk).toBeNull();
    }
  });

  test("take an F as the median of one multiplier on each draw's own", () => {
    const Blim = 0.95 * advice.B;
    const { stock } = opened(fileOf(fit), { policy: { points: { Blim, Fmsy: 0.3 } } });
    const settled = [{ F: "Fsq" }];
    const { options, FIsMedian } = stock.ask("catchOptions", { settled, further: [{ F: 1e-7 }] });
    const plan = { steps: [{ F: `${0.3 / 0.41}Fsq` }] };
    const projected = lookUp(stock.ask("project", { plan, settled, to: 2027 }));
    expect(FIsMedian).toBe(true);
    expectNear(options[0].outcome.F, 0.3, 1e-7);
    expectNear(options.at(-1).outcome.F, 1e-7, 1e-4);
    expect(options[0].outcome.risk).toBeCloseTo(projected("p_critical", 2027).mean, 2);
  });

  test("say which points are missing, and which bases are out of reach", () => {
    const { options, missing } = tableOf({ points: { Blim: 10 * advice.B } });
    expect(missing).toEqual(["Bpa", "Btrigger", "Fmsy"]);
    expect(options.map(({ id }) => id)).toEqual(["zero", "Blim", "stable", "Fsq"]);
    expect(options[1].outcome).toBeNull();
  });
});

describe("finding the fit", () => {
  const one = asSam(madeUpFit().fit);
  const other = asSam(madeUpFit({ keys: [0, 1, 2, 2, 2, 2, 2, 2] }).fit);
  const { fingerprint } = opened([rds(one)]);

  test.each([
    ["beside other objects", { notes: "text", result: one, table: { a: [1, 2] } }],
    ["in a list", { runs: { final: one } }],
    ["saved twice", { a: one, b: one }],
    ["beside its retrospective runs", { retro: [other, other], base: one }],
  ])("%s", (_, objects) => {
    const found = opened([rData(objects)]);
    expect([found.fingerprint, found.warnings]).toEqual([fingerprint, []]);
  });

  test("among several, by name", () => {
    const files = [rData({ old: other, final: one })];
    expect(() => opened(files)).toThrow(/several SAM fits: "old", "final"/);
    expect(opened(files, { forecast: { object: "final" } }).fingerprint).toBe(fingerprint);
    const { warnings } = opened([rData({ old: other, fit: one })]);
    expect(warnings.map(inEnglish).join()).toMatch(/called "fit" was taken/);
  });

  test.each([
    ["WHAM", { wham_version: "1.0.6" }],
    ["JABBA", { pars_posterior: [1], kobe: [1] }],
    ["SPiCT", withAttributes({ par: [1] }, { class: "spictcls" })],
    [
      "FLR",
      withAttributes({ n: [1] }, { class: withAttributes("FLStock", { package: "FLCore" }) }),
    ],
  ])("an object of %s is refused by name", (program, object) => {
    expect(() => opened([rds(object)])).toThrow(new RegExp(`object of ${program}.*open format`));
  });
});

test.each([
  [(fit) => (fit.data.fleetTypes = [0, 0]), /several catch fleets/],
  [(fit) => (fit.conf.corFlag = 3), /corFlag of 3/],
  [(fit) => (fit.conf.maxAgePlusGroup = [0, 0]), /no plus group/],
  [(fit) => (fit.conf.logNMeanAssumption = [0, 1]), /logNMeanAssumption/],
  [(fit) => (fit.pl.logN = undefined), /pl\$logN is missing/],
  [(fit) => (fit.conf.fbarRange = [3, 60]), /conf\$fbarRange/],
])("what cannot be projected is refused (%#)", (change, message) => {
  const { fit } = madeUpFit();
  change(fit);
  expect(() => opened(fileOf(fit))).toThrow(message);
});

test("years outside the fit are refused, and a fit that did not converge says so", () => {
  const { fit } = madeUpFit();
  expect(() => opened(fileOf(fit), { forecast: { recruit_years: [1990, 2020] } })).toThrow(
    /recruit_years must lie from 2001 to 2025/,
  );
  fit.opt.convergence = 1;
  expect(opened(fileOf(fit)).about.warnings.map(inEnglish).join()).toMatch(/did not converge/);
});
