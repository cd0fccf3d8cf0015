// The shipped assessments are refitted rarely, so these check that they still match their recipes
// and the reports. Reproducing a whole one is `npm run assessments`.

import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inLanguage } from "../../web/language/translation.ts";
import { readFile, readFolder, shippedFile } from "../helpers/engine.ts";
import { engine, fit, rowsOf } from "../helpers/fit.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const INPUTS = {
  "arrowtooth-bc-2021": "iscam/arrowtooth-2021-assembled",
  "arrowtooth-goa-2021": "afsc/goa-arrowtooth",
  "pop-5abc-2017": "awatea/pop-5abc-2017",
  "rock-sole-bsai-2024": "afsc/nrs-2024-model-24.2",
};
const folder = dirname(shippedFile(""));
const runsOf = (id) => [
  readFile(shippedFile(id)),
  ...(existsSync(join(folder, id)) ? readFolder(join(folder, id)) : []),
];
const aboutOf = (file) => engine.open([file], "").ask("describe", {}).runs[0];

test.each(Object.keys(INPUTS))(
  "%s has its recipe's runs, in French too, and no age compositions",
  (id) => {
    const planned = engine.planRuns({
      recipe: readFile(shippedFile(id, "recipe.json")),
      options: {},
    });
    const runs = runsOf(id).map((file) => {
      const stock = engine.open([file], "");
      const [about] = stock.ask("describe", {}).runs;
      const { ages, lengths } = stock.ask("fit", {});
      expect(
        [...ages, ...lengths].flatMap(({ samples }) => samples.flatMap(({ bins }) => bins)),
      ).toEqual([]);
      expect(about.warnings).toEqual([]);
      stock.close();
      const texts = [
        about.run,
        about.variation,
        about.method,
        about.credit,
        about.notice,
        about.biomass_label,
        ...about.convergence.problems,
      ];
      for (const { title, explanation, columns } of about.checks)
        texts.push(title, explanation, ...columns);
      const french = texts.map((text) => inLanguage("fr", text, about.translations));
      expect(
        french.filter((text) =>
          /\b(the|and|of|in|its|is|biomass|difference|prior|peel)\b|'s/i.test(text),
        ),
      ).toEqual([]);
      return about;
    });
    expect(runs.map(({ run }) => run)).toEqual(planned.map(({ name }) => name));
    for (const { variation, convergence } of runs)
      expect(/has not converged because/.test(variation)).toBe(!convergence.converged);
    expect(runs[0]).toMatchObject({ draws: 2000, convergence: { converged: true } });
  },
);

test.skipIf(lacksReferenceData).each(Object.entries(INPUTS))(
  "%s has the mode that its recipe gives today",
  (id, inputs) => {
    const recipe = readFile(shippedFile(id, "recipe.json"));
    const { objective } = fit(readFolder(referenceData(inputs)), { mode_only: true }, { recipe });
    expect(aboutOf(runsOf(id)[0]).convergence.objective).toBeCloseTo(objective, 6);
  },
);

test("the shipped Pacific Ocean Perch is within 0.05 of every cell of Tables E.6 to E.12", () => {
  const about = aboutOf(readFile(shippedFile("pop-5abc-2017")));
  const cells = about.checks
    .filter(({ id }) => id.startsWith("published-table"))
    .flatMap(({ id }) => rowsOf(about, id));
  expect([
    cells.length,
    cells.filter(([, published, own]) => Math.abs(own - published) > 0.05),
  ]).toEqual([882, []]);
});

test("they are under 25 MB together", () => {
  const sizes = readdirSync(folder, { recursive: true }).map(
    (name) => statSync(join(folder, name)).size,
  );
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(25e6);
});
