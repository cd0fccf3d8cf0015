import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Engine, type Stock } from "../wasm/engine.ts";
import { InputError } from "../wasm/errors.ts";
import type { ImportOptions, InputFile } from "../wasm/types.ts";
import { readPaths } from "./files.ts";
import { warn } from "./output.ts";
import { sayWhatWasRead } from "./reading.ts";

// Paths are relative to the bundle, build/cli/leeway.mjs.
const SHIPPED = fileURLToPath(new URL("../../public/assessments", import.meta.url));

export function shippedIds(): string[] {
  return readdirSync(SHIPPED)
    .filter((name) => name.endsWith(".leeway"))
    .map((name) => name.slice(0, -".leeway".length));
}

let engine: Promise<Engine> | undefined;

export const readModule = (name: "viewer" | "workshop" = "workshop"): Uint8Array =>
  readFileSync(new URL(`${name}.wasm`, import.meta.url));

export function loadEngine(): Promise<Engine> {
  engine ??= Engine.load(readModule());
  return engine;
}

/** Opens files as an assessment, and says what was read and what to know about it. */
export async function openFiles(
  files: InputFile[],
  origin: string,
  options: ImportOptions,
): Promise<Stock> {
  const stock = (await loadEngine()).open(files, origin, options);
  const contents = stock.ask("describe", {});
  sayWhatWasRead(contents);
  for (const warning of contents.warnings) warn(warning);
  return stock;
}

/**
 * `name` is the id of a shipped assessment, or else a file. A shipped one keeps its further runs in
 * a folder of that name, which is read only if they are needed.
 */
export async function openStock(
  name: string,
  { settings, needsAllRuns = true }: { settings?: InputFile; needsAllRuns?: boolean } = {},
): Promise<Stock> {
  if (!shippedIds().includes(name)) {
    if (existsSync(name)) return openFiles(readPaths([name]), name, { settings });
    throw new InputError(
      `${name}: no such file or shipped assessment. Give a .leeway file, or one of: ${shippedIds().join(", ")}.`,
    );
  }
  const base = join(SHIPPED, `${name}.leeway`);
  if (!needsAllRuns || !existsSync(join(SHIPPED, name)))
    return openFiles(readPaths([base]), name, { settings });
  const loaded = await loadEngine();
  const parts = readPaths([base, join(SHIPPED, name)]).map((file) => loaded.open([file], name));
  const whole = loaded.join(parts, name, { settings });
  for (const part of parts) part.close();
  return whole;
}
