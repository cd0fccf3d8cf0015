// The model file's tables as analysts keep them. Each must give the figures of the same data in
// the plainest layout, and say how it read whatever could have meant something else.

import { describe, expect, test } from "vitest";
import { csv, model, outcome, rowsOf, samples, textOf } from "../helpers/tiny-model.ts";

const clean = outcome({});
const [catches, weights, indices, ages] = ["catch", "weights", "indices", "ages"].map((name) =>
  rowsOf(`${name}.csv`),
);
const QUIET = /^$/;
const count = (p) => Math.round(200 * p);
const percent = (p) => Number((100 * p).toFixed(1));
const grouped = (x, mark) => String(x).replace(/(?=\d{3}$)/, mark);
const longAges = (header, change) => ({ "ages.csv": csv(header, ages.map(change)) });
const wideAges = (header, change = (p) => p) => ({
  "ages.csv": csv(
    `year,series,n,${header}`,
    samples.map(([year, series, p]) => [year, series, 200, ...p.map(change)]),
  ),
});
const catchesAs = (header, change, separator = ",") => ({
  "catch.csv": csv(header, catches.map(change), separator),
});
const indicesAs = (header, change) => ({ "indices.csv": csv(header, indices.map(change)) });
const edited = (name, from, to) => ({ [name]: textOf(name).replace(from, to) });
const renamed = (from, to) => ({ [from]: null, [to]: textOf(from) });
const AGES = "year,series,age,proportion,sample_size";

function expectSame(changes, said, plain = clean) {
  const result = outcome(changes);
  expect(result.figures).toEqual(plain.figures);
  expect(result.said).toMatch(said);
}

test("the plain tables give no warning", () => expect(clean.said).toBe(""));

