// Expected values come from the engine's plainer questions (a list of catches, a constant F), which
// other tests hold against an independent projection.
import { describe, expect, test } from "vitest";
import { pointsNote } from "../../common/basis.ts";
import { inEnglish } from "../../common/message.ts";
import { PRESETS } from "../../web/language/frameworks/index.ts";
import { spmRun } from "../helpers/afsc-runs.ts";
import { fixture, loadEngine, readFile, readFolder } from "../helpers/engine.ts";
import { edited } from "../helpers/iscam-run.ts";
import { figuresOfLink } from "../helpers/links.ts";
import { managedFiles, settingsOf } from "../helpers/managed.ts";

const engine = await loadEngine();
const open = (policy = {}, how = {}) => engine.open(managedFiles({ policy }, how), "");
const point = (policy) => open(policy, { isPoint: true });
const policyOf = (stock) => stock.ask("describe", {}).runs[0].policy;
const find = (estimates, name, year = null) =>
  estimates.find((one) => one.quantity === name && one.year === year)?.q50;
const projected = (stock, plan, name, year, basis = {}) =>
  find(stock.ask("project", { ...basis, plan, to: year }), name, year);
const reference = (stock, name, year) => find(stock.ask("referencePoints", {}), name, year);

describe("what Management holds", () => {
  const policy = {
    framework: { name: "pacific", kind: "flatfish", p_star: 0.4, sigma: 1 },
    msy_proxy: "F30%",
    F_measure: { kind: "mean_of_ages", first_age: 3, last_age: 9 },
    rule: { rate: "F35%", buffer: [1, 0.9], buffer_on: "F", share_on: "F", closed_below: "0.1B0" },
    settled_catches: [1000, 1200],
    official: [{ name: "ACL", year: 2027, tonnes: 900 }],
  };

  test("survives a .leeway file and the open format", () => {
    const stock = open(policy);
    expect(policyOf(stock)).toMatchObject({
      ...policy,
      limit: "0.125B0",
      upper: "0.25B0",
      spr_target: 0.3,
      points_from: "framework",
    });
    const saved = engine.open([{ path: "a.leeway", bytes: stock.save() }], "");
    expect(policyOf(saved)).toEqual(policyOf(stock));
    const exported = Object.entries(engine.openFormat(stock, 0)).map(([path, bytes]) => ({
      path,
      bytes,
    }));
    expect(policyOf(engine.open(exported, ""))).toEqual(policyOf(stock));
  });

  test("says whose the lines are, and names the zones to suit", () => {
    const basis = (given) => {
      const { policy, zones } = open(given).ask("overview", {});
      return [policy.points_from, zones];
    };
    const lines = { limit: "0.1B0", upper: "0.3B0" };
    expect(basis({})).toEqual(["defaults", "dfo"]);
    expect(basis(lines)).toEqual(["user", "dfo"]);
    expect(basis({ ...lines, points_from: "source" })).toEqual(["source", "lines"]);
    expect(basis({ ...lines, framework: "dfo" })).toEqual(["user", "dfo"]);
    expect(basis({ limit: "B35%", upper: "B40%" })).toEqual(["user", "lines"]);
  });

  test.each(PRESETS)("the page's preset $en is one of the core's", ({ choice }) => {
    const held = policyOf(open({ framework: choice }));
    expect(held.framework).toEqual(choice);
    expect(policyOf(open({ framework: { name: choice.name, kind: choice.kind } }))).toEqual(held);
    expect(inEnglish(pointsNote(held))).not.toMatch(/framework\.|kind\.|\?/);
  });

  test("a version 2 file's council becomes a framework with official figures", () => {
    const stock = engine.open([readFile(fixture("version-2.leeway"))], "");
    const [{ council, policy }] = stock.ask("describe", {}).runs;
    const [{ year, OFL }] = council.years;
    expect(policy).toMatchObject({
      framework: { name: "north-pacific" },
      points_from: "framework",
    });
    expect(policy.official).toContainEqual({ name: "OFL", year, tonnes: OFL });
  });

  test.each([
    [{ framework: "pacific" }, /kind of stock.*rockfish/],
    [{ framework: { name: "pacific", kind: "rockfish", p_star: 45 } }, /p_star/],
    [{ spr_target: 50 }, /0\.5 for F50%/],
    [{ rule: { shape: "ramp", buffer: [91] } }, /buffer/],
    [{ rule: { shape: "ramp", rate: "fast" } }, /fast/],
    [{ settled_catches: [-1] }, /settled_catches/],
    [
      { F_measure: { kind: "mean_of_ages", first_age: 3, last_age: 15 } },
      /ages of the measure of F/,
    ],
  ])("refuses %j", (given, message) => expect(() => open(given)).toThrow(message));

  test("settings cannot relabel a stored F", () => {
    const settings = settingsOf({ F_measure: { kind: "mean_of_ages", first_age: 2, last_age: 3 } });
    expect(() => engine.open([readFile(fixture("version-2.leeway"))], "", { settings })).toThrow(
      /stored on another measure/,
    );
  });
});

