import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { fixture, importedFile, readFolder } from "../helpers/engine.ts";
import { edited, iscamRun } from "../helpers/iscam-run.ts";

const temporary = scratch();
const twoFleets = fixture("open/two-fleets");
const stock = temporary("two-fleets.leeway");
leeway("import", twoFleets, "-o", stock);
const header = (...args) => leeway(...args, "--format", "csv").stdout.split("\n")[0];

describe("results", () => {
  test.each(["two-fleets", "midyear-ricker"])("%s gives its expected.csv", (name) => {
    const file = temporary(`${name}.leeway`);
    expect(leeway("import", fixture("open", name), "-o", file).status).toBe(0);
    const lines = readFileSync(fixture("open", name, "expected.csv"), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    const byCatch = new Map([["", records("summary", file)]]);
    for (const [quantity, tac, year, median] of lines.map((line) => line.split(","))) {
      if (!byCatch.has(tac))
        byCatch.set(tac, records("project", file, "--catch", tac, "--to", "2035"));
      const found = byCatch
        .get(tac)
        .find((row) => row.quantity === quantity && String(row.year ?? "") === year);
      expect(found.q50 / Number(median)).toBeCloseTo(1, quantity === "Bmsy" ? 5 : 7);
    }
  });

  test("CSV has the promised columns", () => {
    const estimates = "quantity,year,mean,q025,q05,q50,q95,q975";
    expect(header("summary", stock)).toBe(estimates);
    expect(header("project", stock, "--F", "0.1", "--to", "2026")).toBe(estimates);
    expect(header("table", stock)).toBe(
      "catch,year,metric,probability,mc_error,mean_catch,shortfall,plan",
    );
    expect(header("table", stock, "--biomass")).toBe(
      "catch,year,mean,q05,q50,q95,change,shortfall,plan",
    );
    expect(header("solve", stock, "--stable", "--year", "2030")).toBe(
      "catch,probability,mc_error,metric,year,limit,binding,status",
    );
    expect(header("check", stock)).toBe("check,row,column,value,verdict");
  });

  test("a table has a row for each catch, year and metric, with the metric as typed", () => {
    const rows = records(
      "table",
      stock,
      "--catches",
      "0:0.3:0.1",
      "--years",
      "2026,2030",
      "--metric",
      "b < 0.5 B0",
      "--metric",
      "F>Fmsy",
    );
    expect(rows).toHaveLength(16);
    expect(rows.at(-2)).toMatchObject({ catch: 0.3, year: 2030, metric: "b < 0.5 B0" });
  });

  test("the shipped table reads well", () => {
    const { stdout } = leeway("table", importedFile);
    expect(stdout).toMatch(/Arrowtooth Flounder \(500 draws\)\n.*not official advice/);
    expect(stdout).toMatch(/ 4,000 +0\.0% +61\.0% +48\.6%/);
  });

  test("the last of a list of catches repeats, and a shortfall is reported", () => {
    const catches = records("project", stock, "--catch", "900,300", "--to", "2028").filter(
      (row) => row.quantity === "catch",
    );
    expect(catches.map((row) => row.q50)).toEqual([900, 300, 300, 300]);
    expect(leeway("project", stock, "--catch", "1e6", "--to", "2026").stderr).toMatch(
      /fall short at the cap .*F = 5/,
    );
  });

  test("the check explains the draft's Table 14", () => {
    const { status, stdout } = leeway("check", importedFile);
    expect(status).toBe(0);
    expect(stdout.replaceAll("\n", " ")).toMatch(
      /Table 14.*asks each sex separately for the whole catch/,
    );
    expect(stdout).toMatch(/^4000 t, B<0.4B0 in 2023 +0.676 +0.654 +0.610$/m);
  });

  test("a solution is the edge of the table", () => {
    const question = ["--metric", "B<0.2B0"];
    const [{ catch: tac, probability }] = records(
      "solve",
      importedFile,
      ...question,
      "--year",
      "2027",
      "--probability",
      "0.05",
    );
    const [at, above] = records(
      "table",
      importedFile,
      ...question,
      "--years",
      "2027",
      "--catches",
      `${tac},${tac + 1}`,
    );
    expect([at.probability, probability <= 0.05, above.probability > 0.05]).toEqual([
      probability,
      true,
      true,
    ]);
  });

  test("solve says when no catch qualifies", () => {
    const { status, stdout, stderr } = leeway(
      "solve",
      importedFile,
      "--metric",
      "B>0.4B0",
      "--year",
      "2023",
      "--probability",
      "0.9",
      "--format",
      "csv",
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining("No catch meets")]);
    expect(stdout.split("\n")[1]).toMatch(/^,0\.5,.*,none$/);
  });

  test("a what-if is flagged in every format", () => {
    const args = [
      "table",
      importedFile,
      "--catches",
      "4000",
      "--resample-recruits",
      "2012:2021",
      "--share-caught",
      "0.8",
    ];
    expect(leeway(...args).stdout).toContain("WHAT-IF");
    expect(header(...args)).toMatch(/,what_if$/);
    expect(records(...args)[0]).toMatchObject({
      mean_catch: 3200,
      what_if: "recruitment resampled from 2012-2021; 0.8 of the TAC caught",
    });
  });

  test("a harvest rule reports its measures, and that it sees the truth", () => {
    const args = [
      "project",
      importedFile,
      "--rule",
      "ramp",
      "--floor",
      "2000",
      "--ceiling",
      "2000",
      "--to",
      "2030",
    ];
    expect(leeway(...args).stdout).toMatch(
      /true\sbiomass[\s\S]*Mean catch \(t\) +2,000\nCatch variability +0.0%/,
    );
  });

  test("joined runs can be chosen or pooled", () => {
    const [other, joined] = [temporary("other.leeway"), temporary("joined.leeway")];
    leeway("import", fixture("open/midyear-ricker"), "-o", other);
    expect(leeway("join", stock, other, "--weights", "3,1", "-o", joined).status).toBe(0);
    const chance = (file, ...args) =>
      records(
        "table",
        file,
        "--catches",
        "1500",
        "--years",
        "2030",
        "--metric",
        "B<20000",
        ...args,
      )[0].probability;
    expect(chance(stock)).not.toBe(chance(other));
    expect([chance(joined), chance(joined, "--run", "other")]).toEqual([
      chance(stock),
      chance(other),
    ]);
    expect(chance(joined, "--pool")).toBeCloseTo(0.75 * chance(stock) + 0.25 * chance(other), 12);
    expect(chance(joined, "--weights", "1,1")).toBeCloseTo(
      0.5 * chance(stock) + 0.5 * chance(other),
      12,
    );
  });

  test("names from files cannot run in a spreadsheet or a terminal", () => {
    const settings = temporary("hostile.json");
    writeFileSync(settings, JSON.stringify({ name: "\u001b[2JCod" }));
    const file = temporary("hostile.leeway");
    const made = leeway("import", stock, "--settings", settings, "-o", file);
    expect(made.stderr + leeway("summary", file).stdout).not.toContain("\u001b");
  });
});

