import { expect, test } from "vitest";
import { settled } from "../helpers/browser.ts";
import { records } from "../helpers/command.ts";
import { importedFile } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const link = (settings) => {
  const pairs = Object.entries(settings).map(([key, value]) => [
    key,
    typeof value === "string" ? value : JSON.stringify(value),
  ]);
  return `#${new URLSearchParams(pairs)}`;
};
const limits = [{ metric: "B<0.2B0", year: 2025, probability: 0.1 }];
const limit = ["--metric", "B<0.2B0", "--year", "2025", "--probability", "0.1"];
const meanCatch = (page) => page.locator(".measures dd").first().innerText();
const tonnes = (value) => `${Math.round(value).toLocaleString("en")}\u00a0t`;

test("a rule with errors is tuned as the command tunes it, and its link keeps all", async () => {
  const points = { lower: "0.2B0", upper: "0.4B0", rate: "F40%" };
  const plan = { rule: { shape: "ramp", ...points } };
  const tuning = { start: points, to: 2031, keepPoints: true };
  const { page, press, type } = await visit(link({ panel: "plan", plan, limits }));
  await page.getByText("Errors in assessment and catch").click();
  await type("Error of the estimate", "30");
  await type("Its bias", "-10");
  await page.getByText("Tune this rule").click();
  await page.getByLabel("Keep the control points").check();
  await page.getByLabel("Count catches up to").selectOption("2031");
  await settled(page);
  await press("Use this rule");

  const options = "--rule ramp --rule-rate F40% --estimate-cv 0.3 --estimate-bias -0.1 --to 2031";
  const best = records("tune", importedFile, ...options.split(" "), ...limit, "--keep-points").find(
    (row) => row.best,
  );
  expect(await meanCatch(page)).toBe(tonnes(best.mean_catch));
  expect(await page.locator(".view").innerText()).not.toContain("true biomass");
  await expect.poll(() => decodeURIComponent(page.url())).toContain(best.rate);
  expect(decodeURIComponent(page.url())).toContain(JSON.stringify(tuning));

  await page.goto(page.url().replace("lang=en", "lang=fr"));
  await page.reload();
  await page.getByText(/This rule is in use|Cette règle est utilisée/).waitFor();
});

test("the solver finds a constant F, and a plan mixes F with catches", async () => {
  const { page, press, type } = await visit(link({ panel: "solve", solveBy: "F", limits }));
  const [{ F }] = records("solve", importedFile, ...limit, "--by", "F");
  await press(`Use F = ${F}`);
  await press("Harvest plan");
  await page.getByLabel("A TAC or F for each year").check();
  await page.getByLabel("Set 2023 by").selectOption("F");
  await settled(page);
  await type("2023", "0.2");
  const projected = records("project", importedFile, "--steps", "5000,F=0.2,5000", "--to", "2024");
  const { mean } = projected.find(({ quantity }) => quantity === "mean_catch");
  expect(await meanCatch(page)).toBe(tonnes(mean));
});
