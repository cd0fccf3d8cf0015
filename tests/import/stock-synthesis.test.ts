import { describe, expect, test } from "vitest";
import { expectNear, largestError, lookUp, mean, open, rewritten } from "../helpers/import.ts";
import { edited } from "../helpers/iscam-run.ts";
import { FIRST, ss3Run } from "../helpers/ss3-run.ts";

const error = (about) => largestError(about, "replayed-forecast");
const project = (stock, catches, to) =>
  lookUp(stock.ask("project", { plan: { catch: catches }, to }));

describe("made-up runs, against tests/helpers/ss3-run.ts", () => {
  test.each([
    { version: "3.24", pope: true, sexes: 1 },
    { version: "3.24", pope: false, sexes: 2 },
    { version: "3.30", pope: true, sexes: 2 },
    { version: "3.30", pope: false, sexes: 1, femaleShare: 0.4 },
  ])("%j: two fleets whose shares change replay exactly", (options) => {
    const { files, expected } = ss3Run(options);
    const { about, estimate, warnings } = open(files, { pointEstimate: true });
    expect([about.name, about.fleets, warnings]).toEqual(["Plaice", ["Trawl", "Longline"], []]);
    expect(about.biomass_label).toBe(
      options.sexes === 2 || options.femaleShare
        ? "Female spawning biomass"
        : "Spawning biomass of both sexes",
    );
    // The trawl has 60% of the first year's F, so it meets its cap when the sum is 0.8 / 0.6.
    expect(about[options.pope ? "max_u" : "max_F"]).toBe(options.pope ? 0.8 : 1.33);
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

  test("where the last year's M is not the forecast's, the table that replays it is taken", () => {
    const lastYear = (text) =>
      text.replace(
        "Growth_Parameters",
        "Natural_Mortality_endyr\nBio_Pattern Sex Seas 0 1 2 3 4\n1 1 1 .6 .6 .6 .6 .6\n$&",
      );
    const { about, estimate } = open(rewritten(ss3Run({ sexes: 1 }).files, /Report/, lastYear));
    expect([about.checks[0].verdict, estimate("M").q50]).toEqual(["agrees", 0.25]);
  });

  test("the stock is named after its folder, unless that could be any run's", () => {
    const nameIn = (folder) =>
      open(ss3Run().files.map((file) => ({ ...file, path: `${folder}/${file.path}` }))).about.name;
    expect(["runs/north_sea-sole_2024_base", "sole/Base_model1", "Run06.zip"].map(nameIn)).toEqual([
      "North sea sole 2024",
      "Plaice",
      "Plaice",
    ]);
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
    ["Report.sso", "1 2019 TIME 1", "3 2019 TIME 1", /line \d+: the model has no such area/],
    ["Report.sso", "1 2019 TIME 1", "1 2019 TIME 2", /no such area or season/],
    ["Report.sso", "1 1 2 2021 1 B", "1 1 1 2021 1 B", /lacks the numbers of 2021/],
    [
      "Report.sso",
      "Spawn_month: 1",
      "Season_Durations: 0.25",
      /seasons that do not make up a year/,
    ],
    ["Report.sso", "3 # SR_Function", "8 # SR_Function", /curve 8 \(Shepherd\)/],
    ["Report.sso", "Eggs/kg_inter_Fem", "Herm_Infl_age", /fish that change sex/],
    ["posteriors.sso", "\n12 99.5", "\n12 77.5", /has no Iter 12 with this objective/],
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
      /posteriors.sso, line 3: the draws do not line up.*derived_posteriors.sso has no Iter 13/,
    ],
    [
      "posterior_vectors.sso",
      "1 12 99.5 N_at_Age 1 1",
      "1 13 99.5 N_at_Age 1 1",
      /posterior_vectors.sso, line 7: the draws do not line up/,
    ],
    ["posterior_vectors.sso", "= 2021", "= 2022", /line 1: the numbers are for 2022/],
    ["derived_posteriors.sso", "Recr_2019", "Other", /no column recr_2019/],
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
