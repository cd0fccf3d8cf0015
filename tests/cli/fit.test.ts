import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { spmRun } from "../helpers/afsc-runs.ts";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { root } from "../helpers/engine.ts";

const temporary = scratch();
const STOCK = join(root, "examples/simulated-stock");
const RECIPE = `${STOCK}.recipe.json`;
const bytes = (name) => readFileSync(temporary(name));
const fitTo = (name, ...args) => leeway("fit", STOCK, "-o", temporary(name), ...args);
const median = (list, quantity, year = null) =>
  list.find((one) => one.quantity === quantity && one.year === year).q50;

describe("fit", () => {
  const short = ["--draws", "42", "--thin", "1", "--warmup", "50", "--starts", "2"];
  const first = fitTo("short.leeway", ...short, "--workers", "1");

  test("a seed gives the same file on any number of threads", () => {
    fitTo("again.leeway", ...short, "--workers", "3");
    fitTo("other.leeway", ...short, "--seed", "2");
    expect([
      bytes("again.leeway").equals(bytes("short.leeway")),
      bytes("other.leeway").equals(bytes("short.leeway")),
    ]).toEqual([true, false]);
  });

  test("a fit that has not converged says so then, and wherever it is used", () => {
    expect(first).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringMatching(/42 draws[\s\S]*NOT CONVERGED.*effective sample size/),
    });
    expect(leeway("table", temporary("short.leeway")).stdout).toMatch(/NOT CONVERGED/);
    expect(leeway("summary", temporary("short.leeway"), "--format", "csv").stderr).toMatch(
      /NOT CONVERGED/,
    );
    const diagnosed = records("diagnose", temporary("short.leeway"));
    expect(diagnosed).toContainEqual({
      table: "convergence",
      name: "",
      year: null,
      statistic: "converged",
      value: 0,
    });
    expect(first.stderr).toMatch(/Of 2 starts, 2 reached[\s\S]*raise thin from 1 to \d+/);
    expect(diagnosed).toContainEqual(
      expect.objectContaining({ table: "starts", name: "1", statistic: "chosen", value: 1 }),
    );
  });

  test("a recipe's runs are the same together as alone and joined, and its peels give Mohn's rho", () => {
    const mode = ["--recipe", RECIPE, "--mode-only", "--starts", "1"];
    expect(fitTo("all.leeway", ...mode).status).toBe(0);
    const runs = leeway("fit", STOCK, "--recipe", RECIPE, "--list")
      .stdout.trim()
      .split("\n")
      .map((line) => line.split("\t"));
    expect(runs.map(([, name]) => name)).toEqual([
      "Base",
      "Lower M",
      "No survey ages",
      "Early catch doubled",
      "Peel 1",
      "Peel 2",
      "Peel 3",
    ]);
    for (const [number] of runs) fitTo(`${number}.leeway`, ...mode, "--run", number);
    leeway(
      "join",
      ...runs.map(([number]) => temporary(`${number}.leeway`)),
      "-o",
      temporary("joined.leeway"),
    );
    expect(bytes("joined.leeway").equals(bytes("all.leeway"))).toBe(true);

    const summaries = runs.map(([number]) => records("summary", temporary(`${number}.leeway`)));
    const [base, lowM, , doubled, ...peels] = summaries;
    expect([
      median(lowM, "M"),
      median(doubled, "catch", 2004) / median(base, "catch", 2004),
      median(doubled, "catch", 2005),
    ]).toEqual([0.18, 2, median(base, "catch", 2005)]);
    const rho =
      peels.reduce(
        (sum, peel, i) => sum + median(peel, "B", 2023 - i) / median(base, "B", 2023 - i) - 1,
        0,
      ) / 3;
    const diagnosed = records("diagnose", temporary("all.leeway"), "--run", "No survey ages");
    expect(
      diagnosed.find(({ table, name }) => table === "retrospective" && name === "B").value,
    ).toBeCloseTo(rho, 12);
    expect(
      diagnosed.filter(({ table }) => table === "objective").map(({ name }) => name),
    ).not.toContain("ages: Survey");
    expect(leeway("table", temporary("1.leeway")).stdout).toMatch(
      /point estimate, with 1,000 recruitment futures/,
    );
  });

  test.each([
    [
      { variations: [{ name: "A", drop: ["Acoustic"] }] },
      /A: the recipe's drop: "Acoustic" matches nothing.*Choose from: Survey/,
    ],
    [{ variations: [{ name: "Base" }] }, /the name "Base" is empty or repeated/],
    [{ draw: 10 }, /recipe.json: "draw" is not known here/],
    [{ catches: [{ from: 1900, to: 1901, scale: 2 }] }, /no catch falls in those years/],
    [{ parameters: { M: { fixed: null } } }, /parameters.M.fixed: it is null/],
    [{ peel: 28 }, /Leave at least 5/],
  ])("the recipe %j is refused before any sampling, and nothing is written", (recipe, message) => {
    writeFileSync(temporary("recipe.json"), JSON.stringify(recipe));
    const { status, stderr } = fitTo("never.leeway", "--recipe", temporary("recipe.json"));
    expect([status, stderr, existsSync(temporary("never.leeway"))]).toEqual([
      1,
      expect.stringMatching(message),
      false,
    ]);
  });

  test.each([
    [["fit", STOCK], 2, /--output/],
    [["fit", STOCK, "-o", "x.leeway", "--draws", "0"], 2, /Give 1 or more/],
    [["fit", STOCK, "-o", "nowhere/x.leeway"], 1, /no such file or folder/],
    [
      ["fit", join(root, "tests/fixtures/open/two-fleets"), "-o", temporary("x.leeway")],
      1,
      /not the inputs of a model/,
    ],
    [["import", STOCK, "-o", temporary("x.leeway")], 1, /holds a model's inputs.*leeway fit/],
    [["profile", STOCK, "--parameter", "m", "--values", "1"], 1, /no such parameter/],
  ])("%j exits with %i", (args, status, message) => {
    expect(leeway(...args)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

test("a profile is lowest at the mode, and rises by a half at one standard error", () => {
  fitTo("mode.leeway", "--mode-only");
  const own = records("diagnose", temporary("mode.leeway")).filter(
    ({ name }) => name === "log_q Survey",
  );
  const [mode, se] = ["mode", "se"].map(
    (statistic) => own.find((one) => one.statistic === statistic).value,
  );
  const profile = records(
    "profile",
    STOCK,
    "--parameter",
    "log_q Survey",
    "--starts=1",
    `--values=${[mode - se, mode, mode + se].map((x) => x.toFixed(6))}`,
  );
  const [below, at, above] = profile
    .filter(({ term }) => term === "total")
    .map(({ change }) => change);
  expect([at, (below + above) / 2]).toEqual([0, expect.closeTo(0.5, 1.5)]);
});

test("scenarios has its columns, by the official method or by Leeway's", () => {
  leeway(
    "import",
    writeFolder(temporary("spm"), spmRun().files),
    "--mass-unit",
    "t",
    "-o",
    temporary("spm.leeway"),
  );
  const csv = (...args) =>
    leeway("scenarios", temporary("spm.leeway"), ...args, "--format", "csv").stdout.split("\n");
  expect(csv().slice(0, 2)).toEqual([
    expect.stringMatching(/^scenario,quantity,year,mean,q05,q50,q95,/),
    expect.stringMatching(/^1,B,2020,.*,official,0,0$/),
  ]);
  expect(csv("--posterior")[1]).toMatch(/^1,B,2021,.*,leeway,0,0$/);
  expect(leeway("scenarios", temporary("spm.leeway"), "--recruitment-scale", "0.5").stdout).toMatch(
    /WHAT-IF[\s\S]*By Leeway's own projection/,
  );
  expect(
    records("summary", temporary("spm.leeway"))
      .filter(({ quantity }) => /^(ABC|OFL)$/.test(quantity))
      .map(({ year }) => year),
  ).toEqual([2021, 2021, 2022, 2022]);
});

describe("equilibrium gives the Hecate Strait report's", () => {
  const ENGLISH = [
    "--recruit-weight",
    "0.378",
    "--lambda",
    "0.077",
    "--kappa",
    "0.984",
    "--F",
    "0.22",
  ];
  const ROCK = [
    "--recruit-weight",
    "0.508",
    "--lambda",
    "0.155",
    "--kappa",
    "0.941",
    "--F",
    "0.21",
  ];
  const common = ["equilibrium", "--phi", "5", "--B0", "10", "--recruit-age", "4"];

  // h#, F#, h*, F*, W*, h50% and h60%; C*, C50%, C60% and C0.1; B*; and A*, which is printed 5 too high.
  test.each([
    [
      ENGLISH,
      -1,
      0.2,
      [0.308, 0.368, 0.122, 0.13, 0.552, 0.107, 0.075],
      [0.455, 0.45, 0.406, 0.368],
      3.727,
      11.557,
    ],
    [
      ENGLISH,
      0,
      0.2,
      [0.308, 0.368, 0.159, 0.173, 0.53, 0.107, 0.075],
      [0.763, 0.683, 0.554, 0.717],
      4.796,
      11.211,
    ],
    [
      ENGLISH,
      -1,
      0.3,
      [0.417, 0.54, 0.182, 0.201, 0.484, 0.158, 0.112],
      [0.711, 0.702, 0.631, 0.708],
      3.908,
      10.538,
    ],
    [
      ENGLISH,
      0,
      0.3,
      [0.417, 0.54, 0.232, 0.264, 0.47, 0.158, 0.112],
      [1.2, 1.067, 0.861, 1.17],
      5.174,
      10.32,
    ],
    [
      ROCK,
      -1,
      0.2,
      [0.307, 0.367, 0.123, 0.131, 0.786, 0.109, 0.077],
      [0.462, 0.459, 0.416, 0.391],
      3.758,
      11.546,
    ],
    [
      ROCK,
      0,
      0.2,
      [0.307, 0.367, 0.159, 0.173, 0.753, 0.109, 0.077],
      [0.772, 0.696, 0.569, 0.744],
      4.857,
      11.211,
    ],
    [
      ROCK,
      -1,
      0.3,
      [0.41, 0.528, 0.178, 0.196, 0.687, 0.156, 0.111],
      [0.702, 0.694, 0.625, 0.7],
      3.943,
      10.557,
    ],
    [
      ROCK,
      0,
      0.3,
      [0.41, 0.528, 0.227, 0.257, 0.664, 0.156, 0.111],
      [1.18, 1.053, 0.853, 1.143],
      5.199,
      10.34,
    ],
  ])("Table 9, column %#", (growth, gamma, M, rates, catches, B, age) => {
    const [msy, collapse, at50, at60, atF01] = records(
      ...common,
      ...growth,
      `--gamma=${gamma}`,
      "--M",
      String(M),
    );
    const largestGap = (own, printed) =>
      Math.max(...own.map((value, i) => Math.abs(value - printed[i])));
    // The tolerances are those of the reference notes.
    expect(
      largestGap([collapse.h, collapse.F, msy.h, msy.F, msy.W, at50.h, at60.h], rates),
    ).toBeLessThan(0.002);
    expect(largestGap([msy.C, at50.C, at60.C, atF01.C], catches)).toBeLessThan(0.003);
    expect([Math.abs(msy.B - B) < 0.02, Math.abs(msy.mean_age + 5 - age) < 0.01]).toEqual([
      true,
      true,
    ]);
  });

  test("rock sole yields in section 10", () => {
    const points = records(
      ...common,
      ...ROCK.slice(0, 6),
      "--M",
      "0.2",
      "--harvest-rate",
      "0.15,0.19",
      "--F",
      "0.22,0.2,0.15",
      "--biomass",
      "3710",
    );
    expect(points.slice(4).map((point) => point.yield)).toEqual(
      [557, 705, 733, 673, 517].map((tonnes) => expect.closeTo(tonnes, -0.01)),
    );
  });
});
