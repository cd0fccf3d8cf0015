// The slider and the whole chart in view together, no label overlapping or clipped, and no sideways
// scroll: on a phone, a laptop and a projector, in English and French.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { serve } from "../helpers/browser.ts";
import { leeway, scratch } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";
import { layoutFaults, SCREENS } from "../helpers/geometry.ts";
import { faultsEverywhere } from "../helpers/layout.ts";
import { ODD_STOCKS, writeOddStock } from "../helpers/odd-stocks.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser({ shipped: true });
const temporary = scratch();
const folders = ODD_STOCKS.map((kind) => writeOddStock(temporary(kind), kind));
const published = leeway("publish", ...folders, "-o", temporary("site"));
const odd = await serve(temporary("site"));
afterAll(() => odd.stop());

const shipped = readdirSync(join(root, "public/assessments")).flatMap(
  (name) => /^(.*)\.leeway$/.exec(name)?.[1] ?? [],
);

test.each(shipped)("the outlook of %s", async (stock) => {
  const { page } = await visit(`#stock=${stock}`);
  expect(await faultsEverywhere(page)).toEqual([]);
});

test.each(ODD_STOCKS)("the outlook of a made-up stock: %s", async (stock) => {
  expect(published.status, published.stderr).toBe(0);
  const { page, alerts } = await visit(`${odd.url}#stock=${stock}`);
  expect([await alerts(), ...(await faultsEverywhere(page))]).toEqual([""]);
});

const pin = (plan, assumptions = {}) => ({ name: "", plan, assumptions, weights: [1] });
const PINS = JSON.stringify([
  pin({ catch: [12_000] }),
  pin({ catch: [12_000] }, { recruitmentScale: 0.5 }),
  pin({ catch: [20_000, 18_000, 16_000] }),
  pin({ rule: { shape: "ramp" } }),
]);

test.each([
  ["a rule", 'plan={"rule":{"shape":"ramp"}}&year=2027'],
  ["a TAC that cannot be taken", "tac=400000&year=2042&allYears=true"],
  ["a comparison", `view=compare&year=2027&pins=${PINS}`],
])("%s", async (_, keys) => {
  const { page, alerts } = await visit(`${odd.url}#stock=${ODD_STOCKS[0]}&${keys}`);
  expect([await alerts(), ...(await faultsEverywhere(page))]).toEqual([""]);
});

test("the judge of layouts sees a line through a label", async () => {
  const { page } = await visit("#stock=arrowtooth-goa-2021");
  await page
    .locator(".fan text", { hasText: "Above B40%" })
    .first()
    .evaluate((label) => {
      const { x, y } = document.querySelector(".fan path[fill=none]").getPointAtLength(20);
      label.setAttribute("x", x);
      label.setAttribute("y", y);
    });
  expect(await layoutFaults(page)).toEqual(['a line runs through "Above B40%"']);
});

test.each([
  ["arrowtooth-goa-2021", "Arrowtooth Flounder Gulf of Alaska"],
  ["arrowtooth-bc-2021", "Arrowtooth Flounder British Columbia coast"],
  ["arrowtooth-bc-2021&lang=fr", "Plie à grande bouche Côte de la Colombie-Britannique"],
  ["pop-5abc-2017", "Pacific Ocean Perch"],
])("a phone's header tells %s from any other stock of its name", async (stock, header) => {
  const { text } = await visit(`#stock=${stock}`, { viewport: SCREENS.phone });
  expect(await text(".stock-name")).toBe(header);
});

test("today's biomass has its label, where the past falls towards it", async () => {
  for (const viewport of Object.values(SCREENS)) {
    const { page } = await visit("#stock=arrowtooth-goa-2021", { viewport });
    const today = await page.locator(".said.size strong").textContent();
    expect(await page.locator(".fan text").allTextContents()).toContain(today);
  }
});

test("the judge of layouts sees a chart out of view, an overlap and a sideways scroll", async () => {
  const { page } = await visit(`${odd.url}#stock=no-history`, { viewport: SCREENS.laptop });
  await page.evaluate(() => {
    document.querySelector(".headline").style.height = "0";
    document.querySelector(".fan").style.marginTop = "50vh";
    document.querySelector(".credits").style.cssText = "width: 200vw; height: 1px";
  });
  expect((await layoutFaults(page)).join()).toMatch(/sideways.*overlaps.*chart is not wholly/);
});
