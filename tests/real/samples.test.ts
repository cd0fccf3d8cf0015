// Against the reports' figures and the references in R that come with the data (data-preparation.md
// and climate-recruitment.md), at the tolerances that are stated there.

import { expect, test } from "vitest";
import { fixture, readFile, readFolder, shippedFile } from "../helpers/engine.ts";
import { engine, expectNear, rewritten } from "../helpers/import.ts";
import { table } from "../helpers/raw-stock.ts";
import { referenceData } from "../helpers/reference-data.ts";
import { analysed, figure, fitted, rowsIn } from "../helpers/samples.ts";

const file = (name, folder = "samples") => ({
  ...readFile(referenceData(`${folder}/${name}.csv`)),
  path: name,
});
const expected = (name, folder) => rowsIn(file(`expected-${name}`, folder));
const TABLES = ["fish", "tows", "strata", "grid", "catches"];
const run = (analysis, step, own = []) =>
  analysed(
    analysis,
    step,
    TABLES.flatMap((key) =>
      step[key] ? (own.find(({ path }) => path === step[key]) ?? file(step[key])) : [],
    ),
  );
const within = (value, wanted, tolerance, label) =>
  expect(Math.abs(value - wanted), label).toBeLessThanOrEqual(tolerance);

/** The report keeps surface readings only from 1980, which no one condition can say. */
function agedFish(source) {
  const rows = rowsIn(file("perch-aged-fish")).filter(
    (row) => row.age_method === 3 || (row.age_method === 0 && row.year >= 1980),
  );
  const kept = table("aged", Object.keys(rows[0]).join(), rows.map(Object.values));
  return [
    { fish: "aged", where: ["area=5A,5B,5C", "sample_type=1,2,6,7", `source=${source}`] },
    [kept],
  ];
}

test.each([
  "perch-survey-fish",
  "goa-arrowtooth-fish",
  "perch-aged-fish:research",
  "perch-aged-fish:commercial",
])("the fits to %s", (data) => {
  const [name, source] = data.split(":");
  const found = run("biology", ...(source ? agedFish(source) : [{ fish: name }]));
  const rows = expected("fits").filter((row) => row.data === data);
  expect(rows.length).toBeGreaterThan(20);
  for (const { fit, sex, n, parameter, value } of rows) {
    const own = fitted(found, fit, sex, parameter);
    expect(own.n).toBe(n);
    within(
      own.value,
      value,
      parameter === "t0" ? 1e-4 : 1e-4 * Math.abs(value),
      `${fit} ${sex} ${parameter}`,
    );
  }
});

test("perch maturity is that of Table C.6", () => {
  const printed = rowsIn(file("perch-maturity-at-age"));
  const ogives = {
    printed_logit: {},
    printed_half_gaussian: { ogive: "half-gaussian" },
    printed_model: { ogive: "half-gaussian", observed_to: 8 },
  };
  for (const [column, step] of Object.entries(ogives)) {
    const { maturity } = run("biology", { fish: "perch-maturity-at-age", ages: [1, 25], ...step });
    for (const [a, row] of printed.entries())
      within(maturity[a].maturity, row[column], 6e-6, `${column} ${a + 1}`);
  }
});

test("rock sole's mean weights are those of fm.rep", () => {
  const report = Buffer.from(
    readFile(referenceData("afsc/nrs-2024-model-24.2/fm.rep")).bytes,
  ).toString();
  const byYear = (sex) => report.split(`wt_srv_${sex[0]}`)[1].trim().split("\n");
  const means = run("biology", { fish: "rock-sole-fish" }).means.filter(
    ({ age, sex }) => age >= 1 && age <= 14 && sex !== "all",
  );
  expect(means.length).toBeGreaterThan(400);
  for (const { year, sex, age, weight } of means)
    expectNear(
      weight,
      Number(byYear(sex)[year - 1975].trim().split(/\s+/)[age - 1]),
      6e-6,
      `${year} ${sex} ${age}`,
    );
});

test("the proportion female, of a fishery and of a survey", () => {
  const research = run("biology", ...agedFish("research"));
  const length_weight = ["female", "male"].flatMap((sex) =>
    ["log_a", "b"].map((name) => fitted(research, "weight-trimmed", sex, name).value),
  );
  const [step, own] = agedFish("commercial");
  const { female } = run("biology", { ...step, length_weight }, own);
  for (const { year, as_printed, equal_quarters, pooled } of expected("proportion-female")) {
    const found = female.find((one) => one.year === year);
    for (const [key, wanted] of Object.entries({ weighted: as_printed, equal_quarters, pooled }))
      within(found[key], wanted, 2e-5, `${year} ${key}`);
  }
  within(run("biology", { fish: "perch-survey-fish" }).female.at(-1).weighted, 0.55487, 2e-5);
});

test("body condition, plain and spatial", () => {
  const found = run("biology", {
    fish: "goa-arrowtooth-fish",
    spatial_condition: true,
    spacing: 75,
  });
  for (const [t, { year, fish, mean_K, model_K }] of expected("condition").entries()) {
    expect(found.condition[t]).toMatchObject({ year, fish });
    within(found.condition[t].mean_K, mean_K, 2e-5);
    within(found.condition[t].model_K, model_K, 1e-3);
  }
});

test("the perch survey of 2015 is that of Table B.8", () => {
  const areas = rowsIn(file("bc-strata")).flatMap((row) =>
    row.survey === "QCS" ? [[row.stratum, row.area_perch_report_km2]] : [],
  );
  const step = { tows: "perch-tows-2015", strata: "areas", replicates: 200_000 };
  const own = [table("areas", "stratum,area_km2", areas)];
  const [{ value, cv, bootstrap_cv, lower, upper }] = run("index", step, own).index;
  within(value, 14723.18, 0.01);
  within(cv, 0.23435, 1e-5);
  within(bootstrap_cv, 0.2296, 0.002);
  // Four SDs of the difference between two runs of this length.
  within(lower, 9298, 100);
  within(upper, 22756, 215);
  within(run("index", { ...step, replicates: 100, trim: 0.1 }, own).index[0].value, 7617.06, 0.01);
});

