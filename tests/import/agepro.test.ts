// Expected values come from the projection in tests/helpers/agepro-run.ts, and from the
// distributions that AGEPRO's rules imply.

import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { ageproRun } from "../helpers/agepro-run.ts";
import { expectNear, lookUp, open, rewritten, without } from "../helpers/import.ts";

const { files, medians } = ageproRun();
const changed = (changes) => without(ageproRun(changes).files, /\.out$/);
const file = (path, text) => ({ path, bytes: Buffer.from(text) });
const warningsOf = (given) => open(given).warnings.map(inEnglish).join("\n");
const project = (given, plan, to, settled = []) =>
  lookUp(open(given).stock.ask("project", { plan, to, settled }));

test("the run's own harvest is projected as AGEPRO would, with its first years settled", () => {
  const { about, warnings } = open(files);
  expect(warnings).toEqual([]);
  expect(about).toMatchObject({ name: "Made-up hake", year: 2020, tac_counts: "landed" });
  expect(about.checks[0].verdict).toBe("agrees");
  expect(about.policy).toMatchObject({
    settled_catches: [{ F: 0.3 }, { F: 0.4 }],
    limit: "9000",
    metrics: ["B<9000", "F>0.35"],
  });
  const projected = project(files, { catch: [1500, 1000] }, 2023, about.policy.settled_catches);
  for (const [t, { B, F, landings, discards }] of medians.entries()) {
    expectNear(projected("B", 2020 + t).q50, B, 1e-7, `B${t}`);
    expectNear(projected("F", 2020 + t).q50, F, 1e-7, `F${t}`);
    expectNear(projected("catch", 2020 + t).q50, landings, 1e-7, `landings${t}`);
    expectNear(projected("discards", 2020 + t).q50, discards, 1e-7, `discards${t}`);
  }
});

test("the output of another run fails the check", () => {
  const other = ageproRun({ RETROADJUST: ["0.5 0.5 0.5"] }).files;
  expect(open(other).about.checks[0].verdict).toBe("disagrees");
});

describe("recruits", () => {
  /** With one draw. The models' lines are in hundreds of fish and hundreds of tonnes. */
  function recruitsOf(numbers, chances, ...lines) {
    const given = changed({
      GENERAL: [`2020 2023 1 3 10000 2 ${numbers.length} 1 77`],
      BOOTSTRAP: ["1 1000000", "hake.bsn"],
      RECRUIT: ["100 100 50", numbers, ...chances, ...lines],
    });
    const projected = project(given, { F: [0] }, 2023);
    return { R: (year) => projected("R", year), b: projected("B", 2020).q50 / 100 };
  }
  const ALWAYS = ["1", "1", "1", "1"];
  const spread = (sd) => Math.exp(1.6449 * sd);

  // Each with its median and 95% point, from the first year's b, which is about 80.
  test.each([
    [3, ["3", "900 100 400"], () => [400, 900]],
    [14, ["3", "900 100 400"], () => [400, 850]],
    [21, ["3", "900 100 400", "200"], (b) => [(400 * b) / 200, (850 * b) / 200]],
    [15, ["2 3", "10 30", "900 100 400", "200"], () => [20, 29]],
    [15, ["2 3", "10 30", "900 100 400", "20"], () => [400, 850]],
    [2, ["2", "600 200", "200 100"], (b) => [2.5 * b, 2.95 * b]],
    [5, ["700 50 0.25"], (b) => [1, spread(0.5)].map((z) => (z * 700 * b) / (50 + b))],
    [6, ["9 0.01 0.16"], (b) => [1, spread(0.4)].map((z) => z * 9 * b * Math.exp(-0.01 * b))],
    [8, ["6 0.3"], () => [1, spread(0.3)].map((z) => z * Math.exp(6))],
  ])("of model %i: %j", (model, lines, expected) => {
    const { R, b } = recruitsOf([model], ALWAYS, ...lines);
    const [median, high] = expected(b);
    expectNear(10 * R(2021).q50, median, 0.03);
    expectNear(10 * R(2021).q95, high, 0.03);
  });

  test("of a mixture join in the year after the one whose probabilities chose them", () => {
    const { R } = recruitsOf([3, 3], ["1 0", "0.25 0.75", "0 1", "1 0"], "1", "100", "1", "500");
    expect([R(2021).mean, R(2023).mean]).toEqual([10, 50]);
    expectNear(R(2022).mean, 40, 0.02);
  });

  test.each([1, 4, 7, 9, 10, 11, 12, 13, 16, 17, 18, 19])("of model %i are refused", (model) => {
    expect(() => recruitsOf([model], ALWAYS, "1 1 1")).toThrow(
      new RegExp(`hake.INP, line \\d+: Leeway does not support recruitment model ${model} `),
    );
  });
});

