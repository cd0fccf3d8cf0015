import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { InputError } from "../../wasm/errors.ts";
import { atPath, writeTogether } from "../files.ts";
import { stockArgument } from "../options.ts";
import { figure, printable, warn } from "../output.ts";
import { positionOfRun } from "../scenario.ts";
import { loadEngine, openStock } from "../stocks.ts";

interface Options {
  output: string;
  run?: string;
  force?: boolean;
}

async function run(name: string, options: Options): Promise<void> {
  const stock = await openStock(name, { needsAllRuns: options.run !== undefined });
  const { runs } = stock.ask("describe", {});
  const position = positionOfRun(
    runs.map((one) => one.run),
    options.run ?? "1",
    name,
  );
  if (runs.length > 1 && options.run === undefined) {
    warn(
      `${name} has ${runs.length} runs, and the open format holds one. This is the first; see --run.`,
    );
  }
  for (const doubt of runs[position]?.warnings ?? []) warn(doubt);
  const files = Object.entries((await loadEngine()).openFormat(stock, position)).map(
    ([file, bytes]) => ({
      path: join(options.output, file),
      bytes,
    }),
  );
  const taken = files.find(({ path }) => existsSync(path));
  if (taken && !options.force) {
    throw new InputError(
      `${taken.path}: it already exists. Choose another folder, or add --force to replace it.`,
    );
  }
  atPath(options.output, () => mkdirSync(options.output, { recursive: true }));
  writeTogether(files);
  console.error(
    printable(
      `Wrote ${files.map(({ path }) => path).join(" and ")}: ${figure(runs[position]?.draws ?? 0)} draws.`,
    ),
  );
}

export const exportCommand = new Command("export")
  .summary("write an assessment in the open format")
  .description(
    "Write one run of an assessment as stock.json and draws.csv. Importing them gives the same " +
      "projections and tables. The checks and the record of a fit stay in the .leeway file.",
  )
  .addArgument(stockArgument())
  .requiredOption("-o, --output <folder>", "the folder to write them in")
  .option("--run <name>", "the model run to write, by name or number (default: the first)")
  .option("--force", "replace a stock.json and draws.csv that are already there")
  .addHelpText("after", "\nExample:\n  leeway export arrowtooth-bc-2021 -o arrowtooth")
  .action(run);
