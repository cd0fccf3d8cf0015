// The shipped site, when its module and its draws are slow to come.

import { expect, test } from "vitest";
import { settled } from "../helpers/browser.ts";
import { records } from "../helpers/command.ts";
import { siteInBrowser } from "../helpers/page.ts";

const { host, visit } = await siteInBrowser({ shipped: true });
const STOCKS = [
  "arrowtooth-bc-2021",
  "arrowtooth-goa-2021",
  "made-up-haddock",
  "pop-5abc-2017",
  "rock-sole-bsai-2024",
];

/** Opens the address with the requests that match held back, until `release`. */
async function held(address, pattern) {
  const parts = await visit("about:blank", { waits: false });
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const asked = [];
  parts.page.on("request", (request) => asked.push(request.url()));
  await parts.page.route(pattern, (route) => released.then(() => route.continue()).catch(() => {}));
  await parts.page.goto(host.url + address);
  return { ...parts, release, asked };
}

const figuresOf = async ({ text }) => [await text(".above"), await text(".view")];

test.each(STOCKS)(
  "%s shows its stored view with no draws, and the draws give the same",
  async (id) => {
    const early = await held(`#stock=${id}`, /\.(wasm|bin)$(?<!woff2\.bin)/);
    await settled(early.page);
    expect((await early.rows()).length).toBeGreaterThan(4);

    // With its stored answers taken out, the page has to work everything out.
    const plain = await visit("about:blank", { waits: false });
    await plain.page.route(/\.json\.txt$/, async (route) => {
      const opening = await (await route.fetch()).json();
      await route.fulfill({ json: { ...opening, answers: {} } });
    });
    await plain.page.route(/\.lean\.bin$/, (route) => route.abort());
    await plain.page.goto(`${host.url}#stock=${id}`);
    await settled(plain.page);
    expect(await figuresOf(early)).toEqual(await figuresOf(plain));
  },
);

test("a TAC that is chosen before the draws arrive has no figures until they do", async () => {
  const { page, release, chosenRow, asked, press } = await held("#stock=pop-5abc-2017", /\.wasm$/);
  await settled(page);
  await page.getByRole("textbox", { name: "TAC in tonnes" }).fill("4321");
  await page.locator(".view.overdue").waitFor();
  expect(await page.locator("tr.chosen").isVisible()).toBe(false);
  release();
  await settled(page);
  expect(await chosenRow()).toMatch(/^4,321/);
  expect(asked.filter((url) => /workshop|\.leeway\.bin/.test(url))).toEqual([]);

  await press("The stock");
  expect(asked.filter((url) => /workshop|\.leeway\.bin/.test(url))).toHaveLength(1);
});

test("a link to another TAC never shows the stored view, and one that needs early years gets them", async () => {
  const metrics = encodeURIComponent('["B<B2005"]');
  const link = `#stock=pop-5abc-2017&tac=4000&year=2022&metrics=${metrics}`;
  const { page, release, chosenRow } = await held(link, /\.wasm$/);
  await page.waitForTimeout(500);
  expect(await page.locator(".view").count()).toBe(0);
  release();
  await settled(page);
  const [{ probability }] = records(
    "table",
    "pop-5abc-2017",
    "--catch",
    "4000",
    "--metric",
    "B<B2005",
    "--years",
    "2022",
  );
  expect(await chosenRow()).toContain(`${Math.round(100 * probability)}%`);
});

test("if the module cannot be had, the page says so, and can try again", async () => {
  host.refuses = (name) => /viewer-.*\.wasm/.test(name);
  const { alerts, press, type, chosenRow } = await visit();
  await expect.poll(alerts).toMatch(/could not be downloaded/);
  host.refuses = () => false;
  await press("Try again");
  await type("TAC in tonnes", "1234");
  expect([await chosenRow(), await alerts()]).toEqual([
    expect.stringMatching(/^1,234/),
    expect.not.stringMatching(/downloaded/),
  ]);
});
