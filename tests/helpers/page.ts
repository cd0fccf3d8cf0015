import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect } from "vitest";
import { launch, serve, settled } from "./browser.ts";
import { leeway, scratch } from "./command.ts";
import { importedFile, root } from "./engine.ts";

/** The parts of the page that a user would name. */
function partsOf(page) {
  const table = page.getByRole("table", { name: "Decision table" });
  const press = async (name) => {
    await page
      .getByRole("button", { name, exact: typeof name === "string" })
      .first()
      .click();
    await settled(page);
  };
  const plain = (text) => text.replace(/\s+/g, " ").trim();
  return {
    page,
    table,
    press,
    slider: page.getByRole("slider", { name: /TAC/ }),
    text: async (selector) => plain((await page.locator(selector).allInnerTexts()).join(" ")),
    sentence: async () => plain(await page.locator(".view .sentence").innerText()),
    chosenRow: async () => plain(await page.locator(".view tr.chosen").innerText()),
    rows: async () => (await page.locator(".view .risks tbody tr").allInnerTexts()).map(plain),
    alerts: async () => plain((await page.getByRole("alert").allInnerTexts()).join(" ")),
    async type(label, text) {
      await page.getByRole("textbox", { name: label }).fill(text);
      await page.keyboard.press("Enter");
      await settled(page);
    },
    async share(item) {
      const menu = page.locator(".actions .menu").last();
      await menu.getByRole("button").first().click();
      await menu.getByRole("button", { name: item }).click();
    },
    /** Uses an item in the menu of the view's first chart. */
    async chartMenu(item) {
      const menu = page.locator(".view .chart-head > .menu").first();
      await menu.getByRole("button").first().click();
      await menu.getByText(item).click();
    },
    /** The bytes of the file that `action` downloads. */
    async download(action) {
      const [file] = await Promise.all([page.waitForEvent("download"), action()]);
      return readFileSync(await file.path());
    },
  };
}

/**
 * Chromium and a site, for one file of tests: the shipped one, or else the imported arrowtooth's.
 * A test fails if the page throws, breaks its security policy, or asks any other host for anything.
 */
export async function siteInBrowser({ shipped = false } = {}) {
  const folder = shipped ? join(root, "dist") : scratch()("site");
  if (!shipped) leeway("publish", importedFile, "-o", folder);
  const [browser, host] = await Promise.all([launch(), serve(folder)]);
  const faults = [];
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    host.stop();
  });

  /** Each visit is a new user's, with nothing stored. */
  async function visit(address = "", { waits = true, allowsErrors = false, ...options } = {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({
      viewport: { width: 1920, height: 1080 },
      permissions,
      // Storing the whole site is slow, so only the tests of working offline ask for it.
      serviceWorkers: "block",
      ...options,
    });
    context.on("weberror", (error) => allowsErrors || faults.push(error.error().stack));
    context.on(
      "request",
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()) ||
        faults.push(request.url()),
    );
    context.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    await page.goto(new URL(address, host.url).href);
    if (waits) await settled(page);
    return partsOf(page);
  }
  return { host, visit };
}
