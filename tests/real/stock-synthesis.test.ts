// Every real Stock Synthesis run, against the expected.json beside it and the figures in its own
// Report.sso.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readTree } from "../helpers/engine.ts";
import { engine, expectNear, largestError, lookUp, open, without } from "../helpers/import.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const run = (name) => readTree(referenceData(`ss3/${name}`));
const names = lacksReferenceData
  ? []
  : readdirSync(referenceData("ss3")).filter((name) => !name.endsWith("hessian"));
const project = (stock, plan, to, more = {}) => lookUp(stock.ask("project", { plan, to, ...more }));

/** The value and SD of the first of these derived quantities. */
function derived(name, ...labels) {
  const text = readFileSync(referenceData(`ss3/${name}/Report.sso`), "latin1");
  const found = new RegExp(`^ ?(?:${labels.join("|")}) +(\\S+) +(\\S+)`, "im").exec(
    text.slice(text.lastIndexOf("DERIVED_QUANTITIES")),
  );
  return found ? [Number(found[1]), Number(found[2])] : [];
}

describe.skipIf(lacksReferenceData)("Stock Synthesis", () => {
  test.each(names)("%s replays, and has its own reference points and errors", (name) => {
    const { stock, about, estimate } = open(without(run(name), /mcmc/));
    expect(largestError(about, "replayed-forecast")).toBeLessThan(1e-4);
    expectNear(estimate("Bmsy").q50, derived(name, "SSB_MSY")[0], 0.02);
    expectNear(estimate("MSY").q50, derived(name, "Dead_Catch_MSY", "TotYield_MSY")[0], 0.02);
    expectNear(estimate("Fmsy").q50, derived(name, "annF_MSY", "Fstd_MSY")[0], 0.02);
    expectNear(estimate("B100%").q50, derived(name, "SSB_unfished")[0], 0.02);

    const [B, sd] = derived(name, `SSB_${about.year}`, `SPB_${about.year}`);
    if (sd > 0) {
      const [catchTaken] = derived(name, `ForeCatch_${about.year}`);
      const draws = [...stock.biomass([{ catch: [catchTaken] }], about.year)];
      const mean = draws.reduce((a, b) => a + b) / draws.length;
      const spread = Math.sqrt(draws.reduce((sum, x) => sum + (x - mean) ** 2, 0) / draws.length);
      expectNear(spread, sd, 0.1, "The SD of current biomass");
      expectNear(draws.sort((a, b) => a - b)[draws.length / 2], B, 0.01);
    }

    const exported = Object.entries(engine.openFormat(stock, 0)).map(([path, bytes]) => ({
      path,
      bytes,
    }));
    const again = engine.open(exported, "export");
    const future = (one) =>
      project(one, { rule: { shape: "40-10" } }, about.year + 2)("B", about.year + 2);
    expect(future(again)).toEqual(future(stock));
    again.close();
    const saved = engine.open([{ path: "stock.leeway", bytes: stock.save() }], "stock.leeway");
    expect(future(saved)).toEqual(future(stock));
    saved.close();
    stock.close();
  });

  // The others' forecasts have catches that are fixed throughout, or their settings are missing.
  test.each(names.filter((name) => !/adriatic|aleutian|anchoveta|swordfish/.test(name)))(
    "%s's default rule gives its own catch, and its F is its own",
    (name) => {
      const { about, stock } = open(run(name), { pointEstimate: true });
      const { rows } = about.checks.find(({ id }) => id === "source-basis");
      const year = about.year + about.policy.settled_catches.length;
      expectNear(rows.at(-1).values[1], derived(name, `ForeCatch_${year}`)[0], 1e-3);
      for (const { values } of rows) expectNear(values[1], values[0], 1e-3);
      stock.close();
    },
  );

  // From the notes on Stock Synthesis: the chain's P(B2017 < 0.4 B0) at three catches.
  test.each([
    ["with its correlations", () => run("hake-2015-hessian")],
    ["from the report alone", () => []],
  ])("hake's Hessian, %s, gives the chain's risks within 0.04", (_, more) => {
    const { stock, about } = open([...without(run("hake-2015"), /mcmc/), ...more()]);
    expect(about.uncertainty.correlated).toBe(more().length > 0);
    const table = stock.ask("table", {
      plans: [0, 428_000, 804_576].map((tonnes) => ({ catch: [tonnes] })),
      columns: [{ metric: "B<0.4B0", year: 2017 }],
    });
    for (const [i, chain] of [0.036, 0.186, 0.432].entries())
      expect(Math.abs(table[i][0].probability - chain)).toBeLessThan(0.04);
  });

  test("hake's chain gives the assessment's median catch of 804,576 t by its default rule", () => {
    const { stock } = open(run("hake-2015"));
    expectNear(
      project(stock, { rule: { shape: "40-10" } }, 2015)("catch", 2015).q50,
      804_576,
      1e-4,
    );
  });

  test("anglerfish's F of 0.1536, a mean over ages, takes its 24,596 t", () => {
    const { stock } = open(run("anglerfish"), { pointEstimate: true });
    expectNear(project(stock, { F: [0.15365] }, 2022)("catch", 2022).mean, 24_596, 1e-3);
  });

  test("petrale is in tonnes, and blackgill and mako in eggs", () => {
    const inEggs = (name) => open(run(name), { pointEstimate: true }).about.biomass_in_eggs;
    expect(["petrale-2023", "blackgill-2017", "shortfin-mako"].map(inEggs)).toEqual([
      false,
      true,
      true,
    ]);
  });
});
