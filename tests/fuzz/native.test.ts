// libFuzzer on the C++ readers, under ASan and UBSan (tests/native/fuzz.cpp).

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { withSheets } from "../../wasm/workbook.ts";
import { scratch, writeFolder } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";
import { fit, jsonFile } from "../helpers/fit.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";
import { commercialTows, PLAICE_RECIPE, rawStock } from "../helpers/raw-stock.ts";
import { simulate } from "../helpers/simulate.ts";
import { csv, rowsOf, samples, tinyWith } from "../helpers/tiny-model.ts";
import { crc32 } from "../helpers/workbook.ts";

const temporary = scratch();
const members = (bytes) =>
  Object.entries(unzipSync(bytes)).map(([path, content]) => ({ path, bytes: content }));
const text = (path, content) => ({ path, bytes: Buffer.from(content) });
const settings = {
  published: [
    { title: "A", year: 2027, metrics: ["B<1"], rows: [[0, 0.5]] },
    { title: "B", medians: { "exp(h)": 2 } },
  ],
  fleets: ["A", "B"],
  policy: { limit: "0.4Bmsy", upper: "0.8Bmsy", metrics: ["u>umsy"] },
  translations: { fr: { A: "a" } },
};
const variation = {
  name: "Other",
  francis: 1,
  parameters: { h: { fixed: 0.9 }, "M*": { prior: { family: "normal", mean: 0.2, sd: 0.1 } } },
};
/** The first year or two of each raw table. */
const raw = rawStock(1).files.map(({ path, bytes }) =>
  text(
    path,
    bytes
      .toString()
      .split("\n")
      .filter((line) => !/^20(0[7-9]|[12])/.test(line))
      .join("\n"),
  ),
);
const rawCases = Object.fromEntries(
  Object.entries({
    biology: ["biology", { fish: "survey-fish.csv", ages: [1, 12] }],
    design: ["index", { ...PLAICE_RECIPE.indices.Survey, replicates: 100 }],
    field: ["index", { tows: "survey-tows.csv", method: "geostatistical", spacing: 150 }],
    cpue: ["index", { tows: "tows.csv", method: "cpue" }],
    fishery: ["compositions", PLAICE_RECIPE.ages.Trawl],
    survey: ["compositions", PLAICE_RECIPE.ages.Survey],
  }).map(([name, [analysis, step]]) => [
    `raw-${name}`,
    [
      ...[...raw, commercialTows(1, 60)].filter(({ path }) => Object.values(step).includes(path)),
      jsonFile("request.json", { analysis, step, place: "step", withPlots: true }),
    ],
  ]),
);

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
      [
        ...withSheets(files, crc32),
        jsonFile("recipe.json", { ...recipe, variations: [variation] }),
      ],
    ]),
  ),
  settings: [...OUTPUTS.baranov[0], jsonFile("settings.json", settings)],
  "ss3-chain": [
    ...OUTPUTS["ss3-chain"][0],
    text("wtatage.ss_new", "4 # ages\n-2019 1 1 1 1 -2 0 0.1 0.6 1.2 1.8\n"),
  ],
  "fit-par": [
    ...INPUTS.iscam[0],
    jsonFile("recipe.json", INPUTS.iscam[1]),
    text("iscam.par", "# Number of parameters = 29 Objective function value = 12.5\n"),
    text("iscam.rep", "objfun\n1\nfish.dat\nfish.ctl\nfish.pfc\n"),
  ],
  "fit-covariance": simulate(1, { years: [2015, 2024], correlation: 0.6 }).files,
  "fit-wide": tinyWith({
    "catch.csv": `Catches\n${csv(
      "Year;Trawl (kg)",
      rowsOf("catch.csv").map(([year, , t]) => [year, `${t}000,0`]),
      ";",
    )}Total;1\n`,
    "ages.csv": csv(
      "year,fleet,n,age_1,X2,3,4,5+",
      samples.map(([year, series, p]) => [year, series, 200, ...p]),
    ),
  }),
  leeway: members(fit(INPUTS.awatea[0], { draws: 8, thin: 1, warmup: 20 }).stock.save()),
  climate: [
    text(
      "climate.csv",
      `year,warmth,wind\n${Array.from({ length: 90 }, (_, t) => [1940 + t, Math.sin(t), t % 7]).join("\n")}\n`,
    ),
  ],
  ...rawCases,
  metric: [{ path: "text", bytes: Buffer.from("any(B<0.2B0)") }],
};
for (const [name, files] of Object.entries(cases)) writeFolder(temporary("cases", name), files);
/** The files of a case that are changed, each under its line of "case/file". */
function seedsOf(name) {
  const only = {
    settings: /settings/,
    leeway: /json|^N|traces/,
    "fit-par": /^iscam/,
    "fit-covariance": /^cov/,
    "fit-wide": /^(catch|ages)/,
  }[name];
  return cases[name]
    .filter(({ path }) => only?.test(path) ?? true)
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
    // Each run of the divided stock makes and projects a thousand seasonal draws.
    `-runs=${(name === "ss3-divided" ? 15 : 60) * effort}`,
    "-max_len=100000",
    "-mutate_depth=3",
    found,
  ];
  expect(await fuzz([...options, temporary("corpus", name)])).toMatch(/Done \d+ runs/);
});
