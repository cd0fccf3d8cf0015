// A SAM fit, from the dialog to its catch options. The command gives what is expected.

import { join } from "node:path";
import axe from "axe-core";
import { expect, test } from "vitest";
import { drop, settled } from "../helpers/browser.ts";
import { leeway, records, scratch } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";
import { layoutFaults, SCREENS } from "../helpers/geometry.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser({ shipped: true });
const temporary = scratch();
const fit = join(root, "examples/made-up-haddock.rds");

test("a dropped fit takes its forecast and points in the dialog, and gives the command's options", async () => {
  const { page, press, download } = await visit("#stock=made-up-haddock");
  await drop(page, fit);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Tonnes", { exact: true }).check();
  await dialog.getByLabel("A catch").check();
  await dialog.getByLabel(/^Catch in \d+/).fill("21 000");
  await dialog.getByLabel("Recruits from", { exact: true }).selectOption("2010");
  expect(await dialog.getByLabel("Blim").inputValue()).toBe("");
  const typed = { Blim: "50000", Btrigger: "70000", Fmsy: "0.25", "Current TAC": "20000" };
  for (const [label, text] of Object.entries(typed))
    await dialog.getByLabel(new RegExp(`^${label}\\b`)).fill(text);
  await dialog.getByRole("button", { name: "Open", exact: true }).click();
  await dialog.waitFor({ state: "detached" });
  await settled(page);
  await page.locator("nav").getByText("Catch options").click();
  await settled(page);

  const file = temporary("haddock.leeway");
  const made = leeway(
    ...["import", fit, "--mass-unit", "t", "--intermediate", "21000"],
    ...["--recruit-years", "2010-2025", "--blim", "50000", "--btrigger", "70000"],
    ...["--fmsy", "0.25", "--current-tac", "20000", "-o", file],
  );
  expect(made.status, made.stderr).toBe(0);
  const expected = records("options", file);
  const csv = (await download(() => press("Download CSV"))).toString();
  for (const row of expected) expect(csv, row.basis).toContain(`${row.catch},${row.landings},`);
  expect(expected[0].option).toBe("msy_approach");
  expect(await page.locator(".catch-options tbody tr").first().innerText()).toContain(
    Math.round(expected[0].catch).toLocaleString("en"),
  );
});

test.each([
  ["en", "laptop"],
  ["fr", "phone"],
])("the catch options pass axe and fit the screen in %s on a %s", async (language, screen) => {
  const { page } = await visit(`#stock=made-up-haddock&view=options&lang=${language}`, {
    viewport: SCREENS[screen],
  });
  expect(await layoutFaults(page)).toEqual([]);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
});
