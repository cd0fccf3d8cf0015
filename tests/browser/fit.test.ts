import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, readFolder, root } from "../helpers/engine.ts";
import { iscamRun } from "../helpers/iscam-run.ts";
import { siteInBrowser } from "../helpers/page.ts";
import { inWorkbook } from "../helpers/workbook.ts";

const { host, visit } = await siteInBrowser({ shipped: true });
const temporary = scratch();
const STOCK = join(root, "examples/simulated-stock");
const downloads = (pattern) => [...host.gzipped.keys()].filter((name) => pattern.test(name)).length;
const choose = async (page, name) => {
  await page.getByRole("radio", { name }).check();
  await settled(page);
};

test("the first view is light, and further runs and the view of the fit come when asked for", async () => {
  const { page, press, chosenRow } = await visit();
  expect([...host.gzipped.values()].reduce((a, b) => a + b)).toBeLessThan(1.1e6);
  expect([downloads(/\.leeway\.bin$/), downloads(/Fit-.*\.js$/)]).toEqual([0, 0]);

  await press("The fit");
  await choose(page, "Runs compared");
  const rho = records("diagnose", "arrowtooth-bc-2021").find(
    ({ table, name }) => table === "retrospective" && name === "B",
  ).value;
  expect(await page.locator(".view").innerText()).toContain(
    `Mohn's rho: B ${Number(rho.toPrecision(3))}`,
  );
  expect([downloads(/\.leeway\.bin$/), downloads(/Fit-.*\.js$/)]).toEqual([1, 1]);
  expect((await page.locator(".view .plot").first().boundingBox()).width).toBeGreaterThan(500);

  await press("Outlook");
  const run = "Female M estimated, narrow prior";
  await page.getByRole("combobox", { name: "Model run" }).selectOption({ label: run });
  await page.getByText("female M has an SD").waitFor();
  const [, low] = records("table", "arrowtooth-bc-2021", "--run", run, "--catches", "5000");
  expect(await chosenRow()).toContain(low.probability.toLocaleString("en", { style: "percent" }));
  expect(downloads(/\.leeway\.bin$/)).toBe(2);
});

test.each(["pop-5abc-2017", "rock-sole-bsai-2024"])(
  "presented, %s has its whole chart on the screen, and no two columns of one name",
  async (stock) => {
    const { page, table } = await visit(`#stock=${stock}&present=1&metric=0`);
    const { y, height } = await page.locator(".fan .plot").boundingBox();
    expect(y + height).toBeLessThanOrEqual(page.viewportSize().height);
    const titles = await table.locator("thead .title").allInnerTexts();
    expect(titles.length).toBeGreaterThan(3);
    expect(titles).toEqual([...new Set(titles)]);
  },
);

test("dropped inputs are fitted while the page stays in use, and give the command's result", async () => {
  const { page, press, type, sentence, download, alerts } = await visit();
  await drop(page, STOCK);
  await page.getByRole("textbox", { name: "Draws" }).fill("9000");
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await page.getByText(/about \d+ (s|min) left/).waitFor();
  await type("TAC in tonnes", "7000");
  expect(await sentence()).toMatch(/^At 7,000 t/);
  await press("Cancel");
  expect([
    await page.getByRole("progressbar").count(),
    await alerts(),
    await page.locator("h1").innerText(),
  ]).toEqual([0, "", "Arrowtooth Flounder"]);

  await drop(page, STOCK);
  await page.getByRole("textbox", { name: "Draws" }).fill("40");
  await page.keyboard.press("Enter");
  await page.getByText("The fit has finished").waitFor();
  await page.getByText("This fit has not converged").waitFor();
  writeFileSync(temporary("page.leeway"), await download(() => press("Save")));
  leeway("fit", STOCK, "--draws", "40", "-o", temporary("command.leeway"));
  expect(records("summary", temporary("page.leeway"))).toEqual(
    records("summary", temporary("command.leeway")),
  );

  await press("The fit");
  for (const [section, heading] of [
    ["Indices", "Residuals: Survey"],
    ["Ages", "Ages in 2024: Trawl"],
    ["Priors", "a50 Trawl"],
    ["Chains", "Autocorrelation: B0"],
  ]) {
    await choose(page, section);
    await page.getByRole("img", { name: heading }).first().waitFor();
  }
});

test("iSCAM's inputs without a posterior are offered for fitting, with their unit asked", async () => {
  const { page } = await visit();
  await drop(
    page,
    writeFolder(
      temporary("iscam"),
      iscamRun().files.filter(({ path }) => path.startsWith("fish")),
    ),
  );
  // The list of files moves the choices down when it comes.
  await page.locator("dialog .roles").waitFor();
  await page
    .getByRole("radio", { name: /kilo|thousand/i })
    .first()
    .check();
  await page.getByRole("checkbox", { name: /Only the best fit/ }).check();
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await page.getByText("This is a point estimate").waitFor();
  expect(await page.locator("h1").innerText()).toBe("fish");
});

test("a model file is fitted from a workbook that is dropped with it", async () => {
  const { page } = await visit();
  const files = inWorkbook(readFolder(fixture("tiny-model")));
  const folder = writeFolder(temporary("workbook"), files);
  await drop(page, ...files.map(({ path }) => join(folder, path)));
  await page.getByRole("checkbox", { name: /Only the best fit/ }).check();
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await page.getByText("This is a point estimate").waitFor();
  expect(await page.locator("h1").innerText()).toBe("Tiny");
});

test("a North Pacific stock speaks its council's language", async () => {
  const { page, press, type, sentence } = await visit("#stock=rock-sole-bsai-2024");
  const text = async (selector) =>
    (await page.locator(selector).first().innerText()).replace(/\s+/g, " ");
  expect(await sentence()).toMatch(/below Bmsy at spawning time in 2026, and .* below 50% of Bmsy/);
  expect(await text(".view")).not.toMatch(/critical|healthy|cautious/i);
  await press(/^157,487\st\s*ABC/);
  expect(await text(".view")).not.toMatch(/above the 2025/);
  await type("TAC in tonnes", "160000");
  expect(await text(".shortfall")).toMatch(/above the 2025 ABC of 157,487 t/);
  await type("TAC in tonnes", "170000");
  expect(await text(".shortfall")).toMatch(/above the 2025 OFL of 165,44\d t/);
  await press("Advice");
  expect(await text(".view")).toMatch(
    /Tier 1a 1a.*881,154 885,284.*ABC \(t\) 157,487 158,225.*Overfished: no.*seven harvest scenarios.*Level 1/,
  );
});
