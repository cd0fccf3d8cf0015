// Expected values come from the model's own two equations, in tests/helpers/iscam-delay-run.ts.

import { expect, test } from "vitest";
import {
  engine,
  expectNear,
  largestError,
  lookUp,
  mean,
  open,
  rewritten,
  without,
} from "../helpers/import.ts";
import { delayDifferenceRun } from "../helpers/iscam-delay-run.ts";

const KT = { massUnit: "kt", burnIn: 0 };
const { files, futures } = delayDifferenceRun(0);

test.each([0, 0.3])(
  "its stand-in ages give the model's biomass and catch for 30 years at F = %s",
  (F) => {
    const { stock, about, warnings } = open(files, KT);
    expect([about.ages_hidden, about.fleets, warnings]).toEqual([true, ["Trawl"], []]);
    expect(largestError(about, "rebuilt-biomass")).toBeLessThan(1e-12);
    const projected = lookUp(stock.ask("project", { plan: { F: [F] }, to: 2035 }));
    const expected = futures(F, 30);
    for (let t = 0; t < 30; t++) {
      for (const key of F > 0 ? ["B", "catch"] : ["B"])
        expectNear(projected(key, 2006 + t).mean, mean(expected.map((one) => one[t][key])), 1e-7);
    }
  },
);

test("burn-in, units and the spread of recruits are read", () => {
  const { about, estimate } = open(delayDifferenceRun(0.25).files, { ...KT, burnIn: 2 });
  expect(about.draws).toBe(1);
  expect(estimate("sigma_R").q50).toBeCloseTo(0.5, 12);
  expect([estimate("R0").q50, estimate("catch", 2003).q50]).toEqual([10000, 4000]);
});

test("files from different runs fail the check", () => {
  const mixed = rewritten(files, /iscam_mcmc/, (text) => text.replace(",0.5,", ",0.4,"));
  expect(open(mixed, KT).about.checks[0].verdict).toBe("disagrees");
});

test.each([
  [without(files, /_rt_/), /iscam_rt_mcmc.csv: the file is missing/],
  [without(files, /iscam_mcmc/), /iscam_mcmc.csv: .* delay-difference model is read from it/],
  [rewritten(files, /ctl/, (text) => text.replace("-1 0.1 12", "2 0.1 12")), /M changes by year/],
  [rewritten(files, /dat/, (text) => text.replace("2 0.9 0.8", "2 0.01 0.8")), /fish that grow/],
  [rewritten(files, /dat/, (text) => text.replace("2 0.9 0.8", "3 0.9 0.8")), /its youngest age/],
])("what cannot be read is refused (%#)", (given, message) => {
  expect(() => open(given, KT)).toThrow(message);
});

test("it is not fitted, whether its inputs or its report show what it is", () => {
  const withAges = rewritten(files, /dat/, (text) =>
    text.replace("1 0 2 6 0 1 # no ages", "1 1 2 6 0 1\n2003 1 1 1 1 0.2 0.2 0.2 0.2 0.2"),
  );
  const report = { path: "iscam.rep", bytes: Buffer.from("objfun\n12.5\nnlvec_dd\n1 2\n") };
  for (const given of [files, [...withAges, report]]) {
    expect(() => engine.fit({ files: given, origin: "", options: {} })).toThrow(
      /delay-difference model, which Leeway cannot fit/,
    );
  }
});
