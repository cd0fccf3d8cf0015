// Compare's options: presets, their tables, keeping and saving them, and the briefing.

import { join } from "node:path";
import { encode } from "uqr";
import { afterAll, expect, test } from "vitest";
import { serve, settled } from "../helpers/browser.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, importedFile } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();
leeway("publish", importedFile, fixture("version-1.leeway"), "-o", temporary("site"));
const both = await serve(temporary("site"));
afterAll(() => both.stop());

const cellsOf = (page, table, option) =>
  page
    .getByRole("table", { name: table })
    .getByRole("row", { name: option })
    .getByRole("cell")
    .allInnerTexts();

async function add({ press }, preset) {
  await press("Add an option");
  await press(preset);
}

test("presets are named by what differs, and give their catches and quantiles", async () => {
  const chair = await visit("#view=compare&year=2025");
  for (const preset of ["10% less each year", "Recruitment like the last ten years"])
    await add(chair, preset);
  expect(await chair.text(".option-name")).toMatch(
    /10% less .* 5,000 t, recruitment as since 2012$/,
  );
  // 5,000 t, less a tenth in each year.
  expect(await cellsOf(chair.page, /^Catch by year/, /^A/)).toEqual(["4,500", "4,050", "3,645"]);
  const expected = records(
    ...["project", importedFile, "--catch", "5000", "--to", "2025"],
    ...["--resample-recruits", "2012:2021"],
  ).find(({ quantity, year }) => quantity === "depletion" && year === 2025);
  const [low, , middle, , high] = await cellsOf(chair.page, /^Range of the stock/, /^B/);
  expect([low, middle, high]).toEqual(
    ["q05", "q50", "q95"].map((key) => `${Math.round(100 * expected[key])}%`),
  );
  expect(await chair.text(".what-if")).toBe("");
});

test("pins survive a change of stock and a new visit, and can be saved and opened", async () => {
  const chair = await visit(`${both.url}#view=compare`);
  const { page, text, press, download } = chair;
  const open = async (stock, heading) => {
    await page.getByRole("combobox", { name: "Stock" }).selectOption(stock);
    await page.getByRole("heading", { name: heading }).waitFor();
    await press(/^Compare/);
  };
  await add(chair, "10% less each year");
  const names = await text(".option-name");
  const bytes = await download(() => add(chair, "Save these options as a file"));
  const folder = writeFolder(temporary("saved"), [
    { path: "options.json", bytes },
    { path: "cut.json", bytes: bytes.subarray(0, 200) },
  ]);
  const load = async ({ page: target }, name) => {
    await target.locator(".pins input[type=file]").setInputFiles(join(folder, name));
    await settled(target);
  };

  await open("version-1", "Synthetic stock");
  await load(chair, "options.json");
  expect([await text(".option-name"), await chair.alerts()]).toEqual([
    "",
    expect.stringMatching(/options are for Arrowtooth Flounder/),
  ]);
  await open("arrowtooth-bc-2021", "Arrowtooth Flounder");
  expect(await text(".option-name")).toBe(names);
  await page.goto("about:blank");
  await page.goto(both.url);
  await press("Compare (1)");
  expect(await text(".option-name")).toBe(names);

  const colleague = await visit("#view=compare");
  await load(colleague, "cut.json");
  expect(await colleague.alerts()).toMatch(/cut.json is not a file of saved options/);
  await load(colleague, "options.json");
  await expect.poll(() => colleague.text(".option-name"), { timeout: 20_000 }).toBe(names);
});

test("the briefing has the date, status, question, answer, notes, notice and link", async () => {
  const { page, share, press } = await visit("#tac=4000&year=2023");
  await page.clock.setFixedTime(new Date(2027, 2, 9, 12));
  await share("Add notes to the briefing…");
  await page.getByRole("textbox", { name: "Notes for the minutes" }).fill("Agreed <b>by all</b>.");
  await press("Close");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const briefing = page.locator("#briefing");
  expect((await briefing.textContent()).replace(/\s+/g, " ")).toMatch(
    /March 9, 2027.*not official advice.*Status2022: likely in the cautious zone.*QuestionWhat happens to the stock by 2023 with 4,000 t a year\?Answer.*a 61% chance.*Agreed <b>by all<\/b>\./,
  );

  const link = await briefing.locator(".address a").getAttribute("href");
  expect(link).toMatch(/#v=1&stock=arrowtooth-bc-2021&.*tac=4000.*year=2023.*&end$/);
  const drawn = (await briefing.locator(".qr path").getAttribute("d")).matchAll(/M(\d+) (\d+)/g);
  const dark = encode(link, { ecc: "L", border: 2 }).data.flatMap((row, y) =>
    row.flatMap((isDark, x) => (isDark ? `${x},${y}` : [])),
  );
  expect([...drawn].map(([, x, y]) => `${x},${y}`)).toEqual(dark);
});
