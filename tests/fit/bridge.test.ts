import { expect, test } from "vitest";
import { atfRun } from "../helpers/atf-run.ts";
import { fit, fitAll, jsonFile } from "../helpers/fit.ts";
import { expectNear, lookUp } from "../helpers/import.ts";
import { rowsIn } from "../helpers/samples.ts";
import { simulate } from "../helpers/simulate.ts";

const { files } = simulate(1);
const AT_MODE = { mode_only: true, starts: 1 };

test("each step of a bridge is the plain fit of all the changes so far", async () => {
  const [M, h] = [{ M: { fixed: 0.3 } }, { h: { fixed: 0.9 } }];
  const drop = ["ages: Survey"];
  const bridge = [
    { name: "Old", drop, parameters: M },
    { name: "Steeper", parameters: h },
    { name: "Survey ages", restore: drop },
  ];
  const { runs } = await fitAll(files, AT_MODE, { recipe: jsonFile("recipe.json", { bridge }) });
  const alone = [
    {},
    { drop, parameters: M },
    { drop, parameters: { ...M, ...h } },
    { parameters: { ...M, ...h } },
  ];
  for (const [step, recipe] of alone.entries()) {
    expect(runs[step].bridge_step).toBe(step);
    expectNear(
      runs[step].convergence.objective,
      fit(files, {}, { recipe: jsonFile("recipe.json", recipe) }).objective,
      1e-9,
    );
  }
});

test("the F that would have taken a year's own catch is that year's F", () => {
  const caught = rowsIn(files.find(({ path }) => path === "catch.csv")).find(
    ({ year }) => year === 2020,
  ).catch;
  const model = JSON.parse(files[0].bytes);
  const exact = [jsonFile("model.json", { ...model, catch_sd: 0.001 }), ...files.slice(1)];
  const limited = (f_limit) => fit(exact, {}, { recipe: jsonFile("recipe.json", { f_limit }) });
  const { stock, quantity } = limited({ year: 2020, ofl: caught });
  expectNear(quantity("F_limit").mode, lookUp(stock.ask("history", {}))("F", 2020).q50, 1e-4);
  expect(() => limited({ year: 1900, ofl: 1 })).toThrow(/no F in 1900/);
});

test("a data file of goa_atf gives back the stock that it was made from, with advice that is not official", () => {
  const made = atfRun();
  const { stock, about } = fit(made.files, { mass_unit: "t" });
  const estimate = lookUp(stock.ask("history", {}));
  for (const [t, B] of made.B.entries()) expectNear(estimate("B", 2011 + t).q50, B, 2e-3);
  expect(about.council.is_computed).toBe(true);
  expect(stock.ask("overview", {}).official.map(({ isComputed }) => isComputed)).not.toContain(
    false,
  );
  expect(() => fit(atfRun({ variant: 1 }).files, { mass_unit: "t" })).toThrow(/Gulf of Alaska/);
});