describe("faults", () => {
  const iscam = writeFolder(temporary("iscam"), iscamRun().files);

  test.each([
    [["table", "nowhere.leeway"], 1, /nowhere.leeway: no such file.*arrowtooth-bc-2021/],
    [
      ["table", fixture("open/two-fleets/expected.csv")],
      1,
      /expected.csv: this is not an assessment/,
    ],
    [["table", stock, "--metric", "B<<1"], 1, /metric "B<<1".*B<0.2B0/],
    [["table", stock, "--years", "2024"], 1, /year 2024.*from 2025 to 2125/],
    [["table", stock, "--run", "9"], 1, /no run "9"/],
    [["table", stock, "--fleet-shares", "1"], 1, /Trawl, Longline/],
    [["project", stock, "--catch", "-5", "--to", "2030"], 1, /catch: -5/],
    [["solve", stock, "--metric", "B<1", "--year", "2030", "--probability", "5"], 1, /0.05 for 5%/],
    [["import", twoFleets, "--mass-unit", "kt", "-o", temporary("x")], 1, /always in tonnes/],
    [["import", twoFleets, "-o", temporary("no/such/x")], 1, /no such file or folder/],
    [["import", iscam, "-o", temporary("x")], 2, /fish.dat does not say.*--mass-unit/],
    [["project", stock, "--catch", "4,000", "--to", "2030"], 2, /thousands/],
    [["project", stock, "--catch", "NaN", "--to", "2030"], 2, /not a number/],
    [["project", stock, "--to", "2030"], 2, /--catch/],
    [["project", stock, "--catch", "1", "--floor", "1", "--to", "2030"], 2, /need --rule/],
    [["table", stock, "--catches", "0:1e9:1"], 2, /at most 10000/],
    [["tabel"], 2, /Did you mean table/],
    [[], 2, /Usage/],
  ])("%j ends with status %i", (args, status, message) => {
    expect(leeway(...args)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
    expect(existsSync(temporary("x"))).toBe(false);
  });

  test("a failed import leaves the earlier output whole, and no other file", () => {
    const folder = writeFolder(
      temporary("bad"),
      edited(readFolder(twoFleets), "draws.csv", "0.6651", "1.6651"),
    );
    const output = temporary("bad", "kept.leeway");
    writeFileSync(output, "earlier");
    const before = readdirSync(folder);
    expect(leeway("import", folder, "-o", output)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/draws.csv, line 2, column h: h is 1.6651/),
    });
    expect([readFileSync(output, "utf8"), readdirSync(folder)]).toEqual(["earlier", before]);
    expect(leeway("import", folder, "-o", temporary("bad", "draws.csv")).stderr).toMatch(
      /one of the input files/,
    );
  });

  test("check fails when the rebuilt biomass is not the source's", () => {
    const folder = writeFolder(
      temporary("mismatched"),
      edited(iscamRun().files, "fish.dat", "60 50", "61 50"),
    );
    const file = temporary("mismatched.leeway");
    leeway("import", folder, "--mass-unit", "kt", "-o", file);
    expect(leeway("check", file)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("DISAGREES"),
    });
    expect(leeway("table", file).stderr).toMatch(/A check against the source failed/);
  });
});

test.each(["import", "join", "summary", "check", "project", "table", "solve", "publish"])(
  "%s --help has an example",
  (command) => {
    expect(leeway(command, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`  leeway ${command} `),
    });
  },
);
