import { Command, Option } from "commander";
import { formatOption, parseList, parseWhole, seedOption, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { openStock } from "../stocks.ts";

interface Options {
  catch?: number[];
  F?: number[];
  to: number;
  seed?: number;
  format: out.Format;
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const levels = options.catch ?? options.F ?? command.error("error: give --catch or --F");
  const stock = await openStock(name, options.seed);
  const about = stock.ask("describe", {});
  const strategy = options.catch ? { catch: levels } : { F: levels };
  const estimates = stock.ask("project", { strategy, to: options.to });
  const firstShort = estimates.find((e) => e.quantity === "shortfall" && e.mean > 0);
  if (firstShort) {
    out.warn(
      `from ${firstShort.year}, some draws fall short at the cap on fishing ` +
        `(${out.capInWords(about)}). They stay in, with the catch that they really gave.`,
    );
  }
  const asked = levels.map(out.tonnes).join(", then ");
  out.printEstimates(options.format, estimates, () => [
    out.title(about),
    `${options.catch ? `A catch of ${asked} t a year` : `F = ${asked}`} from ${about.year}. ` +
      "Medians, with a 90% interval for B.",
    out.yearlyTable(estimates),
  ]);
}

export const projectCommand = new Command("project")
  .description("project the stock under a catch or a fishing mortality")
  .addArgument(stockArgument())
  .option("--catch <T[,T...]>", "tonnes for all years, or for each; the last repeats", parseList)
  .addOption(
    new Option("--F <F[,F...]>", "fishing mortality, summed over fleets, in place of a catch")
      .argParser(parseList)
      .conflicts("catch"),
  )
  .requiredOption("--to <year>", "the last year, at most 100 ahead", parseWhole)
  .addOption(seedOption())
  .addOption(formatOption())
  .addHelpText(
    "after",
    "\nExample:\n  leeway project arrowtooth-bc-2021 --catch 5000,4000,3000 --to 2032",
  )
  .action(run);
