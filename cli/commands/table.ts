import { Command, Option } from "commander";
import type { BiomassChange, Cell, Column, Plan } from "../../wasm/types.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import * as scenario from "../scenario.ts";

interface Options extends scenario.BasisOptions, scenario.PlanOptions {
  catches?: number[];
  years?: number[];
  metric?: string[];
  biomass?: boolean;
  format: out.Format;
}

/** A row is a constant catch, or else a plan, whose `catch` is empty. */
interface Row {
  catch: number | null;
  plan: string;
  label: string;
}

function printChances(
  format: out.Format,
  context: out.Context,
  rows: Row[],
  columns: Column[],
  table: Cell[][],
) {
  const records = rows.flatMap((row, r) =>
    (table[r] ?? []).map((cell, i) => ({
      ...row,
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
  const names = [
    "catch",
    "year",
    "metric",
    "probability",
    "mc_error",
    "mean_catch",
    "shortfall",
    "plan",
  ] as const;
  out.print(format, context, names, records, () => [
    `Decision table: the chance of each outcome, with the catch taken every year from ${context.about.year}.`,
    out.aligned([
      ["Catch (t)", ...columns.map(({ metric }) => metric), ifShort("Fell short")],
      ["", ...columns.map(({ year }) => `in ${year}`)],
      ...table.map((cells, r) => [
        rows[r]?.label ?? "",
        ...cells.map((cell) => out.percent(cell.probability)),
        ifShort(out.percent(shortfalls[r] ?? 0)),
      ]),
    ]),
    out.wrapped(
      `Monte Carlo error is at most ${(100 * largest(records.map((r) => r.mc_error))).toFixed(1)} percentage points. ` +
        ifShort(
          `"Fell short" is the share of draws that met the cap on fishing (${out.capInWords(context.about)}).`,
        ),
    ),
  ]);
}

function printBiomass(
  format: out.Format,
  context: out.Context,
  rows: Row[],
  years: number[],
  table: BiomassChange[][],
  baseYear: number,
) {
  const records = rows.flatMap((row, r) =>
    (table[r] ?? []).map(({ tonnes, change, shortfall }, i) => ({
      ...row,
      year: years[i] ?? null,
      ...tonnes,
      change: change.q50,
      shortfall,
    })),
  );
  const signed = (share: number) =>
    share.toLocaleString("en", { style: "percent", signDisplay: "exceptZero" });
  out.print(
    format,
    context,
    ["catch", "year", "mean", "q05", "q50", "q95", "change", "shortfall", "plan"],
    records,
    () => [
      `Median spawning biomass (${out.biomassUnit(context.about)}), and its median change from ${baseYear}.`,
      out.aligned([
        ["Catch (t)", ...years.flatMap((year) => [String(year), ""]), "Fell short"],
        ...table.map((cells, r) => [
          rows[r]?.label ?? "",
          ...cells.flatMap(({ tonnes, change }) => [out.figure(tonnes.q50), signed(change.q50)]),
          out.percent(Math.max(...cells.map((cell) => cell.shortfall))),
        ]),
      ]),
    ],
  );
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const extra = scenario.planOf(options, command);
  const { stock, basis, context } = await scenario.openWithBasis(name, options);
  const { policy, baseYear } = stock.ask("overview", basis);
  const catches = options.catches ?? (extra ? [] : policy.catches);
  const years = options.years ?? policy.years;

  const plans: Plan[] = [
    ...catches.map((tonnes) => ({ catch: [tonnes] })),
    ...(extra ? [extra] : []),
  ];
  const rows = plans.map((plan): Row => {
    const [tonnes, ...later] = "catch" in plan ? plan.catch : [];
    if (tonnes !== undefined && later.length === 0)
      return { catch: tonnes, plan: "constant", label: out.tonnes(tonnes) };
    return { catch: null, plan: scenario.planInWords(plan), label: scenario.planInWords(plan) };
  });
  if (options.biomass) {
    printBiomass(
      options.format,
      context,
      rows,
      years,
      stock.ask("biomassTable", { ...basis, plans, years }),
      baseYear,
    );
    return;
  }
  const columns = years.flatMap((year) =>
    (options.metric ?? policy.metrics).map((metric) => ({ year, metric })),
  );
  printChances(
    options.format,
    context,
    rows,
    columns,
    stock.ask("table", { ...basis, plans, columns }),
  );
}

const command = new Command("table")
  .summary("print a decision table")
  .description(
    "Print a decision table: the probability of each metric in each year, for each constant " +
      "catch. Whatever is not given comes from the assessment's own default table. --catch, --F " +
      "or --rule gives a row for that plan.",
  )
  .addArgument(option.stockArgument())
  .option("--catches <T,T,...|FROM:TO:STEP>", "the rows, in tonnes a year", option.parseLadder)
  .option("--years <Y,Y,...|FROM:TO:STEP>", "the years to look at", option.parseYears)
  .option("--metric <metric>", "an outcome; repeat for more", option.repeated)
  .addOption(
    new Option("--biomass", "expected biomass and its change, in place of metrics").conflicts(
      "metric",
    ),
  );

export const tableCommand = scenario
  .withBasisOptions(scenario.withPlanOptions(command))
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExample:\n` +
      '  leeway table arrowtooth-bc-2021 --catches 0:10000:2000 --years 2023,2027 --metric "B<0.4B0"',
  )
  .action(run);
