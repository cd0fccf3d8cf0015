import { Command } from "commander";
import type { ImportOptions } from "../../wasm/types.ts";
import { checkOutput, readFile, readPaths, writeWhole } from "../files.ts";
import { massUnitOption, parseWhole, settingsOption, weightUnitOption } from "../options.ts";
import { figure, printable } from "../output.ts";
import { openFiles } from "../stocks.ts";

interface Options extends Omit<ImportOptions, "settings"> {
  output: string;
  settings?: string;
}

async function run(paths: string[], { output, settings, ...options }: Options): Promise<void> {
  const files = readPaths(paths);
  const settingsFile = settings === undefined ? undefined : readFile(settings);
  checkOutput(output, [...files, settingsFile]);
  const stock = await openFiles(files, paths.join(", "), { ...options, settings: settingsFile });
  writeWhole(output, stock.save());
  const [{ name, draws, year, source }] = stock.ask("describe", {}).runs;
  console.error(
    printable(`Wrote ${output}: ${name}, ${figure(draws)} draws from ${source}, at ${year}.`),
  );
}

export const importCommand = new Command("import")
  .summary("turn an assessment's output into a .leeway file")
  .description(
    "Turn an assessment's output into a .leeway file. The format is recognised from the files: " +
      "an iSCAM run (.dat, .ctl, .pfc and .psv), a run of fm or spm, or the open format (stock.json and draws.csv).",
  )
  .argument("<path...>", "a folder, a zip, or the files themselves")
  .requiredOption("-o, --output <file>", "the .leeway file to write")
  .option("--burn-in <n>", "drop the first n draws (default: 0)", parseWhole)
  .addOption(massUnitOption())
  .addOption(weightUnitOption())
  .addOption(settingsOption())
  .addHelpText(
    "after",
    "\nExample:\n  leeway import my-iscam-run --mass-unit kt --burn-in 1000 -o stock.leeway",
  )
  .action(run);
