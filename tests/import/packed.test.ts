// The .gz files here are made by Node's zlib, which shares no code with the reader.

import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { gunzipped } from "../../wasm/gzip.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";
import { engine, open } from "../helpers/import.ts";

const gz = ({ path, bytes }) => ({ path: `${path}.gz`, bytes: gzipSync(bytes) });
const zipOf = (files) => ({
  path: "run.zip",
  bytes: zipSync(Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]))),
});
const [files] = OUTPUTS.baranov;
const draws = files.find(({ path }) => path === "draws.csv");
const withDraws = (...given) => [...files.filter((file) => file !== draws), ...given];
const asPlain = open(files).fingerprint;

test.each(Object.entries(OUTPUTS))("%s opens gzipped, loose or in a zip", (_, [run, options]) => {
  const { fingerprint } = open(run, options);
  expect(open(run.map(gz), options).fingerprint).toBe(fingerprint);
  expect(open([zipOf(run.map(gz))], options).fingerprint).toBe(fingerprint);
});

test("so do a zip, a .leeway file, settings, a model's inputs and a recipe", () => {
  const stored = { path: "stock.leeway", bytes: open(files).stock.save() };
  for (const file of [zipOf(files), stored]) expect(open([gz(file)]).fingerprint).toBe(asPlain);
  const json = (value) => gz({ path: "given.json", bytes: Buffer.from(JSON.stringify(value)) });
  expect(open(files, { settings: json({ name: "Ling" }) }).about.name).toBe("Ling");
  const inputs = { files: INPUTS.awatea[0].map(gz), origin: "run", options: {} };
  const fit = engine.fit({ ...inputs, recipe: json({ mode_only: true }) });
  expect(engine.finish(fit, []).ask("describe", {}).runs[0].source).toMatch(/Awatea/);
});

test("members end to end are one file, wherever the join falls", () => {
  const [head, tail] = [draws.bytes.subarray(0, 5000), draws.bytes.subarray(5000)];
  // Stored, so that the join moves across the edge of the reader's first piece, at 16,384 bytes.
  for (let blank = 11_345; blank < 11_375; blank += 2) {
    const first = gzipSync(Buffer.concat([Buffer.alloc(blank, "\n"), head]), { level: 0 });
    const bytes = Buffer.concat([first, gzipSync(tail)]);
    expect(open(withDraws({ path: "draws.csv.gz", bytes })).fingerprint).toBe(asPlain);
  }
});

test("a plain copy beside its .gz is the one read", () => {
  const stale = gz({ path: "DRAWS.csv", bytes: Buffer.from("not the draws") });
  expect(open(withDraws(stale, draws)).fingerprint).toBe(asPlain);
});

test("a .gz that is cut off or changed anywhere is named as damaged", () => {
  const { path, bytes } = gz(draws);
  const { length } = bytes;
  const cut = [0, 1, 5, 10, 200, length - 9, length - 8, length - 1].map((end) =>
    bytes.subarray(0, end),
  );
  const changed = [0, 2, 12, length >> 1, length - 6, length - 1].map((at) =>
    bytes.map((byte, i) => (i === at ? byte ^ 0x55 : byte)),
  );
  for (const bad of [...cut, ...changed, draws.bytes])
    expect(() => open(withDraws({ path, bytes: bad }))).toThrow(/^draws.csv.gz: .*damaged/);
});

test("what unpacks past the limit is refused, whatever size it states, alone or with others", () => {
  const zeros = (path) => gz({ path, bytes: Buffer.alloc(6e5) });
  const liar = zeros("b");
  liar.bytes.writeUInt32LE(10, liar.bytes.length - 4);
  const unreached = () => expect.unreachable();
  const plain = { path: "a", bytes: Buffer.alloc(6e5) };
  for (const first of [zeros("a"), plain])
    expect(() => gunzipped([first, liar], unreached, 1e6)).toThrow(/^b.gz: there is more than/);
});

test("a tar archive is refused by name, and passed over among loose files", () => {
  for (const ending of [".tar.gz", ".tgz", ".7z"]) {
    const archive = { path: `run${ending}`, bytes: gzipSync("anything") };
    expect(() => open([archive])).toThrow(`but not ${ending}. Unpack it`);
    expect(open([...files, archive]).fingerprint).toBe(asPlain);
  }
});

// The bytes are those of Python's codecs.
test.each([
  ["CP437", [0x82, 0x74, 0x82, 0x9b], "été¢"],
  ["UTF-8 without its flag", [0xc3, 0xa9, 0x74, 0x65], "éte"],
])("names in a zip may be in %s", (_, name, expected) => {
  const zip = zipOf(files.map((file) => ({ ...file, path: `@@@@/${file.path}` })));
  const latin = Buffer.from(zip.bytes).toString("latin1");
  const bytes = Buffer.from(
    latin.replaceAll("@@@@/", `${String.fromCharCode(...name)}/`),
    "latin1",
  );
  expect(open([{ ...zip, bytes }]).files[0].path).toContain(`run.zip/${expected}/`);
});
