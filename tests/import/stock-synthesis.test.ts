import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readTree } from "../helpers/engine.ts";
import {
  expectNear,
  largestError,
  lookUp,
  mean,
  open,
  rewritten,
  without,
} from "../helpers/import.ts";
import { edited } from "../helpers/iscam-run.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";
import { FIRST, ss3Run } from "../helpers/ss3-run.ts";

const error = (about) => largestError(about, "replayed-forecast");
const project = (stock, catches, to) =>
  lookUp(stock.ask("project", { plan: { catch: catches }, to }));

describe.skipIf(lacksReferenceData)("real runs, against the expected.json beside each", () => {
  const run = (name) => readTree(referenceData(`ss3/${name}`));
  const expected = (name) =>
    JSON.parse(readFileSync(referenceData(`ss3/${name}/expected.json`), "utf8"));

  test.each([
    ["simple-small", "Female spawning biomass", "baranov", { max_F: 2.95 }],
    ["hake-2015", "Spawning biomass of both sexes", "midyear", { max_u: 0.95 }],
  ])(
    "%s's report alone is a point estimate that replays its forecast",
    (name, label, removals, cap) => {
      const { about, stock, estimate } = open(without(run(name), /mcmc/));
      const { ssb_virgin, forecast } = expected(name).point_estimate;
      expect(about).toMatchObject({
        draws: 1,
        futures: 1000,
        biomass_label: label,
        removals,
        ...cap,
      });
      expect(error(about)).toBeLessThan(1e-4);
      expect(estimate("B0").q50).toBe(ssb_virgin);
      const [first, second] = forecast;
      const projected = project(stock, [first.dead_catch[1]], second.year);
      expectNear(projected("B", first.year).q50, first.ssb, 1e-5);
      expectNear(projected("B", second.year).mean, second.ssb, 1e-4);
      expectNear(
        projected(removals === "baranov" ? "F" : "u", first.year).mean,
        first.f_or_harvest_rate[1],
        1e-4,
      );
    },
  );

  test("hake's chain is found below the optimisation's leftovers, and replays within 0.5%", () => {
    const { about, estimate, files, warnings } = open(run("hake-2015"));
    expect([about.draws, about.fleets, about.ages]).toEqual([999, ["Fishery"], [0, 20]]);
    expect(files).toContainEqual({ path: "Report.sso", role: "report" });
    expect(warnings).toEqual([expect.stringMatching(/^posterior_vectors.sso: it has no draws/)]);
    expect(error(about)).toBeLessThan(0.005);
    const { quantiles } = expected("hake-2015").posterior;
    for (const [i, key] of ["q05", "q25", "q50", "q75", "q95"].entries()) {
      expectNear(estimate("B0")[key], quantiles.SPB_Virgin[i], 1e-6);
      expectNear(estimate("depletion", 2015)[key], quantiles.Bratio_2015[i], 1e-5);
    }
  });

  // The table of constant TACs in the notes on Stock Synthesis, which has each draw's own selectivity.
  test.each([
    [0, [0.4157, 0.7743, 1.3784], [0.439, 0.7765, 1.4729], 41],
    [180000, [0.3743, 0.7366, 1.3402], [0.3635, 0.699, 1.3944], 63],
    [428000, [0.3157, 0.6802, 1.2897], [0.2523, 0.599, 1.2927], 97],
    [804576, [0.2353, 0.5965, 1.2041], [0.0983, 0.439, 1.1323], 210],
  ])(
    "hake at %i t a year is within 0.5%% of an independent replay",
    (tac, in2016, in2017, below) => {
      const { stock } = open(run("hake-2015"));
      const projected = project(stock, [tac], 2017);
      for (const [i, key] of ["q05", "q50", "q95"].entries()) {
        expectNear(projected("depletion", 2016)[key], in2016[i], 0.005);
        // At the largest TAC the lowest draws meet the cap, which Stock Synthesis rounds off.
        if (tac < 8e5 || i > 0) expectNear(projected("depletion", 2017)[key], in2017[i], 0.005);
      }
      const [[cell]] = stock.ask("table", {
        plans: [{ catch: [tac] }],
        columns: [{ metric: "B<0.4B0", year: 2016 }],
      });
      expect(Math.abs(cell.probability * 999 - below)).toBeLessThan(1.5);
    },
  );

  test("with only the MCMC run's report, selectivity is averaged and weights come from wtatage.ss", () => {
    const { about, warnings, files } = open(without(run("hake-2015"), /^(?!mcmc|wtatage)/));
    expect(warnings.join()).toMatch(/comes from the MCMC run/);
    expect(files).toContainEqual({ path: "wtatage.ss", role: "weights" });
    expect(error(about)).toBeLessThan(0.005);
    expect(() => open(without(run("hake-2015"), /^(?!mcmc.Report)/))).toThrow(
      /its forecast is empty/,
    );
  });

  test("a stale fecundity for the forecast gives way to wtatage.ss_new", () => {
    const stale = (text) =>
      text.replace(/^(Fecund +NA +202[23] 1 1 1 \S+).*/gm, `$1${" 0".repeat(21)}`);
    const { about, files } = open(rewritten(run("simple-small"), /^Report/, stale));
    expect(files).toContainEqual({ path: "wtatage.ss_new", role: "weights" });
    expect(error(about)).toBeLessThan(1e-4);
  });
});

