import { Command } from "commander";
import * as option from "../options.ts";
import * as out from "../output.ts";
import { openStock } from "../stocks.ts";

interface Options {
  catches?: number[];
  years?: number[];
  metric?: string[];
  seed?: number;
  format: out.Format;
}

const COLUMNS = [
  "catch",
  "year",
  "metric",
  "probability",
  "mc_error",
  "mean_catch",
  "shortfall",
] as const;

async function run(name: string, options: Options): Promise<void> {
  const stock = await openStock(name, options.seed);
  const about = stock.ask("describe", {});
  const catches = options.catches ?? stock.ask("defaults", {}).catches;
  const years = options.years ?? stock.ask("defaults", {}).years;
  const metrics = options.metric ?? stock.ask("defaults", {}).metrics;
  const columns = years.flatMap((year) => metrics.map((metric) => ({ year, metric })));
  const table = stock.ask("table", { strategies: catches.map((t) => ({ catch: [t] })), columns });

  const records = table.flatMap((cells, row) =>
    cells.map((cell, i) => ({
      catch: catches[row] ?? null,
      year: columns[i]?.year ?? null,
      metric: columns[i]?.metric ?? null,
      probability: cell.probability,
      mc_error: cell.mcError,
      mean_catch: cell.meanCatch,
      shortfall: cell.shortfall,
    })),
  );
  const largest = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);
  const shortfalls = table.map((cells) => largest(cells.map((cell) => cell.shortfall)));
  const ifShort = (text: string) => (largest(shortfalls) > 0 ? text : "");
  out.print(options.format, COLUMNS, records, () => [
    out.title(about),
    `Decision table: the chance of each outcome, with the catch taken every year from ${about.year}.`,
    out.aligned([
      ["Catch (t)", ...columns.map(({ metric }) => metric), ifShort("Fell short")],
      ["", ...columns.map(({ year }) => `in ${year}`)],
      ...table.map((cells, row) => [
        out.tonnes(catches[row] ?? 0),
        ...cells.map((cell) => out.percent(cell.probability)),
        ifShort(out.percent(shortfalls[row] ?? 0)),
      ]),
    ]),
    out.wrapped(
      `Monte Carlo error is at most ${(100 * largest(records.map((r) => r.mc_error))).toFixed(1)} ` +
        "percentage points. " +
        ifShort(
          `"Fell short" is the share of draws that met the cap on fishing (${out.capInWords(about)}).`,
        ),
    ),
  ]);
}

export const tableCommand = new Command("table")
  .summary("print a decision table")
  .description(
    "Print a decision table: the probability of each metric in each year, for each constant " +
      "catch. Whatever is not given comes from the assessment's own default table.",
  )
  .addArgument(option.stockArgument())
  .option("--catches <T,T,...|FROM:TO:STEP>", "the rows, in tonnes a year", option.parseLadder)
  .option("--years <Y,Y,...|FROM:TO:STEP>", "the years to look at", option.parseYears)
  .option("--metric <metric>", "an outcome; repeat for more", option.repeated)
  .addOption(option.seedOption())
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExample:\n` +
      '  leeway table arrowtooth-bc-2021 --catches 0:10000:2000 --years 2023,2027 --metric "B<0.4B0"',
  )
  .action(run);
