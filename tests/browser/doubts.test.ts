import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { scratch, writeFolder } from "../helpers/command.ts";
import { fixture, readFolder } from "../helpers/engine.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser();
const temporary = scratch();

test("a fit lists the table that it leaves out, and its warning shows in both languages and in exports", async () => {
  const { page, download, share } = await visit();
  const files = readFolder(fixture("tiny-model")).map((file) =>
    file.path === "ages.csv" ? { ...file, path: "read in the lab.csv" } : file,
  );
  await drop(page, writeFolder(temporary("tiny"), files));
  const dialog = page.getByRole("dialog");
  await dialog.getByText("indices of abundance").waitFor();
  expect(await dialog.locator(".left-out").innerText()).toMatch(/not used: read in the lab\.csv$/);
  await dialog.getByRole("checkbox").check();
  await dialog.locator("[type=submit]").click();

  await page.getByText(/selectivity of Trawl, Survey is estimated with no ages/).waitFor();
  await settled(page);
  expect(String(await download(() => share(/as CSV/)))).toMatch(/estimated with no ages/);
  await page.getByRole("button", { name: "Français" }).click();
  await page.getByText(/est estimée sans données d’âge/).waitFor();
});
