import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { leeway, scratch } from "../helpers/command.ts";
import { engine, fit } from "../helpers/fit.ts";
import { expectNear, lookUp, mean } from "../helpers/import.ts";
import { table } from "../helpers/raw-stock.ts";
import { generator, simulate } from "../helpers/simulate.ts";

const temporary = scratch();
const { stock } = fit(simulate(1).files);
const logs = stock
  .ask("history", {})
  .filter(({ quantity, year }) => quantity === "R" && year >= 1997 && year <= 2016)
  .map(({ q50 }) => Math.log(q50));
const random = generator(5);
const rows = logs.map((log, t) => [1996 + t, 2 * log + random.normal(), random.normal()]);
const indices = table("climate.csv", "year,warmth,noise", rows);
const years = [1997, 2016];

test("one draw's effect is Student's t about the slope of least squares, a year earlier", () => {
  const centred = (list) => list.map((x) => x - mean(list));
  const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
  const [raw, y] = [centred(rows.map((row) => row[1])), centred(logs)];
  const x = raw.map((value) => value / Math.sqrt(dot(raw, raw) / 19));
  const slope = dot(x, y) / 19;
  // Twenty degrees of freedom, whose 95% point is 1.724718 in any table.
  const reach = 1.724718 * Math.sqrt((dot(y, y) - 19 * slope ** 2 + 0.2) / 20 / 19);
  const [warmth] = engine.climate(stock, indices, { years }).effects;
  expectNear(warmth.median, slope, 1e-8);
  expectNear(warmth.q95 - warmth.median, reach, 1e-6);
  expect([warmth.years, warmth.q05 > 0]).toEqual([20, true]);
});

test("a winter of months belongs to the year of its January", () => {
  const months = rows.flatMap(([year, warmth]) => [
    [year - 1, 12, warmth + 3],
    ...[1, 2, 3].map((month) => [year, month, warmth - 1]),
    [year, 7, 99 * random.normal()],
  ]);
  const [monthly, yearly] = [table("monthly.csv", "year,month,warmth", months), indices].map(
    (file) => engine.climate(stock, file, { years }).effects[0],
  );
  expectNear(monthly.median, yearly.median, 1e-9);
});

test("as a what-if, each future's recruits take an effect from the interval", () => {
  const recruits = (climate) =>
    lookUp(stock.ask("project", { assumptions: { climate }, plan: { catch: [0] }, to: 2025 }))(
      "R",
      2025,
    );
  const [usual, name] = [recruits(undefined), "warmth"];
  expectNear(
    recruits({ name, change: -2, low: 0.1, high: 0.1 }).mean / usual.mean,
    Math.exp(-0.2),
    1e-9,
  );
  // Lognormal spreads add in squares. The interval is 3.29 SDs wide, as is that of the recruits.
  const width = ({ q05, q95 }) => Math.log(q95 / q05);
  expectNear(
    width(recruits({ name, change: 2, low: -0.5, high: 0.5 })),
    Math.hypot(width(usual), 2),
    0.08,
  );
});

test("the command names the what-if with its interval, and refuses an unknown index", () => {
  writeFileSync(temporary("cod.leeway"), stock.save());
  writeFileSync(temporary("climate.csv"), indices.bytes);
  const under = (shift) =>
    leeway(
      "table",
      temporary("cod.leeway"),
      "--climate",
      shift,
      "--indices",
      temporary("climate.csv"),
    );
  expect(under("warmth=1").stdout.replace(/\s+/g, " ")).toMatch(
    /warmth 1 SD above its mean, which gives 1\d\d% to 1\d\d%/,
  );
  expect(under("cold=1")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cold.*warmth/s),
  });
});
