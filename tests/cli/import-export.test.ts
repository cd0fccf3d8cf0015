import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, readFile, root, shippedFile } from "../helpers/engine.ts";
import { OUTPUTS } from "../helpers/every-format.ts";
import { engine, expectNear, largestError, open } from "../helpers/import.ts";
import { ss3Run } from "../helpers/ss3-run.ts";

const temporary = scratch();

test("import says which file played which role, and what it dropped", () => {
  const folder = writeFolder(temporary("ss3"), ss3Run({ draws: 6 }).files);
  const { status, stderr } = leeway(
    "import",
    folder,
    "--burn-in",
    "2",
    "-o",
    temporary("ss3.leeway"),
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /Report.sso: report\.[\s\S]*posterior_vectors.sso: posterior draws\.[\s\S]*Draws found: 6\. Dropped as burn-in: 2\.\s+Replay .* difference is \S+\s+Wrote .* 4 draws from Stock Synthesis 3\.30/,
  );
  const { about } = open(ss3Run({ draws: 6 }).files, { burnIn: 2 });
  expect(stderr).toContain(`is ${largestError(about, "replayed-forecast").toExponential(1)}.`);
});

test("egg counts are not printed as tonnes", () => {
  leeway(
    "import",
    writeFolder(temporary("eggs"), ss3Run({ eggs: true }).files),
    "-o",
    temporary("eggs.leeway"),
  );
  expect(leeway("summary", temporary("eggs.leeway")).stdout).toMatch(
    /own\s+unit\s+of\s+eggs[\s\S]*B \(eggs\)/,
  );
});

test.each([
  ...Object.entries(OUTPUTS).map(([name, [files, options]]) => [name, files, options, 0]),
  ["every optional array", [readFile(fixture("version-1.leeway"))], {}, 2],
  ["a shipped fit", [readFile(shippedFile("arrowtooth-bc-2021"))], {}, 0],
])("a round trip through the open format changes no result: %s", (_, files, options, run) => {
  const first = engine.open(
    [{ path: "one.leeway", bytes: engine.open(files, "files", options).save(run) }],
    "one",
  );
  const second = engine.open(
    Object.entries(engine.openFormat(first, 0)).map(([path, bytes]) => ({ path, bytes })),
    "export",
  );
  const [before, after] = [first, second].map((stock) => {
    const { fingerprint, runs } = stock.ask("describe", {});
    const { name, fleets, chain, credit, council, catch_by_fleet, translations } = runs[0];
    const overview = stock.ask("overview", {});
    const columns = overview.policy.metrics.map((metric) => ({
      metric,
      year: overview.firstYear + 3,
    }));
    const table = stock.ask("table", {
      plans: overview.policy.catches.map((tonnes) => ({ catch: [tonnes] })),
      columns,
    });
    return {
      fingerprint,
      name,
      fleets,
      chain,
      credit,
      council,
      catch_by_fleet,
      translations,
      overview,
      table,
    };
  });
  expect(after).toEqual(before);
  expect(second.ask("describe", {}).warnings).toEqual([]);
});

test("export writes a run that imports to the same table, and replaces nothing unasked", () => {
  const [stock, folder] = [fixture("version-1.leeway"), temporary("open/run")];
  expect(leeway("export", stock, "-o", folder).stderr).toMatch(/has 3 runs/);
  expect(leeway("export", stock, "-o", folder, "--run", "2")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/already exists/),
  });
  leeway("export", stock, "-o", folder, "--run", "2", "--force");
  leeway("import", folder, "-o", temporary("again.leeway"));
  expect(records("table", temporary("again.leeway"))).toEqual(
    records("table", stock, "--run", "2"),
  );
});

test("a fit that has not converged still says so after export", () => {
  leeway(
    "fit",
    join(root, "examples/simulated-stock"),
    "--draws",
    "40",
    "-o",
    temporary("short.leeway"),
  );
  leeway("export", temporary("short.leeway"), "-o", temporary("short"));
  expect(leeway("table", temporary("short")).stdout).toMatch(/The fit has not converged/);
});

test.each(["SIGINT", "SIGKILL"])(
  "a fit stopped by %s leaves the earlier output whole",
  async (signal) => {
    const output = join(
      writeFolder(temporary(signal), [{ path: "stock.leeway", bytes: "earlier" }]),
      "stock.leeway",
    );
    const command = [
      join(root, "build/cli/leeway.mjs"),
      "fit",
      join(root, "examples/simulated-stock"),
      "--draws",
      "50000",
      "-o",
      output,
    ];
    const child = spawn(process.execPath, command);
    await once(child.stderr, "data");
    child.kill(signal);
    expect((await once(child, "exit"))[1]).toBe(signal);
    expect([readFileSync(output, "utf8"), readdirSync(temporary(signal))]).toEqual([
      "earlier",
      ["stock.leeway"],
    ]);
  },
);

test("the R examples in the docs work as typed", () => {
  const blocks = [
    ...readFileSync(join(root, "docs/formats.md"), "utf8").matchAll(/```r\n([\s\S]*?)```/g),
  ].map((match) => match[1]);
  const inR = (code) => {
    writeFileSync(temporary("example.R"), code);
    return execFileSync("Rscript", ["example.R"], { cwd: temporary(), encoding: "utf8" })
      .trim()
      .split(" ")
      .map(Number);
  };
  const [writing, reading] = blocks;
  const [medianB, meanR0] = inR(
    `${writing}\ncat(sprintf("%.12g", c(median(N %*% (weight * maturity)), mean(R0))))`,
  );
  const { status, stderr } = leeway(
    "import",
    temporary("my-stock"),
    "-o",
    temporary("stock.leeway"),
  );
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/Warning/)]);
  const B = records("summary", temporary("stock.leeway")).find(
    ({ quantity, year }) => quantity === "B" && year === 2025,
  );
  expectNear(B.q50, medianB, 1e-10);
  expectNear(inR(`${reading}\ncat(sprintf("%.12g", mean(R0)))`)[0], meanR0, 1e-10);
});
