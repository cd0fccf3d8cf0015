// Expected values are those that iSCAM printed for Pacific cod, or follow from them by the
// delay-difference equations.

import { describe, expect, test } from "vitest";
import { readTree } from "../helpers/engine.ts";
import { expectNear, largestError, lookUp, open, rewritten } from "../helpers/import.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const files = () => readTree(referenceData("iscam-delay-difference/pacific-cod-5abcd-2020"));
const TONNES = { massUnit: "t", burnIn: 0 };

describe.skipIf(lacksReferenceData)("Pacific cod", () => {
  test("every draw's biomass is carried forward, and the mode's projection is iSCAM's", () => {
    const { about, estimate, warnings } = open(files(), TONNES);
    expect([about.draws, warnings, about.warnings]).toEqual([2000, [], []]);
    expect(largestError(about, "rebuilt-biomass")).toBeLessThan(2e-5);
    expect(largestError(about, "mode-projection")).toBeLessThan(2e-5);
    expectNear(estimate("B", 2021).q50, 20198, 5e-5);
  });

  test("at the mode, with recruits on the curve, 1,000 t leaves 21,240.4 t", () => {
    const firstRow = (text) => `${text.split("\n", 2).join("\n").replace(",0.058824,", ",1,")}\n`;
    const { stock, estimate } = open(rewritten(files(), /_mcmc\.csv$/, firstRow), TONNES);
    const projected = lookUp(stock.ask("project", { plan: { catch: [1000] }, to: 2022 }));
    expectNear(estimate("B0").q50, 31579.1, 1e-5);
    expectNear(projected("F", 2021).q50, 0.0578157, 1e-5);
    expectNear(projected("B", 2022).q50, 21240.4, 1e-5);
  });
});
