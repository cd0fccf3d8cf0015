import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inEnglish, PLACEHOLDER, worded } from "../../common/message.ts";
import { CATALOGUE } from "../../common/texts/index.ts";
import { nameInFrench } from "../../common/texts/names.ts";
import { loadEngine, root } from "../helpers/engine.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";

const sourcesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((path) => ending.test(path))
    .map((path) => [join(folder, path), readFileSync(join(root, folder, path), "utf8")]);

const namesIn = (text) =>
  [...new Set([...text.matchAll(PLACEHOLDER)].map(([, name]) => name))].sort();

/** What stands between the brackets of each call of `say`. */
function callsIn(source) {
  const code = source.replace(/^\s*\/\/.*$/gm, "");
  return [...code.matchAll(/(?<!Message )\bsay\(/g)].map(({ index }) => {
    const rest = code.slice(index + "say(".length);
    let depth = 1;
    const end = [...rest.matchAll(/"(?:\\.|[^"\\])*"|[()]/g)].find(([token]) => {
      depth += { "(": 1, ")": -1 }[token] ?? 0;
      return depth === 0;
    });
    return rest.slice(0, end.index);
  });
}

test("every key that the core uses is in the catalogue, and is given its values", () => {
  const calls = ["core", "wasm"]
    .flatMap((folder) => sourcesIn(folder, /\.[ch]pp$/))
    .flatMap(([path, source]) => callsIn(source).map((call) => [path, call]));
  expect(calls.length).toBeGreaterThan(80);
  const faults = calls.flatMap(([path, call]) => {
    const [, key] = /^\s*"([^"]+)"\s*(?:,|$)/.exec(call) ?? [];
    if (!CATALOGUE[key]) return `${path}: say(${call}) names no text`;
    const missing = namesIn(CATALOGUE[key].en).filter((name) => !call.includes(`{"${name}",`));
    return missing.map((name) => `${path}: ${key} lacks {${name}}`);
  });
  expect(faults).toEqual([]);
});

test("each text is in both languages with the same values, and in one file only", () => {
  for (const [key, { en, fr }] of Object.entries(CATALOGUE)) {
    expect(en && fr, key).toBeTruthy();
    expect(namesIn(fr), key).toEqual(namesIn(en));
  }
  const written = sourcesIn("common/texts", /\.ts$/).flatMap(([, source]) =>
    [...source.matchAll(/^ {2}"?([\w.-]+)"?: \{/gm)].map(([, key]) => key),
  );
  expect(written.sort()).toEqual(Object.keys(CATALOGUE).sort());
});

test("numbers, paragraphs and users' own text are worded", () => {
  const cell = { key: "check.cell", values: { tonnes: 4000.5, metric: "{year}$&", year: 2023 } };
  const small = { key: "check.tolerance", values: { largest: 4.94e-6, tolerance: 0.001 } };
  expect(inEnglish({ parts: ["A.", cell] })).toBe("A. 4000.5 t, {year}$& in 2023");
  expect(worded(cell, "fr")).toBe("4000,5 t, {year}$& en 2023");
  expect(inEnglish(small)).toMatch(/is 4\.9e-06; up to 0\.001 /); // as C's %g
  expect(inEnglish({ key: "constructor", values: { n: 2 } })).toBe("constructor 2");
  expect(["Gear 12", "B0", "Trawl"].map(nameInFrench)).toEqual(["Engin 12", undefined, undefined]);
});

const engine = await loadEngine();

/** A sentence that the core wrote itself would show in English alone. */
function expectKeyed({ source, method, checks, biomass_label, sexes }) {
  const texts = checks.flatMap(({ title, explanation, columns, rows }) => [
    title,
    explanation,
    ...columns,
    ...rows.map(({ label }) => label),
  ]);
  const literals = [];
  for (const text of [source, method, ...texts])
    worded(text, "fr", (one) => `${literals.push(one)}`);
  expect(literals.filter((text) => /[a-z] [a-z]/.test(text))).toEqual([]);
  expect([biomass_label, ...sexes].filter((name) => !nameInFrench(name))).toEqual([]);
}

test.each(Object.keys(OUTPUTS).filter((name) => !["baranov", "midyear"].includes(name)))(
  "an import of %s holds keys and Leeway's own names, and no English",
  (name) =>
    expectKeyed(engine.open(OUTPUTS[name][0], "", OUTPUTS[name][1]).ask("describe", {}).runs[0]),
);

test.each(Object.keys(INPUTS))("so does a fit of %s", (name) => {
  const [files, options] = INPUTS[name];
  const job = engine.fit({
    files,
    origin: "",
    options: { ...options, mode_only: true, starts: 1 },
  });
  const stock = engine.finish(job, []);
  expectKeyed(stock.ask("describe", {}).runs[0]);
  const terms = stock.ask("fit", {}).terms.map((term) => term.name.split(":")[0]);
  expect(terms.filter((term) => !nameInFrench(term))).toEqual([]);
});
