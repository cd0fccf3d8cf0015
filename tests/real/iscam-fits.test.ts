import { describe, expect, test } from "vitest";
import { readFolder } from "../helpers/engine.ts";
import { engine, fit } from "../helpers/fit.ts";
import { lacksReferenceData, referenceRun } from "../helpers/reference-data.ts";

const KT = { mass_unit: "kt" };

describe.skipIf(lacksReferenceData)("real iSCAM runs", () => {
  // iSCAM's own objective and its parts, from the reference notes' table of its runs.
  const assembled = [
    4236.003998,
    {
      catch: [-107.9176],
      index: [21.4042, 1.2412, 6.2833, 23.0689, -11.0016],
      ages: [665.5534, 1313.5259, 553.5704, 916.3686, 755.0058],
    },
    [20.5067, -8.1574, 9.3607, 2.5774, 42.4209, 32.1933, 0],
    188_713,
  ];
  test.each([
    [
      "arrowtooth-2015",
      112.769827,
      {
        catch: [-39.4021],
        index: [4.5119, -0.0983, 0.3363, 9.3122],
        ages: [102.1625, -14.1653, -10.2308, -24.4554],
      },
      [17.7076, -5.4507, 8.2271, 1.6167, 31.505, 31.193, 0],
      564_167,
    ],
    ["arrowtooth-2021-assembled", ...assembled],
    ["arrowtooth-2021-assembled-vnov", ...assembled],
    [
      "herring-cc-2017",
      -925.540881,
      { catch: [-170.7433], index: [22.3639, 6.0086], ages: [-93.5469, -540.2053, -248.1175] },
      [69.4506, -8.9279, -3.6778, 1.6907, 111.8432, 13.6102, -85.2893],
      52_919.9,
    ],
  ])("%s reaches iSCAM's objective, part by part", (run, total, data, penalties, B0) => {
    const { objective, terms, about, quantity } = fit(readFolder(referenceRun(run)), KT);
    const within = (values) => values.map((value) => expect.closeTo(value, 3.6));
    expect(objective).toBeCloseTo(total, 5);
    for (const [kind, values] of Object.entries(data)) {
      expect(
        Object.entries(terms).flatMap(([name, value]) => (name.startsWith(kind) ? value : [])),
      ).toEqual(within(values));
    }
    const names = [
      "stock-recruit",
      "priors",
      "q priors",
      "mean F",
      "recruitment deviations",
      "initial deviations",
      "changes in M",
    ];
    expect(names.map((name) => terms[name] ?? 0)).toEqual(within(penalties));
    expect(quantity("B0").mode / B0).toBeCloseTo(1, 4.7);
    expect(about.convergence.converged).toBe(true);
    expect(about.checks[0]).toMatchObject({ id: "source-mode", verdict: "agrees" });
  });

  test("standard errors are ADMB's, from iscam.std", () => {
    const files = readFolder(referenceRun("arrowtooth-2021-assembled"));
    const std = Buffer.from(files.find(({ path }) => path === "iscam.std").bytes).toString();
    const errors = std
      .trim()
      .split("\n")
      .slice(1, 127)
      .map((line) => Number(line.trim().split(/\s+/)[3]));
    const estimated = fit(files, KT).record.quantities.filter((one) => one.estimated);
    expect(estimated.map(({ se }, i) => se / errors[i])).toEqual(
      errors.map(() => expect.closeTo(1, 2)),
    );
  });

  test("the assembled run's posterior is iSCAM's, to Monte Carlo error", () => {
    const files = readFolder(referenceRun("arrowtooth-2021-assembled"));
    const summary = (stock) => [
      ...stock.ask("referencePoints", { spr: 0.4 }),
      ...stock.ask("history", {}),
    ];
    const { stock, about } = fit(files, { ...KT, draws: 1500 });
    expect(about.convergence).toMatchObject({ converged: true, problems: [] });
    const own = summary(stock);
    const theirs = summary(engine.open(files, "", { massUnit: "kt", burnIn: 100 }));
    const compared = theirs.filter(({ quantity }) =>
      ["B0", "R0", "h", "B", "R", "F"].includes(quantity),
    );
    expect(compared.length).toBe(82);
    for (const { quantity, year, q05, q50, q95 } of compared) {
      const ours = own.find((one) => one.quantity === quantity && one.year === year);
      // iSCAM's chain has an ESS of 103 at worst, where a median's error is 1.25 / sqrt(103) SDs.
      const sd = (q95 - q05) / 3.29;
      expect(Math.abs(ours.q50 - q50) / sd, `${quantity} ${year}`).toBeLessThan(3 * 0.123);
      expect((ours.q95 - ours.q05) / (q95 - q05), `${quantity} ${year}`).toBeCloseTo(1, 0.25);
    }
  });
});