describe("noise on biology", () => {
  // Only age 3 spawns, at the start of the year, and the first draw has 4,000 thousand of them.
  const base = {
    GENERAL: ["2020 2023 1 3 10000 2 1 1 77"],
    BOOTSTRAP: ["1 1000000", "hake.bsn"],
    BIOLOGICAL: ["0", "0", "0"],
    MATURITY: ["0 0", "0 0 1", "0 0 0"],
    SSB_WEIGHT: ["-1 0"],
    STOCK_WEIGHT: ["0 0", "1 1 2", "0 0 0.3"],
  };
  const B = (changes, extra = []) =>
    project([...changed({ ...base, ...changes }), ...extra], { F: [0] }, 2020)("B", 2020);

  test("is lognormal with the stated mean and CV, and is borrowed with the weights", () => {
    const s = Math.sqrt(Math.log(1.09));
    expectNear(B({}).mean, 8000, 0.01);
    expectNear(B({}).q95, 8000 * Math.exp(1.6449 * s - (s * s) / 2), 0.02);
  });

  test("is drawn again above its bound", () => {
    const { q975, q50 } = B({ BOUNDS: ["2.2 1"] });
    expect(q975).toBeLessThan(8800);
    // The bound is the 68.1% point, so the median is the unbounded 34.05% point, where z = -0.411.
    expectNear(q50, 8000 * Math.exp(-0.411 * 0.29356 - 0.04309), 0.01);
  });

  test("lasts for the whole run, unless the time flag gives each year its own", () => {
    const ratio = (STOCK_WEIGHT) => {
      const { stock } = open(changed({ ...base, STOCK_WEIGHT }));
      const [[{ change }]] = stock.ask("biomassTable", { plans: [{ F: [0] }], years: [2021] });
      return (1 + change.q95) / (1 + change.q50);
    };
    expectNear(ratio(base.STOCK_WEIGHT), 1, 1e-9);
    const yearly = ["0 1", ...Array(4).fill("1 1 2"), "0 0 0.3"];
    expectNear(ratio(yearly), Math.exp(1.6449 * Math.sqrt(2 * Math.log(1.09))), 0.04);
  });

  test("may come from a file of draws, which is used in turn and held to the bound", () => {
    const weights = file("weights.txt", "1 1 1\n1 1 30\n");
    const STOCK_WEIGHT = ["1 0", "D:\\weights.txt"];
    expectNear(B({ STOCK_WEIGHT }, [weights]).mean, 4000 * 5.5, 1e-9);
    expect(() => B({ STOCK_WEIGHT })).toThrow(/"weights.txt" is missing/);
  });
});

test("a rebuilding or a P* run settles the years before its question", () => {
  const policyOf = (changes) => open(changed({ REFPOINT: null, ...changes })).about.policy;
  expect(policyOf({ REBUILD: ["2023 12000 0 75"] })).toMatchObject({
    settled_catches: [{ F: 0.3 }],
    metrics: ["B<12000"],
    years: [2023],
  });
  expect(policyOf({ PSTAR: ["2", "0.1 0.5", "0.25", "2023"] })).toMatchObject({
    settled_catches: [{ F: 0.3 }, { F: 0.4 }, 1500],
    limit: "",
    metrics: ["F>0.25"],
  });
});

test.each([
  [without(files, /out$/), /not checked against AGEPRO's own results/],
  [rewritten(files, /out$/, (text) => text.slice(0, 400)), /hake.out, line .* not checked/],
  [changed({ BOOTSTRAP: ["3 1000000", "other.bsn"] }), /"other.bsn", .* so hake.BSN was read/],
  [changed({ BOOTSTRAP: ["2 1000000", "hake.bsn"] }), /more than the 2 draws/],
  [rewritten(files, /BSN$/, (text) => text.replaceAll("\r", " 1\r")), /more than the 3 values/],
  [changed({ NATMORT: ["0 0", ...Array(3).fill("0.2 0.2 0.2")] }), /belongs to no section/],
  [changed({ REFPOINT: ["0 5000 0 0"] }), /January or mean biomass/],
])("what is passed over is said (%#)", (given, message) => {
  expect(warningsOf(given)).toMatch(message);
});

test.each([
  [without(files, /INP$/), /AGEPRO's input file is missing/],
  [[...files, { ...files[0], path: "more.inp" }], /hake.INP and more.inp: either could be/],
  [without(files, /BSN$/), /"HAKE.bsn", is missing/],
  [changed({ BOOTSTRAP: ["4 1000000", "hake.bsn"] }), /3 draws, and the input file says 4/],
  [changed({ GENERAL: ["2020 2023 0 2 1 2 1 1 77"] }), /the first age is 0/],
  [changed({ MATURITY: null }), /no MATURITY section/],
  [changed({ MEAN_WEIGHT: null }), /no MEAN_WEIGHT section/],
  [changed({ MATURITY: ["0 0", "0,1 0,6 1", "0 0 0"] }), /"0,1" stands where maturity should be/],
  [changed({ MATURITY: ["0 0", "10 60 100", "0 0 0"] }), /10 is above its bound of 1/],
  [changed({ NATMORT: ["0 0", "0.2 0.2", "0 0 0"] }), /too short for natural mortality/],
  [changed({ SSB_WEIGHT: ["-3 0"] }), /source flag of spawning weight is -3/],
])("what cannot be read is refused (%#)", (given, message) => {
  expect(() => open(given)).toThrow(message);
});
