import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";

const temporary = scratch();
/** Without what `npm test` itself sets, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_ENV)/.test(name)),
);
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

/** Runs the installed command with nothing on the PATH but Node, so no compiler. */
async function expectToWork(prefix) {
  const bare = join(prefix, "only-node");
  mkdirSync(bare);
  symlinkSync(process.execPath, join(bare, "node"));
  const leeway = (...args) =>
    promisify(execFile)(join(prefix, "bin/leeway"), args, { cwd: prefix, env: { PATH: bare } });
  expect((await leeway("table", "arrowtooth-bc-2021")).stdout).toMatch(
    /2,000 draws[\s\S]* 4,000 +0\.0% +\d\d\.\d%/,
  );
  await leeway("fit", join(root, "examples/simulated-stock"), "--mode-only", "-o", "own.leeway");
  await leeway("publish", "own.leeway", "-o", "site");
  expect(existsSync(join(prefix, "site/index.html"))).toBe(true);
}

/** A copy of the checkout's own files, so that npm's scripts leave the real build alone. */
async function copyOfSources(name) {
  const files = (await run(root, "git", "ls-files", "-co", "--exclude-standard", "-z")).split("\0");
  for (const file of files.filter((one) => one && existsSync(join(root, one))))
    cpSync(join(root, file), temporary(name, file));
  return temporary(name);
}

test("installed from its package, it works with no compiler", async () => {
  const checkout = await copyOfSources("checkout");
  cpSync(join(root, "build/cli"), join(checkout, "build/cli"), { recursive: true });
  const tarball = (await run(checkout, "npm", "pack", "--silent", "--ignore-scripts"))
    .trim()
    .split("\n")
    .at(-1);
  await run(
    temporary(),
    "npm",
    "install",
    "--global",
    "--prefix",
    temporary("packed"),
    join(checkout, tarball),
  );
  await expectToWork(temporary("packed"));
}, 900_000);

test("installed from a local git URL, it builds itself and works", async () => {
  const repository = await copyOfSources("repository");
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", ...args);
  await git("init", "--quiet");
  await git("add", ".");
  await git("commit", "--quiet", "--message", "Test");
  await run(
    temporary(),
    "npm",
    "install",
    "--global",
    "--prefer-offline",
    "--prefix",
    temporary("cloned"),
    `git+file://${repository}`,
  );
  await expectToWork(temporary("cloned"));
}, 900_000);
