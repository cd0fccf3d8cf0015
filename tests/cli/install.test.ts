import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { root } from "../helpers/engine.ts";
import { copyOfSources, expectToWork, run, temporary } from "../helpers/install.ts";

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
