import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch, writeFolder } from "../helpers/command.ts";
import {
  fixture,
  importedFile,
  loadEngine,
  readFile,
  readFolder,
  root,
} from "../helpers/engine.ts";
import { iscamRun } from "../helpers/iscam-run.ts";
import {
  largestRelativeDifference,
  plainProjection,
  recruitmentFactors,
} from "../helpers/plain-projection.ts";
import { openFormatFiles, syntheticStock } from "../helpers/synthetic.ts";

const engine = await loadEngine();
const temporary = scratch();
const constant = (catches) => catches.map((tonnes) => ({ catch: [tonnes] }));

function numbersIn(value) {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

test.each([
  ["two fleets", readFolder(fixture("open/two-fleets")), {}, 2025, 900],
  ["mid-year Ricker", readFolder(fixture("open/midyear-ricker")), {}, 2025, 3000],
  ["one noisy fleet", openFormatFiles(syntheticStock({ draws: 21 })), {}, 2022, 15000],
  ["iSCAM 2019", iscamRun("v2019").files, { massUnit: "kt" }, 2006, 4000],
  ["iSCAM 2022", iscamRun("v2022").files, { massUnit: "kt" }, 2006, 4000],
])("the module agrees with the native build: %s", (name, files, options, year, tac) => {
  const columns = ["B<0.4B0", "any(B<0.9Bmsy)", "u>umsy"].map((metric) => ({
    metric,
    year: year + 6,
  }));
  const requests = [
    { question: "referencePoints", spr: 0.4 },
    { question: "history" },
    { question: "project", plan: { catch: [tac, 3 * tac] }, to: year + 12 },
    { question: "project", plan: { rule: { shape: "40-10", maxChange: 0.2 } }, to: year + 12 },
    { question: "table", plans: constant([0, tac, 9 * tac]), columns },
    { question: "solve", limits: [{ ...columns[0], probability: 0.6 }] },
  ];
  const folder = writeFolder(temporary(name), files);
  const native = execFileSync(join(root, "build/native/ask"), [
    folder,
    ...[{ origin: name, ...options }, ...requests].map((json) => JSON.stringify(json)),
  ]);
  const stock = engine.open(files, name, options);
  const replies = native.toString().trim().split("\n");
  expect(replies).toHaveLength(requests.length);
  for (const [i, { question, ...request }] of requests.entries()) {
    const [expected, actual] = [
      numbersIn(JSON.parse(replies[i])),
      numbersIn(stock.ask(question, request)),
    ];
    expect(actual).toHaveLength(expected.length);
    // The two maths libraries differ in the last bit, which the flat top of a yield curve magnifies.
    const tolerance = question === "referencePoints" ? 1e-6 : 1e-9;
    expect(
      expected.filter((x, j) => !(Math.abs(actual[j] - x) <= tolerance * Math.abs(x))),
    ).toEqual([]);
  }
});

test("the module agrees with plain JavaScript for any catch", () => {
  const models = [{}, { fleets: 2 }, { ages: 60, removals: "midyear" }].map((options) => {
    const model = syntheticStock({ draws: 10, ...options });
    return {
      model,
      stock: engine.open(openFormatFiles(model), ""),
      factors: recruitmentFactors(model, 10),
    };
  });
  const property = fc.property(
    fc.constantFrom(...models),
    fc.integer({ min: 0, max: 80000 }),
    ({ model, stock, factors }, tac) => {
      const expected = plainProjection(model, [tac], 10, factors);
      expect(
        largestRelativeDifference(stock.biomass(constant([tac]), 2031), expected),
      ).toBeLessThan(1e-7);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("sharing the catches among workers changes no bit", async () => {
  const plans = constant([0, 5000, 17000, 50000]);
  const open = (module) => module.open([readFile(importedFile)], "");
  const together = [...open(engine).biomass(plans, 2030)];
  const apart = [];
  for (const plan of plans) apart.push(...open(await loadEngine()).biomass([plan], 2030));
  expect(apart).toEqual(together);
});

test("10,000 slider moves, failures and closed assessments leak nothing", () => {
  const files = openFormatFiles(syntheticStock({ draws: 20, fleets: 2 }));
  const stock = engine.open(files, "");
  const columns = [{ metric: "B<0.2B0", year: 2025 }];
  const exercise = (moves) => {
    for (let move = 0; move < moves; move++) {
      stock.ask("outlook", {
        plan: { catch: [3 * move] },
        columns,
        horizon: 2025,
        to: 2032,
        futures: 5,
      });
    }
    for (let failure = 0; failure < moves / 50; failure++) {
      expect(() => stock.ask("metrics", { texts: ["?"] })).toThrow(/metric/);
      expect(() => engine.open(files.slice(1), "")).toThrow(/stock.json/);
      engine.open(files, "").close();
    }
    return engine.bytesInUse();
  };
  const warm = exercise(100);
  expect(exercise(10_000) - warm).toBeLessThan(200); // the allocator's own rounding
});
