import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Engine, type Stock } from "../wasm/engine.ts";
import { InputError } from "../wasm/errors.ts";
import type { ImportOptions, InputFile } from "../wasm/types.ts";
import { readPaths } from "./files.ts";
import { warn } from "./output.ts";

// Paths are relative to the bundle, build/cli/leeway.mjs.
const WASM = new URL("leeway.wasm", import.meta.url);
const SHIPPED = fileURLToPath(new URL("../../public/assessments", import.meta.url));

export function shippedIds(): string[] {
  return readdirSync(SHIPPED)
    .filter((name) => name.endsWith(".leeway"))
    .map((name) => name.slice(0, -".leeway".length));
}

let engine: Promise<Engine> | undefined;

export function loadEngine(): Promise<Engine> {
  engine ??= Engine.load(readFileSync(WASM));
  return engine;
}

/** Opens files as an assessment, and prints its warnings. */
export async function openFiles(
  files: InputFile[],
  origin: string,
  options: ImportOptions,
): Promise<Stock> {
  const stock = (await loadEngine()).open(files, origin, options);
  for (const warning of stock.ask("describe", {}).warnings) warn(warning);
  return stock;
}

/** `name` is the id of a shipped assessment, or else a file. */
export function readStock(name: string): InputFile[] {
  const isShipped = shippedIds().includes(name);
  if (!isShipped && !existsSync(name)) {
    throw new InputError(
      `${name}: no such file or shipped assessment. Give a .leeway file, or one of: ${shippedIds().join(", ")}.`,
    );
  }
  return readPaths([isShipped ? join(SHIPPED, `${name}.leeway`) : name]);
}

export function openStock(name: string, seed?: number): Promise<Stock> {
  const settings = { path: "--seed", bytes: Buffer.from(JSON.stringify({ seed })) };
  return openFiles(readStock(name), name, seed === undefined ? {} : { settings });
}
