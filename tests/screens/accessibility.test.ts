import axe from "axe-core";
import { expect, test } from "vitest";
import { settled } from "../helpers/browser.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { host, visit } = await siteInBrowser();
const shipped = await siteInBrowser({ shipped: true });
const PINS =
  'pins=[{"name":"A","plan":{"catch":[5000]},"assumptions":{},"weights":[1]},{"name":"B","plan":{"F":[0.2]},"assumptions":{"shareCaught":0.5},"weights":[1]}]';
const SCREENS = [
  "",
  "tac=30000&year=2027&futures=true",
  "panel=solve",
  'panel=plan&plan={"rule":{"shape":"ramp"}}',
  'panel=whatIf&assumptions={"resample":{"from":2010,"to":2020}}&layout=biomass',
  "panel=table&layout=years",
  `view=compare&${PINS}`,
  "view=stock",
  "view=about",
  "present=1&stock=cod",
];

const SIZES = [
  ["en", 1920, 1080],
  ["fr", 320, 844],
];

async function expectAccessible(page, screen) {
  await settled(page);
  await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    document.querySelector(".chart-head .menu-items > [aria-expanded=false]")?.click();
    // A panel scrolls itself into view, which can leave a button half under the docked controls.
    scrollTo(0, 0);
  });
  const { violations } = await page.evaluate(() =>
    window.axe.run({ rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] }),
  );
  expect(
    violations.map(
      ({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
    ),
  ).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    screen,
  ).toBeLessThanOrEqual(0);
}

test.each(SIZES)(
  "axe finds nothing, and nothing spills sideways, in %s at %i px",
  { timeout: 240_000 },
  async (language, width, height) => {
    const { page } = await visit("", { viewport: { width, height } });
    await page.evaluate(axe.source);
    for (const screen of SCREENS) {
      await page.goto(`${host.url}#lang=${language}&${screen}`);
      await expectAccessible(page, screen);
    }
  },
);

test.each(SIZES)(
  "nor in a council's advice or the views of a fit, in %s at %i px",
  { timeout: 240_000 },
  async (language, width, height) => {
    const { page } = await shipped.visit(`#lang=${language}&stock=rock-sole-bsai-2024&tac=170000`, {
      viewport: { width, height },
    });
    await page.evaluate(axe.source);
    await expectAccessible(page, "above the OFL");
    await page.goto(`${shipped.host.url}#lang=${language}&stock=rock-sole-bsai-2024&view=council`);
    await expectAccessible(page, "council");
    await page.goto(`${shipped.host.url}#lang=${language}&stock=pop-5abc-2017&view=fit`);
    const sections = page.locator(".view .segments").first().getByRole("radio");
    await sections.nth(5).waitFor({ state: "attached" });
    for (const [i, section] of (await sections.all()).entries()) {
      await section.check();
      await expectAccessible(page, `section ${i + 1} of the fit`);
    }
  },
);

test("the keyboard alone can explain a term, solve, and choose a row", async () => {
  const { page, sentence } = await visit();
  const tabTo = async (pattern) => {
    for (let presses = 0; presses < 150; presses++) {
      await page.keyboard.press("Tab");
      if (pattern.test(await page.evaluate(() => document.activeElement.textContent.slice(0, 40))))
        return;
    }
    throw new Error(`Tab never reached ${pattern}`);
  };
  const activate = async (pattern) => {
    await tabTo(pattern);
    await page.keyboard.press("Enter");
    await settled(page);
  };
  await tabTo(/^TAC$/);
  expect(await page.getByRole("tooltip").innerText()).toMatch(
    /the most that all fleets together may take/,
  );
  await page.keyboard.press("Escape");
  await page.getByRole("tooltip").waitFor({ state: "detached" });

  await activate(/^Find a TAC/);
  await activate(/^Use /);
  expect(await sentence()).toMatch(/^At 10,772 t.* 2027, and a 5% chance/);
  await activate(/^2,000/);
  expect(await sentence()).toMatch(/^At 2,000 t/);
  expect(await page.evaluate(() => document.activeElement.textContent)).toMatch(/^2,000/);
});

test("each chart has a text alternative and a table of its numbers", async () => {
  const { page } = await visit("#view=stock");
  const charts = await page.locator(".chart").all();
  expect(charts).toHaveLength(8);
  for (const chart of charts) {
    expect(await chart.getByRole("img").getAttribute("aria-label")).toMatch(/\w\. .{20}/);
    await chart.getByRole("button", { name: /^Numbers and downloads/ }).click();
    await chart.getByRole("button", { name: "Numbers", exact: true }).click();
    expect(await chart.getByRole("row").count()).toBeGreaterThan(20);
  }
});
