import axe from "axe-core";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { without } from "../helpers/import.ts";
import { siteInBrowser } from "../helpers/page.ts";
import { ss3Run } from "../helpers/ss3-run.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();
const { files } = ss3Run({ draws: 40 });
const inSubfolder = files.map((file) =>
  /posterior/.test(file.path) ? { ...file, path: `mcmc/${file.path}` } : file,
);

test("a dropped run shows its files and draws, and opens as the user sets it", async () => {
  const { page, download, share } = await visit();
  const folder = writeFolder(temporary("plaice"), [
    ...inSubfolder,
    { path: "notes.csv", bytes: "x" },
  ]);
  await drop(page, folder);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("burn-in").fill("10");
  await dialog.getByLabel("Name of fleet 2").fill("<b>Hooks</b>");
  await dialog.getByLabel("% of the MSY level").check();
  expect((await dialog.innerText()).replace(/\s+/g, " ")).toMatch(
    /Draws found: 40\. Dropped as burn-in: 10\. Kept: 30\. Report.sso report mcmc\/posterior_vectors.sso posterior draws .* is not used: notes\.csv/,
  );
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);

  await dialog.getByLabel("Limit reference point").fill("90");
  await page.keyboard.press("Enter");
  await dialog.getByText(/the limit is above the upper/).waitFor();
  await dialog.getByLabel("Limit reference point").fill("50");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Plaice", exact: true }).waitFor();

  const settings = {
    fleets: ["Trawl", "<b>Hooks</b>"],
    policy: { limit: "0.5Bmsy", upper: "0.8Bmsy" },
  };
  const saved = writeFolder(temporary("saved"), [
    { path: "page.leeway", bytes: await download(() => share(/\.leeway file$/)) },
    { path: "settings.json", bytes: JSON.stringify(settings) },
  ]);
  leeway(
    "import",
    folder,
    "--burn-in",
    "10",
    "--settings",
    `${saved}/settings.json`,
    "-o",
    `${saved}/command.leeway`,
  );
  expect(records("table", `${saved}/page.leeway`)).toEqual(
    records("table", `${saved}/command.leeway`),
  );
  expect(leeway("summary", `${saved}/page.leeway`).stdout).toMatch(/Trawl,\s+<b>Hooks<\/b>/);
});

test("a zip of a report in eggs opens as a point estimate, with no biomass in tonnes", async () => {
  const { page, press } = await visit();
  const bytes = zipSync(
    Object.fromEntries(ss3Run({ eggs: true }).files.map(({ path, bytes }) => [path, bytes])),
  );
  await drop(page, `${writeFolder(temporary("zip"), [{ path: "run.zip", bytes }])}/run.zip`);
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await page.locator(".notice").getByText("This is a point estimate").waitFor();
  await page.locator(".fan select").selectOption({ label: "Eggs" });
  await settled(page);
  expect(await page.locator(".fan svg[role=img]").textContent()).not.toMatch(/\d\st\b|Tonnes/);
  await press("The stock");
  await page.getByText("Unfished biomass, B0 (eggs)").waitFor();
});

test("what is missing is said as on the command line", async () => {
  const { page, alerts } = await visit();
  const folder = writeFolder(temporary("partial"), without(files, /^derived/));
  await drop(page, folder);
  const [, message] = /partial\/(.*)/.exec(
    leeway("import", folder, "-o", temporary("never.leeway")).stderr,
  );
  await expect.poll(alerts, { timeout: 20_000 }).toContain(message);
});

test.each([
  ["stops without a word", () => self.close()],
  ["throws", () => void setTimeout(() => JSON.parse("{"))],
])("if a worker %s, the page goes on with the same settings", async (_, kill) => {
  const address = '#year=2027&assumptions={"shareCaught":0.5}&tac=';
  const expected = await (await visit(`${address}9000`)).sentence();
  const { page, type, sentence, alerts } = await visit(`${address}4000`, { allowsErrors: true });
  for (const worker of page.workers()) await worker.evaluate(kill).catch(() => {});
  await type("TAC in tonnes", "9000");
  await expect.poll(sentence, { timeout: 20_000 }).toBe(expected);
  expect(await alerts()).toBe("");
});
