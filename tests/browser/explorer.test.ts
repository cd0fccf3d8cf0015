import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drop, settled, WATCH_WORKERS, workersAtRest } from "../helpers/browser.ts";
import { records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, importedFile, readFolder } from "../helpers/engine.ts";
import { edited, iscamRun } from "../helpers/iscam-run.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { host, visit } = await siteInBrowser();
const temporary = scratch();
const chance = (p) =>
  p < 0.005 ? "<1%" : p >= 0.995 ? ">99%" : p.toLocaleString("en", { style: "percent" });

test("the first screen is the arrowtooth outlook, within 2.5 MB", async () => {
  const { page, sentence, chosenRow, table, slider, press } = await visit();
  expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe("Arrowtooth Flounder");
  expect(await sentence()).toMatch(
    /^At 5,000 t a year there is a 65% chance .* at the start of 2023/,
  );
  expect(await chosenRow()).toMatch(/^5,000 t Current TAC 0% \S+ 65% <1%$/);
  await press("Report's columns");
  expect(await chosenRow()).toMatch(/^5,000 t .*<1% 65% 64%/);
  expect(await table.locator("thead").innerText()).toMatch(
    /in 2022[\s\S]*start of 2023: biomass below 20% of unfished/,
  );
  expect(await page.locator("main").innerText()).toMatch(
    /not official advice[\s\S]*Current TAC: 5,000[\s\S]*Fisheries and Oceans Canada/,
  );
  expect(await slider.inputValue()).toBe("5000");
  expect([...host.gzipped.values()].reduce((a, b) => a + b)).toBeLessThan(2.5e6);
});

test("every cell is the command's", async () => {
  const { page, rows } = await visit("#layout=metrics");
  await page.getByRole("combobox", { name: "Look ahead to" }).selectOption("2027");
  await settled(page);
  const shown = await rows();
  const cells = records("table", importedFile, "--years", "2027");
  for (let i = 0; i < cells.length; i += 3) {
    const row = cells.slice(i, i + 3);
    const start = `${row[0].catch.toLocaleString("en")} t ${row.map((cell) => chance(cell.probability)).join(" ")} `;
    expect(shown).toContainEqual(expect.stringContaining(start));
  }
});

test("the TAC follows the hand, the keys, a typed value and a click on a row", async () => {
  const { page, slider, sentence, table, type, chosenRow } = await visit();
  const fan = () => page.locator(".fan .plot > svg").innerHTML();
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + 60, box.y + box.height / 2);
  await page.mouse.down();
  await settled(page);
  const before = await fan();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 8 });
  await settled(page);
  expect(await sentence()).toMatch(/^At 5,000 t/); // while still dragging
  expect(await fan()).not.toBe(before);
  await page.mouse.up();

  for (const key of ["ArrowRight", "ArrowRight", "PageDown"]) await page.keyboard.press(key);
  await settled(page);
  expect(await chosenRow()).toMatch(/^4,600 t/);
  await slider.fill("7013.2"); // as Firefox ends a drag
  await expect.poll(sentence, { timeout: 20_000 }).toMatch(/^At 7,000 t/);
  await type("TAC in tonnes", "4 000");
  expect(await sentence()).toMatch(/^At 4,000 t a year there is a 61% chance/);
  await table
    .getByRole("row", { name: /^8,000/ })
    .getByRole("cell")
    .first()
    .click();
  await settled(page);
  expect(await slider.inputValue()).toBe("8000");

  await type("TAC in tonnes", "-5");
  expect(await page.locator(".tac-value .query").innerText()).toMatch(/Type a number from 0/);
  await type("TAC in tonnes", "90000");
  expect(await page.locator(".shortfall").innerText()).toMatch(/too few fish/);
  expect(await slider.inputValue()).toBe("90000");
});

test.each([0, 250])(
  "no frame shows figures beside another TAC, with a worker %i ms slow",
  async (delay) => {
    const { page, slider, sentence } = await visit();
    await page.evaluate((ms) => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...args) {
        setTimeout(() => post.apply(this, args), ms);
      };
      window.frameLog = [];
      const look = () => {
        const seen = (selector) => {
          const element = document.querySelector(selector);
          return element?.checkVisibility({ visibilityProperty: true })
            ? /[\d,]+(?=\st)/.exec(element.textContent)?.[0]
            : undefined;
        };
        window.frameLog.push([
          document.querySelector(".tac-value input").value,
          seen(".sentence"),
          seen("tr.chosen"),
        ]);
        requestAnimationFrame(look);
      };
      look();
    }, delay);
    // No step has been projected ahead for this year.
    await page.getByRole("combobox", { name: "Look ahead to" }).selectOption("2024");
    await settled(page);
    await slider.focus();
    for (let step = 0; step < 8; step++) await page.keyboard.press("PageUp", { delay: 30 });
    await settled(page);
    const frames = await page.evaluate(() => window.frameLog);
    expect(
      frames.filter(([typed, ...figures]) => figures.some((tac) => tac && tac !== typed)),
    ).toEqual([]);
    if (delay > 0) expect(frames.some(([, said, row]) => !said && !row)).toBe(true);
    expect(await sentence()).toMatch(/^At 9,000 t/);
  },
);

