// The core's JSON is written in C++ and declared again in TypeScript. These fail if the two differ.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import programs from "#programs";
import { runPreparation } from "../../wasm/preparation.ts";
import { scratch } from "../helpers/command.ts";
import { fixture, importedFile, loadEngine, readFile, root } from "../helpers/engine.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";
import { rawStock } from "../helpers/raw-stock.ts";
import * as requests from "../helpers/requests.ts";

const engine = await loadEngine();
const temporary = scratch();
const stored = (path) => engine.open([readFile(path)], "");
const fitted = stored(fixture("version-2.leeway"));
const questionsOf = (stock) =>
  Object.entries(requests.questionsFor(stock.ask("describe", {}).runs[0].year));
const inputs = { files: INPUTS.native[0], origin: "", options: requests.fitOptions };

/** A long list is checked by its ends. Tuples are all shorter. */
const shortened = (_, value) =>
  Array.isArray(value) && value.length > 4 ? [...value.slice(0, 2), ...value.slice(-2)] : value;

test("every reply has just the fields that TypeScript declares, of the declared types", () => {
  const replies = [
    ["Core.SteadyState[]", engine.steadyStates(requests.delayDifference)],
    ["PlannedRun[]", engine.planRuns(inputs)],
    ["Core.Reading", engine.readInputs(inputs)],
    ["typeof programs", programs],
    ...runPreparation(engine, rawStock(1).files, "", { withPlots: true }).steps.map((step) => [
      "StepResult",
      step,
    ]),
    [
      "Climate",
      engine.climate(
        stored(importedFile),
        readFile(join(root, "examples/made-up-climate.csv")),
        {},
      ),
    ],
  ];
  const reply = (stock, question, request) =>
    replies.push([`Core.Answer<"${question}">`, stock.ask(question, request)]);
  for (const [question, request] of questionsOf(fitted))
    reply(fitted, question, { ...requests.basis, ...request });
  // What is null or empty for that stock is filled for one of these.
  const others = [
    stored(fixture("version-1.leeway")),
    stored(importedFile),
    ...Object.values(OUTPUTS).map(([files, options]) => engine.open(files, "", options)),
  ];
  for (const stock of others) {
    for (const question of ["describe", "overview", "fit"]) reply(stock, question, {});
  }

  // The compiler refuses a literal that lacks a field or has one too many.
  const from = (path) => JSON.stringify(join(root, path));
  const source = [
    `import type * as Core from ${from("wasm/types.ts")};`,
    `import type { PlannedRun } from ${from("wasm/fit-types.ts")};`,
    `import type { StepResult } from ${from("wasm/preparation.ts")};`,
    `import type { Climate } from ${from("wasm/prepare-types.ts")};`,
    `import type programs from ${from("wasm/programs.d.ts")};`,
    `import ${from("tests/helpers/requests.ts")};`,
    ...replies.map(
      ([type, value], i) =>
        `export const reply${i}: ${type} = ${JSON.stringify(value, shortened)};`,
    ),
  ];
  writeFileSync(temporary("replies.ts"), source.join("\n"));
  const project = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { types: [] },
    include: ["replies.ts"],
  };
  writeFileSync(temporary("tsconfig.json"), JSON.stringify(project));
  const tsc = spawnSync(join(root, "node_modules/.bin/tsc"), ["-p", temporary("tsconfig.json")], {
    encoding: "utf8",
  });
  expect(tsc.stdout + tsc.stderr).toBe("");
  expect(tsc.status).toBe(0);
});

/** The request with each of its fields in turn made into something that no field can be. */
function spoilt(value, path = "") {
  if (typeof value !== "object") return [[path, { spoilt: true }]];
  return Object.entries(value).flatMap(([key, inner]) =>
    spoilt(inner, `${path}.${key}`).map(([place, copy]) => [
      place,
      Object.assign(structuredClone(value), { [key]: copy }),
    ]),
  );
}

test.each([
  ...questionsOf(fitted).map(([name, request]) => [name, request, (one) => fitted.ask(name, one)]),
  ["the basis", requests.basis, (one) => fitted.ask("history", one)],
  ["an import", requests.importOptions, (one) => engine.open(OUTPUTS.spm[0], "", one)],
  ["a fit", requests.fitOptions, (options) => engine.planRuns({ ...inputs, options })],
  ["steady states", requests.delayDifference, (one) => engine.steadyStates(one)],
])("the core reads every field that TypeScript declares for %s", (_, request, send) => {
  expect(() => send(request)).not.toThrow();
  for (const [place, copy] of spoilt(request))
    expect(() => send(copy), place).toThrow(/this is (not|neither)/);
});

test("TypeScript declares every field that the core looks for in a request", () => {
  const text = (ending) =>
    readdirSync(join(root, "wasm"))
      .filter((name) => name.endsWith(ending))
      .map((name) => readFileSync(join(root, "wasm", name), "utf8"))
      .join("\n");
  const declared = new Set(text(".ts").match(/\w+/g));
  const sought = [...text(".cpp").matchAll(/(?:\.(?:find|read)\(|_if_given\(\w+, )"(\w+)"/g)];
  expect(sought.length).toBeGreaterThan(10);
  expect(sought.map(([, key]) => key).filter((key) => !declared.has(key))).toEqual([]);
});
