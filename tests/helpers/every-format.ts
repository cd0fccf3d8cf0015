// A small run in each format that Leeway reads, made of fixtures alone.

import { join } from "node:path";
import { flatfishRun, spmRun } from "./afsc-runs.ts";
import { ageproRun } from "./agepro-run.ts";
import { atfRun } from "./atf-run.ts";
import { awateaInput, awateaRun } from "./awatea-input.ts";
import { fixture, readFolder, root } from "./engine.ts";
import { delayDifferenceRun } from "./iscam-delay-run.ts";
import { iscamRun } from "./iscam-run.ts";
import { samFile } from "./sam-fit.ts";
import { dividedSs3Run } from "./ss3-divided-run.ts";
import { ss3Run } from "./ss3-run.ts";
import { inWorkbook } from "./workbook.ts";

const KT = { massUnit: "kt" };

/** Each with its import options. */
export const OUTPUTS = {
  baranov: [readFolder(fixture("open/two-fleets")), {}],
  midyear: [readFolder(fixture("open/midyear-ricker")), {}],
  "iscam-2019": [iscamRun("v2019").files, KT],
  "iscam-2022": [iscamRun("vNov").files, KT],
  "iscam-csv": [iscamRun().files.filter(({ path }) => path !== "iscam.psv"), KT],
  "iscam-delay": [delayDifferenceRun().files, KT],
  "ss3-report": [ss3Run({ version: "3.24", pope: true, sexes: 1 }).files, {}],
  "ss3-chain": [ss3Run({ draws: 5 }).files, {}],
  "ss3-divided": [dividedSs3Run({ correlations: "covar" }).files, {}],
  awatea: [awateaRun().files, {}],
  spm: [spmRun().files, KT],
  sam: [[samFile({ propF: 0.2, propM: 0.25 })], { massUnit: "t" }],
  agepro: [ageproRun().files, {}],
};

/** Each with its recipe. */
export const INPUTS = {
  awatea: [awateaInput(), {}],
  iscam: [iscamRun().files.filter(({ path }) => path.startsWith("fish")), { mass_unit: "kt" }],
  flatfish: [flatfishRun().files, { mass_unit: "kt" }],
  atf: [atfRun().files, { mass_unit: "t" }],
  native: [readFolder(join(root, "examples/simulated-stock")), {}],
  workbook: [inWorkbook(readFolder(fixture("tiny-model"))), {}],
};
