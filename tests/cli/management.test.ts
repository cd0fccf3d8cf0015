import { expect, test } from "vitest";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { managedFiles } from "../helpers/managed.ts";

const path = scratch();
const folder = (name, keys, how) => writeFolder(path(name), managedFiles(keys, how));
const policy = { settled_catches: [900, 800], framework: { name: "pacific", kind: "flatfish" } };
const managed = folder("managed", { policy });
const point = folder("point", {}, { isPoint: true });
const prose = ({ stdout }) => stdout.replace(/\s+/g, " ");

test("--from keeps the settled catches, and without it they are only mentioned", () => {
  const project = (...options) => [
    "project",
    managed,
    "--catch",
    "100",
    "--to",
    "2027",
    ...options,
  ];
  const catches = (rows) =>
    rows.filter(({ quantity }) => quantity === "catch").map(({ q50 }) => Math.round(q50));
  expect(catches(records(...project("--from", "2027")))).toEqual([900, 800, 100]);
  expect(catches(records(...project("--settled", "50")))).toEqual([50, 100, 100]);
  const { stdout, stderr } = leeway(...project("--format", "json"));
  expect(catches(JSON.parse(stdout))).toEqual([100, 100, 100]);
  expect(stderr).toMatch(/900 t in 2025, 800 t in 2026.*--from 2027/);
  expect(leeway("table", managed, "--from", "2028")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no settled catch for 2027/),
  });
});

test("summary says whose the figures are, and spells out the default rule", () => {
  const text = prose(leeway("summary", managed));
  expect(text).toMatch(/OFL 2027, ABC 2027: computed by Leeway under the Pacific council/);
  expect(text).toContain(
    "lower 0.05B0, upper 0.25B0, rate F30%, a buffer of 0.935 on the catch in 2027",
  );
});

test("a point estimate's text has values and no chances, and its CSV has a warning", () => {
  const limit = ["--metric", "B<0.2B0", "--year", "2030", "--probability", "0.05"];
  for (const args of [
    ["table"],
    ["solve", ...limit],
    ["project", "--catch", "9e4", "--to", "2027"],
  ]) {
    const text = prose(leeway(args[0], point, ...args.slice(1)));
    expect(text).toMatch(/projected values .*in place of chances/i);
    expect(text).not.toMatch(/\b(0|100)(\.0)?%|Monte Carlo/);
  }
  const { stdout, stderr } = leeway("table", point, "--format", "csv");
  expect(stdout).toMatch(/^catch,year,metric,probability,mc_error,mean_catch,shortfall,plan\n/);
  expect(stderr).toMatch(/point estimate/);
});

test("approximate draws and the measure of F are named", () => {
  const approximate = folder("approximate", {
    uncertainty: { kind: "stated", cv: 0.25 },
    policy: { F_measure: { kind: "mean_of_ages", first_age: 3, last_age: 9 } },
  });
  const text = prose(leeway("project", approximate, "--rule", "default", "--to", "2026"));
  expect(text).toMatch(/approximate draws.*stated CV of 0\.25.*held fixed.*F \(ages 3-9\)/);
});

test("a wide table fits the terminal, and a huge one is refused", () => {
  const { stdout } = leeway("table", managed, "--years", "2026:2031:1", "--catches", "0,500");
  expect(Math.max(...stdout.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(stdout.match(/in 20\d\d/g).length).toBeGreaterThanOrEqual(18);
  expect(leeway("table", point, "--catches", "1:9000:1", "--years", "2125")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/many minutes\. The limit .* is [\d,]+ rows/),
  });
});