// biome-ignore format: a row for each case
test.each([
  ["counts", longAges(AGES, ([y, s, a, p, n]) => [y, s, a, count(p), n]), /as numbers of fish/],
  ["counts alone", longAges("Year,Fleet,Age,N", ([y, s, a, p]) => [y, s, a, count(p)]), /number of fish was taken/],
  ["counts beside proportions", longAges("year,gear,age,n,prop", ([y, s, a, p]) => [y, s, a, count(p), p]), /sum of the column "n"/],
  ["percentages", longAges(AGES, ([y, s, a, p, n]) => [y, s, a, percent(p), n]), QUIET],
  ["percent signs", longAges(AGES, ([y, s, a, p, n]) => [y, s, a, `${percent(p)}%`, n]), QUIET],
  ["an age of 5+", longAges(AGES, ([y, s, a, p, n]) => [y, s, a === 5 ? "5+" : a, p, n]), QUIET],
  ["ages as R's headings", longAges(AGES, ([y, s, a, p, n]) => [y, s, `X${a}`, p, n]), QUIET],
  ["a pivot table's empty cells", longAges(AGES, ([y, s, a, p, n]) => a > 1 ? ["", "", a, p, ""] : [y, s, a, p, n]), /taken as the one above/],
  ["a column for each age", wideAges("1,2,3,4,5"), /"n" was taken as the sample size/],
  ["a header of two rows", { "ages.csv": csv("Year,Fleet,N,Age,,,,\n,,,1,2,3,4,5+", samples.map(([y, s, p]) => [y, s, 200, ...p])) }, /sample size/],
  ["notes that could be headings", indicesAs("year,series,value,cv,notes", (row) => [...row, "age"]), QUIET],
  ["headings like age_3", wideAges("age_1,Age 2,a3,age4,age_5plus"), /sample size/],
  ["headings like X3", wideAges("X1,X2,X3,X4,X5.", count), /numbers of fish/],
  ["ages past the plus group", { "ages.csv": csv("year,series,sample_size,0,1,2,3,4,5,6,7+", samples.map(([y, s, p]) => [y, s, 200, 0, ...p.slice(0, 4).map(count), count(p[4]) - 3, 2, 1])) }, /older than 5 were added/],
  ["sexes in a model of one", { "ages.csv": csv(`${AGES},sex`, ages.flatMap(([y, s, a, p, n]) => [[y, s, a, p / 4, n, "F"], [y, s, a, 0.75 * p, n, "M"]])) }, /sexes were added/],
  ["a year with no sample", { "ages.csv": `${textOf("ages.csv")}2016,Trawl,1,NA,NA\n2017,Trawl,1,0,0\n` }, /in 2016, 2017. Those years are left out/],
  ["a column for the fleet", catchesAs("Year,Trawl", ([y, , c]) => [y, c]), QUIET],
  ["no column of fleets", catchesAs("yr,Landings (t)", ([y, , c]) => [y, c]), QUIET],
  ["catches in kg", catchesAs("year,fleet,catch_kg", ([y, f, c]) => [y, f, 1000 * c]), /multiplied by 0.001/],
  ["years across the top", { "catch.csv": csv(`fleet,${catches.map(([y]) => y)}`, [["Trawl", ...catches.map(([, , c]) => c)]]) }, QUIET],
  ["catches on their side", { "catch.csv": csv(`Year,${catches.map(([y]) => y)},Total`, [["Trawl", ...catches.map(([, , c]) => c), 3e4]]) }, /"Total" is not used/],
  ["indices on their side", { "indices.csv": csv(`Year,${indices.map(([y]) => y)}`, [["Survey", ...indices.map((row) => row[2])], ["CV", ...indices.map((row) => row[3])]]) }, QUIET],
  ["weights on their side", { "weights.csv": csv("Age,1,2,3,4,5+", [["Weight (kg)", ...weights.map(([, w]) => w)]]) }, QUIET],
  ["years as R's row names", catchesAs('"","Trawl"', ([y, , c]) => [`"${y}"`, c]), /taken as year/],
  ["write.table's row names", catchesAs('"year" "fleet" "catch"', (row, i) => [`"${i + 1}"`, ...row], " "), QUIET],
  ["extra columns", catchesAs("year,area,fleet,catch,discards", ([y, f, c]) => [y, "5A", f, c, 7]), /not used: "area", "discards"/],
  ["quoted thousands", catchesAs("year,fleet,catch", ([y, f, c]) => [y, f, `"${grouped(c, ",")}"`]), /"1,174" was read as 1174/],
  ["thousands and decimal commas", catchesAs("year;fleet;catch", ([y, f, c]) => [y, f, `${grouped(c, ".")},0`], ";"), QUIET],
  ["spaces for thousands", catchesAs("year;fleet;catch", ([y, f, c]) => [y, f, grouped(c, "\u202f")], ";"), QUIET],
  ["years as 2015.0, and as text", catchesAs("year,fleet,catch", ([y, f, c], i) => [i % 2 ? `${y}.0` : `="${y}"`, f, c]), QUIET],
  ["a spreadsheet's margins, title and total", { "catch.csv": `sep=,\n,Trawl catch by year,,,,\n,"Catch, by year",,,,\n,,,,,\n${csv(",year,fleet,catch,,", catches.map((row) => ["", ...row, "", ""]))},Total,,30000,,\n,,,,,\n,Source: logbooks,,,,\n` }, /passed over as totals.*: 18, 20/],
  ["a title that looks like a header", { "catch.csv": `Catch by year and fleet\nFrom 2013 to 2024\n${textOf("catch.csv")}` }, QUIET],
  ["notes of several lines", catchesAs('year,fleet,"Catch\n(t)",notes', (row) => [...row, '"Revised,\nsee ""2019"""']), QUIET],
  ["ditto marks", catchesAs("year,fleet,catch,notes", (row) => [...row, '"']), QUIET],
  ["an SE", indicesAs("year,series,value,SE", ([y, s, v, cv]) => [y, s, v, v * cv]), /cv = SE \/ value/],
  // For a lognormal, the SD of the log is sqrt(ln(1 + cv^2)).
  ["the SE of the log", indicesAs("year,series,value,se_log", ([y, s, v, cv]) => [y, s, v, Math.sqrt(Math.log1p(cv ** 2))]), QUIET],
  ["the same, called se", indicesAs("year,index,obs,se", ([y, s, v, cv]) => [y, s, v, Math.sqrt(Math.log1p(cv ** 2))]), /read as the SE of their log/],
  ["a cv in percent", indicesAs("Year,Survey,Biomass,CV (%)", ([y, s, v]) => [y, s, v, 15]), /multiplied by 0.01/],
  ["a column for the survey", indicesAs("year,Survey,Survey_cv", ([y, , v, cv]) => [y, v, cv]), QUIET],
  ["no column of series", indicesAs("year,index,cv", ([y, , v, cv]) => [y, v, cv]), /taken to be of "Survey"/],
  ["one row of weights", { "weights.csv": csv("Weight at age\n1,2,3,4,5+", [weights.map(([, w]) => w)]) }, QUIET],
  ["weights by year and age", { "weights.csv": csv("year,1,2,3,4,5", catches.map(([y]) => [y, ...weights.map(([, w]) => w)])) }, QUIET],
  ["weights in grams", { "weights.csv": csv("Age,Weight (g),M", weights.map(([a, w]) => [a, Math.round(1000 * w), 0.3])) }, /multiplied by 0.001/],
  ["age_comps.csv", renamed("ages.csv", "age_comps.csv"), /age_comps.csv: it was read in place of ages.csv/],
  ["the stock's name on the files", { ...renamed("weights.csv", "cod weight-at-age.txt"), ...renamed("ages.csv", "Cod_Ages (1).csv"), "cod_maturity_at_age.csv": "year,1,2\n2015,0,1\n" }, /in place of weights.csv/],
  ["a spare table beside the right one", { "age_comps.csv": "year,series,age,n\n2015,Trawl,1,3\n" }, /^(?!.*in place of)/],
])("with %s", (_, changes, said) => expectSame(changes, said));

