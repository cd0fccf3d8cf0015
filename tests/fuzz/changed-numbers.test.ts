import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { fixture, loadEngine, readFile } from "../helpers/engine.ts";
import { OUTPUTS } from "../helpers/every-format.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";

const engine = await loadEngine();
const members = Object.entries(unzipSync(readFile(fixture("version-1.leeway")).bytes));
const VALUES = [
  "",
  "0",
  "-1",
  "2",
  "0.2",
  "1e-300",
  "1e15",
  "1e300",
  "2147483647",
  "NaN",
  "[]",
  '"x"',
  "1 1",
];

/** In one of R's files, a double of everyday size opens with one of four bytes. */
function withDouble(file, which, value) {
  const bytes = Buffer.from(file.bytes);
  const places = [
    ...bytes
      .subarray(0, -8)
      .toString("latin1")
      .matchAll(/[?@\xbf\xc0]/g),
  ];
  bytes.writeDoubleBE(Number(value), places[which % places.length].index);
  return { ...file, bytes };
}

/** Replaces the chosen number of the chosen text file, among its first 400. */
function damaged(files, [whichFile, whichNumber, value]) {
  const texts = files.filter(({ path }) => !/\.(psv|npy)$/.test(path));
  const file = texts[whichFile % texts.length];
  if (file.path.endsWith(".rds")) return [withDouble(file, whichNumber, value)];
  const text = Buffer.from(file.bytes).toString();
  const numbers = [...text.matchAll(/-?\d[\d.e-]*/g)].slice(0, 400);
  const { index = 0, 0: number = "" } = numbers[whichNumber % numbers.length] ?? {};
  const bytes = Buffer.from(text.slice(0, index) + value + text.slice(index + number.length));
  return files.map((one) => (one === file ? { ...file, bytes } : one));
}

test.each([
  ...Object.entries(OUTPUTS).map(([name, run]) => [name, ...run]),
  [".leeway", members.map(([path, bytes]) => ({ path, bytes })), {}],
])(
  "with any number changed, %s files are refused or give finite results",
  (_, files, options) => {
    const change = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...VALUES));
    const property = fc.property(change, (chosen) => {
      try {
        const stock = engine.open(damaged(files, chosen), "run", options);
        const { firstYear, policy } = stock.ask("overview", {});
        const estimates = [
          ...stock.ask("referencePoints", { spr: 0.4 }),
          ...stock.ask("project", {
            plan: { catch: policy.catches.slice(-1) },
            to: firstYear + 20,
          }),
        ];
        // JSON has null in place of NaN and infinity.
        expect(estimates.filter(({ mean, q025 }) => mean === null || !(q025 >= 0))).toEqual([]);
        expect(
          stock
            .ask("describe", {})
            .runs[0].checks.flatMap(({ rows }) => rows.flatMap(({ values }) => values)),
        ).not.toContain(null);
        stock.close();
      } catch (error) {
        if (error.name !== "InputError") throw error;
      }
    });
    fc.assert(property, {
      seed,
      numRuns: 100 * effort,
      endOnFailure: true,
    });
  },
  timeout,
);
