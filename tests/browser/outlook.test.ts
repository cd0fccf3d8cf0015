// What the first screen says, and the charts' readouts.

import { afterAll, expect, test } from "vitest";
import { serve } from "../helpers/browser.ts";
import { leeway, records, scratch } from "../helpers/command.ts";
import { importedFile } from "../helpers/engine.ts";
import { pastBiomass, writeOddStock } from "../helpers/odd-stocks.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();
const [point, young] = ["point-estimate", "no-history"].map((kind) =>
  writeOddStock(temporary(kind), kind),
);
leeway("publish", point, young, "-o", temporary("site"));
const odd = await serve(temporary("site"));
afterAll(() => odd.stop());

const percent = (share) => `${Math.round(100 * Math.abs(share))}%`;
const projected = (stock, quantity, year, tonnes = "0") =>
  records("project", stock, "--catch", tonnes, "--to", "2027").find(
    (row) => row.quantity === quantity && row.year === year,
  );
const risk = (metric, year, tonnes) =>
  records("table", importedFile, "--catches", tonnes, "--metric", metric, "--years", year)[0]
    .probability;

test("the status and the headline give the command's figures", async () => {
  const { text } = await visit("#tac=4500&year=2027");
  const { q05, q50, q95 } = projected(importedFile, "depletion", 2022);
  expect(await text(".said.state")).toBe(
    `2022: likely in the cautious zone ${percent(risk("B<0.4B0", "2022", "0"))} risk of being below healthy`,
  );
  expect(await text(".said.size")).toBe(
    `${percent(q50)} of unfished 90% range: ${percent(q05)} to ${percent(q95)}`,
  );
  const [{ change }] = records(
    ...["table", importedFile, "--catches", "4500", "--years", "2027", "--biomass"],
  );
  expect(await text(".headline .result")).toBe(
    `At 4,500 t a year, the stock is expected to grow ${percent(change)} by`,
  );
  const [chosen, idle] = ["4500", "0"].map((tonnes) => percent(risk("B<0.4B0", "2027", tonnes)));
  expect(await text(".figure.low")).toMatch(new RegExp(`^${chosen} .* ${idle} with no fishing$`));
  expect(await text(".on-the-way")).toMatch(
    new RegExp(`^Riskier on the way ${percent(risk("B<0.4B0", "2023", "4500"))} .* in 2023$`),
  );
});

test("the trend is that of the history, and a stock with none has no trend", async () => {
  const now = projected(point, "B", 2022).q50;
  const { text } = await visit(`${odd.url}#stock=point-estimate`);
  const share = now / pastBiomass(2017) - 1;
  expect(await text(".said.trend")).toBe(
    `${share > 0 ? "Up" : "Down"} ${percent(share)} in 5 years the lowest from 1900 on`,
  );
  expect(await text(".statements")).toMatch(/^2022: estimated to be .*one estimate, with no range/);
  expect(await text(".view")).not.toMatch(/risk of/i);

  const other = await visit(`${odd.url}#stock=no-history`);
  expect(await other.text(".status")).toMatch(/^2022: .*by Leeway's default lines/);
  expect(await other.text(".said.trend, .sparkline")).toBe("");
});

test("a chart gives its values to the keyboard, the mouse and a finger", async () => {
  const { page, text } = await visit("#tac=4500&year=2027", { hasTouch: true });
  const readout = page.locator(".fan .readout");
  const values = () => text(".fan .values");
  await readout.press("End");
  const last = Number((await values()).slice(0, 4));
  for (let year = last; year > 2025; year--) await readout.press("ArrowLeft");
  const { q50 } = projected(importedFile, "depletion", 2025, "4500");
  const byKeys = await values();
  expect(byKeys).toMatch(new RegExp(`^2025 .*${percent(q50)}`));

  const { x, y, height } = await page.locator(".fan .guide").boundingBox();
  await readout.press("Escape");
  expect(await values()).toBe("");
  await page.mouse.move(x, y + height / 2);
  await expect.poll(values).toBe(byKeys);
  await page.mouse.move(0, 0);
  await expect.poll(values).toBe("");
  await page.touchscreen.tap(x, y + height / 2);
  await expect.poll(values).toBe(byKeys);
});

test("years of recruitment are picked by dragging across their chart", async () => {
  const { page, text } = await visit("#panel=whatIf");
  const readout = page.locator(".panel .readout");
  const placeAfter = async (...keys) => {
    for (const key of keys) await readout.press(key);
    const { x, y } = await page.locator(".panel .guide").boundingBox();
    return { x, y: y + 20, year: (await text(".panel .values")).slice(0, 4) };
  };
  const [to, from] = [await placeAfter("End", "ArrowLeft"), await placeAfter("PageDown")];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  expect([from.year, to.year]).toEqual(["2010", "2020"]);
  await expect.poll(() => text(".what-if"), { timeout: 20_000 }).toContain("2010–2020");
});

test("on a phone, the lines for today and the horizon break for the zones' names", async () => {
  const { page } = await visit("#year=2023", { viewport: { width: 390, height: 844 } });
  const chart = page.locator(".view .chart").first();
  const name = await chart.locator("text", { hasText: "Critical below" }).boundingBox();
  const lines = await chart.locator(".uprights path").evaluateAll(
    (paths, middle) => {
      return paths.map((path) => {
        const lengths = Array.from({ length: path.getTotalLength() }, (_, i) => i);
        const points = lengths.map((length) =>
          DOMPoint.fromPoint(path.getPointAtLength(length)).matrixTransform(path.getScreenCTM()),
        );
        const nearest = Math.min(...points.map(({ y }) => Math.abs(y - middle)));
        return { x: points[0].x, end: points.at(-1).y, nearest };
      });
    },
    name.y + name.height / 2,
  );
  expect(lines).toHaveLength(2);
  for (const { x, end, nearest } of lines) {
    expect(x).toBeGreaterThan(name.x);
    expect(x).toBeLessThan(name.x + name.width);
    expect(end).toBeGreaterThan(name.y + name.height);
    expect(nearest).toBeGreaterThan(name.height / 3);
  }
});
