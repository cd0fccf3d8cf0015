import { expect, test } from "vitest";
import { leeway, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, readFolder } from "../helpers/engine.ts";
import { rewritten } from "../helpers/import.ts";

const temporary = scratch();

test("a fit says what it read, and its warning shows with every later result", () => {
  const files = rewritten(readFolder(fixture("tiny-model")), /indices/, (text) =>
    text.replaceAll("0.15", "8"),
  );
  const folder = writeFolder(temporary("model"), [...files, { path: "discards.csv", bytes: "" }]);
  const stock = temporary("a.leeway");
  const fit = leeway("fit", folder, "--mode-only", "-o", stock);
  expect(fit.status).toBe(0);
  expect(fit.stderr).toMatch(
    /Read .*ages\.csv.*Left out .*discards\.csv.*Warning: Survey: its cv/s,
  );

  const question = ["table", stock, "--catches", "3000", "--years", "2030", "--metric", "B<0.2"];
  expect(leeway(...question).stdout).toMatch(/WARNING: Survey: its cv.*WARNING: "B<0.2".*0\.2B0/s);
  const csv = leeway(...question, "--format", "csv");
  expect(csv.stderr).toMatch(/Warning: Survey: its cv.*Warning: "B<0.2".*0\.2B0/s);
  expect([csv.status, csv.stdout.trim().split("\n").length]).toEqual([0, 2]);
});

test("a folder that is given as a stock is listed too", () => {
  const { stderr } = leeway("summary", fixture("open/two-fleets"), "--format", "csv");
  expect(stderr).toMatch(/Read .*stock\.json.*Read .*draws\.csv.*Left out .*expected\.csv/s);
  expect(stderr).not.toMatch(/Warning/);
});
