// It compiles everything again, so it belongs to `npm run test:long`.

import { test } from "vitest";
import { copyOfSources, expectToWork, run, temporary } from "../helpers/install.ts";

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
