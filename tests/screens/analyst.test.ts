// From a dropped folder to a published site, with no command line. The command gives what is expected.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { drop, serve, settled } from "../helpers/browser.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, readFolder } from "../helpers/engine.ts";
import { iscamRun } from "../helpers/iscam-run.ts";
import { siteInBrowser } from "../helpers/page.ts";
import { ss3Run } from "../helpers/ss3-run.ts";

const { host, visit } = await siteInBrowser();
const temporary = scratch();
const iscam = writeFolder(temporary("base"), iscamRun().files);
const kept = (name, bytes) => join(writeFolder(temporary("kept"), [{ path: name, bytes }]), name);
const under = (folder, files) => files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));

/** The dialog, and the ways into it. */
function analyst(parts) {
  const { page, download } = parts;
  const dialog = page.getByRole("dialog");
  const button = (name) => dialog.getByRole("button", { name, exact: typeof name === "string" });
  const fromMenu = async (menu, item) => {
    await page.getByRole("button", { name: menu, exact: true }).click();
    await page.getByRole("button", { name: item }).click();
  };
  return {
    ...parts,
    dialog,
    button,
    edit: () => fromMenu("Open", "Edit this assessment"),
    publish: () => fromMenu("Share", "Publish as a website"),
    copyLink: () => fromMenu("Share", "Copy a link"),
    save: async (name) => kept(name, await download(() => fromMenu("Share", /\.leeway file$/))),
    async preview() {
      const pane = dialog.locator(".preview[aria-busy=false]");
      return (await pane.innerText()).replace(/\s+/g, " ");
    },
    async finish(name) {
      await button(name).click();
      await dialog.waitFor({ state: "detached" });
      await settled(page);
    },
  };
}

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  return names.filter((name) => statSync(join(folder, name)).isFile());
}

test("a slip of units shows in the preview, and can be undone after opening", async () => {
  const { page, dialog, preview, edit, finish, save } = analyst(await visit());
  await drop(page, iscam);
  expect(await preview()).toMatch(/Choose the unit to see the figures\.$/);
  await dialog.getByLabel("Tonnes", { exact: true }).check();
  // The run's last catch is 1.5 in its own unit.
  expect(await preview()).toMatch(/Catch in 2005 1\.5 t .* kilotonnes/);
  await dialog.getByLabel("burn-in").fill("3");
  await finish("Open");

  await edit();
  await dialog.getByLabel("Thousands of tonnes").check();
  await dialog.getByLabel("burn-in").fill("1");
  expect(await preview()).toMatch(/Catch in 2005 1,500 t .* Draws 5$/);
  await dialog.getByLabel("Name of the stock").fill("Sole");
  await dialog.getByLabel("Biomass in t").check();
  await dialog.getByLabel("Limit reference point").fill("9 000");
  await dialog.getByLabel("Upper stock reference").fill("20000");
  await dialog.getByLabel("Current TAC").fill("2500");
  await dialog.getByText("The default table").click();
  await dialog.getByLabel("To", { exact: true }).fill("3000");
  await dialog.getByLabel("In steps of").fill("1500");
  await dialog.getByRole("button", { name: "Replace the rows" }).click();
  await preview();
  await dialog.getByLabel("Another outcome").fill("B<0.3B0");
  await page.keyboard.press("Enter");
  await finish("Apply");

  const policy = {
    limit: 9000,
    upper: 20000,
    current_tac: 2500,
    catches: [0, 1500, 3000],
    metrics: ["B<9000", "B<20000", "B<B2005", "B<0.3B0"],
  };
  const settings = kept("settings.json", JSON.stringify({ name: "Sole", policy }));
  const expected = temporary("expected.leeway");
  leeway(
    "import",
    iscam,
    "--mass-unit",
    "kt",
    "--burn-in",
    "1",
    "--settings",
    settings,
    "-o",
    expected,
  );
  expect(readFileSync(await save("sole.leeway")).equals(readFileSync(expected))).toBe(true);
});

test("the site and the single file are the command's, open, and can themselves publish", async () => {
  const { page, dialog, button, download, save, copyLink, alerts } = analyst(await visit());
  expect([...host.gzipped.keys()].filter((name) => /kit-/.test(name))).toEqual([]);
  await drop(page, fixture("open/two-fleets"));
  await dialog.getByLabel("Current TAC").fill("1500");
  await button("Publish…").click();
  await dialog.getByLabel("Title of the site").fill("Advice </title> 2027");
  await dialog.getByLabel("name in links").fill("Morue côtière");
  const zip = unzipSync(await download(() => button(/website/).click()));
  const html = await download(() => button(/HTML/).click());
  await button("Close").click();
  await copyLink();
  await expect.poll(alerts).toMatch(/its reader needs the same \.leeway file/);

  const stock = await save("Morue-cotiere.leeway");
  const settings = ["--settings", kept("site.json", '{"title": "Advice </title> 2027"}')];
  leeway("publish", stock, ...settings, "-o", temporary("site"));
  leeway("publish", stock, ...settings, "--single-file", "-o", temporary("one.html"));
  expect(Object.keys(zip).sort()).toEqual(filesIn(temporary("site")));
  const differing = Object.keys(zip).filter(
    (name) => !readFileSync(temporary("site", name)).equals(zip[name]),
  );
  expect([differing, html.equals(readFileSync(temporary("one.html")))]).toEqual([[], true]);

  const [{ probability }] = records(
    "table",
    stock,
    "--catch",
    "1500",
    "--years",
    "2030",
    "--metric",
    "B<0.4B0",
  );
  const files = Object.entries(zip).map(([path, bytes]) => ({ path, bytes }));
  const published = await serve(writeFolder(temporary("unzipped"), files));
  const link = '#stock=Morue-cotiere&tac=1500&year=2030&layout=metrics&metrics=["B<0.4B0"]';
  const site = await visit(published.url + link);
  const single = analyst(
    await visit(pathToFileURL(kept("one.html", html)).href + link, { offline: true }),
  );
  for (const { chosenRow } of [site, single])
    expect(await chosenRow()).toContain(` ${Math.round(100 * probability)}%`);
  published.stop();

  await single.publish();
  expect((await single.download(() => single.button(/HTML/).click())).equals(html)).toBe(true);
});

