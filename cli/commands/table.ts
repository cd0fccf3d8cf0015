import { Command, Option } from "commander";
import type { Plan } from "../../wasm/types.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import * as scenario from "../scenario.ts";
import { openForPlans, type StartOptions, warnIfUnaffected, withStartOptions } from "../start.ts";
import { printBiomass, printChances, printProjected, type Row } from "../table/print.ts";
import { BIOMASS } from "../table/projected.ts";
import { checkSize } from "../table/size.ts";

interface Options extends scenario.BasisOptions, scenario.PlanOptions, StartOptions {
  catches?: number[];
  years?: number[];
  metric?: string[];
  biomass?: boolean;
  format: out.Format;
}

/** A longer label would crowd out the columns, so it is given under the table. */
const LONGEST_LABEL = 16;

function rowOf(plan: Plan): Row {
  const [tonnes, ...later] = "catch" in plan ? plan.catch : [];
  if (tonnes !== undefined && later.length === 0)
    return { catch: tonnes, plan: "constant", label: out.tonnes(tonnes) };
  const text = scenario.planInWords(plan);
  return {
    catch: null,
    plan: text,
    label: "rule" in plan || text.length > LONGEST_LABEL ? "The plan" : text,
  };
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const planFor = scenario.planOf(options, command);
  const { stock, basis, context, from } = await openForPlans(name, options);
  const overview = stock.ask("overview", { ...basis, assumptions: {} });
  const { policy } = overview;
  const extra = planFor?.(context.about);
  const catches = options.catches ?? (extra ? [] : policy.catches);
  const years = options.years ?? policy.years;

  const plans: Plan[] = [
    ...catches.map((tonnes) => ({ catch: [tonnes] })),
    ...(extra ? [extra] : []),
  ];
  const rows = plans.map(rowOf);
  const isNamedBelow = extra && rows.at(-1)?.label === "The plan";
  const note = isNamedBelow ? `The plan is ${scenario.planInWords(extra, overview)}.` : "";
  const frame = { format: options.format, context, rows, from, note };
  if (options.biomass) {
    const columns = years.map((year) => ({ year, isBiomass: true }));
    checkSize(context.used, rows.length, columns);
    warnIfUnaffected(columns, overview);
    const table = stock.ask("biomassTable", { ...basis, plans, years });
    return printBiomass(frame, years, table, overview.baseYear);
  }

  const withValues = context.isPointEstimate && options.format === "text";
  const texts = [...(withValues ? [BIOMASS] : []), ...(options.metric ?? policy.metrics)];
  const metrics = stock.ask("metrics", { texts });
  const parsed = years.flatMap((year) =>
    metrics.map((metric) => ({ year, metric, isBiomass: metric.quantity === "B" })),
  );
  checkSize(context.used, rows.length, parsed);
  warnIfUnaffected(parsed, overview);
  const columns = parsed.map(({ year, metric }) => ({ year, metric: metric.text }));
  const table = stock.ask("table", { ...basis, withValues, plans, columns });
  (withValues ? printProjected : printChances)(frame, parsed, table);
}

const command = new Command("table")
  .summary("print a decision table")
  .description(
    "Print a decision table: the probability of each metric in each year, for each constant " +
      "catch. Whatever is not given comes from the assessment's own default table. --catch, --F " +
      "or --rule gives a row for that plan. A point estimate gives projected values in place of chances.",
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
  .withBasisOptions(withStartOptions(scenario.withPlanOptions(command)))
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExample:\n` +
      '  leeway table arrowtooth-bc-2021 --catches 0:10000:2000 --years 2023,2027 --metric "B<0.4B0"',
  )
  .action(run);
