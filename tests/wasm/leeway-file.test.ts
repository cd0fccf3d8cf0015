import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import type { Stock } from "../../wasm/engine.ts";
import { described } from "../helpers/describe.ts";
import { fixture, loadEngine, readFile, readFolder } from "../helpers/engine.ts";
import { lookUp } from "../helpers/import.ts";

const engine = await loadEngine();
const open = (bytes) => engine.open([{ path: "stock.leeway", bytes }], "stock.leeway");
const { bytes: version1 } = readFile(fixture("version-1.leeway"));
const median = (stock, weights) =>
  stock
    .ask("project", { weights, plan: { catch: [1000] }, to: 2035 })
    .findLast((e) => e.quantity === "B").q50;

/** Whatever the file holds must still be there when it is saved again. */
function expectWhole(file) {
  const [before, after] = [unzipSync(file), unzipSync(open(file).save())];
  for (const [name, bytes] of Object.entries(before)) {
    if (!name.endsWith(".json")) expect(after[name]).toEqual(bytes);
    else {
      const { version: _, ...manifest } = JSON.parse(strFromU8(bytes));
      // The checksum of fit.json changes if a later version adds to it.
      delete manifest.fit?.record;
      expect(JSON.parse(strFromU8(after[name]))).toMatchObject(manifest);
    }
  }
}

test("a version 1 file opens whole", () => {
  const stock = open(version1);
  // From the expected.csv of the two synthetic stocks, which are its first two runs.
  expect(median(stock, [1, 0, 0])).toBeCloseTo(25975.5395, 4);
  expect(median(stock, [0, 1, 0])).toBeCloseTo(31126.43822, 4);
  expectWhole(version1);
});

test("a version 2 file opens whole, and keeps the fingerprint in its links", () => {
  const { bytes } = readFile(fixture("version-2.leeway"));
  expectWhole(bytes);
  expect(open(bytes).ask("describe", {}).fingerprint).toBe(1481346643); // as first released
});

test("a version 3 file opens whole, with its seasons, areas and management", () => {
  const { bytes } = readFile(fixture("version-3.leeway"));
  expectWhole(bytes);
  const stock = open(bytes);
  const { fingerprint, runs } = stock.ask("describe", {});
  expect(fingerprint).toBe(3177299809); // as first released
  expect(runs[0]).toMatchObject({ seasons: [0.4, 0.6], moves: true, draws: 1000 });
  const projected = lookUp(stock.ask("project", { plan: { catch: [342.16, 658] }, to: 2023 }));
  // The made-up run's own arithmetic, in tests/helpers/ss3-divided-run.ts, has 4,981.43 t.
  expect(projected("B", 2021).q50).toBeCloseTo(4981.43, 1);
  expect(projected("B", 2023).q50).toBeCloseTo(6761.109, 2); // as first released
});

test("a version 3 fit opens whole, with its warning and its remedy", () => {
  const { bytes } = readFile(fixture("version-3-fit.leeway"));
  expectWhole(bytes);
  const stock = open(bytes);
  expect(stock.ask("describe", {}).fingerprint).toBe(180158737); // as first released
  const [{ warnings, convergence }] = described(stock).runs;
  expect(warnings.join()).toMatch(/its cv is about 8/);
  expect(convergence.remedy).toMatch(/raise thin from 1/);
});

test("a version 1 file keeps its random futures, and so its links keep their numbers", () => {
  const stock = open(version1);
  expect(stock.ask("describe", {}).fingerprint).toBe(3738850432);
  expect(median(stock, [0, 0, 1])).toBeCloseTo(23945.7317, 3); // as first released
});

test("its arrays can be read with nothing but the format's description", () => {
  const array = unzipSync(version1)["N.npy"];
  expect(strFromU8(array.subarray(10, 128))).toMatch(
    /^\{'descr': '<f8', 'fortran_order': False, 'shape': \(41, 2, 14\), \} *\n$/,
  );
  const values = new Float64Array(array.slice(128).buffer);
  expect([values[0], values[14], values[28]]).toEqual([7946.099, 7038.969, 2113.913]); // draws.csv
});

test("a file from a later version is refused, with the remedy", () => {
  const members = unzipSync(version1);
  members["assessment.json"] = strToU8('{"format": "leeway", "version": 1000}');
  expect(() => open(zipSync(members))).toThrow(/stock.leeway.*version 1000.*Update Leeway/);
});

test("a file that is cut off or has any byte changed is refused, or else unharmed", () => {
  const intact = Buffer.from(open(version1).save());
  const place = fc.nat(version1.length - 1);
  const cut = place.map((length) => version1.slice(0, length));
  const changed = fc
    .tuple(place, fc.integer({ min: 1, max: 255 }))
    .map(([at, bits]) => version1.map((byte, i) => (i === at ? byte ^ bits : byte)));
  const property = fc.property(fc.oneof(cut, changed), (bytes) => {
    let stock: Stock;
    try {
      stock = open(bytes);
    } catch (error) {
      expect(error).toMatchObject({
        name: "InputError",
        message: expect.stringContaining("stock.leeway"),
      });
      return;
    }
    expect(intact.equals(stock.save())).toBe(true);
    stock.close();
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a zip of a folder opens as the folder does, and one that unpacks to over 1 GB is refused", () => {
  const files = readFolder(fixture("open/two-fleets"));
  const zip = zipSync(
    Object.fromEntries(
      files.flatMap(({ path, bytes }) => [
        [`run/${path}`, bytes],
        [`__MACOSX/run/${path}`, strToU8("junk")],
      ]),
    ),
  );
  expect(median(open(zip))).toBe(median(engine.open(files, "")));

  // A megabyte that does not compress, which claims to unpack to a thousand times that.
  const bomb = Buffer.from(zipSync({ "draws.csv": randomBytes(1e6) }));
  bomb.writeUInt32LE(1.01e9, bomb.lastIndexOf("PK\x01\x02") + 24);
  expect(() => open(bomb)).toThrow(/more than 1 GB/);
});
