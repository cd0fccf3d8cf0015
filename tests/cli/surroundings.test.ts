// The command among other people's files, and on a machine that lets it down.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { checkOutput, readPaths } from "../../cli/files.ts";
import { leeway, scratch } from "../helpers/command.ts";
import { fixture, root } from "../helpers/engine.ts";

const temporary = scratch();
const stock = fixture("version-1.leeway");
const example = join(root, "examples/simulated-stock");
const docx = zipSync({ "word/document.xml": Buffer.from("<p>A year's work</p>") });

function written(name, bytes) {
  writeFileSync(temporary(name), bytes);
  return temporary(name);
}

/** A line of bash, in which `leeway` is the built command. */
function shell(line, ...args) {
  const define = `leeway() { "${process.execPath}" "${join(root, "build/cli/leeway.mjs")}" "$@"; }`;
  return spawnSync("bash", ["-c", `set -o pipefail; ${define}; ${line}`, "bash", ...args], {
    encoding: "utf8",
    cwd: temporary(),
  });
}

test.each([
  ["import", fixture("open/two-fleets")],
  ["fit", example],
  ["join", stock],
])("%s does not replace another program's file", (...args) => {
  const report = written("report.docx", docx);
  expect(leeway(...args, "-o", report)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Error: .*report.docx: .*will not write over it/),
  });
  expect(new Uint8Array(readFileSync(report))).toEqual(docx);
});

test("only Leeway's own files, whole or damaged, and empty ones may be replaced", () => {
  copyFileSync(stock, temporary("renamed.dat"));
  const cut = readFileSync(stock).subarray(0, 500);
  for (const path of [temporary("renamed.dat"), written("cut.leeway", cut), written("empty", "")])
    expect(() => checkOutput(path)).not.toThrow();
  for (const path of [written("notes.txt", "Mine"), written("misnamed.leeway", docx)])
    expect(() => checkOutput(path, readPaths([temporary()]))).toThrow(/not write over|input files/);
});

describe.skipIf(!existsSync("/proc/self/limits"))("on Linux", () => {
  test.each([
    ['leeway table "$1" >/dev/full', /disk is full/],
    ['ulimit -f 1; leeway summary "$1" --format csv >cut.csv', /larger than a file may be/],
  ])("%s fails with a sentence", (line, reason) => {
    const { status, stderr } = shell(line, stock);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^Error: the output is incomplete.*\n$/),
    ]);
    expect(stderr).toMatch(reason);
  });

  test("a closed pipe gets a sentence, and is no failure", () => {
    expect(shell('leeway summary "$1" | true', stock)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^The output stops here.*\n$/),
    });
  });

  test("with nobody reading its messages, the work is still done", () => {
    const line = 'leeway fit "$1" --mode-only -o unheard.leeway 2>&1 | true';
    expect([shell(line, example).status, existsSync(temporary("unheard.leeway"))]).toEqual([
      0,
      true,
    ]);
  });

  test("a fit works under a cap on address space, or on an old Node says why not", () => {
    const fit = 'leeway fit "$1" --draws 8 --thin 1 --warmup 20 --workers 4 -o capped.leeway';
    const { status, stderr } = shell(`ulimit -v 8000000; ${fit}`, example);
    const canWork = process.allowedNodeEnvironmentFlags.has("--disable-wasm-trap-handler");
    expect(stderr).toMatch(canWork ? /Wrote capped.leeway/ : /^Error: .*ulimit -v.*\n$/);
    expect(status).toBe(canWork ? 0 : 1);
  });
});