describe("with two fleets, two surveys and two sexes", () => {
  const like = (name) => ({ selectivity: { same_as: name } });
  const settings = {
    ...model,
    sexes: 2,
    maturity: { female: model.maturity },
    fleets: { ...model.fleets, "Long line": like("Trawl") },
    surveys: { ...model.surveys, "Survey 2": like("Survey") },
    parameters: { "M_*": { fixed: 0.3 } },
  };
  const line = (year) => (year < 2016 ? 0 : 100);
  const second = (year, value) => (year % 2 ? [] : [Math.round(value / 2), 0.3]);
  const halves = (p) => [...p.map((x) => 0.6 * x), ...p.map((x) => 0.4 * x)];
  // biome-ignore format: a row for each table
  const long = {
    "model.json": settings,
    "catch.csv": csv("year,fleet,catch", catches.flatMap((row) => [row, [row[0], "Long line", line(row[0])]])),
    "indices.csv": csv("year,series,value,cv", [...indices, ...indices.filter(([y]) => y % 2 === 0).map(([y, , v]) => [y, "Survey 2", ...second(y, v)])]),
    "weights.csv": csv("age,sex,weight", weights.flatMap(([a, w]) => [[a, "female", w], [a, "male", w / 2]])),
    "ages.csv": csv(`${AGES},sex`, ages.flatMap(([y, s, a, p, n]) => [[y, s, a, 0.6 * p, n, "female"], [y, s, a, 0.4 * p, n, "male"]])),
  };
  const plain = outcome(long);

  // biome-ignore format: a row for each case
  test.each([
    ["catches by fleet", catchesAs("Year,Long.line,Trawl,Total", ([y, , c]) => [y, line(y) || "", c, c + line(y)]), /"Long line" has no catch for 2013, 2014, 2015, which was taken as 0/],
    ["indices by survey", indicesAs("year,cv_Survey2,Survey 2,Survey,Survey CV", ([y, , v, cv]) => [y, second(y, v)[1] ?? "NA", second(y, v)[0] ?? "NA", v, cv]), QUIET],
    ["a cv after each survey", indicesAs("year,Survey,cv,Survey 2,cv.1", ([y, , v, cv]) => [y, v, cv, ...(y % 2 ? ["", ""] : second(y, v))]), QUIET],
    ["weights by sex", { "weights.csv": csv("age,Males,Females", weights.map(([a, w]) => [a, w / 2, w])) }, QUIET],
    ["F and M", { "ages.csv": long["ages.csv"].replaceAll("female", "F").replaceAll("male", "m") }, QUIET],
    ["the sexes above the ages", { "ages.csv": csv(",,,Females,,,,,Males,,,,\nyear,fleet,Nsamp,1,2,3,4,5,1,2,3,4,5", samples.map(([y, s, p]) => [y, s, 200, ...halves(p)])) }, QUIET],
    ["a column for each sex and age", { "ages.csv": csv("year,fleet,Nsamp,F1,F2,F3,F4,F5,M1,M2,M3,M4,M5", samples.map(([y, s, p]) => [y, s, 200, ...halves(p)])) }, QUIET],
  ])("%s", (_, changes, said) => expectSame({ ...long, ...changes }, said, plain));

  // biome-ignore format: a row for each case
  test.each([
    [{ "ages.csv": long["ages.csv"].replaceAll("female", "1").replaceAll("male", "2") }, /programs differ on which sex is 1/],
    [{ "ages.csv": csv(`${AGES},sex`, ages.flatMap((row) => [[...row, "F"], [...row, "M"]])) }, /add up to 2. Make them add up to 1 over the sexes/],
    [{ "catch.csv": long["catch.csv"].replace("2020,Long line,100\n", "") }, /"Long line" has no catch for 2020/],
    [catchesAs("year,Trawl,Lines", ([y, , c]) => [y, c, 100]), /"Long line" has no catch for 2013/],
    [indicesAs("year,value,cv", ([y, , v, cv]) => [y, v, cv]), /it has no column series/],
  ])("doubt is refused: %#", (changes, message) => {
    expect(() => outcome({ ...long, ...changes })).toThrow(message);
  });
});

