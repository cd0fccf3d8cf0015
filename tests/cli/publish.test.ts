import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, importedFile, root } from "../helpers/engine.ts";

const temporary = scratch();
const stock = fixture("version-1.leeway");
const stocksIn = (site) =>
  readdirSync(temporary(site, "assets")).filter((name) => name.endsWith(".leeway.bin"));

test("it never writes over what is not Leeway's", () => {
  const folder = writeFolder(temporary("thesis"), [{ path: "index.html", bytes: "mine" }]);
  for (const args of [
    [folder],
    [folder, "--single-file"],
    [temporary("thesis", "index.html"), "--single-file"],
    [temporary("thesis", "index.html")],
  ]) {
    expect(leeway("publish", stock, "-o", ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/will not write over/),
    });
  }
  expect([readdirSync(folder), readFileSync(temporary("thesis", "index.html"), "utf8")]).toEqual([
    ["index.html"],
    "mine",
  ]);
});

test("publishing again replaces the site's own files and keeps the user's", () => {
  leeway("publish", stock, "-o", temporary("site"));
  writeFileSync(temporary("site", "CNAME"), "example.org");
  writeFileSync(temporary("precious"), "kept");
  const record = JSON.parse(readFileSync(temporary("site", "leeway-site.json"), "utf8"));
  writeFileSync(
    temporary("site", "leeway-site.json"),
    JSON.stringify({ ...record, files: [...record.files, "../precious", "CNAME"] }),
  );

  expect(leeway("publish", importedFile, "-o", temporary("site")).status).toBe(0);
  expect(stocksIn("site")).toEqual([expect.stringMatching(/^arrowtooth-bc-2021-/)]);
  expect([temporary("site", "CNAME"), temporary("precious")].map(existsSync)).toEqual([true, true]);
});

test("a stock's own settings go over those for all, in any encoding", () => {
  const settings = {
    policy: { catches: [7, 8], years: [2031] },
    stocks: { "version-1": { policy: { catches: [9] } } },
  };
  writeFileSync(temporary("site.json"), `\ufeff${JSON.stringify(settings)}`, "utf16le");
  leeway(
    "publish",
    importedFile,
    stock,
    "--settings",
    temporary("site.json"),
    "-o",
    temporary("two"),
  );
  const firstRows = stocksIn("two").map(
    (name) => records("table", temporary("two", "assets", name))[0],
  );
  expect(firstRows).toMatchObject([
    { catch: 7, year: 2031 },
    { catch: 9, year: 2031 },
  ]);
});

test.each([
  ['{"titel": "x"}', /"titel" is not known/],
  ['{"title": 3}', /title/],
  ['{"stocks": {"cod": {}}}', /"cod" is not being published/],
  ['{"policy": {"limit": "0.2Bee"}}', /0.2Bee/],
  ['{"policy": {"current_tac": -1}}', /-1/],
  ['{"title": ', /ends before/],
])("the settings %s are refused, and nothing is written", (text, message) => {
  writeFileSync(temporary("bad.json"), text);
  const { status, stderr } = leeway(
    "publish",
    stock,
    "--settings",
    temporary("bad.json"),
    "-o",
    temporary("none"),
  );
  expect([status, existsSync(temporary("none"))]).toEqual([1, false]);
  expect(stderr).toMatch(/bad\.json/);
  expect(stderr).toMatch(message);
});

test.each([
  [[], ".leeway-site.json.4242.tmp"],
  [["--single-file"], ".index.html.4242.tmp"],
])("what a killed publish %j left does not block the next, which clears it", (flags, left) => {
  const folder = writeFolder(temporary(`after${left}`), [{ path: left, bytes: "half" }]);
  expect(leeway("publish", stock, "-o", folder, ...flags).status).toBe(0);
  expect(readdirSync(folder)).toContain("index.html");
  expect(readdirSync(folder)).not.toContain(left);
});

test("the notices name what a site really holds, with the terms of each", () => {
  const notices = (path) => readFileSync(join(root, "build/cli", path), "utf8");
  const site = notices("../page/third-party-notices.txt");
  const names =
    "preact signals d3-scale d3-array comlink fflate source-sans-3 Eigen nlohmann fast_float Emscripten musl libc\\+\\+";
  for (const name of names.split(" ")) expect(site).toMatch(new RegExp(`=\n.*${name}.*\nSource`));
  for (const terms of ["SIL OPEN FONT LICENSE", "Mozilla Public License", "LLVM Exceptions"])
    expect(site).toContain(terms);
  expect(site).not.toMatch(/commander|vitest|playwright/);
  expect(notices("third-party-notices.txt")).toMatch(/commander[\s\S]*preact[\s\S]*valibot/);
});
