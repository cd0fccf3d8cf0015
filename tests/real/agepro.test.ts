// Expected values are those of each run's own .out file.

import { describe, expect, test } from "vitest";
import { readTree } from "../helpers/engine.ts";
import { expectNear, lookUp, open, without } from "../helpers/import.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const run = (name, leftOut = /^$/) =>
  open(without(readTree(referenceData(`agepro/${name}`)), leftOut));

describe.skipIf(lacksReferenceData)("AGEPRO", () => {
  test.each([
    ["gom-haddock-pstar-2014", undefined, 0.02, 8776],
    ["gom-haddock-rebuild-2014", undefined, 0.02, 13216],
    ["striped-marlin-2024", /_Q_/, 0.04, 3914],
    ["striped-marlin-2024", /_F_/, 0.04, 4191],
  ])("%s without %s has every median of B within %s", (name, leftOut, tolerance, last) => {
    const { about, warnings } = run(name, leftOut);
    expect([warnings, about.warnings, about.checks[0].verdict]).toEqual([[], [], "agrees"]);
    const rows = about.checks[0].rows.filter(({ label }) => /^B\d+$/.test(label));
    expect(Math.round(rows.at(-1).values[0])).toBe(last);
    for (const { label, values } of rows) expectNear(values[1], values[0], tolerance, label);
  });

  test("haddock's rebuilding F is solved for", () => {
    const { stock, about } = run("gom-haddock-rebuild-2014");
    const limits = [{ metric: "B<11000", year: 2020, probability: 0.25 }];
    const { F } = stock.ask("solve", { limits, by: "F", settled: about.policy.settled_catches });
    // Each program's 25% point of B has a standard error of 0.35%, which is 0.0013 of F.
    expect(Math.abs(F - 0.0445)).toBeLessThan(0.005);
  });

  test("haddock's P* catches are solved for", () => {
    const { stock, about } = run("gom-haddock-pstar-2014");
    for (const [i, expected] of [1780, 1998, 2176, 2332, 2497].entries()) {
      const limits = [{ metric: "F>0.35", year: 2018, probability: (i + 1) / 10 }];
      const { tonnes } = stock.ask("solve", { limits, settled: about.policy.settled_catches });
      expectNear(tonnes, expected, 0.02);
    }
  });

  test("marlin's quota, asked for after the settled years, gives its chance of 3,660 t", () => {
    const { stock, about } = run("striped-marlin-2024", /_F_/);
    const asked = { plan: { catch: [2175] }, to: 2034, settled: about.policy.settled_catches };
    const projected = lookUp(stock.ask("project", asked));
    expect(Math.abs(projected("p_healthy", 2034).mean - 0.605)).toBeLessThan(0.025);
  });
});
