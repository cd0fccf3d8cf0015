import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../helpers/engine.ts";

/**
 * The milliseconds that tests/bench/tmb/NAME.R reports for these `inputs`, once it has shown the
 * same objective. Nothing without R and TMB.
 */
export function runTmb(name, inputs, expected, tolerance) {
  if (spawnSync("Rscript", ["-e", "library(TMB)"]).status !== 0) return undefined;
  const [source, folder] = [join(root, "tests/bench/tmb", name), join(root, "build/tmb")];
  mkdirSync(folder, { recursive: true });
  cpSync(`${source}.cpp.in`, join(folder, `${name}.cpp`));
  writeFileSync(join(folder, "inputs.R"), inputs);
  const { stdout, stderr } = spawnSync("Rscript", [`${source}.R`, folder], { encoding: "utf8" });
  const [objective, milliseconds] = (/^result (\S+) (\S+)/m.exec(stdout) ?? [])
    .slice(1)
    .map(Number);
  if (!(Math.abs(objective - expected) < tolerance))
    throw new Error(`TMB's objective is ${objective}, not ${expected}.\n${stderr}`);
  return milliseconds;
}
