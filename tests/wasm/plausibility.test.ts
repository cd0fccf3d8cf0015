// Each slip is made in a sound input, and must be named. The sound inputs must raise nothing.

import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { fixture, readFolder } from "../helpers/engine.ts";
import { engine, jsonFile } from "../helpers/fit.ts";
import { rewritten, without } from "../helpers/import.ts";

const aboutOf = (stock) => stock.ask("describe", {}).runs[0];
const warningsOf = (stock) => aboutOf(stock).warnings.map(inEnglish);
const reopened = (stock, options = {}) =>
  engine.open([{ path: "a.leeway", bytes: stock.save() }], "", options);
const expectOnly = (texts, ...patterns) =>
  expect(texts).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));

// Per recruit, this stock has 1, 0.819 and 3.698 fish, so 6.95 kg of which 6.285 spawn.
const VALUES = {
  R0: 1000,
  h: 0.75,
  M: 0.2,
  sigma_R: 0.5,
  N: [[900, 700, 1500]],
  weight: [[0.3, 0.9, 1.6]],
  maturity: [[0, 0.5, 1]],
  selectivity: [[[0.1, 0.7, 1]]],
  catch: { 2022: 500, 2023: 450, 2024: 400 },
};

function openStock(values = {}, labels = {}) {
  const { h, ...shared } = { ...VALUES, ...values };
  const stock = jsonFile("stock.json", {
    name: "Tiny",
    year: 2025,
    ages: [1, 3],
    sexes: ["all"],
    fleets: ["Trawl"],
    removals: "baranov",
    recruitment: "beverton-holt",
    values: shared,
    ...labels,
  });
  return engine.open([stock, { path: "draws.csv", bytes: Buffer.from(`h\n${h}\n${h}\n`) }], "");
}

describe("a stock", () => {
  test("that is sound raises nothing", () => expectOnly(warningsOf(openStock())));

  test.each([
    // (700 × 0.45 + 1500 × 1.6) × 1000 / 6285 = 432
    [{ N: [[9e5, 7e5, 1.5e6]] }, /about 432 times B0.*in fish/],
    [{ R0: 1e6 }, /only about 0.00043 times B0.*R0 may be in fish/],
    [{ B0: 6.3 }, /B0 is given as 6.3, .* about 6,285/],
    [{ R0: 1, N: [[0.9, 0.7, 1.5]] }, /only about 6.95 t.*in millions/],
    [{ R0: 1e6, N: [[9e5, 7e5, 1.5e6]] }, /thousandth.*numbers in fish/],
    [{ catch: { 2023: 0.45, 2024: 0.4 } }, /0.45 t.*kilotonnes/],
    [{ catch: { 2023: 45e4, 2024: 4e5 } }, /450,000 t.*in kg/],
    [{ catch: { 2022: 950, 2023: 1.174, 2024: 900 } }, /from 950 t to 1.17 t in 2023/],
    [{ weight: [[300, 900, 1600]], catch: undefined }, /1,600 kg.*grams/],
    [{ F: { 2023: 18, 2024: 15 } }, /reaches 18.*percentage/],
  ])("with %j is queried", (values, pattern) => expectOnly(warningsOf(openStock(values)), pattern));

  test("keeps its warning once, in the file and in the open format", () => {
    const stock = reopened(reopened(openStock({ R0: 1 })));
    expectOnly(warningsOf(stock), /times B0/);
    const { notice, translations } = JSON.parse(
      Buffer.from(engine.openFormat(stock, 0)["stock.json"]),
    );
    expect(notice).toMatch(/times B0/);
    expect(translations.fr[notice]).toMatch(/fois B0/);
  });

  test("loses a warning about its settings when they are corrected", () => {
    const stock = openStock({}, { policy: { limit: 0.2, upper: "0.4B0", current_tac: 0.4 } });
    expectOnly(warningsOf(stock), /settings: "0.2" .* write 0.2B0/, /0.4 t .* write 400/);
    const settings = jsonFile("s.json", { policy: { limit: "0.2B0", current_tac: 400 } });
    expectOnly(warningsOf(reopened(stock, { settings })));
  });
});

