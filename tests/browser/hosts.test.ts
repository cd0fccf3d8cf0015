// Sites on strict hosts and in old browsers, and the notices that they carry.

import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { settled } from "../helpers/browser.ts";
import { leeway, scratch } from "../helpers/command.ts";
import { importedFile } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { host, visit } = await siteInBrowser();
const single = scratch()("meeting.html");
leeway("publish", importedFile, "--single-file", "-o", single);
const FORMS = [
  ["site", ""],
  ["single file", pathToFileURL(single).href],
];

test("a site works, and then works offline, from a host that knows five extensions", async () => {
  host.refuses = (name) => !/\.(html|js|css|txt|bin)$/.test(name);
  const { page, sentence } = await visit("#tac=4000", { serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  host.refuses = () => true;
  await page.context().setOffline(true);
  await page.reload();
  await settled(page);
  host.refuses = () => false;
  expect(await sentence()).toMatch(/^At 4,000 t a year there is a 61% chance/);
  expect(await page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual([
    "loaded",
  ]);
});

test.each(FORMS)("the %s links to the notices, and says if the browser is old", async (_, url) => {
  const { page, alerts } = await visit(`${url}#view=about`);
  expect(await alerts()).toBe("");
  const [notices] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: /Third-party notices/ }).click(),
  ]);
  expect(await notices.locator("pre").innerText()).toMatch(/énumérés[\s\S]*SIL OPEN FONT LICENSE/);

  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.reload();
  await expect.poll(alerts).toMatch(/^This browser cannot.*Firefox 121.*Ce navigateur.*iOS 16\.4/);
  expect(await page.locator("#app").isVisible()).toBe(false);
});

test("so does a browser that cannot compile the module itself", async () => {
  const { page, alerts } = await visit("about:blank", { waits: false });
  const unknownSection = Buffer.from([0, 97, 115, 109, 1, 0, 0, 0, 99, 0]);
  await page.route(/\.wasm$/, (route) => route.fulfill({ body: unknownSection }));
  await page.goto(host.url);
  await expect.poll(alerts, { timeout: 20_000 }).toMatch(/^This browser cannot run Leeway/);
});
