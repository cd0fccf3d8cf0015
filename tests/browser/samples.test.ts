import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { records } from "../helpers/command.ts";
import { importedFile, root } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const raw = (name = "") => join(root, "examples/raw-stock", name);
const button = (page, name) => page.getByRole("dialog").getByRole("button", { name, exact: true });
const charts = (page) => page.getByRole("dialog").locator(".chart h2").allInnerTexts();

test("a dropped folder of raw tables becomes plots, a model, a fit and a decision table", async () => {
  const { page, download, rows } = await visit();
  await drop(page, raw());
  await button(page, "Fit the model…").waitFor();
  expect(await charts(page)).toEqual(
    expect.arrayContaining([
      "Weight at length",
      "Residuals of logs",
      "Swept area",
      "Density in 2024",
      "Females",
    ]),
  );
  const tables = unzipSync(
    await download(() => button(page, "Download the model's tables").click()),
  );
  expect(Object.keys(tables).sort()).toEqual([
    "ages.csv",
    "catch.csv",
    "indices.csv",
    "maturity.csv",
    "model.json",
    "weights.csv",
  ]);
  await button(page, "Fit the model…").click();
  await page.getByText("Only the best fit").click();
  await button(page, "Fit").click();
  await page.getByRole("heading", { name: "Simulated plaice" }).waitFor();
  await settled(page);
  expect((await rows()).length).toBeGreaterThan(4);
});

test("one analysis gives the command's figures, and they go when a choice changes", async () => {
  const { page, press, download, alerts } = await visit();
  await press("Open");
  await press(/^Raw samples/);
  await page
    .getByRole("dialog")
    .locator("input[type=file]")
    .first()
    .setInputFiles([raw("survey-tows.csv"), raw("strata.csv")]);
  await page.getByRole("dialog").getByRole("radio", { name: "Index" }).check();
  await button(page, "Calculate").click();
  const text = (
    await download(() => button(page, "Download the model's tables").click())
  ).toString();
  const [{ year, value }] = records("index", raw("survey-tows.csv"), "--strata", raw("strata.csv"));
  expect(text).toContain(`${year},Survey,${Number(value.toPrecision(7))},`);

  await page.getByRole("textbox", { name: /^Rows to keep/ }).fill("vessel=2");
  expect(await charts(page)).toEqual([]);
  await button(page, "Calculate").click();
  await expect.poll(alerts).toMatch(/vessel/);
});

test("climate is set against recruits, and its what-if carries its interval into a link", async () => {
  const indices = join(root, "examples/made-up-climate.csv");
  const { page, press, text, chosenRow } = await visit("#view=stock&tac=4000&year=2030");
  await press(/^Climate and recruitment/);
  await page.getByRole("dialog").locator("input[type=file]").first().setInputFiles(indices);
  await button(page, "Use as a what-if").waitFor();
  const [{ median }] = records("climate", importedFile, "--indices", indices);
  expect(await text("dialog table tbody tr")).toContain(
    `${Math.abs(Math.round(100 * Math.expm1(median)))}%`,
  );
  await button(page, "Use as a what-if").click();
  await settled(page);
  await page.waitForFunction(() => location.hash.includes("climate"));
  const other = await visit(page.url());
  expect(await other.text("main")).toMatch(
    /warmth 1 SD above its mean, which gives \d+% to \d+% of the usual recruits \(90% interval\)/,
  );
  expect(await other.chosenRow()).toBe(await chosenRow());
});