describe("made-up runs, against tests/helpers/ss3-run.ts", () => {
  test.each([
    { version: "3.24", pope: true, sexes: 1 },
    { version: "3.24", pope: false, sexes: 2 },
    { version: "3.30", pope: true, sexes: 2 },
    { version: "3.30", pope: false, sexes: 1, femaleShare: 0.4 },
  ])("%j: two fleets whose shares change replay exactly", (options) => {
    const { files, expected } = ss3Run(options);
    const { about, estimate, warnings } = open(files);
    expect([about.name, about.fleets, warnings]).toEqual(["plaice", ["Trawl", "Longline"], []]);
    expect(about.biomass_label).toBe(
      options.sexes === 2 || options.femaleShare
        ? "Female spawning biomass"
        : "Spawning biomass of both sexes",
    );
    expect(about[options.pope ? "max_u" : "max_F"]).toBe(0.8);
    expect(error(about)).toBeLessThan(2e-5);
    expectNear(estimate("B", FIRST).q50, expected[0].years[3].B, 1e-5);
  });

  const { files, expected } = ss3Run({ draws: 6 });

  test("a chain has each draw's M, with the males' as an offset, and loses its burn-in", () => {
    const { about, estimate, dropped } = open(files, { burnIn: 2 });
    const kept = expected.slice(2);
    expect([about.draws, dropped, about.checks[0].verdict]).toEqual([4, 2, "agrees"]);
    expectNear(estimate("M_male").mean, mean(kept.map(({ M }) => M[1])), 1e-5);
    expectNear(estimate("h").mean, mean(kept.map(({ h }) => h)), 1e-5);
    expectNear(estimate("R", 2019).mean, mean(kept.map(({ years }) => years[1].R)), 1e-5);
  });

  test("future recruits average the curve's, as with the full bias correction of an MCMC run", () => {
    const point = ss3Run();
    const { stock } = open(point.files);
    // The mean of 1,000 lognormal factors with an SD of 0.5 has an SE of 1.7%; no correction adds 13%.
    expectNear(project(stock, [0], FIRST)("R", FIRST).mean, point.expected[0].years[3].R, 0.05);
  });

  test("an optimisation's lines around a chain are dropped, and said to be", () => {
    const trailing = (text) => `${text}${text.split("\n")[0]}\n0 1 2\n`;
    const { fingerprint, warnings } = open(rewritten(files, /posteriors/, trailing));
    expect(fingerprint).toBe(open(files).fingerprint);
    expect(warnings).toEqual(
      Array(2).fill(expect.stringMatching(/2 lines are repeated headers or have Iter 0/)),
    );
  });

  test("virgin recruits of 0 are taken from ln(R0)", () => {
    const point = rewritten(ss3Run().files, /Report/, (text) =>
      text.replace(/(VIRG 1 \S+) 5000/, "$1 0"),
    );
    expectNear(open(point).estimate("R0").q50, 5000, 1e-5);
  });

  test("discards, and a forecast with its own level of recruitment, are pointed out", () => {
    const last = /(2023 FORE 1 \S+) (\S+)/;
    const halved = (text) =>
      text
        .replace(last, (_, start, R) => `${start} ${R / 2}`)
        .replace(/(2021 FORE 1 \S+ \S+ \S+) \S+/, "$1 0");
    expect(open(rewritten(ss3Run().files, /Report/, halved)).warnings.join()).toMatch(
      /% of the dead catch is discarded.*recruits are about 0.5 times/,
    );
  });

  test("egg counts are not called tonnes", () => {
    expect(open(ss3Run({ eggs: true }).files).about).toMatchObject({
      biomass_in_eggs: true,
      biomass_label: "Spawning output",
    });
  });

  test("numbers that do not give the stated biomass fail the check", () => {
    const inGrams = (text) => text.replaceAll("0 0.1 0.6 1.2 1.8", "0 100 600 1200 1800");
    const { about, warnings } = open(rewritten(files, /Report/, inGrams));
    expect(about.checks[0].verdict).toBe("disagrees");
    expect(warnings.join()).toMatch(/slip in units/);
  });

  test.each([
    ["Report.sso", "1 2019 TIME 1", "2 2019 TIME 1", /line \d+: the model has several areas/],
    ["Report.sso", "1 2019 TIME 1", "1 2019 TIME 2", /several seasons/],
    ["Report.sso", "1 1 2 2019 1 B", "1 2 2 2019 1 B", /several growth patterns/],
    ["Report.sso", "1 1 2 2021 1 B", "1 1 1 2021 1 B", /several platoons or settlement/],
    ["Report.sso", "Spawn_month: 1", "N_areas: 3", /line 6: the model has several areas/],
    ["Report.sso", "Spawn_month: 1", "Spawn_month: 7", /spawning after 1 January/],
    ["Report.sso", "3 # SR_Function", "2 # SR_Function", /a Ricker stock-recruit curve/],
    ["Report.sso", "#V3.30.22.00", "#V3.21e", /the version is "3.21e"/],
    ["Report.sso", "AGE_SELEX", "OTHER", /without its AGE_SELEX section/],
    [
      "Report.sso",
      "Eggs/kg_inter_Fem",
      "NatM_break_2_Fem_GP_1",
      /M is estimated with several parameters/,
    ],
    [
      "posteriors.sso",
      "\n12 ",
      "\n13 ",
      /posteriors.sso, line 3: the draws do not line up.*derived_posteriors.sso, line 3/,
    ],
    [
      "posterior_vectors.sso",
      "1 12 99.5 N_at_Age 1 1",
      "1 13 99.5 N_at_Age 1 1",
      /posterior_vectors.sso, line 6: the draws do not line up/,
    ],
    ["posterior_vectors.sso", "= 2021", "= 2022", /line 1: the numbers are for 2022/],
    ["derived_posteriors.sso", "Recr_2019", "Other", /no column Recr_2019/],
  ])("%s with %j as %j is refused", (name, from, to, message) => {
    expect(() => open(edited(files, name, from, to))).toThrow(message);
  });

  test.each(["Report.sso", "posteriors.sso", "derived_posteriors.sso", "posterior_vectors.sso"])(
    "a missing %s is named",
    (name) => {
      expect(() => open(files.filter(({ path }) => path !== name))).toThrow(
        `${name}: the file is missing`,
      );
    },
  );
});
