import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { scratch } from "../helpers/command.ts";
import { readFile, readFolder, root } from "../helpers/engine.ts";
import { engine, fit } from "../helpers/fit.ts";
import { lacksReferenceData, referenceData, referenceRun } from "../helpers/reference-data.ts";

const temporary = scratch();
const USUAL = { starts: undefined };

describe.skipIf(lacksReferenceData)("the usual number of starts", () => {
  // The reference notes give these weights. Several optima lie within 1 of the better one, and
  // their weights differ by a few percent.
  test("finds Bocaccio's better optimum, which gives the reference weights", async () => {
    const path = referenceData("awatea/other/BOR-2F-02.txt");
    const files = [readFile(path)];
    const [recipe, output] = [temporary("recipe.json"), temporary("bocaccio.leeway")];
    writeFileSync(
      recipe,
      JSON.stringify({ francis: 1, process_cv: { "*": 0.25, "CPUE 1": 0.1514 } }),
    );
    // In a process of its own, since Vitest gives up on a thread that is busy for a minute.
    const command = [join(root, "build/cli/leeway.mjs"), "fit", path, "--mode-only"];
    await promisify(execFile)(process.execPath, [...command, "--recipe", recipe, "-o", output]);
    const record = engine.open([readFile(output)], output).ask("fit", {});
    const [{ objectives, chosen, finding }] = record.convergence.searches;
    const aided = fit(files, { parameters: { R0: { initial: 800 } } }).objective;
    expect(objectives[0] - aided).toBeGreaterThan(8);
    expect(objectives[chosen]).toBeLessThan(aided + 0.001);
    expect(inEnglish(finding)).toMatch(/^Before reweighting: The first start stopped at a poorer/);
    const ratios = [1.215, 0.252, 0.454, 0.078, 0.841].map((w, i) => record.ages[i].weight / w);
    expect(ratios).toEqual(ratios.map(() => expect.closeTo(1, 1)));
  }, 300_000);

  test.each([
    ["arrowtooth", () => readFolder(referenceRun("arrowtooth-2015")), { mass_unit: "kt" }],
    [
      "perch",
      () => [readFile(referenceData("awatea/pop-5abc-2017/POP-5ABC-09.txt"))],
      { francis: 3 },
    ],
  ])("changes no draw of %s, whose first optimum is the best", (_, files, options) => {
    const [one, several] = [{ starts: 1 }, USUAL].map(
      (starts) => fit(files(), { ...options, ...starts, draws: 8, thin: 1, warmup: 20 }).record,
    );
    expect(several.quantities).toEqual(one.quantities);
  });
});