describe("the stock's own rule", () => {
  const plain = point({});
  const F50 = find(plain.ask("referencePoints", { spr: 0.5 }), "F50%");
  const catchAt = (F) => projected(plain, { F: [F] }, "catch", 2025);
  const depletion = projected(plain, { catch: [0] }, "depletion", 2025);
  const share = (depletion - 0.1) / (2 - 0.1) / (depletion / 2);
  const firstCatch = (rule, shape = "40-10") => {
    const own = { shape: "40-10", lower: "0.1B0", upper: "2B0", buffer: [0.8, 0.5], ...rule };
    return projected(point({ spr_target: 0.5, rule: own }), { rule: { shape } }, "catch", 2025);
  };

  test.each([
    ["catch", "catch", () => catchAt(F50) * share * 0.8],
    ["F", "catch", () => catchAt(F50 * share) * 0.8],
    ["catch", "F", () => catchAt(F50 * 0.8) * share],
    ["F", "F", () => catchAt(F50 * share * 0.8)],
  ])("its share acts on %s and its buffer on %s", (share_on, buffer_on, expected) => {
    expect(firstCatch({ share_on, buffer_on }) / expected()).toBeCloseTo(1, 7);
  });

  test("another shape takes its rate alone", () => {
    const ramp = { rule: { shape: "ramp", rate: "F50%" } };
    expect(firstCatch({}, "ramp")).toBe(projected(plain, ramp, "catch", 2025));
  });

  test("its buffer is counted from the assessment's year, whatever is settled", () => {
    const stock = point({
      rule: { shape: "ramp", lower: 0, upper: 0, rate: 0.1, buffer: [1, 0.9, 0.5] },
    });
    const basis = { settled: [500, 500, 500] };
    const full = projected(stock, { F: [0.1] }, "catch", 2028, basis);
    expect(projected(stock, { rule: { shape: "ramp" } }, "catch", 2028, basis) / full).toBeCloseTo(
      0.5,
      7,
    );
  });

  test("the sea lions' closure stops the Tier 3 rule and the ABC's scenarios, and not the OFL's", () => {
    const low = spmRun({ numbers: 0.1 }).files;
    const catches = (files) => {
      const stock = engine.open(files, "", { massUnit: "t" });
      const { rows } = stock.ask("scenarios", { official: false });
      const under = (scenario) =>
        rows.find((row) => row.scenario === scenario && row.quantity === "catch").mean;
      return [projected(stock, { rule: { shape: "tier3" } }, "catch", 2021), under(7), under(6)];
    };
    expect(catches(low).map(Math.sign)).toEqual([1, 1, 1]);
    expect(catches(edited(low, "fish.prj", "0 # sea", "1 # sea")).map(Math.sign)).toEqual([
      0, 0, 1,
    ]);
  });
});

describe("the Pacific council's preset", () => {
  const framework = { name: "pacific", kind: "rockfish", sigma: 1 };

  test("has the buffers that the 2019 gopher rockfish assessment lists for 2021 to 2030", () => {
    const { buffer } = policyOf(open({ framework })).rule;
    expect(buffer.slice(2, 12).map((one) => Number(one.toFixed(3)))).toEqual([
      0.874, 0.865, 0.857, 0.849, 0.841, 0.833, 0.826, 0.818, 0.81, 0.803,
    ]);
    expect(buffer.at(-1)).toBeCloseTo(Math.exp(2 * -0.12566135), 7); // sigma stops at 2
  });

  test("computes the OFL and ABC after the settled years, unless the run has its own", () => {
    const policy = { framework, settled_catches: [700, 800] };
    const stock = point(policy);
    const F = reference(stock, "F50%");
    const OFL = projected(stock, { F: [F] }, "catch", 2027, { settled: [700, 800] });
    expect(reference(stock, "OFL", 2027) / OFL).toBeCloseTo(1, 7);
    expect(reference(stock, "ABC", 2027) / OFL).toBeCloseTo(0.874, 3);
    expect(reference(stock, "F40%")).toBeGreaterThan(F);

    const own = point({ ...policy, official: [{ name: "OFL", year: 2027, tonnes: 1000 }] });
    expect(own.ask("overview", { settled: [700, 800] }).official).toEqual([
      { name: "OFL", year: 2027, tonnes: 1000, isComputed: false },
      { name: "ABC", year: 2027, tonnes: expect.closeTo(874, 0), isComputed: true },
    ]);
  });
});