test("a covariance may be a matrix", () => {
  const years = indices.map(([year]) => year);
  const between = (a, b) => 0.02 * 0.5 ** Math.abs(a - b);
  const noCv = indicesAs("year,series,value", (row) => row.slice(0, 3));
  const pairs = years.flatMap((a) => years.map((b) => ["Survey", a, b, between(a, b)]));
  const matrix = years.map((a) => ["Survey", a, ...years.map((b) => (b > a ? "" : between(a, b)))]);
  expectSame(
    { ...noCv, "covariances.csv": csv(`series,year,${years}`, matrix) },
    QUIET,
    outcome({ ...noCv, "covariances.csv": csv("series,year,other_year,covariance", pairs) }),
  );
});

test("an age that is left out of a table of counts is 0", () => {
  const counts = ages.map(([y, s, a, p, n], i) => [y, s, a, i === 2 ? 0 : count(p), n]);
  expectSame(
    { "ages.csv": csv(AGES, [...counts.slice(0, 2), ...counts.slice(3)]) },
    /taken as 0, in "Trawl" in 2015/,
    outcome({ "ages.csv": csv(AGES, counts) }),
  );
});

describe("a survey whose ages end at 4+", () => {
  const endingAt = (label, ends = () => true) => ({
    "ages.csv": csv(
      AGES,
      samples.flatMap(([year, series, p]) =>
        (series === "Survey" && ends(year) ? [...p.slice(0, 3), p[3] + p[4]] : p).map(
          (x, a, all) => [year, series, all.length === 4 && a === 3 ? label : a + 1, x, 200],
        ),
      ),
    ),
  });
  const marked = outcome(endingAt("4+"));

  test("gives nearly the biomass of the full ages, where zeros at 5 would halve it", () => {
    expect(marked.said).toBe("");
    expect(Math.abs(marked.figures[1] / clean.figures[1] - 1)).toBeLessThan(0.03);
  });
  test("need not say so", () => expectSame(endingAt(4), /"Survey" stop at 4/, marked));
  test("can be pooled by the model file", () => {
    const Survey = { ...model.surveys.Survey, ages: { plus_group: 4 } };
    expectSame({ "model.json": { ...model, surveys: { Survey } } }, QUIET, marked);
  });
  test("must say so, if it is in some years only", () => {
    const early = (year) => year < 2020;
    expect(() => outcome(endingAt(4, early))).toThrow(/"Survey" in 2015: its ages stop at 4/);
    const { figures } = outcome(endingAt("4+", early));
    expect(Math.abs(figures[1] / clean.figures[1] - 1)).toBeLessThan(0.03);
  });
});