describe("a question", () => {
  const stock = openStock();
  const doubtsOf = (parts, asked = stock) =>
    asked.ask("doubts", { plans: [], metrics: [], limits: [], ...parts }).map(inEnglish);
  const limit = (metric, probability) => ({ limits: [{ metric, year: 2030, probability }] });

  test.each([
    [{ metrics: ["B<0.2"] }, /threshold of 0.2 t, and B0 is about 6,285 t.* write 0.2B0/],
    [{ metrics: ["any(B<40)"] }, /write 0.4B0.*kilotonnes/],
    [{ metrics: ["B<2500000"] }, /in kg/],
    [{ metrics: ["B<2024"] }, /write B2024/],
    [{ metrics: ["B<20B0"] }, /percentage, write 0.2\./],
    [{ metrics: ["F>15"] }, /percentage, write 0.15\./],
    [{ metrics: ["u>10"] }, /percentage, write 0.1\./],
    [{ metrics: ["F>F0.4%"] }, /meant 40%/],
    [{ plans: [{ catch: [0] }, { catch: [0.5] }] }, /kilotonnes, write 500/],
    [{ plans: [{ catch: [5e5] }] }, /in kg/],
    [{ plans: [{ F: [20] }] }, /F = 20.*write 0.2\./],
    [{ plans: [{ rule: { shape: "ramp", lower: "0.2" } }] }, /write 0.2B0/],
    [{ plans: [{ rule: { shape: "ramp", ceiling: 0.6 } }] }, /write 600/],
    [{ settled: [0.4] }, /write 400/],
    [{ assumptions: { shareCaught: 8 } }, /write 0.08/],
    [limit("B<0.2B0", 0.95), /risk of 5%/],
    [limit("B>0.2B0", 0.05), /95% sure/],
  ])("with %j is queried", (parts, pattern) => expectOnly(doubtsOf(parts), pattern));

  test("that is usual raises nothing", () => {
    const metrics = ["B<0.2B0", "B<2000", "B<0", "B>2Bmsy", "F>0.3", "F>F40%", "u>0.2", "B<B2025"];
    const plans = [
      { catch: [0, 1, 3000] },
      { F: [1.5] },
      { rule: { shape: "40-10", ceiling: 1e9 } },
    ];
    expectOnly(doubtsOf({ metrics, plans, ...limit("B<0.4B0", 0.5) }));
  });

  test.each([
    [{}, { biomass_in_eggs: true }, /eggs/],
    [{}, { biomass_label: "Female spawning biomass" }, /"Female spawning biomass" and "Spawning/],
    [{ R0: 3e4, N: [[27e3, 21e3, 45e3]] }, {}, /B0 of the one is about 30 times/],
    [{ catch: { 2024: 2000 } }, {}, /catches of the one are about 5 times/],
  ])("that pools a run with %j %j is queried, as the join is", (values, labels, pattern) => {
    const runs = ["A", "B", "C"].map((name) => ({ name, weight: 1 }));
    const joined = engine.join([stock, openStock({ M: 0.25 }), openStock(values, labels)], "", {
      runs,
    });
    expectOnly(joined.ask("describe", {}).unlikeRuns.map(inEnglish), pattern);
    expectOnly(doubtsOf({ weights: [1, 1, 1] }, joined), pattern);
    expectOnly(doubtsOf({ weights: [1, 1, 0] }, joined));
  });
});

describe("a fit", () => {
  const sound = readFolder(fixture("tiny-model"));
  const inputsOf = (files, options = {}) => ({
    files,
    origin: "",
    options: { mode_only: true, starts: 1, ...options },
  });
  const fitted = (...given) => reopened(engine.finish(engine.fit(inputsOf(...given)), []));
  const changed = (name, from, to) => rewritten(sound, name, (text) => text.replace(from, to));

  test("of sound data raises nothing", () => expectOnly(warningsOf(fitted(sound))));

  test.each([
    ["every cv as a percentage", changed(/indices/, /0\.15/g, "8"), /cv is about 8.* write 0.08/],
    ["one cv as a percentage", changed(/indices/, /0\.15/, "9"), /cv in 2013 is 9.* write 0.09/],
    ["an index year in kt", changed(/indices/, "7093", "7.093"), /from 7,222 to 7.09 in 2016/],
    [
      "catches in kt",
      changed(/catch/, /(\d{3})$/gm, ".$1"),
      /catches may be a thousand times too small/,
    ],
    ["catches in kg", changed(/catch/, /(\d{3})$/gm, "$1000"), /catches may be in kg/],
    ["weights in grams", changed(/weights/, /\.(\d\d)/g, "$10"), /1,630 kg.*grams/],
    ["no ages", without(sound, /ages/), /selectivity of Trawl, Survey is estimated with no ages/],
  ])("with %s is queried", (_, files, pattern) => {
    expect(warningsOf(fitted(files))).toContainEqual(expect.stringMatching(pattern));
  });

  test("needs no ages for a selectivity that is fixed", () => {
    const parameters = { "a50*": { fixed: 2.5 }, "slope*": { fixed: 2 } };
    expectOnly(warningsOf(fitted(without(sound, /ages/), { parameters })));
  });

  test("lists the tables that it reads, and those that it leaves out", () => {
    const text = (path, content) => ({ path, bytes: Buffer.from(content) });
    const files = [
      ...sound.map((file) =>
        file.path === "ages.csv" ? { ...file, path: "otoliths 2.csv" } : file,
      ),
      text("lengths.txt", "year\tlength\n2020\t31\n2021\t33\n2022\t30\n"),
      text("README.txt", "The survey was\nnot run in 2020, or in the year after it.\nAsk us.\n"),
    ];
    const { files: read, leftOut } = engine.readInputs(inputsOf(files));
    expect(Object.fromEntries(read.map(({ path, role }) => [path, role]))).toEqual({
      "model.json": "control",
      "catch.csv": "catches",
      "weights.csv": "weights",
      "indices.csv": "indices",
    });
    expect(leftOut).toEqual(["otoliths 2.csv", "lengths.txt"]);
  });
});
