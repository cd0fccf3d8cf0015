// From raw tables to a fit, against the truth of the simulation that made them.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runPreparation } from "../../wasm/preparation.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { readFolder, root } from "../helpers/engine.ts";
import { engine, fit, jsonFile } from "../helpers/fit.ts";
import { expectNear, lookUp } from "../helpers/import.ts";
import { PLAICE, PLAICE_MODEL, PLAICE_RECIPE, rawStock } from "../helpers/raw-stock.ts";

const temporary = scratch();
const example = join(root, "examples/raw-stock");

function expectTruth({ stock, quantity, record }, truth) {
  const estimate = lookUp(stock.ask("history", {}));
  for (const t of [5, 10, 15])
    expectNear(estimate("B", 2005 + t).q50, truth.B[t], 0.15, `B in year ${t}`);
  const { mode, se } = quantity("a50 Trawl");
  expect(Math.abs(mode - PLAICE.fisheryA50) / se).toBeLessThan(3);
  expect(record.convergence.positive_definite).toBe(true);
}

test("the tutorial's tables are those of the simulation", () => {
  for (const { path, bytes } of rawStock(1).files.filter((file) => file.path.endsWith(".csv")))
    expect(readFileSync(join(example, path), "utf8") === bytes.toString(), path).toBe(true);
});

test("the recipe makes a model whose fit finds the stock", () => {
  const { files, truth } = rawStock(3, { effort: 3 });
  expectTruth(fit(runPreparation(engine, files, "raw").folder), truth);
});

test.each(["multinomial", "robust", "dirichlet-multinomial"])(
  "a fishery's lengths do in place of its ages: %s",
  (likelihood) => {
    const { Trawl, Survey } = PLAICE_RECIPE.ages;
    const model = {
      ...PLAICE_MODEL,
      lengths: { bins: Array.from({ length: 14 }, (_, i) => 12 + 3 * i) },
      fleets: { Trawl: { ...PLAICE_MODEL.fleets.Trawl, lengths: { likelihood } } },
    };
    const recipe = { ...PLAICE_RECIPE, ages: { Survey }, lengths: { Trawl } };
    const { files, truth } = rawStock(4, { effort: 5, model, recipe });
    const found = fit(runPreparation(engine, files, "raw").folder);
    expect(
      [found.record.ages, found.record.lengths].map((all) => all.map(({ name }) => name)),
    ).toEqual([["Survey"], ["Trawl"]]);
    expectTruth(found, truth);
  },
);

test("the commands, one at a time, write the tables that the recipe does", () => {
  const [byRecipe, byHand] = [
    temporary("recipe"),
    writeFolder(temporary("hand"), [jsonFile("model.json", PLAICE_MODEL)]),
  ];
  const at = (name) => join(example, `${name}.csv`);
  const survey = ["--strata", at("strata")];
  for (const args of [
    ["prepare", example, "-o", byRecipe],
    ["biology", at("survey-fish"), "--into", byHand],
    ["index", at("survey-tows"), ...survey, "--into", byHand],
    [
      "ages",
      at("port-samples"),
      "--catches",
      at("landings"),
      "--series",
      "Trawl",
      "--into",
      byHand,
    ],
    ["ages", at("survey-fish"), "--tows", at("survey-tows"), ...survey, "--into", byHand],
  ]) {
    const { status, stderr } = leeway(...args);
    expect(status, stderr).toBe(0);
  }
  for (const name of ["weights.csv", "maturity.csv", "indices.csv", "ages.csv"])
    expect(readFileSync(join(byHand, name), "utf8"), name).toBe(
      readFileSync(join(byRecipe, name), "utf8"),
    );

  expect(
    leeway("fit", example, "--mode-only", "--starts", "1", "-o", temporary("plaice.leeway")).status,
  ).toBe(0);
  expect(records("table", temporary("plaice.leeway"), "--catch", "1000")[0]).toMatchObject({
    catch: 1000,
  });
});

test("nothing that Leeway did not write is written over", () => {
  const folder = writeFolder(temporary("mine"), readFolder(join(root, "examples/simulated-stock")));
  writeFileSync(join(folder, "indices.csv"), "Year;Spring\n2020;5\n");
  const index = [
    "index",
    join(example, "survey-tows.csv"),
    "--strata",
    join(example, "strata.csv"),
  ];
  expect(leeway(...index, "--into", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/will not change it/),
  });
  expect(leeway("prepare", example, "-o", folder).status).toBe(1);
  expect(readFileSync(join(folder, "indices.csv"), "utf8")).toBe("Year;Spring\n2020;5\n");
});

test.each([
  [{ index: {} }, /prepare\.json, index: this key is not known/],
  [{ indices: { tows: "survey-tows.csv" } }, /not laid out/],
  [{ indices: { Survey: { tows: "lost.csv" } } }, /lost\.csv/],
  [{ biology: { fish: "survey-fish.csv", mature: 3 } }, /mature/],
  [{ lengths: { Trawl: { fish: "port-samples.csv" } } }, /no length bins/],
])("the recipe %j is refused", (recipe, message) => {
  expect(() => runPreparation(engine, rawStock(1, { recipe }).files, "raw")).toThrow(message);
});