// biome-ignore format: a row for each case
test.each([
  [catchesAs("year,fleet,landings,removals", (row) => [...row, 1]), /either of the columns "landings" and "removals" could be catch/],
  [catchesAs("year,fleet,Catch (boxes)", (row) => row), /it has no column catch/],
  [catchesAs("year,gear,catch", ([y, , c]) => [y, "Seine", c]), /"Seine" is not in the model/],
  [indicesAs("year,series,value,cv", ([y, , v, cv]) => [y, "Index", v, cv]), /line 2, column series: "Index" is not in the model/],
  [edited("catch.csv", "1174", "1,174"), /line 2: the row has 4 values, but the header names 3/],
  [edited("catch.csv", "1174", "#REF!"), /line 2, column catch: "#REF!" is not a number/],
  [edited("catch.csv", "1174", "NA"), /"Trawl" has no catch for 2013/],
  [edited("catch.csv", "2020,", "year,catch,fleet\n2020,"), /line 9: a second table starts/],
  [edited("indices.csv", /,0.15\s*$/, ""), /line 13: .*cut off/],
  [edited("ages.csv", "2015,Trawl,1,", "2015,Trawl,0,"), /below the model's youngest age/],
  [edited("ages.csv", "2015,Trawl,3,", "2015,Trawl,3+,"), /fish older than its plus group/],
  [longAges("year,series,age,percent", ([y, s, a, p]) => [y, s, a, percent(p)]), /it has no sample size/],
  [longAges(AGES, ([y, s, a, p, n], i) => [y, s, a, i ? percent(p) : 40, n]), /percentages add up to 136/],
  [{ ...renamed("ages.csv", "age_comps.csv"), "caa.csv": textOf("ages.csv") }, /age_comps.csv and caa.csv: either could be/],
])("doubt is refused: %#", (changes, message) => {
  expect(() => outcome(changes)).toThrow(message);
});

test("a point that could mark thousands is read as a decimal point, and says so", () => {
  const dotted = catchesAs("year;fleet;catch", ([y, f, c]) => [y, f, grouped(c, ".")], ";");
  expect(outcome(dotted).said).toMatch(/line 2, column catch: "1.174" was read as 1.174/);
});

test("an index with a cv and no value is left out, and named", () => {
  const without = outcome(edited("indices.csv", /2017.*\s+/, ""));
  expectSame(edited("indices.csv", "6562", "#N/A"), /left out: "Survey" in 2017/, without);
});

test("a guessed encoding is named, in a warning or with the fault that it causes", () => {
  const latin = (text) => Buffer.from(text, "latin1");
  const named = (name) => textOf(name).replaceAll("Trawl", "Pêche");
  const settings = { "model.json": latin(named("model.json")), "ages.csv": named("ages.csv") };
  expectSame(
    { ...settings, "catch.csv": latin(named("catch.csv")) },
    /model.json, line 1: .*\ncatch.csv, line 2: .*Windows-1252, which gives "Pêche"/,
  );
  // As a Mac's older code page has it.
  expect(() =>
    outcome({ ...settings, "catch.csv": latin(named("catch.csv").replaceAll("ê", "\x90")) }),
  ).toThrow(/is not in the model.*read as Windows-1252/);
});
