import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { readSvg, serve, settled } from "../helpers/browser.ts";
import { leeway, scratch } from "../helpers/command.ts";
import { fixture, importedFile } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();
const host = await serve(temporary("site"));
afterAll(() => host.stop());

function publish(output, settings, ...args) {
  writeFileSync(temporary("settings.json"), JSON.stringify(settings));
  const stocks = [importedFile, fixture("version-1.leeway")];
  const { status, stderr } = leeway(
    "publish",
    ...stocks,
    "--settings",
    temporary("settings.json"),
    "-o",
    temporary(output),
    ...args,
  );
  expect(status, stderr).toBe(0);
}
const withTac = (tac) => ({
  title: "Groundfish 2027",
  notes: "For the May meeting.",
  stocks: { "arrowtooth-bc-2021": { policy: { current_tac: tac } } },
});

async function chooseSecondStock(page) {
  await page.getByRole("combobox", { name: "Stock" }).selectOption("version-1");
  await page.getByRole("heading", { name: "Synthetic stock" }).waitFor();
}

test("a site has its settings and stocks, works offline, and picks up a new deployment", async () => {
  publish("site", withTac(6000));
  const { page, sentence, alerts, press } = await visit(host.url, { serviceWorkers: "allow" });
  expect(await page.locator("body").innerText()).toMatch(
    /Groundfish 2027[\s\S]*Current TAC: 6,000[\s\S]*For the May meeting/,
  );
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  host.refuses = () => true;
  await page.context().setOffline(true);
  await page.reload();
  await settled(page);
  await chooseSecondStock(page);
  await page.goBack();
  await page.getByRole("heading", { name: "Arrowtooth Flounder" }).waitFor();

  host.refuses = () => false;
  await page.context().setOffline(false);
  publish("site", withTac(7000));
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect.poll(alerts, { timeout: 30_000 }).toMatch(/newer version/);
  await Promise.all([page.waitForEvent("load"), press("Reload")]);
  await settled(page);
  expect(await sentence()).toMatch(/^At 7,000 t/);

  await page.context().setOffline(true);
  await page.reload();
  await settled(page);
  expect(await sentence()).toMatch(/^At 7,000 t/);
});

test("a site works inside another site's frame", async () => {
  publish("site", withTac(6000));
  writeFileSync(
    temporary("index.html"),
    `<iframe title="Leeway" src="${host.url}#tac=4000" width="900" height="700"></iframe>`,
  );
  const outer = await serve(temporary());
  const frame = (await visit(outer.url, { waits: false })).page.frameLocator("iframe");
  await frame.getByText("a 61% chance").waitFor();
  await frame.getByRole("slider").press("PageUp");
  await expect.poll(() => frame.locator(".sentence").innerText()).toMatch(/^At 4,500/);
  outer.stop();
});

test("a single file works with no server and no network", async () => {
  publish("stick/meeting.html", withTac(4000), "--single-file");
  const address = pathToFileURL(temporary("stick/meeting.html")).href;
  const { page, sentence, type, download, chartMenu } = await visit(address, { offline: true });
  expect(await sentence()).toMatch(/^At 4,000 t a year there is a 61% chance/);
  await type("TAC in tonnes", "10000");
  await page.reload();
  await settled(page);
  expect(await sentence()).toMatch(/^At 10,000 t a year there is an 81% chance/);
  expect((await download(() => chartMenu("Save as PNG"))).length).toBeGreaterThan(10_000);
  await chooseSecondStock(page);
});

test.each([[[]], [["--single-file"]]])(
  "names and notes stay text in the page and its exports: %j",
  async (flags) => {
    const nasty = '=1+1</title></script><img src=x onerror="document.title=1"><!-- $& </body>';
    const output = flags.length > 0 ? "nasty.html" : "site";
    publish(
      output,
      {
        title: nasty,
        notes: nasty,
        name: nasty,
        notice: nasty,
        credit: nasty,
        biomass_label: nasty,
      },
      ...flags,
    );
    const pins = encodeURIComponent(
      JSON.stringify([
        { name: nasty.slice(0, 60), plan: { catch: [1] }, assumptions: {}, weights: [1] },
      ]),
    );
    const address = flags.length > 0 ? pathToFileURL(temporary(output)).href : host.url;
    const { page, download, share, chartMenu } = await visit(
      `${address}#view=compare&pins=${pins}`,
    );
    expect([
      await page.locator("h1").innerText(),
      await page.locator(".brand").innerText(),
    ]).toEqual([nasty, nasty]);
    expect(await page.locator("img").count()).toBe(0);

    const csv = (await download(() => share("Download the table"))).toString();
    expect(csv).toContain(`Stock,"'=1+1`);
    expect(csv).not.toMatch(/(^|,)"?=/m);
    const svg = (await download(() => chartMenu("Save as SVG"))).toString();
    const { tags } = await readSvg(page, svg);
    const elements = tags.filter((tag) => /img|script|parsererror/.test(tag)).length;
    expect([elements, svg.includes("&lt;img")]).toEqual([0, true]);
  },
);
