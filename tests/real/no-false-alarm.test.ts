// Real assessments must raise none of the doubts of core/plausibility.

import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { readFile, readTree } from "../helpers/engine.ts";
import { engine } from "../helpers/fit.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";

const within = (folder) =>
  lacksReferenceData ? [] : readdirSync(referenceData(folder)).map((name) => `${folder}/${name}`);

/** Its own warnings, and those about its default table. */
function doubtsOf(stock) {
  const { catches, metrics } = stock.ask("overview", {}).policy;
  const asked = stock.ask("doubts", { plans: [{ catch: catches }], metrics, limits: [] });
  const doubts = [...stock.ask("describe", {}).runs[0].warnings, ...asked].map(inEnglish);
  stock.close();
  return doubts;
}

const KT = { massUnit: "kt" };

describe.skipIf(lacksReferenceData)("no false alarm", () => {
  test.each([
    ...within("ss3")
      .filter((path) => !path.endsWith("-hessian"))
      .map((path) => [path, {}]),
    ...within("open").map((path) => [path, {}]),
    ["iscam/arrowtooth-2015", { ...KT, weightUnit: "g" }],
    ["iscam/arrowtooth-2021-assembled", KT],
    ["iscam/herring-cc-2017", KT],
    ["afsc/nrs-2024-model-24.2-spm", KT],
    ["afsc/atka-2022-spm", { massUnit: "t" }],
  ])("on importing %s", (path, options) => {
    const doubts = doubtsOf(engine.open(readTree(referenceData(path)), path, options));
    // That run did not converge, and has 19 thousand million tonnes of spawners.
    if (path === "ss3/november-spawning") expect(doubts).not.toEqual([]);
    else expect(doubts).toEqual([]);
  });

  test.each([
    ["iscam/arrowtooth-2021-assembled", "t", /set the unit of mass to kt/],
    ["iscam/herring-cc-2017", "t", /set the unit of mass to kt/],
    ["afsc/atka-2022-spm", "kt", /set the unit of mass to t/],
  ])("but %s in %s is queried", (path, massUnit, pattern) => {
    const stock = engine.open(readTree(referenceData(path)), path, { massUnit });
    expect(doubtsOf(stock).join()).toMatch(pattern);
  });

  test.each([
    ...[...within("awatea/other"), "awatea/pop-5abc-2017/POP-5ABC-08.txt"].map((path) => [path]),
    ...within("iscam").map((path) => [path, "kt"]),
    ["afsc/nrs-2024-model-24.2", "kt"],
  ])("on fitting %s", (path, unit = undefined) => {
    const files = unit ? readTree(referenceData(path)) : [readFile(referenceData(path))];
    const options = {
      mode_only: true,
      starts: 1,
      mass_unit: unit,
      weight_unit: path.endsWith("2015") ? "g" : "kg",
    };
    const job = engine.fit({ files, origin: path, options });
    expect(doubtsOf(engine.finish(job, []))).toEqual([]);
    job.close();
  });
});
