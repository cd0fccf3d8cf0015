// Expected values are worked out by hand beside each test, or are the truth of a simulation.

import { expect, test } from "vitest";
import { expectNear, mean } from "../helpers/import.ts";
import { commercialTows, PLAICE, rawStock, table } from "../helpers/raw-stock.ts";
import { analysed, figure, fitted } from "../helpers/samples.ts";
import { generator } from "../helpers/simulate.ts";

const { files, truth } = rawStock(2);
const many = (length, value) => Array.from({ length }, (_, i) => value(i));

test("growth, weight and maturity are found within four of their standard errors", () => {
  const found = analysed("biology", { fish: "survey-fish.csv" }, files, true);
  for (const sex of ["female", "male"]) {
    const { Linf, k, t0, a50 } = PLAICE[sex];
    const truths = {
      "weight-trimmed": { log_a: PLAICE.log_a, b: PLAICE.b },
      "weight-student": { log_a: PLAICE.log_a, b: PLAICE.b },
      "growth-lognormal": { Linf, k, t0, sigma: PLAICE.sigma },
      "maturity-age-binomial": { a50, sd: 1 / 1.5 },
    };
    for (const [fit, parameters] of Object.entries(truths)) {
      for (const [name, wanted] of Object.entries(parameters)) {
        const { value, se } = fitted(found, fit, sex, name);
        expect(Math.abs(value - wanted) / se, `${sex} ${fit} ${name}`).toBeLessThan(4);
      }
    }
  }
  expect(found.plots.map(({ fit }) => fit)).toContain("growth-trimmed");
  expect(found.said).toBe("");
});

test("a line of weight on length has the standard errors of least squares", () => {
  // ln L is 1 to 4 and ln W is 3 ln L - 11 plus these misses, which leave the line where it is.
  const misses = [0.1, -0.1, -0.1, 0.1, -0.1, 0.1, 0.1, -0.1];
  const rows = misses.map((miss, i) => [Math.exp((i % 4) + 1), Math.exp(3 * (i % 4) - 8 + miss)]);
  const fish = table("fish.csv", "length_cm,weight_kg", [...rows, ...rows]);
  const b = fitted(analysed("biology", { fish: "fish.csv" }, [fish]), "weight-trimmed", "all", "b");
  expectNear(b.value, 3, 1e-9);
  expectNear(b.se, Math.sqrt((16 * 0.01) / 14 / 20), 1e-7);
});

const TOWS = "year,tow,stratum,swept_km2,catch_kg";
const strata = table("strata.csv", "stratum,area_km2", ["A,100", "B,300", "C,50"]);
const design = (rows, step = {}) =>
  analysed("index", { tows: "tows.csv", strata: "strata.csv", ...step }, [
    table("tows.csv", TOWS, rows),
    strata,
  ]);

test("the swept-area index is the sum of area times mean density, and says what it lacks", () => {
  // Densities are 0, 2 and 4 t/km² in A, and 1 in B. So B = 200 + 300 and its variance 100² × 4 / 3.
  const found = design([
    "2020,1,A,0.1,0",
    "2020,2,A,0.1,200",
    "2020,3,A,0.2,800",
    "2020,4,B,0.1,100",
    "2020,5,A,0.1,",
  ]);
  const [year] = found.index;
  expectNear(year.value, 500, 1e-12);
  expectNear(year.cv, Math.sqrt(4e4 / 3) / 500, 1e-12);
  expectNear(year.bootstrap_cv, year.cv * Math.sqrt(2 / 3), 0.03);
  expect(found.said).toMatch(/one tow[^\n]*B|B[^\n]*one tow/);
  expect(found.said).toMatch(/no tow[^\n]*C|C[^\n]*no tow/);
  expect(found.said).toMatch(/1 row was dropped for want of a catch/);
});

test.each([
  [["2020,1,A,0.1,-5", "2020,2,A,0.1,5"], {}, /tows\.csv/],
  [["2020,1,D,0.1,5", "2020,2,D,0.1,5"], {}, /D/],
  [["2020,1,A,0.1,5"], { where: ["depth<5"] }, /depth/],
  [["2020,1,A,0.1,5"], { method: "guess" }, /design/],
])("bad tows %j %j are refused, or reported", (rows, step, message) => {
  let said = "";
  try {
    said = design(rows, step).said;
  } catch (error) {
    expect(error.name).toBe("InputError");
    said = error.message;
  }
  expect(said).toMatch(message);
});

test.each(["design", "geostatistical"])("the %s index follows the simulated stock", (method) => {
  const own = method === "design" ? { strata: "strata.csv" } : { spacing: 30 };
  const { index } = analysed("index", { tows: "survey-tows.csv", method, ...own }, files);
  const logs = index.map(({ value }, t) => Math.log(value / truth.surveyed[t]));
  const level = method === "design" ? 0 : mean(logs);
  const spread = Math.sqrt(mean(logs.map((log, t) => ((log - level) / index[t].cv) ** 2)));
  expect(spread).toBeGreaterThan(0.5);
  expect(spread).toBeLessThan(1.5);
});

test("the CPUE model takes out a move to richer ground, and finds the Tweedie's power", () => {
  const rates = [0.2, 0.3, 0.15, 0.25];
  const found = analysed("index", { tows: "tows.csv", method: "cpue" }, [
    commercialTows(1, 4000, rates),
  ]);
  const [first, ...later] = found.index;
  for (const [t, { value }] of later.entries())
    expectNear(value / first.value, rates[t + 1] / rates[0], 0.12);
  expect(later[2].nominal / first.nominal).toBeGreaterThan(1.6 * (rates[3] / rates[0]));
  const power = figure(found, "p");
  expect(Math.abs(power.value - 1.5) / power.se).toBeLessThan(3);
});

