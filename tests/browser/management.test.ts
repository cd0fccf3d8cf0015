import axe from "axe-core";
import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { records, scratch, writeFolder } from "../helpers/command.ts";
import { managedFiles } from "../helpers/managed.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();

test("a point estimate under a chosen framework starts after its settled catches, and shows no chances", async () => {
  const files = managedFiles({ policy: { settled_catches: [900, 800] } }, { isPoint: true });
  const folder = writeFolder(temporary("stock"), files);
  const { page, press, sentence, chosenRow, type } = await visit();
  const text = async () => (await page.locator(".view").innerText()).replace(/\s+/g, " ");
  await drop(page, folder);
  await page
    .getByLabel("Management framework")
    .selectOption({ label: "Pacific council: flatfish (25-5, F30%)" });
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await page.getByRole("heading", { name: "Synthetic stock" }).waitFor();
  await settled(page);

  expect(await sentence()).toMatch(
    /^At 800 t a year .* projected to be \d+% of unfished at the start of 2028, which is above its target/,
  );
  expect(await text()).toMatch(
    /900 t in 2025 and 800 t in 2026\. The plan starts in 2027.*[\d,]+ t ABC.* [\d,]+ t OFL.*computed by Leeway/,
  );
  const [{ q50 }] = records("table", folder, "--from", "2027", "--catch", "800", "--biomass");
  expect(await chosenRow()).toContain(` ${Number(q50.toPrecision(3)).toLocaleString("en")} `);

  await press("Change");
  await type("Settled catch in 2026", "500");
  await expect.poll(() => page.url()).toContain("settled=900%2C500");
  await page.getByLabel("A harvest rule").check();
  await settled(page);
  expect(await text()).toMatch(
    /the 25-5 rule \(from 0.05B0 to 0.25B0, full rate F30%, a buffer of 0.935 on the catch in 2027/,
  );
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);

  await press("Pin");
  for (const name of ["Find a TAC", /^Compare/, "The stock"]) {
    await press(name);
    expect(await text()).not.toMatch(/[<>]\s?(1|99)%|\bchance (of|that)|Monte Carlo/i);
  }
});