test("a step that was projected ahead asks no worker, and is not used for other settings", async () => {
  const { page, slider, chosenRow } = await visit("#layout=metrics", { waits: false });
  await page.addInitScript(WATCH_WORKERS);
  await page.reload();
  await settled(page);
  await workersAtRest(page);
  const byCommand = (year) => {
    const cells = records("table", importedFile, "--catches", "9050", "--years", year);
    return `9,050 t ${cells.map((cell) => chance(cell.probability)).join(" ")} `;
  };
  await page.evaluate("answers.length = 0");
  await slider.fill("9050");
  await settled(page);
  expect(await chosenRow()).toContain(byCommand("2023"));
  expect(await page.evaluate("answers")).toEqual([]);

  await page.getByRole("combobox", { name: "Look ahead to" }).selectOption("2027");
  await settled(page);
  expect(await chosenRow()).toContain(byCommand("2027"));
  expect(byCommand("2027")).not.toBe(byCommand("2023"));
});

test("the figures above the slider name their risk once, with the thumb at either end", async () => {
  const { page, slider } = await visit();
  for (const tonnes of ["0", await slider.getAttribute("max")]) {
    await slider.fill(tonnes);
    await settled(page);
    await expect.poll(() => page.locator(".ramp span", { hasText: "risk" }).count()).toBe(1);
  }
});

test("the chart fits its place in the very frame in which a warning takes some of it", async () => {
  const { page, type } = await visit();
  await page.evaluate(() => {
    const plot = document.querySelector(".fan .plot");
    window.heights = [];
    // This is called just before a frame is painted.
    new ResizeObserver(() =>
      window.heights.push([plot.clientHeight, Number(plot.firstChild.getAttribute("height"))]),
    ).observe(plot);
  });
  await type("TAC in tonnes", "90000");
  const heights = await page.evaluate(() => window.heights);
  expect(new Set(heights.flat()).size).toBeGreaterThan(1);
  expect(heights.filter(([place, chart]) => place !== chart)).toEqual([]);
});

test("a dropped file or folder opens, and a bad one leaves the page as it was", async () => {
  const { page, alerts, sentence, chosenRow } = await visit("#tac=4000");
  const bad = writeFolder(
    temporary("bad"),
    edited(readFolder(fixture("open/two-fleets")), "draws.csv", "0.6651", "NaN"),
  );
  await drop(page, bad);
  await expect
    .poll(alerts, { timeout: 20_000 })
    .toMatch(/bad could not be opened.*bad\/draws.csv, line 2, column h: "NaN" is not a number/);
  const cut = writeFolder(temporary("cut"), [
    { path: "a.leeway", bytes: readFileSync(fixture("version-1.leeway")).subarray(0, 9000) },
  ]);
  await drop(page, `${cut}/a.leeway`);
  await expect.poll(alerts, { timeout: 20_000 }).toMatch(/a.leeway: the file is cut off/);
  expect(await sentence()).toMatch(/^At 4,000 t a year there is a 61%/);

  await drop(page, fixture("open/midyear-ricker"));
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await page.getByRole("heading", { name: "Synthetic stock" }).waitFor();
  expect(await page.locator(".status").innerText()).toMatch(/Leeway's default lines/);
  await drop(page, fixture("version-1.leeway"));
  await page.getByText("Format version 1", { exact: true }).waitFor();
  expect(await chosenRow()).toMatch(/^1,000 t/);
  expect(await alerts()).toBe("");
});

test("an iSCAM folder asks for its unit, and can then be saved", async () => {
  const { page, download, share, table, press } = await visit();
  await page
    .locator("input[webkitdirectory]")
    .setInputFiles(writeFolder(temporary("run"), iscamRun().files));
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: "Open" }).click();
  expect(await dialog.isVisible()).toBe(true); // no unit has been chosen
  await dialog.getByLabel("Thousands of tonnes").check();
  await dialog.getByLabel("burn-in").fill("2");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "fish" }).waitFor();
  await press("Report's columns");
  expect(await page.locator(".decisions").innerText()).toMatch(
    /3,320\st[\s\S]*Posterior draws: 4\./,
  );
  expect(await table.locator("thead").innerText()).toMatch(
    /from 2006 to 2007[\s\S]*at spawning time in 2007/,
  );

  const saved = writeFolder(temporary("saved"), [
    { path: "fish.leeway", bytes: await download(() => share(/\.leeway file$/)) },
  ]);
  expect(records("summary", `${saved}/fish.leeway`)).toContainEqual(
    expect.objectContaining({ quantity: "catch", year: 2005, q50: 1500 }),
  );
});

test.each([".json", ".le", ".wasm"])(
  // The second is both the lean copy and the .leeway file.
  "a failed download of the %s is explained, and can be tried again",
  async (ending) => {
    host.refuses = (name) => name.includes(ending);
    const { page, alerts, press, sentence } = await visit("#tac=4000", { waits: false });
    await expect.poll(alerts, { timeout: 20_000 }).toMatch(/could not be downloaded/);
    host.refuses = () => false;
    await press("Try again");
    expect(await sentence()).toMatch(/^At 4,000 t/);
    expect(await page.getByRole("alert").count()).toBe(0);
  },
);

test("a ladder replaces the rows on Enter, but not while a field is unread", async () => {
  const { page, type, press, rows } = await visit("#panel=table&layout=metrics&tac=0");
  const before = await rows();
  await page.getByLabel("To", { exact: true }).fill("3000");
  await type("In steps of", "many");
  await press("Replace the rows");
  expect(await rows()).toEqual(before);
  await type("In steps of", "1500");
  expect((await rows()).map((row) => row.split(" t")[0])).toEqual(["0", "1,500", "3,000"]);
});
