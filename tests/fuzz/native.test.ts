// libFuzzer on the C++ readers, under ASan and UBSan (tests/native/fuzz.cpp).

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch, writeFolder } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";
import { fit, jsonFile } from "../helpers/fit.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";

const temporary = scratch();
const saved = Object.entries(unzipSync(fit(...INPUTS.awatea).stock.save())).map(
  ([path, bytes]) => ({ path, bytes }),
);
const npyHeader =
  "\x93NUMPY\x01\x00\x76\x00{'descr': '<f8', 'fortran_order': False, 'shape': (3, 2), }";
const settings = {
  fleets: ["A", "B"],
  policy: { limit: "0.4Bmsy", upper: "0.8Bmsy", metrics: ["u>umsy"] },
  translations: { fr: { A: "a" } },
};
const variation = {
  name: "Other",
  francis: 1,
  parameters: { h: { fixed: 0.9 }, "M*": { prior: { family: "normal", mean: 0.2, sd: 0.1 } } },
};
const cases = {
  ...Object.fromEntries(
    Object.entries(OUTPUTS).map(([name, [files, { massUnit }]]) => [
      massUnit ? `kt-${name}` : name,
      files,
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(INPUTS).map(([name, [files, recipe]]) => [
      `fit-${name}`,
      [...files, jsonFile("recipe.json", { ...recipe, variations: [variation] })],
    ]),
  ),
  settings: [...OUTPUTS.baranov[0], jsonFile("settings.json", settings)],
  leeway: saved,
  npy: [
    { path: "N.npy", bytes: Buffer.from(`${npyHeader.padEnd(127)}\n${"\0".repeat(48)}`, "latin1") },
  ],
  metric: [{ path: "text", bytes: Buffer.from("any(B<0.2B0)") }],
};
for (const [name, files] of Object.entries(cases)) writeFolder(temporary("cases", name), files);
/** The files of a case that are changed, each under its line of "case/file". */
function seedsOf(name) {
  const only = { settings: "settings.json", leeway: "assessment.json" }[name];
  return cases[name]
    .filter(({ path }) => path === (only ?? path))
    .map(({ path, bytes }) => ({
      path,
      bytes: Buffer.concat([Buffer.from(`${name}/${path}\n`), bytes]),
    }));
}
for (const name of Object.keys(cases)) writeFolder(temporary("corpus", name), seedsOf(name));

async function fuzz(args, more = {}) {
  const env = { ...process.env, LEEWAY_FUZZ_CASES: temporary("cases"), ...more };
  const child = spawn(join(root, "build/native/fuzz"), ["-timeout=120", ...args], { env });
  let log = "";
  child.stderr.on("data", (text) => {
    log = (log + text).slice(-20_000);
  });
  const [status] = await once(child, "close");
  expect(status, log).toBe(0);
  return log;
}

test("every case is good before it is changed", async () => {
  const firsts = Object.keys(cases).map((name) => temporary("corpus", name, seedsOf(name)[0].path));
  expect(await fuzz(firsts, { LEEWAY_FUZZ_VERBOSE: "1" })).not.toMatch(/Refused/);
});

// One case at a time, or libFuzzer would spend its runs on those that are quickest.
test.each(Object.keys(cases))("libFuzzer finds no fault in %s", { timeout }, async (name) => {
  const found = `-artifact_prefix=${join(root, "build/native")}/`;
  const options = [
    `-seed=${seed}`,
    `-runs=${60 * effort}`,
    "-max_len=30000",
    "-mutate_depth=3",
    found,
  ];
  expect(await fuzz([...options, temporary("corpus", name)])).toMatch(/Done \d+ runs/);
});
