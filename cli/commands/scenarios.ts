import { Command } from "commander";
import { statusTests } from "../../common/basis.ts";
import { inEnglish } from "../../common/message.ts";
import type { Scenarios } from "../../wasm/council-types.ts";
import { formatOption, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, openWithBasis, withBasisOptions } from "../scenario.ts";

const COLUMNS = [
  "scenario",
  "quantity",
  "year",
  "mean",
  "q05",
  "q50",
  "q95",
  "method",
  "overfished",
  "approaching_overfished",
] as const;

const NAMES = [
  "the largest ABC",
  "the author's ABC",
  "the recent average F",
  "a low constant F",
  "no fishing",
  "the OFL",
  "the ABC for two years, then the OFL",
];

interface Options extends BasisOptions {
  posterior?: boolean;
  format: out.Format;
}

function tableOf({ rows }: Scenarios, quantity: string, title: string): string {
  const own = rows.filter((row) => row.quantity === quantity);
  const scenarios = [...new Set(own.map((row) => row.scenario))];
  const years = [...new Set(own.map((row) => row.year))];
  const text = (mean: number) => (quantity === "F" ? mean.toFixed(3) : out.figure(mean));
  const body = years.map((year) => [
    String(year),
    ...own.filter((row) => row.year === year).map(({ mean }) => text(mean)),
  ]);
  return `${title}\n${out.aligned([["Year", ...scenarios.map(String)], ...body])}`;
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openWithBasis(name, options);
  const isOneRun = basis.weights?.filter(Boolean).length === 1;
  const asAssessed = isOneRun && !context.whatIf && options.seed === undefined;
  const official = context.about.council !== null && asAssessed && !options.posterior;
  const result = stock.ask("scenarios", { ...basis, official });
  if (!result.rows.some(({ scenario }) => scenario === 3)) {
    out.warn(
      "scenario 3 is left out, as the assessment lacks the five years of F that it averages.",
    );
  }
  const status = {
    method: official ? "official" : "leeway",
    overfished: Number(result.overfished),
    approaching_overfished: Number(result.approachingOverfished),
  };
  const records = result.rows.map((row) => ({ ...row, ...status }));
  out.print(options.format, context, COLUMNS, records, () => [
    out.wrapped(
      (official
        ? "By the official method, from the point estimate; --posterior uses Leeway's own projection. "
        : "By Leeway's own projection, over the draws. ") +
        `The scenarios are ${NAMES.map((text, i) => `(${i + 1}) ${text}`).join(", ")}.`,
    ),
    tableOf(result, "B", `Mean spawning biomass (${out.biomassUnit(context.about)})`),
    tableOf(result, "catch", "Mean catch (t)"),
    tableOf(result, "F", `Mean ${out.nameOfF(context.about)}`),
    out.wrapped(
      `Against B35% = ${out.figure(result.B35)} ${out.biomassUnit(context.about)}, the stock is ${result.overfished ? "OVERFISHED" : "not overfished"}, ` +
        `and is ${result.approachingOverfished ? "APPROACHING" : "not approaching"} an overfished condition.`,
    ),
    ...statusTests(result).map((test, i) =>
      out.wrapped(
        `The test of ${i === 0 ? "being" : "approaching"} overfished. ${inEnglish(test)}`,
      ),
    ),
  ]);
}

const command = new Command("scenarios")
  .summary("run the seven North Pacific harvest scenarios")
  .description(
    "Run the North Pacific's seven standard harvest scenarios, and determine the stock's status. A " +
      "stock that comes with official figures gives those; any other, or any what-if, is projected by Leeway.",
  )
  .addArgument(stockArgument())
  .option(
    "--posterior",
    "project by Leeway's engine over the draws, even if there are official figures",
  );

export const scenariosCommand = withBasisOptions(command)
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway scenarios rock-sole-bsai-2024")
  .action(run);
