// A workbook must give the figures of the same tables in CSV files.

import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { fit } from "../helpers/fit.ts";
import { outcome, tiny } from "../helpers/tiny-model.ts";
import { inWorkbook, sheetsOf, workbook, workbookParts, zipped } from "../helpers/workbook.ts";

const clean = outcome({});
const sheets = sheetsOf(tiny);
const NO_CSV = { "catch.csv": null, "weights.csv": null, "indices.csv": null, "ages.csv": null };
const from = (bytes) => outcome({ ...NO_CSV, "book.xlsx": bytes });
const withCatch = (cell) =>
  workbook({
    ...sheets,
    catch: sheets.catch.map((row, r) => (r === 3 ? [2015, "Trawl", cell] : row)),
  });

test.each([
  ["shared strings", workbook(sheets)],
  ["inline strings", workbook(sheets, { inline: true })],
  ["a formula's saved value", withCatch({ xml: "<f>2*1327</f><v>2654</v>" })],
  ["a number that is stored as text", withCatch("2654")],
  [
    "prefixes on its elements",
    zipped(
      Object.fromEntries(
        Object.entries(workbookParts(sheets)).map(([name, xml]) => [
          name,
          xml.replace(/<(\/?)(?=\w)/g, "<$1x:"),
        ]),
      ),
    ),
  ],
])("with %s", (_, bytes) => expect(from(bytes)).toEqual(clean));

test("with titles, other names, percentages, merged cells and other sheets", () => {
  const { figures, said } = from(
    workbook(
      {
        "Read me": [["Data for R&D <draft>"], [{ type: "e", xml: "<v>#REF!</v>" }]],
        Landings: [["Catch by year"], [], ...sheets.catch.map((row) => [null, ...row])],
        "Weight at age": sheets.weights,
        Indices: [
          ["Year", "Survey", "Biomass", "CV (%)"],
          ...sheets.indices
            .slice(1)
            .map((row) => [...row.slice(0, 3), { style: 1, xml: "<v>0.15</v>" }]),
        ],
        Ages: sheets.ages.map((row, r) => (r > 1 && r < 6 ? [null, ...row.slice(1)] : row)),
      },
      { after: { Ages: '<mergeCells><mergeCell ref="A2:A6"/></mergeCells>' } },
    ),
  );
  expect(figures).toEqual(clean.figures);
  expect(said).toMatch(/book.xlsx\[Landings\]: it was read in place of catch.csv/);
  expect(said).not.toMatch(/the one above/);
});

test("in a zip with its model file", () => {
  const members = inWorkbook(tiny).map(({ path, bytes }) => [`cod/${path}`, bytes]);
  const { objective } = fit([{ path: "cod.zip", bytes: zipSync(Object.fromEntries(members)) }]);
  expect(objective).toBe(fit(tiny).objective);
});

test("alone, it asks for its model file", () => {
  expect(() => fit(inWorkbook(tiny).slice(-1))).toThrow(/Give it together with model.json/);
});

test("CSV files come first, and a workbook that is not needed stops nothing", () => {
  const beside = outcome({ "book.xlsx": withCatch(9), "~$book.xlsx": "lock", "old.xlsx": "PK" });
  expect(beside.figures).toEqual(clean.figures);
  expect(beside.said).toMatch(/book.xlsx\[catch\]: it is not used, since catch.csv comes first/);
  expect(beside.said).toMatch(/old.xlsx: the workbook is cut off or damaged/);
});

test.each([
  [
    withCatch({ type: "e", xml: "<f>1/0</f><v>#DIV/0!</v>" }),
    /^book.xlsx\[catch\], row 4, column catch: "#DIV\/0!" is not a number. Correct the formula/,
  ],
  [withCatch({ xml: "<f>2*1327</f><v/>" }), /row 4, column catch: its formula has never been/],
  [workbook({ catch: sheets.catch }), /weights.csv: the file is missing.*a sheet called weights/],
  [workbook(sheets).slice(0, 900), /^book.xlsx: the workbook is cut off or damaged/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /^book.xlsx: it has a password/],
  // A few kilobytes, in which a long text is used many times.
  [
    workbook({
      notes: [
        ["x".repeat(1e6)],
        ...Array.from({ length: 300 }, () => [{ type: "s", xml: "<v>0</v>" }]),
      ],
    }),
    /^book.xlsx: its sheets hold more than 200 MB/,
  ],
])("a fault is named: %#", (bytes, message) => expect(() => from(bytes)).toThrow(message));
