import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Engine } from "../../wasm/engine.ts";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const fixture = (...parts) => join(root, "tests/fixtures", ...parts);
export const shippedFile = (id, ending = "leeway") =>
  join(root, `public/assessments/${id}.${ending}`);

/** iSCAM's own 500 draws, whose figures do not move when the shipped assessments are refitted. */
export const importedFile = fixture("imported/arrowtooth-bc-2021.leeway");

/** The module that ships. */
export const readModule = (name = "workshop") =>
  readFileSync(join(root, `build/wasm/${name}.wasm`));
export const loadEngine = () => Engine.load(readModule());

export const readFile = (path) => ({ path, bytes: new Uint8Array(readFileSync(path)) });
export const readTree = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => ({ ...readFile(join(folder, path)), path }));
export const readFolder = (folder) =>
  readdirSync(folder).map((name) => ({ ...readFile(join(folder, name)), path: name }));
