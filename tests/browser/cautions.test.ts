// What the page says so that a right figure does not mislead, on the shipped stocks.
import { expect, test } from "vitest";
import { settled } from "../helpers/browser.ts";
import { leeway, records } from "../helpers/command.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { visit } = await siteInBrowser({ shipped: true });
const STOCK = "arrowtooth-bc-2021";
const link = (rest) => `#v=1&stock=${STOCK}&${rest}&end`;
const percent = (share) => share.toLocaleString("en", { style: "percent" });

test("a rule shows its first catch and its worst year, and a new one starts at a rate that suits", async () => {
  const { page, press, sentence, text } = await visit(
    link('plan={"rule":{"shape":"ramp"}}&year=2027'),
  );
  // The command gives 42,630 t in 2022, and a closure, which is at 0.2 B0, in 56.8% of draws.
  expect(await sentence()).toMatch(/less than a 1% chance that it is in the critical zone/);
  expect(await text(".plan-summary")).toMatch(/catch in 2022 is about 42,600 t/);
  expect(await text(".on-the-way")).toBe("Riskier on the way 57% risk of being critical in 2023");
  const warnings = (...more) =>
    leeway("project", STOCK, "--rule", "ramp", "--to", "2027", ...more).stderr;
  expect(warnings()).toMatch(/--rule-rate F40%/);
  expect(warnings("--rule-rate", "F40%")).not.toMatch(/--rule-rate/);

  await press("Back to one TAC");
  await press("Harvest plan");
  await page.getByRole("radio", { name: "A harvest rule" }).click();
  await page.getByText("Its catch in 2022 is about 23,700 t").waitFor();
  await expect.poll(() => decodeURIComponent(page.url())).toContain('"rate":"F40%"');
});

test("a few futures that fall short raise no alarm", async () => {
  const [{ shortfall }] = records("table", STOCK, "--catches", "12000", "--years", "2027");
  expect([shortfall > 0, shortfall < 0.01]).toEqual([true, true]);
  const { text } = await visit(link("tac=12000&year=2027"));
  expect(await text(".shortfall")).toBe("");
});

test("peels and unconverged runs are kept out of advice, and named where they are asked for", async () => {
  const { page, press, text } = await visit(link("tac=5000&year=2023"));
  const chooser = page.getByRole("combobox", { name: "Model run" });
  const choose = async (label) => {
    await chooser.selectOption({ label });
    await settled(page);
  };
  expect(await chooser.innerText()).not.toMatch(/Peel/);
  await choose("Pooled by weight");
  expect(await text(".runs .note")).toMatch(/Left out.*Fleets select by maturity/);
  expect(await text(".notice.error")).toBe("");

  await choose("Fleets select by maturity");
  await press("Pin");
  await choose("Base");
  await press("Pin");
  await press(/^Compare/);
  expect(await text(".notice.error")).toMatch(
    /^Fleets select by maturity: This fit has not converged/,
  );
  expect(await text(".option-name")).toBe("5,000 t, Fleets select by maturity 5,000 t, Base");

  const run = "Lower index error";
  const [today, then] = records(
    ...["table", STOCK, "--run", run, "--catches", "5000", "--metric", "B<0.2B0"],
    ...["--years", "2022,2023"],
  ).map(({ probability }) => percent(probability));
  const row = page.getByRole("table", { name: /each model run/ }).getByRole("row", { name: run });
  await expect
    .poll(() => row.getByRole("cell").allInnerTexts(), { timeout: 30_000 })
    .toEqual([today, then, then]);

  await press("The fit");
  await choose("Peel 8");
  await press("Outlook");
  expect(await text(".notice.error")).toMatch(/^Peel 8: .*It is not advice/);
});

test.each(["", "&year=2017&scale=tonnes"])(
  "on a phone, the target's name keeps away from today's figure and the projection: %s",
  async (rest) => {
    const viewport = { width: 390, height: 844 };
    const { page } = await visit(`#stock=pop-5abc-2017${rest}`, { viewport });
    const chart = page.locator(".view .chart").first();
    const box = (hasText) => chart.locator("text", { hasText }).first().boundingBox();
    const [name, today] = [await box("Target"), await box(/^(27%|23,900\st)$/)];
    expect(await chart.locator("text", { hasText: /^(27%|23,900\st)$/ }).count()).toBe(1);
    expect(today.x - (name.x + name.width)).toBeGreaterThan(name.height);
  },
);
