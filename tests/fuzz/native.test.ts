// libFuzzer on the C++ readers, under ASan and UBSan (tests/native/fuzz.cpp).

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch, writeFolder } from "../helpers/command.ts";
import { fixture, root } from "../helpers/engine.ts";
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
const seeds = Object.entries(cases).flatMap(([name, files]) =>
  files
    .filter(({ path }) =>
      name === "settings"
        ? path === "settings.json"
        : name !== "leeway" || path === "assessment.json",
    )
    .map(({ path, bytes }) => ({
      path: `${name}-${path}`,
      bytes: Buffer.concat([Buffer.from(`${name}/${path}\n`), bytes]),
    })),
);
writeFolder(temporary("corpus"), seeds);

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
  const firstOfEach = Object.keys(cases).map((name) =>
    seeds.find(({ bytes }) => bytes.toString().startsWith(`${name}/`)),
  );
  expect(
    await fuzz(
      firstOfEach.map(({ path }) => temporary("corpus", path)),
      { LEEWAY_FUZZ_VERBOSE: "1" },
    ),
  ).not.toMatch(/Refused/);
});

// Each fixture is [case, file, from, to]: the smallest change that showed one kind of fault.
test.each(readdirSync(fixture("fuzz")))("%s is harmless", async (name) => {
  const [which, path, from, to] = JSON.parse(readFileSync(fixture("fuzz", name), "utf8"));
  const text = Buffer.from(cases[which].find((file) => file.path === path).bytes).toString();
  expect(text).toContain(from);
  await fuzz([
    join(
      writeFolder(temporary("found"), [
        { path: name, bytes: `${which}/${path}\n${text.replace(from, to)}` },
      ]),
      name,
    ),
  ]);
});

test("libFuzzer finds no fault in any reader", { timeout }, async () => {
  const found = `-artifact_prefix=${join(root, "build/native")}/`;
  expect(
    await fuzz([
      `-seed=${seed}`,
      `-runs=${2000 * effort}`,
      "-max_len=30000",
      found,
      temporary("corpus"),
    ]),
  ).toMatch(/Done \d+ runs/);
});
