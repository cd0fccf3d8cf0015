import { describe, expect, test } from "vitest";
import { described } from "../helpers/describe.ts";
import { importedFile, loadEngine, readFile, readFolder } from "../helpers/engine.ts";
import { edited, iscamRun } from "../helpers/iscam-run.ts";
import { lacksReferenceData, referenceRun } from "../helpers/reference-data.ts";

const engine = await loadEngine();
const open = (files, options = {}) =>
  engine.open(files, "run", { massUnit: "kt", burnIn: 0, ...options });
const about = (stock) => described(stock).runs[0];
const check = (stock, id) => about(stock).checks.find((one) => one.id === id);
const mean = (estimates, quantity, year = null) =>
  estimates.find((e) => e.quantity === quantity && e.year === year).mean;

describe("made-up runs, against tests/helpers/iscam-run.ts", () => {
  test.each(["v2019", "v2022", "vNov"])("the %s layout is rebuilt", (layout) => {
    const { files, expected } = iscamRun(layout);
    const stock = open(files, { burnIn: 5 });
    const history = stock.ask("history", {});
    for (const [t, B] of expected[5].B.entries())
      expect(mean(history, "B", 2001 + t) / (1000 * B)).toBeCloseTo(1, 9);
    const points = stock.ask("referencePoints", { spr: 0.4 });
    expect(mean(points, "B0") / (1000 * expected[5].B0)).toBeCloseTo(1, 12);
    expect(mean(points, "sigma_R")).toBeCloseTo(0.5, 12);
    expect(mean(history, "catch", 2005)).toBe(1500);
    expect(about(stock)).toMatchObject({
      year: 2006,
      draws: 1,
      fleets: ["Trawl"],
      policy: { catches: [0, 1100, 3320] },
    });
    expect(check(stock, "rebuilt-biomass").verdict).toBe("agrees");
    expect(described(stock).warnings).toEqual([]);
  });

  const { files } = iscamRun();
  const withChain = (change) =>
    files.map((file) =>
      file.path === "iscam.psv" ? { ...file, bytes: change(Buffer.from(file.bytes)) } : file,
    );
  const withValue = (offset, value) =>
    withChain((bytes) => {
      bytes.writeDoubleLE(value, 4 + 8 * (bytes.readInt32LE(0) + offset));
      return bytes;
    });

  test("units scale mass and fish, and nothing else", () => {
    const points = (options) => open(files, options).ask("referencePoints", { spr: 0.4 });
    const [kt, t, grams] = [points({}), points({ massUnit: "t" }), points({ weightUnit: "g" })];
    expect(mean(kt, "MSY") / mean(t, "MSY")).toBeCloseTo(1000, 6);
    expect(mean(grams, "R0") / mean(kt, "R0")).toBeCloseTo(1000, 6);
    expect(mean(grams, "MSY") / mean(kt, "MSY")).toBeCloseTo(1, 9);
  });

  test("the unit of mass is never guessed", () => {
    expect(() => open(files, { massUnit: undefined })).toThrow(
      expect.objectContaining({ name: "MassUnitNeeded" }),
    );
  });

  test("inputs that are not those of the chain fail the check, loudly", () => {
    const stock = open(edited(files, "fish.dat", "60 50", "61 50"));
    expect(check(stock, "rebuilt-biomass").verdict).toBe("disagrees");
    expect(described(stock).warnings[0]).toMatch(/A check against the source failed/);
  });

  test("a chain that has lost whole draws is noticed", () => {
    const short = withChain((bytes) => bytes.subarray(0, 4 + 8 * 3 * bytes.readInt32LE(0)));
    expect(described(open(short)).warnings[0]).toMatch(
      /iscam_mcmc.csv: it has 6 rows where .* implies 3/,
    );
  });

  test.each([
    [
      files.filter(({ path }) => path !== "fish.ctl"),
      /iscam.dat, line 2: the control file "fish.ctl" is missing/,
    ],
    [
      files.filter(({ path }) => !/psv|csv/.test(path)),
      /posterior draws \(iscam.psv, or .* are missing/,
    ],
    [withChain((bytes) => bytes.subarray(0, -5)), /iscam.psv, draw 6: the file is cut off/],
    [withChain((bytes) => bytes.subarray(0, 4)), /iscam.psv: it has no draws/],
    [withValue(2, Number.NaN), /iscam.psv, draw 2, parameter 3: the value is NaN/],
    [withValue(1, 1.4), /iscam.psv, draw 2.*h is 1.4.*steepness/],
    [withValue(0, 800), /iscam.psv, draw 2.*R0 is inf/],
    [
      edited(files, "fish.ctl", "2 -1\n", "2 2\n"),
      /iscam.psv: each draw has 29 parameters, but .* describe 33/,
    ],
    [edited(files, "fish.dat", "1 0\n999", "1"), /fish.dat, line \d+: the file ends before/],
    [edited(files, "fish.dat", "0 1 1.5", "0 1 -1.5"), /fish.dat, line 18: a catch is -1.5/],
    [edited(files, "fish.dat", "0 1 1.5", "0 1 NA"), /fish.dat, line 18: a catch is "NA"/],
    [edited(files, "fish.dat", "0 1 1.5", "0 3 1.5"), /fish.dat, line 18: .*roe.*not support/],
    [edited(files, "fish.dat", "1 1 2 2001", "2 1 2 2001"), /several areas/],
    [edited(files, "fish.ctl", "1 1\n2 2", "3 1\n2 2"), /fish.ctl, line \d+: .*selectivity type 3/],
    [edited(files, "fish.ctl", "0.25 0", "0.25 2"), /control 14 .* not support/],
    [
      edited(files, "fish.pfc", "2003 2005", "2003 2009"),
      /fish.pfc, line 2: the last year for mean weights/,
    ],
  ])("bad input is refused: %#", (faulty, message) => {
    expect(() => open(faulty)).toThrow(message);
  });
});

// The tables are those of section 7 of the reference notes on iSCAM: catch in kt, then the chances
// of being below 0.2 B0, below 0.4 B0, and of a decline.
const V2022 = {
  0: [0, 0.488, 0.016],
  4: [0, 0.654, 0.674],
  10: [0.002, 0.882, 0.986],
  15: [0.02, 0.964, 1],
  20: [0.056, 0.988, 1],
  30: [0.362, 1, 1],
  50: [0.968, 1, 1],
};
const REPAIRED = {
  0: [0, 0.504, 0.028],
  4: [0, 0.608, 0.492],
  10: [0.002, 0.804, 0.934],
  15: [0.002, 0.892, 0.986],
  20: [0.016, 0.956, 0.998],
  30: [0.11, 0.996, 1],
  50: [0.78, 1, 1],
};

function column(stock, name, catches) {
  const { columns, rows } = check(stock, "source-table");
  const cells = (kt) =>
    rows
      .filter(({ label }) => label.startsWith(`${1000 * kt} t,`))
      .map(({ values }) => values[columns.indexOf(name)]);
  return Object.fromEntries(Object.keys(catches).map((kt) => [kt, cells(kt)]));
}

describe.skipIf(lacksReferenceData)("real runs (skipped unless LEEWAY_DATA is set)", () => {
  test.each([
    ["arrowtooth-2021-assembled", 100, V2022],
    [
      "arrowtooth-2015",
      100,
      { 0: [0.002, 0.008, 0], 10: [0.002, 0.012, 0], 30: [0.002, 0.018, 0.092] },
    ],
    [
      "herring-cc-2017",
      50,
      { 0: [0, 0.125, 0.33], 6: [0.075, 0.32, 0.61], 12: [0.205, 0.605, 0.835] },
    ],
  ])("%s matches iSCAM in every draw, and its table is replayed exactly", (name, burnIn, table) => {
    const files = readFolder(referenceRun(name));
    const whole = open(files);
    const rebuilt = check(whole, "rebuilt-biomass").rows;
    expect(rebuilt).toHaveLength(
      1 + whole.ask("history", {}).filter((e) => e.quantity === "B").length,
    );
    for (const { values } of [...rebuilt, ...check(whole, "replayed-projection").rows])
      expect(values[2]).toBeLessThan(1e-5);
    expect(column(open(files, { burnIn }), "iSCAM's method", table)).toEqual(table);
  });

  test("the November 2022 inputs give the same stock as October's", () => {
    const october = readFolder(referenceRun("arrowtooth-2021-assembled"));
    const outputs = october.filter(({ path }) => /\.psv$|_mcmc\.csv$/.test(path));
    const november = open(
      [...readFolder(referenceRun("arrowtooth-2021-assembled-vnov")), ...outputs],
      { burnIn: 100 },
    );
    expect(check(november, "rebuilt-biomass").verdict).toBe("agrees");
    expect(column(november, "iSCAM as repaired", REPAIRED)).toEqual(REPAIRED);
  });

  test("an import gives the history that an earlier release stored", () => {
    const fresh = open(readFolder(referenceRun("arrowtooth-2021-assembled")), { burnIn: 100 }).ask(
      "history",
      {},
    );
    for (const { quantity, year, q05, mean } of engine
      .open([readFile(importedFile)], "")
      .ask("history", {})) {
      const now = fresh.find((one) => one.quantity === quantity && one.year === year);
      expect([now.q05 / q05, now.mean / mean]).toEqual([
        expect.closeTo(1, 11),
        expect.closeTo(1, 11),
      ]);
    }
  });
});

test("the imported table agrees with the repaired projection to Monte Carlo error", () => {
  const stock = engine.open([readFile(importedFile)], "");
  expect(column(stock, "iSCAM's method", V2022)).toEqual(V2022);
  const columns = ["B<0.2B0", "B<0.4B0", "B<B2022"].map((metric) => ({ metric, year: 2023 }));
  for (const [kt, expected] of Object.entries(REPAIRED)) {
    const [cells] = stock.ask("table", { plans: [{ catch: [1000 * Number(kt)] }], columns });
    for (const [i, p] of expected.entries()) {
      // Two standard errors at the chain's median effective size, 262, and at least one draw.
      expect(Math.abs(cells[i].probability - p)).toBeLessThanOrEqual(
        Math.max(2 * Math.sqrt((p * (1 - p)) / 262), 1 / 500) + 1e-12,
      );
    }
  }
});
