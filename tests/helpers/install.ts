import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { scratch } from "./command.ts";
import { root } from "./engine.ts";

export const temporary = scratch();
/** Without what `npm test` itself sets, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_ENV)/.test(name)),
);
export const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

/** Runs the installed command with nothing on the PATH but Node, so no compiler. */
export async function expectToWork(prefix) {
  const bare = join(prefix, "only-node");
  mkdirSync(bare);
  symlinkSync(process.execPath, join(bare, "node"));
  const leeway = (...args) =>
    promisify(execFile)(join(prefix, "bin/leeway"), args, { cwd: prefix, env: { PATH: bare } });
  expect((await leeway("table", "arrowtooth-bc-2021")).stdout).toMatch(
    /2,000 draws[\s\S]* 4,000 +<?0\.\d% +\d\d\.\d%/,
  );
  await leeway("fit", join(root, "examples/simulated-stock"), "--mode-only", "-o", "own.leeway");
  await leeway("publish", "own.leeway", "-o", "site");
  expect(existsSync(join(prefix, "site/index.html"))).toBe(true);
  const notices = join(prefix, "lib/node_modules/leeway/build/cli/third-party-notices.txt");
  expect(readFileSync(notices, "utf8")).toMatch(/commander[\s\S]*Eigen/);
}

/** A copy of the checkout's own files, so that npm's scripts leave the real build alone. */
export async function copyOfSources(name) {
  const files = (await run(root, "git", "ls-files", "-co", "--exclude-standard", "-z")).split("\0");
  for (const file of files.filter((one) => one && existsSync(join(root, one))))
    cpSync(join(root, file), temporary(name, file));
  return temporary(name);
}
