import { expect, test } from "vitest";
import { readSvg, settled } from "../helpers/browser.ts";
import { records } from "../helpers/command.ts";
import { fixture, importedFile } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const clipboard = async (page) => {
  await page.getByText("Copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
};
const choose = async (page, name, option) => {
  await page.getByRole("combobox", { name, exact: true }).selectOption(option);
  await settled(page);
};
const tick = async (page, name) => {
  await page.getByLabel(name, { exact: true }).check();
  await settled(page);
};
const csvRows = (bytes, separator = ",") =>
  bytes
    .toString()
    .slice(1)
    .split("\n")
    .map((line) => line.split(separator));

test("a meeting: set, solve, pin, share, reopen offline, export", async () => {
  const chair = await visit();
  await chair.type("TAC in tonnes", "4,000");
  await choose(chair.page, "Look ahead to", "2027");
  await chair.press("Pin");

  await chair.press("Find a TAC");
  await chair.type("at most", "10");
  const [{ catch: solved }] = records(
    "solve",
    importedFile,
    "--metric",
    "B<0.2B0",
    "--year",
    "2027",
    "--probability",
    "0.1",
  );
  expect(await chair.page.locator(".answer").innerText()).toMatch(/2027: 10\.0%/);
  await chair.page.getByRole("img", { name: /Risk against TAC/ }).waitFor();
  await chair.press(new RegExp(`^Use ${solved.toLocaleString("en")}`));
  expect(await chair.sentence()).toMatch(/a 10% chance that it is in the critical zone/);

  await chair.press("What if…");
  await tick(chair.page, "Like chosen past years");
  expect(await chair.page.locator(".what-if").innerText()).toMatch(
    /not the assessment's.*2012–2021/,
  );
  await chair.press("Pin");
  await chair.press("Compare (2)");
  await chair.page.locator(".option-name").nth(1).click();
  await chair.type("Name of option B", "Poor years");
  const compared = await chair.rows();
  const [poor] = records(
    "table",
    importedFile,
    "--catches",
    String(solved),
    "--years",
    "2027",
    "--metric",
    "B<0.4B0",
    "--resample-recruits",
    "2012:2021",
  );
  expect(compared[1]).toMatch(new RegExp(`Poor years .* ${Math.round(100 * poor.probability)}% `));

  await chair.share("Copy a link");
  const fisher = await visit(await clipboard(chair.page), { serviceWorkers: "allow" });
  expect(await fisher.rows()).toEqual(compared);
  await fisher.page.waitForFunction(() => navigator.serviceWorker.controller);
  await fisher.page.context().setOffline(true);
  await fisher.page.reload();
  await settled(fisher.page);
  expect(await fisher.rows()).toEqual(compared);

  await fisher.page.setViewportSize({ width: 390, height: 844 });
  await settled(fisher.page);
  const csv = await fisher.download(() => fisher.share("Download the table"));
  expect(Number(csvRows(csv)[2][4])).toBe(poor.probability);
  expect(csv.toString()).toMatch(/Arrowtooth Flounder[\s\S]*WHAT-IF[\s\S]*Posterior draws,500/);
});

test("every export carries the stock, the assumptions and the number of draws", async () => {
  const { page, download, share, chartMenu } = await visit(
    '#tac=4500&assumptions={"shareCaught":0.8}',
  );
  const facts =
    /Arrowtooth Flounder[\s\S]*WHAT-IF[\s\S]*80% of the TAC caught[\s\S]*Posterior draws(: |,)500[\s\S]*not official advice/;
  const csv = await download(() => share("Download the table"));
  expect(csv.toString()).toMatch(facts);
  const expected = records("table", importedFile, "--catches", "3600").map((cell) =>
    String(cell.probability),
  );
  expect(csvRows(csv)).toContainEqual(["4500", ...expected]);

  await share("Copy the table");
  expect(await clipboard(page)).toMatch(/\n4,500\st\t<1%\t/);
  expect(await clipboard(page)).toMatch(facts);
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
  );
  expect(html).toMatch(/<table[\s\S]*<td>&lt;1%<\/td>/);

  const svg = (await download(() => chartMenu("Save as SVG"))).toString();
  expect((await readSvg(page, svg)).text).toMatch(facts);
  const png = await download(() => chartMenu("Save as PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 2000]).toEqual(["PNG", true]);

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.locator("#briefing").textContent()).toMatch(
    /Arrowtooth Flounder.*not official advice.*WHAT-IF.*80% of the TAC caught.*Posterior draws: 500/s,
  );
});

test.each([
  "",
  "#lang=fr&year=2032&tac=40500&layout=years",
  '#lang=fr&year=2032&plan={"rule":{"shape":"ramp"}}&panel=solve&assumptions={"shareCaught":0.8}',
  `#lang=fr&year=2032&view=compare&pins=${JSON.stringify(
    [1, 2, 3, 4, 5].map((i) => ({
      name: "",
      plan: { F: [i / 10] },
      assumptions: { shareCaught: 0.8 },
      weights: [1],
    })),
  )}`,
  `#catches=${Array.from({ length: 150 }, (_, i) => 100 * i)}`,
])("the briefing is one page: %#", async (address) => {
  const { page } = await visit(address);
  for (const format of ["Letter", "A4"])
    expect(
      (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g),
    ).toHaveLength(1);
});

test("Back undoes, a whole drag at a time", async () => {
  const { page, type, slider, sentence, press } = await visit();
  const step = async (move) => {
    await move();
    await settled(page);
    return (await sentence()).slice(0, 11);
  };
  await type("TAC in tonnes", "7000");
  await press("What if…");
  await slider.evaluate(async (input) => {
    for (const tonnes of [7100, 7200, 8000]) {
      input.value = tonnes;
      input.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
  });
  await page.waitForURL(/tac=8000/);
  expect(await step(() => page.goBack())).toBe("At 7,000 t ");
  await step(() => page.goBack());
  expect(await page.locator(".panel").count()).toBe(0);
  expect(await step(() => page.goBack())).toBe("At 5,000 t ");
  expect(await step(() => page.goForward())).toBe("At 7,000 t ");
});

test.each([
  ["#v=1&stock=arrowtooth-bc-2021&tac=400", /damaged/],
  ["#tac=4000&year=1990", /damaged/],
  [
    '#tac=4000&pins=[{"name":"x","plan":{"catch":[1]},"assumptions":{"fleetShares":[1]},"weights":[1]}]',
    /damaged/,
  ],
  ['#tac=4000&metrics=["<img src=x>"]', /damaged/],
  ["#tac=4000&stock=cod", /does not have/],
  ["#v=1&data=abc&tac=4000&end", /file that is not on this site/],
])("%s opens the defaults with a notice", async (address, notice) => {
  const { sentence, alerts } = await visit(address);
  expect([await sentence(), await alerts()]).toEqual([
    expect.stringMatching(/^At 5,000 t/),
    expect.stringMatching(notice),
  ]);
});

test("a link made for other data says so", async () => {
  const { sentence, alerts } = await visit("#stock=arrowtooth-bc-2021&data=abc&tac=4000");
  expect([await sentence(), await alerts()]).toEqual([
    expect.stringMatching(/^At 4,000 t/),
    expect.stringMatching(/has been updated/),
  ]);
});

test("the table can be edited, in all three layouts", async () => {
  const { page, press, type, rows, table, chosenRow } = await visit("#tac=9000&year=2027");
  await press("Edit table");
  await page.getByRole("textbox", { name: "To", exact: true }).fill("6000");
  await type("In steps of", "3000");
  await type("Add a row", "4 500");
  expect((await rows()).map((row) => row.split(" ")[0])).toEqual([
    "0",
    "3,000",
    "4,500",
    "6,000",
    "9,000",
  ]);

  await tick(page, "In any year up to then");
  await type("Threshold", "35");
  const [ever] = records(
    "table",
    importedFile,
    "--catches",
    "9000",
    "--years",
    "2027",
    "--metric",
    "any(B<0.35B0)",
  );
  expect((await chosenRow()).split(" ")[5]).toBe(`${Math.round(100 * ever.probability)}%`);
  await choose(page, "Outcome", "u>");
  await page.getByRole("checkbox", { name: "In any year" }).uncheck();
  await press("Add");
  expect(await table.locator("thead").innerText()).toMatch(
    /in any year up to 2027[\s\S]*in 2026: harvest rate above umsy/,
  );

  await tick(page, "Years");
  await press("Add a year");
  expect(await table.locator("thead .title").allInnerTexts()).toEqual(
    expect.arrayContaining(["2023", "2025", "2032"]),
  );
  await tick(page, "Expected biomass");
  const [{ q50, change }] = records("table", importedFile, "--catches", "9000", "--biomass");
  expect(await chosenRow()).toContain(
    `9,000 t ${Number(q50.toPrecision(3)).toLocaleString("en")} ${Math.round(100 * change)}%`,
  );
});

test("harvest plans give the command's figures", async () => {
  const { page, press, type, sentence, alerts } = await visit("#year=2032");
  const meanCatch = () => page.locator(".measures dd").first().innerText();
  const fromCommand = (...args) => {
    const { mean } = records("project", importedFile, "--to", "2031", ...args).find(
      ({ quantity }) => quantity === "mean_catch",
    );
    return `${Math.round(mean).toLocaleString("en")}\u00a0t`;
  };
  await press("Harvest plan");
  await tick(page, "A TAC or F for each year");
  await type("2024 onwards", "2500");
  expect([await sentence(), await meanCatch()]).toEqual([
    expect.stringMatching(/^With 5,000 t, 5,000 t, then 2,500 t/),
    "3,000\u00a0t",
  ]);
  await tick(page, "Constant F");
  expect(await meanCatch()).toBe(fromCommand("--F", "0.1"));
  await tick(page, "A harvest rule");
  await choose(page, "Rule", "40-10");
  await type("Largest yearly change", "15");
  await type("Ceiling", "9000");
  expect(await meanCatch()).toBe(
    fromCommand("--rule", "40-10", "--max-change", "0.15", "--ceiling", "9000"),
  );
  expect(await page.locator(".dials").innerText()).toMatch(/sees the true biomass/);
  await page.getByRole("img", { name: /The rule. No fishing below 10%/ }).waitFor();

  await type("No fishing below", "60");
  expect(await alerts()).toMatch(/could not be applied.*lower control point/);
  expect(await page.getByRole("textbox", { name: "No fishing below" }).inputValue()).toBe("10");
});

test("French has its own words and numbers, and queries what could mean two things", async () => {
  const { page, type, sentence, press, download, share } = await visit("#layout=metrics", {
    locale: "fr-CA",
  });
  expect(await page.locator("html").getAttribute("lang")).toBe("fr");
  await type("TAC en tonnes", "4,5");
  expect(await sentence()).toMatch(/^À 4,5 t par an/);
  await type("TAC en tonnes", "4,000");
  expect(await page.locator(".tac-value .query").innerText()).toMatch(/Vouliez-vous dire/);
  await press(/^4\s000$/);
  expect(await sentence()).toMatch(/^À 4 000 t par an, il y a une probabilité de 61 %/);
  expect(csvRows(await download(() => share("Télécharger")), ";")).toContainEqual([
    "4000",
    "0",
    "0,61",
    "0,486",
    "0",
  ]);
  await press("English");
  expect(await sentence()).toMatch(/^At 4,000 t/);
});

test("runs can be switched, overlaid and pooled, and a link to one's own file applies once it is open", async () => {
  const file = fixture("version-1.leeway");
  const open = async (page) => {
    await page.locator("input[type=file]").first().setInputFiles(file);
    await page.getByText("Format version 1", { exact: true }).waitFor();
    await settled(page);
  };
  const { page, type, download, share, chosenRow, chartMenu, press } = await visit();
  await open(page);
  await press("Report's columns");
  await type("TAC in tonnes", "4500");
  const probabilities = async () =>
    csvRows(await download(() => share("Download the table")))
      .find(([tac]) => tac === "4500")
      .slice(1, 2)
      .map(Number);
  const fromCommand = (...args) => [
    records("table", file, "--catches", "4500", "--years", "2030", ...args)[0].probability,
  ];
  await choose(page, "Model run", { label: "Mid-year Ricker" });
  expect(await probabilities()).toEqual(fromCommand("--run", "2"));
  await choose(page, "Model run", { label: "Pooled by weight" });
  await page.locator(".runs summary").click();
  await type("Every option", "0");
  expect(await probabilities()).toEqual(fromCommand("--weights", "2,1,0"));
  await chartMenu("Overlay the runs");
  await settled(page);
  expect(await page.locator(".fan .plot > svg").textContent()).toMatch(
    /Two fleets.*Mid-year Ricker.*Every option/,
  );

  await share("Copy a link");
  const other = await visit(await clipboard(page));
  await open(other.page);
  expect(await other.chosenRow()).toBe(await chosenRow());
});

test("presenting enlarges the outlook to fit a projector, and Escape ends it", async () => {
  const { page, press } = await visit();
  const size = () =>
    page
      .locator(".headline")
      .evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const before = await size();
  await press("Present");
  expect(await size()).toBeGreaterThan(1.1 * before);
  expect(
    await page.evaluate(() => document.documentElement.scrollHeight - innerHeight),
  ).toBeLessThanOrEqual(0);
  await page.keyboard.press("Escape");
  await expect.poll(size).toBe(before);
});
