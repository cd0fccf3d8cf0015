// Behaviour and layouts that come from reading the source programs' code, on made-up runs.

import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { spmRun } from "../helpers/afsc-runs.ts";
import { awateaInput } from "../helpers/awatea-input.ts";
import { engine, fit } from "../helpers/fit.ts";
import { biomassOf, edited, iscamRun, parametersOf } from "../helpers/iscam-run.ts";

const textFile = (path, text) => ({ path, bytes: Buffer.from(text) });
const KT = { mass_unit: "kt" };

describe("iSCAM", () => {
  const { files } = iscamRun();
  const TYPES = "\n1 1\n2 2";
  const open = (run) => engine.open(run, "run", { massUnit: "kt", burnIn: 5 });

  test("type 11 takes each year's lengths from its weights", () => {
    const run = edited(files, "fish.ctl", TYPES, "\n11 1\n2 2").map(({ path, bytes }) => {
      if (path !== "iscam.psv") return { path, bytes };
      const chain = Buffer.from(bytes);
      const females = 4 + 8 * (5 * chain.readInt32LE(0) + 7);
      for (let at = females; at < females + 32; at += 8)
        chain.writeDoubleLE(chain.readDoubleLE(at) + Math.log(10), at);
      return { path, bytes: chain };
    });
    const own = open(run)
      .ask("history", {})
      .filter(({ quantity }) => quantity === "B");
    const { B } = biomassOf(parametersOf(5), 2, true);
    expect(B.map((kt, t) => own[t].mean / (1000 * kt))).toEqual(B.map(() => expect.closeTo(1, 12)));
  });

  test("type 6 with a positive phase is not estimated, and borrows the first gear's curve", () => {
    const run = edited(
      edited(files, "fish.ctl", TYPES, "\n1 6\n2 2"),
      "fish.ctl",
      "2 -1\n",
      "2 3\n",
    );
    const { objective, warnings } = fit(run, KT);
    expect(objective).toBe(fit(files, KT).objective);
    expect(warnings.map(inEnglish).join()).toMatch(/Survey has selectivity type 6.*the phase -2/);
    expect(open(run).ask("history", {})).toEqual(open(files).ask("history", {}));
  });

  test("a .par file's objective is compared to the digits that it has", () => {
    const { objective } = fit(files, KT);
    const verdictOn = (text) =>
      fit(
        [...files, textFile("iscam.par", `# Objective function value = ${text}  Maximum`)],
        KT,
      ).about.checks.find(({ id }) => id === "source-mode").verdict;
    const rounded = objective.toFixed(0);
    expect(Math.abs(rounded - objective)).toBeGreaterThan(0.002);
    expect(
      [rounded, objective.toExponential(2), `${rounded}.000`, (objective + 0.2).toFixed(1)].map(
        verdictOn,
      ),
    ).toEqual(["agrees", "agrees", "explained", "explained"]);
  });

  const old = iscamRun("v2019").files;
  const withoutDelay = edited(old, "fish.dat", "0 0 0 0\r\n", "");
  test.each([
    [withoutDelay, "it has no delay-difference rows"],
    [
      edited(edited(withoutDelay, "fish.dat", "1 0\n999", "999"), "fish.dat", "4 0 1 #", "4 0 #"),
      "it has no delay-difference rows, no age-or-length flags, no mean weights",
    ],
    [edited(old, "fish.ctl", " 0 0.001 1 0", ""), "it has 16 miscellaneous controls"],
    [
      edited(old, "fish.dat", "1 1 1 2001", "2001").map((file) =>
        file.path === "iscam.dat" ? { ...file, path: "RUN.dat" } : file,
      ),
      "it starts with the years",
    ],
  ])("a layout older than 2019 is refused as such (%#)", (run, sign) => {
    const message = new RegExp(`older than 2019.*${sign}`);
    expect(() => open(run)).toThrow(message);
    expect(() => fit(run, KT)).toThrow(message);
  });
});

describe("spm", () => {
  const { files } = spmRun();
  const open = (run) => engine.open(run, "run", { massUnit: "t" });
  const advice = (run) => open(run).ask("scenarios", { official: true });

  test("ignores its conditioning flags under recruitment mode 1", () => {
    expect(advice(edited(files, "spm.dat", "0 0 0 13", "2 0.2 0 13"))).toEqual(advice(files));
  });

  const setup = (tier) =>
    textFile("setup.dat", `std ${tier} 7 1 2 3 4 5 6 7 1 1 1 1 0.0 0 13 100 2020`);
  const catches = (yields, spr, path = "spp_catch.dat") =>
    textFile(path, `1 1 ${yields} data/fish.prj 1 1000 ${spr} 1 1 2020 40`);
  /** spmRun's stock as two equal sexes, with its recruits times `share`. */
  const species = (maleMaturity, share) => {
    const [M, weight, selectivity] = ["0.3 ".repeat(5), "0.1 0.3 0.6 0.9 1.2 ", "0 0 0.4 1 1 "];
    const text = [
      "fish 0 0 1 2 0.1 1 0.4 0.35 4 5 1",
      M.repeat(2),
      "0 0 0.5 1 1 ".repeat(maleMaturity ? 2 : 1),
      weight.repeat(3) + selectivity.repeat(2) + "500 370 275 175 300 ".repeat(2),
      `4 ${[400, 1500, 800, 1300].map((recruits) => recruits * share).join(" ")} 1 1 1 1`,
    ];
    return textFile("data/fish.prj", text.join("\n"));
  };

  test.each([
    [[setup(3), catches("0 2e3", 0.75), species(true, 0.5)], /females alone/],
    [[setup(""), catches("0 0.001", 0.75), species(true, 1)], /both sexes/],
    [[setup(""), catches("", "", "data/fish_spcat.dat"), species(false, 1)], /both sexes/],
  ])("setup.dat in each of its layouts gives spm.dat's advice (%#)", (run, note) => {
    const firstYear = (given) => {
      const { B35, rows } = advice(given);
      const means = rows.filter(({ year, scenario }) => year === 2021 && scenario !== 4);
      return [B35, ...means.map(({ mean }) => mean)];
    };
    expect(firstYear(run)).toEqual(firstYear(files).map((value) => expect.closeTo(value, 8)));
    expect(open(run).ask("describe", {}).warnings.map(inEnglish).join()).toMatch(note);
  });

  test("setup.dat is named when it is alone, or in another layout", () => {
    expect(() => open([setup("")])).toThrow(/spp_catch.dat: the file is missing/);
    expect(() => open([setup("3 3 3"), catches("", "")])).toThrow(/setup.dat of an older spm/);
    expect(() => open([textFile("setup.dat", "a game")])).toThrow(/not an assessment/);
  });
});

test("Awatea's input file is the one beside params.pst, or any of several that are the same", () => {
  const [input] = awateaInput();
  const other = edited([input], input.path, "# second M", "# changed")[0];
  const at = (folder, file) => ({ ...file, path: `${folder}/${file.path}` });
  const chain = textFile("params.pst", "");
  const nameIn = (run) => fit(run).about.name;
  expect(
    nameIn([
      { ...other, path: "first.txt" },
      at("MCMC", input),
      at("MCMC", chain),
      at("MCMC/PRJ", other),
      at("MCMC/PRJ", chain),
    ]),
  ).toBe("perch");
  expect(nameIn([at("MPD", input), at("MCMC", input)])).toBe("perch");
  expect(() => fit([at("MPD", input), at("MCMC", other)])).toThrow(/either could be/);
});
