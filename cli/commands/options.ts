import { Command } from "commander";
import * as table from "../../common/catch-options.ts";
import { inEnglish, say } from "../../common/message.ts";
import type { OptionOutcome } from "../../wasm/ices-types.ts";
import type { Step } from "../../wasm/types.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, withBasisOptions } from "../scenario.ts";
import { openForPlans, type StartOptions, withStartOptions } from "../start.ts";

interface Options extends BasisOptions, StartOptions {
  catch?: number[];
  F?: number[];
  format: out.Format;
}

const TEXT: Record<table.Style, (value: number) => string> = {
  tonnes: out.figure,
  F: (F) => F.toFixed(3),
  change: (share) =>
    share.toLocaleString("en", {
      style: "percent",
      minimumFractionDigits: 1,
      signDisplay: "exceptZero",
    }),
  chance: out.percent,
};

function laidOut(
  corner: string,
  columns: table.OptionColumn[],
  rows: [string, OptionOutcome | null][],
): string {
  const cells = (outcome: OptionOutcome | null) =>
    columns.map(({ key, style }, i) => {
      const value = outcome?.[key] ?? null;
      if (value !== null) return TEXT[style](value);
      return i === 0 ? inEnglish(say("options.unreachable")) : "";
    });
  const headings = columns.map(({ heading }) => inEnglish(heading));
  return out.aligned(
    [[corner, ...headings], ...rows.map(([name, outcome]) => [name, ...cells(outcome)])],
    1,
  );
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openForPlans(name, { ...options, keepsSettled: true });
  const further: Step[] = [...(options.F ?? []).map((F) => ({ F })), ...(options.catch ?? [])];
  const result = stock.ask("catchOptions", { ...basis, further });
  const { year, policy } = context.about;
  const cautions = table.optionCautions(result);
  if (options.format !== "text") for (const caution of cautions) out.warn(caution);
  const records = table.optionRecords(result, inEnglish);
  out.print(options.format, context, table.RECORD_COLUMNS, records, () => [
    result.settled.length === 0
      ? ""
      : laidOut(
          "Year",
          table.settledColumns(policy),
          result.settled.map((outcome, t) => [String(year + t), outcome]),
        ),
    out.wrapped(
      `${inEnglish(say("options.title", { year: result.year }))}. ${cautions.map(inEnglish).join(" ")}`,
    ),
    laidOut(
      "Basis",
      table.optionColumns(result, policy),
      result.options.map(({ basis, outcome }) => [inEnglish(basis), outcome]),
    ),
    out.wrapped(table.optionNotes(result, policy).map(inEnglish).join(" ")),
  ]);
}

const command = new Command("options")
  .summary("print a table of catch options, in ICES's form")
  .description(
    "Print the catch options for the year after the settled ones, in ICES's form. The standard " +
      "rows are those that the stock's reference points and current TAC allow.",
  )
  .addArgument(option.stockArgument())
  .option("--F <F,F,...>", "add rows at these fishing mortalities", option.parseRates)
  .option("--catch <T,T,...>", "add rows at these catches", option.parseList);

export const optionsCommand = withBasisOptions(withStartOptions(command))
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    "\nExamples:\n  leeway options made-up-haddock\n" +
      "  leeway options made-up-haddock --settled F=Fsq --F 0.1,0.2 --format csv",
  )
  .action(run);
