import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readTree } from "../helpers/engine.ts";
import { expectNear, largestError, lookUp, open, rewritten, without } from "../helpers/import.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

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
      const { about, stock, estimate } = open(run(name), { pointEstimate: true });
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
      // Hake's own F is its catch over the biomass of ages 3 and up: F_2015 in its report.
      const F = removals === "baranov" ? first.f_or_harvest_rate[1] : 0.227208;
      expectNear(projected("F", first.year).mean, F, 1e-4);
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
