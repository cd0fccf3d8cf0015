import { describe, expect, test } from "vitest";
import { engine, fit } from "../helpers/fit.ts";
import { edited, iscamRun } from "../helpers/iscam-run.ts";

const KT = { mass_unit: "kt" };

describe("a made-up run", () => {
  const { files } = iscamRun("v2022");

  test.each(["v2019", "v2022", "vNov"])(
    "in the %s layout is fitted, and its psv's parameters are named",
    (layout) => {
      const { record, about, terms } = fit(iscamRun(layout).files, KT);
      expect(about.year).toBe(2006);
      expect(Object.keys(terms)).toEqual(
        expect.arrayContaining(["catch", "index: Survey", "ages: Trawl", "stock-recruit"]),
      );
      expect(record.quantities.map(({ name }) => name)).toEqual(
        expect.arrayContaining(["log_ro", "log_F[gear1_2003]", "rec_dev[2005]"]),
      );
    },
  );

  test.each([
    [
      "fish.ctl",
      "1 1 0 0 2",
      "1 3 0 0 2",
      /fish.ctl, line \d+: Leeway cannot fit age likelihood 3/,
    ],
    ["fish.ctl", "1 1 0 0 2", "1 1 0 0.01 2", /a constant added to the proportions/],
    ["fish.ctl", "1\n0 0 1", "1\n2 0 1", /q prior type 2/],
    ["fish.ctl", "0 1 0.2\r", "1 1 0.2\r", /annual mean weights/],
    ["fish.dat", "1 1 1 4 0 1", "1 1 1 4 0 0", /length compositions/],
    ["fish.dat", "2004 8.5", "2014 8.5", /2014, outside the model's years/],
    ["fish.dat", "2004 8.5", "2004 -8.5", /an index or weight that is not above 0/],
  ])(
    "an option that cannot be fitted is refused by name, and still imports: %s %j to %j",
    (name, from, to, message) => {
      const changed = edited(files, name, from, to);
      expect(() => fit(changed, KT)).toThrow(message);
      expect(engine.open(changed, "", { massUnit: "kt" }).ask("describe", {}).runs[0].draws).toBe(
        6,
      );
    },
  );

  test("it needs its unit of mass, and cannot be reweighted", () => {
    expect(() => fit(files)).toThrow(expect.objectContaining({ name: "MassUnitNeeded" }));
    expect(() => fit(files, { ...KT, francis: 1 })).toThrow(/Francis reweighting does not apply/);
  });
});
