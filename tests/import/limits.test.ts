import { deflateSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { OUTPUTS } from "../helpers/every-format.ts";
import { engine, open, rewritten } from "../helpers/import.ts";
import { edited } from "../helpers/iscam-run.ts";

const [files] = OUTPUTS.baranov;
const members = Object.fromEntries(files.map(({ path, bytes }) => [`run/${path}`, bytes]));
const zipOf = (bytes, path = "run.zip") => [{ path, bytes }];

/** A zip with one field of its first directory entry replaced. */
function patched(zip, offset, value, width = 4) {
  const bytes = Buffer.from(zip);
  bytes.writeUIntLE(value, bytes.indexOf("PK\x01\x02") + offset, width);
  return bytes;
}

test("a zip gives what its folder does, whether stored or deflated", () => {
  for (const level of [0, 6])
    expect(open(zipOf(zipSync(members, { level }))).fingerprint).toBe(open(files).fingerprint);
});

test("a zip in the 64-bit layout opens", () => {
  const zip = Buffer.from(zipSync(members));
  const end = zip.subarray(-22);
  const [record, locator] = [Buffer.alloc(56), Buffer.alloc(20)];
  record.writeUInt32LE(0x06064b50);
  record.writeBigUInt64LE(BigInt(end.readUInt16LE(10)), 32);
  record.writeBigUInt64LE(BigInt(end.readUInt32LE(16)), 48);
  locator.writeBigUInt64LE(BigInt(zip.length - 22), 8);
  const wide = Buffer.concat([
    zip.subarray(0, -22),
    record,
    locator,
    Buffer.from(end).fill(0xff, 8, 20),
  ]);
  expect(open(zipOf(wide)).fingerprint).toBe(open(files).fingerprint);
});

test("a zip that says it is too large, alone or with others, is refused unread", () => {
  const zip = zipSync(members);
  expect(() => open(zipOf(patched(zip, 24, 2e9)))).toThrow(/run.zip: there is more than 1 GB/);
  expect(() =>
    open(["a.zip", "b.zip"].flatMap((path) => zipOf(patched(zip, 24, 6e8), path))),
  ).toThrow(/a.zip, b.zip: there is more than 1 GB/);
  const many = Object.fromEntries(
    Array.from({ length: 20_001 }, (_, i) => [`f${i}`, new Uint8Array()]),
  );
  expect(() => open(zipOf(zipSync(many, { level: 0 })))).toThrow(/more than 20,000 files/);
});

test("a member that outgrows its stated size is damaged, and is not inflated to its end", () => {
  const bomb = zipSync({ "draws.csv": [deflateSync(new Uint8Array(5e7)), { level: 0 }] });
  expect(() => open(zipOf(patched(patched(bomb, 10, 8, 2), 24, 1000)))).toThrow(
    /run.zip: the file is cut off, damaged/,
  );
});

test("a password is named", () => {
  expect(() => open(zipOf(patched(zipSync(members), 8, 1, 2)))).toThrow(/it has a password/);
});

test.each([
  ["baranov", "stock.json", /"ages": \[[^\]]*\]/, '"ages": [1, 2000000000]', /at most 200/],
  [
    "baranov",
    "stock.json",
    /"fleets": \[[^\]]*\]/,
    `"fleets": ${JSON.stringify(Array(31).fill("x"))}`,
    /from 1 to 30/,
  ],
  [
    "baranov",
    "stock.json",
    "{",
    `{${Array.from({ length: 10_001 }, (_, i) => `"k${i}": 0,`).join("")}`,
    /more than 10,000 keys/,
  ],
  ["baranov", "draws.csv", "R0", "N[2000000000,1]", /has shape \[2000000000/],
  ["iscam-2022", "fish.dat", "5 # catch rows", "2000000000", /not a whole number from 1 to 100000/],
  ["awatea", "perch.txt", "2 1 2005 30", "2000000000 1 2005 30", /not a whole number/],
])(
  "in %s output, %s with %s made absurd is refused, and nothing stays allocated",
  (format, name, from, to, message) => {
    const [given, options] = OUTPUTS[format];
    const absurd = rewritten(given, new RegExp(name), (text) => text.replace(from, to));
    expect(() => engine.open(absurd, "files", options)).toThrow(message);
    const before = engine.bytesInUse();
    expect(() => engine.open(absurd, "files", options)).toThrow(message);
    expect(engine.bytesInUse()).toBe(before);
  },
);

test("100,000 draws open, and one more is refused", () => {
  const stock = {
    name: "Tiny",
    year: 2020,
    ages: [1, 2],
    sexes: ["all"],
    fleets: ["A"],
    removals: "midyear",
    recruitment: "mean",
  };
  const values = {
    N: [5, 9],
    M: 0.2,
    weight: [1, 2],
    maturity: [0, 1],
    selectivity: [1, 1],
    sigma_R: 0.5,
  };
  const most = [
    { path: "stock.json", bytes: strToU8(JSON.stringify({ ...stock, values })) },
    { path: "draws.csv", bytes: strToU8(`R0\n${"5\n".repeat(100_000)}`) },
  ];
  expect(engine.open(most, "files").ask("describe", {}).runs[0].draws).toBe(100_000);
  expect(() => engine.open(edited(most, "draws.csv", "R0\n", "R0\n6\n"), "files")).toThrow(
    /Thin them to 100000 or fewer/,
  );
});