test("of a folder's runs one can be chosen, or all; and more can be added", async () => {
  const runs = { high: ss3Run({ draws: 12 }).files, low: ss3Run({ draws: 8 }).files };
  const folder = writeFolder(temporary("runs"), [
    ...under("high", runs.high),
    ...under("low", runs.low),
  ]);
  const { page, dialog, button, preview, finish, edit, save } = analyst(await visit());
  await drop(page, folder);
  await button(/^low\//).click();
  expect(await preview()).toMatch(/Draws 8/);
  expect(await dialog.locator(".roles").first().innerText()).not.toMatch(/high/);
  await dialog.getByText(/^Choose among/).click();
  await button("Tick them all").click();
  await button(/^All of them/).click();
  await dialog.getByLabel("Weight of run 2").fill("3");
  await finish("Open");

  await edit();
  await dialog.getByLabel("Name of run 2").waitFor();
  const third = writeFolder(temporary("third"), ss3Run({ draws: 6 }).files);
  await drop(page, third);
  await dialog.getByLabel("Name of run 3").fill("high");
  await button("Apply").click();
  await dialog.getByText(/the name is empty or repeated/).waitFor();
  await dialog.getByLabel("Name of run 3").fill("Short");
  await finish("Apply");

  const parts = [join(folder, "high"), join(folder, "low"), third].map((path, i) => {
    leeway("import", path, "-o", temporary(`${i}.leeway`));
    return temporary(`${i}.leeway`);
  });
  const names = ["high", "low", "Short"].flatMap((name) => ["--name", name]);
  leeway("join", ...parts, ...names, "--weights", "1,3,1", "-o", temporary("all.leeway"));
  expect(readFileSync(await save("all.leeway")).equals(readFileSync(temporary("all.leeway")))).toBe(
    true,
  );
});

test("a fit asks which of several input files to read", async () => {
  const files = readFolder(fixture("tiny-model"));
  const folder = writeFolder(temporary("models"), [...under("a", files), ...under("b", files)]);
  const { page, dialog, button } = analyst(await visit());
  await drop(page, folder);
  await button(/^b\//).click();
  await dialog.getByText("indices of abundance").waitFor();
  expect(await dialog.locator(".roles dt").allInnerTexts()).toEqual(
    expect.arrayContaining(["b/model.json", "b/catch.csv"]),
  );
  expect(await dialog.innerText()).not.toMatch(/\ba\//);
});

test("editing a site's stock keeps what is on screen, and Escape keeps the stock", async () => {
  const pins = JSON.stringify([
    { name: "Low", plan: { catch: [1000] }, assumptions: {}, weights: [1] },
  ]);
  const { page, dialog, edit, finish, chosenRow } = analyst(
    await visit(`#tac=4000&year=2027&pins=${pins}`),
  );
  const before = await chosenRow();
  await edit();
  await dialog.getByLabel("Name of the stock").fill("Abandoned");
  await page.keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
  await edit();
  expect(await dialog.getByLabel("Name of the stock").inputValue()).toBe("Arrowtooth Flounder");
  await dialog.getByLabel("Name of the stock").fill("Turbot");
  await finish("Apply");
  expect([await page.title(), await chosenRow()]).toEqual(["Turbot – Leeway", before]);
  expect(decodeURIComponent(page.url())).toContain('"name":"Low"');
  expect(await page.evaluate(() => document.activeElement.textContent)).toMatch(/Open/);
});

test.each([
  ["en", 1366, 768],
  ["fr", 390, 844],
])("the dialogs pass axe and fit the screen in %s at %d by %d", async (lang, width, height) => {
  const { page, dialog } = analyst(await visit(`#lang=${lang}`, { viewport: { width, height } }));
  await page.evaluate(axe.source);
  const check = async () => {
    await dialog.locator("details").evaluateAll((all) => all.map((one) => (one.open = true)));
    await dialog.locator("[aria-busy=true]").waitFor({ state: "detached" });
    expect((await page.evaluate(() => window.axe.run("dialog"))).violations).toEqual([]);
    const faults = await dialog.evaluate((element) => {
      const body = element.querySelector(".workshop-body");
      const { right, bottom } = element.querySelector(".workshop-actions").getBoundingClientRect();
      return [body.scrollWidth > body.clientWidth, right > innerWidth, bottom > innerHeight];
    });
    expect(faults).toEqual([false, false, false]);
  };
  await page.locator("input[webkitdirectory]").first().setInputFiles(iscam);
  await dialog.getByRole("radio").nth(1).check();
  await dialog.locator("input[webkitdirectory]").setInputFiles(iscam);
  await dialog.locator(".run-list").getByRole("radio").nth(1).check();
  await check();
  await dialog.locator("[data-publishes]").click();
  await dialog.locator("[value=single]").waitFor();
  await check();
});