describe("settled catches", () => {
  const stock = open({ settled_catches: [5000, 4500], current_tac: 100 });
  const settled = [5000, 4500];
  const columns = [{ metric: "B<0.4B0", year: 2031 }];
  const cell = (plan, basis = {}, asked = columns) =>
    stock.ask("table", { ...basis, plans: [plan], columns: asked })[0][0];

  test("come before the plan, whose mean catch leaves them out", () => {
    const after = cell({ catch: [1500, 1000] }, { settled });
    expect(after.probability).toBe(cell({ catch: [...settled, 1500, 1000] }).probability);
    expect(after.probability).not.toBe(cell({ catch: [1500, 1000] }).probability);
    expect(after.meanCatch).toBeCloseTo((1500 + 3 * 1000) / 4, 3);
    expect(projected(stock, { catch: [50] }, "mean_catch", 2030, { settled })).toBeCloseTo(50, 6);
  });

  test("are taken whole when only a share of the TAC is", () => {
    const basis = { settled, assumptions: { shareCaught: 0.5 } };
    const taken = stock.ask("project", { ...basis, plan: { catch: [100] }, to: 2027 });
    expect([2026, 2027].map((year) => Math.round(find(taken, "catch", year)))).toEqual([4500, 50]);
  });

  test("set a rule's first limit on change", () => {
    const rule = { shape: "ramp", lower: "0", upper: "0", rate: "0.001", maxChange: 0.25 };
    expect(projected(stock, { rule }, "catch", 2027, { settled: [500, 800] })).toBeCloseTo(600, 5);
  });

  test("are held by the solver, and lie outside any()", () => {
    const limits = [{ ...columns[0], probability: 0.3 }];
    const { tonnes } = stock.ask("solve", { settled, limits });
    const risk = (level) => cell({ catch: [...settled, level] }).probability;
    expect([risk(tonnes) <= 0.3, risk(tonnes + 1) > 0.3]).toEqual([true, true]);
    const heavy = [{ metric: "any(F>0.01)", year: 2030 }];
    expect(cell({ catch: [0] }, { settled }, heavy).probability).toBe(0);
  });

  test("start the page's plan, unless a link states its own", async () => {
    expect(await figuresOfLink(stock, "#")).toMatchObject({ settled });
    expect(await figuresOfLink(stock, "#layout=metrics")).toMatchObject({
      settled,
      columns: ["B<0.2B0 2028", "B<0.4B0 2028", "B<B2027 2028"],
    });
    const old = "#v=1&tac=500&year=2029&end";
    expect(await figuresOfLink(stock, old)).toEqual(
      await figuresOfLink(open({ current_tac: 100 }), old),
    );
    const { medians } = await figuresOfLink(stock, "#tac=500&year=2029&settled=5000,4500");
    expect(medians[4]).toBe(projected(stock, { catch: [...settled, 500] }, "B", 2029));
  });
});

test("a cell's projected value is the projection's, and its ratio is to the threshold", () => {
  const stock = point({});
  const columns = ["B<0.5B0", "any(B<0.5B0)", "B<0"].map((metric) => ({ metric, year: 2029 }));
  const plan = { catch: [9000, 0] };
  const [[last, lowest, none]] = stock.ask("table", { plans: [plan], columns, withValues: true });
  const B = (year) => projected(stock, plan, "B", year);
  expect(last.value).toBe(B(2029));
  expect(last.ratio).toBeCloseTo(2 * projected(stock, plan, "depletion", 2029), 12);
  expect(lowest.value).toBe(Math.min(...[2026, 2027, 2028, 2029].map(B)));
  expect(none.ratio).toBeNull();
});

test("the tests of status read the rock sole report's years, and say which", () => {
  const stock = engine.open(readFolder(fixture("open/approaching-overfished")), "");
  // That report starts in 2025 too, and reads 2025 and 2034, then 2026 and 2036.
  expect(stock.ask("scenarios", { official: false })).toMatchObject({
    overfishedYears: { first: 2025, soon: 2025, later: 2034 },
    approachingYears: { first: 2025, soon: 2026, later: 2036 },
  });
});
