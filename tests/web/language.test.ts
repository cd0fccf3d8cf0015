import { expect, test } from "vitest";
import { toCsv } from "../../common/csv.ts";
import { readNumber } from "../../common/typed-numbers.ts";
import { en } from "../../web/language/en.ts";
import { numberFormats } from "../../web/language/numbers.ts";
import { inLanguage } from "../../web/language/translation.ts";
import { fixture, importedFile, loadEngine, readFile, readFolder } from "../helpers/engine.ts";
import { edited, iscamRun } from "../helpers/iscam-run.ts";

test.each([
  ["4000", 4000],
  ["4 000", 4000],
  ["4\u202f000", 4000],
  [" 4,5 ", 4.5],
  ["4.5", 4.5],
  ["0,125", 0.125],
  [",5", 0.5],
  ["4000,125", 4000.125],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1 234,567", 1234.567],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["−3", -3],
])("%j is %d in both languages", (text, value) => {
  for (const language of ["en", "fr"])
    expect(readNumber(text, language)).toEqual({ kind: "number", value });
});

test("a mark before exactly three digits is queried, except the English comma", () => {
  expect(readNumber("4,000", "en")).toEqual({ kind: "number", value: 4000 });
  expect(readNumber("4,000", "fr")).toEqual({ kind: "ambiguous", values: [4000, 4] });
  expect(readNumber("4.500", "en")).toEqual({ kind: "ambiguous", values: [4500, 4.5] });
});

test.each(["", "abc", ".", "4 00", "4,00,0", "1.2.3", "4e3", "4 000 00", "1,234,5"])(
  "%j is no number",
  (text) => {
    expect(readNumber(text, "en")).toEqual({ kind: "invalid" });
  },
);

test("numbers and chances read naturally", () => {
  const [english, french] = [numberFormats("en"), numberFormats("fr")];
  expect(
    [english.tonnes(4000.5), french.tonnes(4000.5)].map((text) => text.replace(/\s/g, " ")),
  ).toEqual(["4,000.5 t", "4 000,5 t"]);
  expect([0, 0.08, 0.61, 0.83, 1].map((p) => en.chanceOf(english.chance(p)))).toEqual([
    "less than a 1% chance",
    "an 8% chance",
    "a 61% chance",
    "an 83% chance",
    "more than a 99% chance",
  ]);
});

test("CSV keeps numbers whole and text as text", () => {
  const row = ["=1+1", " @x", '-"a",b', -0.25, null];
  expect(toCsv([row])).toBe(`'=1+1,' @x,"'-""a"",b",-0.25,\n`);
  expect(toCsv([row], true)).toBe(`'=1+1;' @x;"'-""a"",b";-0,25;\n`);
});

test("every explanation that the core or the shipped assessment gives has its French", async () => {
  const engine = await loadEngine();
  const stated = edited(
    readFolder(fixture("open/two-fleets")),
    "stock.json",
    '"sigma_R"',
    '"B[2025]": 1, "sigma_R"',
  );
  const stocks = [
    engine.open([readFile(importedFile)], ""),
    engine.open(stated, ""),
    ...["v2019", "vNov"].map((layout) =>
      engine.open(iscamRun(layout).files, "", { massUnit: "t" }),
    ),
  ];
  for (const stock of stocks) {
    const [about] = stock.ask("describe", {}).runs;
    const texts = [
      about.source,
      about.method,
      about.credit,
      about.notice,
      about.biomass_label,
      ...about.sexes,
    ];
    for (const { title, explanation, columns, rows } of about.checks)
      texts.push(title, explanation, ...columns, ...rows.map(({ label }) => label));
    const french = texts.map((text) => inLanguage("fr", text, about.translations));
    expect(
      french.filter((text) =>
        /\b(the|and|of|in|its|is|biomass|difference|layout)\b|'s/i.test(text),
      ),
    ).toEqual([]);
  }
});

test.each([
  { plan: { rule: { shape: "ramp", lower: "0.9B0" } } },
  { weights: [0] },
  { assumptions: { fleetShares: [1] } },
  { assumptions: { resample: { from: 1900, to: 1901 } } },
  { to: 1999 },
  { columns: [{ metric: "B<B1900", year: 2023 }] },
])("the refusal of %j has its French", async (request) => {
  const stock = (await loadEngine()).open([readFile(importedFile)], "");
  const usual = { plan: { catch: [0] }, columns: [], horizon: 2023, to: 2023, futures: 0 };
  const refusal = await (async () => stock.ask("outlook", { ...usual, ...request }))().catch(
    (error) => error,
  );
  expect(inLanguage("fr", refusal.said)).not.toBe(refusal.message);
});
