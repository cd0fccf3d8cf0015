import { describe, expect, test } from "vitest";
import { awateaInput, CATCHES, INDEX, MATURITY } from "../helpers/awatea-input.ts";
import { engine, fit } from "../helpers/fit.ts";
import { edited } from "../helpers/iscam-run.ts";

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