const arrowtooth = (survey) => ({
  tows: "bc-survey-tows",
  columns: { catch: "arrowtooth_kg" },
  where: [`survey=${survey}`],
});

test.each(["QCS", "HS", "WCVI"])("arrowtooth's Table 4: %s", (survey) => {
  const { index } = run("index", { ...arrowtooth(survey), strata: "bc-strata" });
  const rows = expected("arrowtooth-index").filter((row) => row.survey === survey);
  expect(rows.length).toBeGreaterThan(8);
  for (const { year, tows, biomass_t, cv, bootstrap_cv } of rows) {
    const own = index.find((one) => one.year === year);
    expect(own.tows).toBe(tows);
    within(own.value, biomass_t, 0.006);
    within(own.cv, cv, 6e-6);
    expectNear(own.bootstrap_cv, bootstrap_cv, 0.04);
  }
});

test("the Tweedie mixed model of CPUE", () => {
  const where = ["year<=2006", "depth_m>=100", "depth_m<500"];
  const found = run("index", {
    tows: "perch-commercial-tows",
    method: "cpue",
    where,
    core_tows: 20,
    rare: 0.001,
  });
  within(figure(found, "negative_log_likelihood").value, 16949.857, 0.01);
  within(figure(found, "p").value, 1.61493, 1e-4);
  for (const [t, { index, se_log, year_only }] of expected("cpue").entries()) {
    const { value, cv, nominal } = found.index[t];
    expectNear(1000 * value, index, 0.005);
    expectNear(1000 * nominal, year_only, 1e-4);
    within(Math.sqrt(Math.log1p(cv ** 2)), se_log, 0.005);
  }
});

test.each([
  [15, 501.44, 10604.922],
  [10, 492.002, 10572.476],
])("the geostatistical index at %i km", (spacing, presence, caught) => {
  const step = arrowtooth("QCS");
  const found = run("index", {
    ...step,
    where: [...step.where, "year<=2021"],
    grid: "bc-survey-grid",
    method: "geostatistical",
    spacing,
  });
  within(figure(found, "negative_log_likelihood", "presence").value, presence, 0.01);
  within(figure(found, "negative_log_likelihood", "catch").value, caught, 0.01);
  for (const [t, { index_t, se_log }] of expected("geostatistical")
    .filter((row) => row.spacing_km === spacing)
    .entries()) {
    expectNear(found.index[t].value, index_t, 0.01);
    within(Math.sqrt(Math.log1p(found.index[t].cv ** 2)), se_log, 0.002);
  }
});

test("the perch's age compositions, of its fishery and its survey", () => {
  const [step, own] = agedFish("commercial");
  const survey = {
    fish: "perch-survey-fish",
    tows: "perch-tows-2015",
    strata: "areas",
    where: ["year=2015"],
  };
  const areas = rowsIn(file("bc-strata")).flatMap((row) =>
    row.survey === "QCS" ? [[row.stratum, row.area_perch_report_km2]] : [],
  );
  const found = {
    Trawl: run("compositions", { ...step, catches: "perch-quarter-catch", ages: [1, 60] }, own),
    QCS: run("compositions", { ...survey, ages: [1, 60] }, [
      table("areas", "stratum,area_km2", areas),
    ]),
  };
  const asAssessed = [1978, 1979, 1981, 1982, 1987, 1989, 1997, 2002, 2003, 2004, 2006];
  for (const { series, year, sex, age, proportion, assessment } of expected("ages")) {
    const cell = found[series].cells.find(
      (one) => one.year === year && one.sex === sex && one.bin === age,
    );
    within(cell.proportion, proportion, 1e-7, `${series} ${year} ${sex} ${age}`);
    if (asAssessed.includes(year)) within(cell.proportion, assessment, 1e-5);
  }
});

test("no winter index predicts the perch's recruits", () => {
  const recruits = rowsIn(file("perch-recruits", "climate"));
  const byDraw = Array.from({ length: 150 }, (_, draw) =>
    recruits.slice(77 * draw, 77 * draw + 77),
  );
  const files = rewritten(readFolder(fixture("open/two-fleets")), /draws/, (text) => {
    const [header, first] = text.split(/\r?\n/);
    const years = byDraw[0].map(({ year }) => `R.${year}`);
    return [
      `${header},${years}`,
      ...byDraw.map((own) => `${first},${own.map((row) => row.recruits)}`),
    ].join("\n");
  });
  const stocks = [
    [engine.open(files, "frozen"), "winter", 2e-4],
    [engine.open([readFile(shippedFile("pop-5abc-2017"))], "shipped"), "monthly", 0.02],
  ];
  for (const [stock, name, tolerance] of stocks) {
    const rows = expected("effects", "climate").filter(
      ({ model }) => name === "winter" || model !== "alpi",
    );
    const models = [...new Set(rows.map(({ model }) => model))].map((model) => model.split("+"));
    const { effects } = engine.climate(stock, file(name, "climate"), {
      years: [1951, 2010],
      lag: 1,
      models,
    });
    for (const [i, row] of rows.entries()) {
      expect(effects[i]).toMatchObject({
        model: row.model,
        covariate: row.covariate,
        years: row.years,
      });
      for (const key of ["q05", "median", "q95"])
        within(effects[i][key], row[key], tolerance, `${row.model} ${key}`);
      expect(effects[i].q05 * effects[i].q95).toBeLessThan(0);
    }
  }
});
