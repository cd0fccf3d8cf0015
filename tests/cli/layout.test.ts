import { expect, test } from "vitest";
import { aligned } from "../../cli/layout.ts";
import { leeway } from "../helpers/command.ts";

const lines = (...args) => aligned(...args).split("\n");

test("a wide table is split, with its labels in each part and unheaded columns by their own", () => {
  const rows = [
    ["Catch", "2030", "", "2040", ""],
    ["0", "9,000", "+5%", "9,900", "+15%"],
  ];
  expect(lines(rows, 0, 30)).toEqual([
    "Catch   2030        2040",
    "    0  9,000  +5%  9,900  +15%",
  ]);
  expect(lines(rows, 0, 29)).toEqual([
    "Catch   2030",
    "    0  9,000  +5%",
    "",
    "Catch   2040",
    "    0  9,900  +15%",
  ]);
});

test("a long label is wrapped", () => {
  const rows = [
    ["Run", "B0"],
    ["Natural mortality fixed at 0.2", "12"],
  ];
  expect(lines(rows, 1, 24)).toEqual([
    "Run                B0",
    "Natural mortality  12",
    "fixed at 0.2",
  ]);
});

test("the widest shipped table fits 80 columns, with none of its cells lost", () => {
  const { stdout } = leeway("table", "pop-5abc-2017", "--catches", "1234");
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  const cells = stdout.match(/^ +1,234 .*/gm).flatMap((row) => row.match(/%/g));
  expect(cells.length).toBe(42);
});