test("a spline of depth undoes a survey's move in depth, which the fields cannot", () => {
  // The stock is the same in both years and peaks at 150 m. Depth varies within every few km.
  const random = generator(3);
  const density = (depth) => 5 * Math.exp(-2 * Math.log(depth / 150) ** 2);
  const tows = many(600, (i) => {
    const depth =
      40 *
      Math.exp(
        2.6 *
          (i % 2 ? random.uniform() : (random.uniform() + random.uniform() + random.uniform()) / 3),
      );
    const luck = random.uniform() < 0.2 ? 0 : -Math.log(random.uniform() * random.uniform()) / 1.6;
    return [
      2020 + (i % 2),
      60 * random.uniform(),
      60 * random.uniform(),
      depth,
      0.1,
      100 * density(depth) * luck,
    ];
  });
  const cells = many(400, (i) => [
    1.5 + 3 * (i % 20),
    1.5 + 3 * Math.floor(i / 20),
    40 * Math.exp(2.6 * ((i * 0.618) % 1)),
    9,
  ]);
  const tables = [
    table("tows.csv", "year,x_km,y_km,depth_m,swept_km2,catch_kg", tows),
    table("grid.csv", "x_km,y_km,depth_m,area_km2", cells),
  ];
  const total = cells.reduce((sum, [, , depth, area]) => sum + area * density(depth), 0);
  const errors = (depth_spline) =>
    analysed(
      "index",
      { tows: "tows.csv", grid: "grid.csv", method: "geostatistical", spacing: 20, depth_spline },
      tables,
    ).index.map(({ value, cv }) => Math.log(value / total) / cv);
  expect(Math.max(...errors(true).map(Math.abs))).toBeLessThan(2.5);
  expect(errors(false)[0]).toBeGreaterThan(4);
});

test("ages are weighted by each trip's catch, and then by each quarter's catch and fish", () => {
  // Quarter 1: 100 × (2, 0) + 300 × (0, 1) = (200, 300), rescaled to 3 fish, times 10 t: (12, 18).
  // Quarter 3: (0, 1) times 20 t. Together (12, 38) of 50. The fish of 5 joins the plus group.
  const rows = ["1,a,100,1", "1,a,100,1", "2,b,300,2", "8,c,50,5"].map((row) => `2020,${row}`);
  const tables = [
    table("fish.csv", "year,month,trip,catch_kg,age", rows),
    table("catch.csv", "year,quarter,catch_t", ["2020,1,10", "2020,2,99", "2020,3,20"]),
  ];
  const found = analysed(
    "compositions",
    { fish: "fish.csv", catches: "catch.csv", ages: [1, 2] },
    tables,
  );
  expect(found.cells.map(({ proportion }) => Number(proportion.toFixed(12)))).toEqual([0.24, 0.76]);
  expect(found.years).toEqual([{ year: 2020, sample_size: 3, fish: 4 }]);
});

test("a table is read the same with other names, units and marks", () => {
  const plain = design(["2020,1,A,0.1,100", "2020,2,A,0.2,850"]).index;
  const other = table("tows.csv", "Année;Haul;Strata;Swept (ha);perch_t", [
    "2020;1;A;10;0,1",
    "2020;2;A;20;0,85",
  ]);
  const step = { tows: "tows.csv", strata: "strata.csv", columns: { catch: "perch_t" } };
  expectNear(analysed("index", step, [other, strata]).index[0].value, plain[0].value, 1e-12);
});

test.each([
  [39.9, 0.347, 0.428],
  [49.4, 0.275, 0.35],
  [40.6, 0.296, 0.387],
  [50.5, 0.207, 0.293],
])(
  "M for %f cm and a k of %f is that of the soles report, and by age that of the perch's",
  (Linf, k, pauly) => {
    const rows = [1, 2, 3, 5, 8, 12, 103].flatMap((age) =>
      [-0.1, 0.1].map((miss) => [age, Linf * (1 - Math.exp(-k * age)) + miss]),
    );
    const { mortality } = analysed("biology", { fish: "fish.csv", temperature: 7 }, [
      table("fish.csv", "age,length_cm", rows),
    ]);
    expect(mortality.map(({ estimator, M }) => `${estimator} ${Number(M.toFixed(3))}`)).toEqual([
      "hoenig 0.045",
      "then 0.07",
      `pauly ${pauly}`,
    ]);
  },
);

test("surveys that take turns join into one index of the whole stock", () => {
  // The east has twice the west's density, and the stock grows by a tenth each year.
  const random = generator(4);
  const density = (x, t) => (1 + x / 60) * 1.1 ** t;
  const tows = many(960, (i) => {
    const [t, luck] = [i % 8, -Math.log(random.uniform() * random.uniform()) / 1.8];
    const x = 60 * ((t % 2) + random.uniform());
    return [
      t % 2 ? "East" : "West",
      2011 + t,
      x,
      40 * random.uniform(),
      0.1,
      random.uniform() < 0.1 ? 0 : 100 * density(x, t) * luck,
    ];
  });
  const tables = [table("tows.csv", "survey,year,x_km,y_km,swept_km2,catch_kg", tows)];
  const step = { tows: "tows.csv", method: "geostatistical", spacing: 20 };
  expect(() => analysed("index", step, tables)).toThrow(/West.*East|East.*West/);
  const { index } = analysed("index", { ...step, join_surveys: true }, tables);
  expect(index).toHaveLength(8);
  for (const [t, { value, cv }] of index.entries())
    expect(Math.abs(Math.log(value / (4800 * density(60, t)))) / cv).toBeLessThan(3);
});
