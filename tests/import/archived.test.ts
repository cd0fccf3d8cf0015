// Runs whose binary draws are gone: iSCAM's CSV files, and Awatea's .pst files.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { awateaRun, pstFile } from "../helpers/awatea-input.ts";
import { readFile, readFolder } from "../helpers/engine.ts";
import {
  expectNear,
  largestError,
  lookUp,
  mean,
  open,
  rewritten,
  without,
} from "../helpers/import.ts";
import { iscamRun } from "../helpers/iscam-run.ts";
import { lacksReferenceData, referenceData, referenceRun } from "../helpers/reference-data.ts";

const KT = { massUnit: "kt", burnIn: 1 };

/** The CSV files in a subfolder and in capitals, beside a spare control file and a stale header. */
const archived = (files) => [
  ...without(files, /\.psv$/).map((file) =>
    /mcmc.*\.csv$/.test(file.path) ? { ...file, path: `MCMC/${file.path.toUpperCase()}` } : file,
  ),
  { path: "spare.ctl", bytes: Buffer.from("not this one") },
  { path: "iscam_mcmc.csv", bytes: Buffer.from("ro,h\n") },
];

describe.skipIf(lacksReferenceData)("real iSCAM runs without their .psv", () => {
  test.each(["arrowtooth-2015", "arrowtooth-2021-assembled", "herring-cc-2017"])(
    "%s gives every draw's future as the full import does",
    (name) => {
      const files = readFolder(referenceRun(name));
      const [full, partial] = [files, without(archived(files), /^iscam\.dat$/)].map((given) =>
        open(given, KT),
      );
      expect(partial.about.checks.map(({ id, verdict }) => [id, verdict])).toEqual(
        full.about.checks.map(({ id, verdict }) => [id, verdict]),
      );
      const plans = [0, 1].map((times) => ({ catch: [times * full.estimate("MSY").q50] }));
      const [ours, theirs] = [partial, full].map(({ stock, about }) =>
        stock.biomass(plans, about.year + 5).slice(),
      );
      expect(ours).toHaveLength(theirs.length);
      // The files have six digits, so the tolerance is that of the import's own check.
      expect(
        Math.max(...ours.map((B, i) => Math.abs(B - theirs[i]) / Math.max(theirs[i], 1))),
      ).toBeLessThan(1e-3);
      for (const quantity of ["B0", "MSY", "Bmsy", "sigma_R"])
        expectNear(partial.estimate(quantity).mean, full.estimate(quantity).mean, 1e-4, quantity);
    },
  );
});

describe("a made-up iSCAM run without its .psv", () => {
  const { files, expected } = iscamRun("v2022");
  const printed = without(files, /\.psv$/);

  test("has its first cohorts inferred, says so, and leaves their recruits out of the history", () => {
    const { about, estimate, warnings, files: read } = open(archived(files), KT);
    expect(about.draws).toBe(5);
    expect(read).toContainEqual({ path: "MCMC/ISCAM_RT_MCMC.CSV", role: "draws" });
    expect(warnings.join()).toMatch(/cohorts alive in 2001 are inferred/);
    expect(estimate("R", 2001)).toBeUndefined();
    expectNear(estimate("B", 2006).mean, 1000 * mean(expected.slice(1).map(({ B }) => B[5])), 1e-4);
  });

  test("names what is missing or does not line up", () => {
    expect(() => open(without(printed, /_ft_/), KT)).toThrow(
      /iscam_ft_mcmc.csv: the file is missing/,
    );
    expect(() =>
      open(
        rewritten(printed, /_rt_/, (text) => text.replace(/[^\n]*\n$/, "")),
        KT,
      ),
    ).toThrow(
      /iscam_mcmc.csv, line 7: the draws do not line up, since iscam_rt_mcmc.csv ends after 5/,
    );
    expect(() => open(without(iscamRun("v2019").files, /\.psv$/), KT)).toThrow(
      /no column .*block1/,
    );
  });

  test("with spare control files and nothing to name the right one, it asks", () => {
    expect(() => open(without(archived(files), /^iscam\.dat$/), KT)).toThrow(
      /fish.ctl and spare.ctl: either could be/,
    );
  });
});

describe("Awatea's .pst files", () => {
  const { files, expected } = awateaRun();

  test("are rebuilt to the history in tests/helpers/awatea-input.ts", () => {
    const { about, estimate, stock, dropped } = open(files, { burnIn: 2 });
    expect([about.draws, dropped, about.year, about.checks[0].verdict]).toEqual([
      3,
      2,
      2013,
      "agrees",
    ]);
    expect(largestError(about, "rebuilt-biomass")).toBeLessThan(2e-5);
    const projected = lookUp(stock.ask("project", { plan: { catch: [0] }, to: 2013 }));
    expectNear(projected("B", 2013).mean, mean(expected.slice(2).map(({ B }) => B[12])), 2e-5);
    expectNear(estimate("R", 2012).mean, mean(expected.slice(2).map(({ R }) => R[11])), 2e-5);
  });

  test("fail their check if recruits.pst is a year out", () => {
    const header = Array.from({ length: 12 }, (_, t) => `Reclut_${2001 + t}`);
    const shifted = pstFile(
      "recruits.pst",
      header,
      expected.map(({ R }) => [...R.slice(1), R[0]]),
    );
    expect(open([...without(files, /recruits/), shifted]).about.checks[0].verdict).toBe(
      "disagrees",
    );
  });

  test.each([
    [/perch/, /Awatea input file, .* is missing/],
    [/recruits/, /recruits.pst: the file is missing/],
  ])("without %s say what is missing", (pattern, message) => {
    expect(() => open(without(files, pattern))).toThrow(message);
  });

  test.skipIf(lacksReferenceData)(
    "of Coleraine's cod example are read, up to their missing input file",
    () => {
      expect(() => open(readFolder(referenceData("awatea/coleraine-cod-mcmc")))).toThrow(
        /Coleraine's input files are not supported/,
      );
    },
  );

  test.skipIf(lacksReferenceData)(
    "written from the reference notes' mode of Pacific Ocean Perch give its biomass",
    () => {
      const rows = readFileSync(referenceData("awatea/pop-5abc-2017/mpd-values.csv"), "utf8")
        .split("\n")
        .map((line) => line.split(","))
        .filter(([run]) => run === "09");
      const series = (quantity) => rows.filter((row) => row[1] === quantity);
      const table = (path, start, chosen) =>
        pstFile(
          path,
          chosen.map((row) => `${start}_${row[2]}`),
          [chosen.map((row) => Number(row[3]))],
        );
      const headings = {
        R0: "R0",
        h: "h",
        M1_1: "M1",
        M1_2: "M2",
        Sfullest_1: "mu_fishery1",
        Sfulldelta_1: "delta_fishery1",
        log_varLest_1: "log_vL_fishery1",
      };
      const { about, estimate } = open([
        readFile(referenceData("awatea/pop-5abc-2017/POP-5ABC-09.txt")),
        pstFile("params.pst", Object.keys(headings), [
          Object.values(headings).map((name) => Number(series(name)[0][3])),
        ]),
        table("recruits.pst", "Reclut", series("recruits").slice(0, 77)),
        table("spawbiom.pst", "SpBiom", series("ssb")),
      ]);
      expect(largestError(about, "rebuilt-biomass")).toBeLessThan(1e-4);
      expectNear(estimate("B", 2017).q50, 20529.82, 1e-4);
    },
  );
});
