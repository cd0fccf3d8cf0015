import { Command, Option } from "commander";
import { isArchive } from "../../wasm/archive.ts";
import { InputError } from "../../wasm/errors.ts";
import type { ImportOptions } from "../../wasm/types.ts";
import { isSameFile, readFile, readPaths, writeWhole } from "../files.ts";
import { parseWhole } from "../options.ts";
import { figure, printable } from "../output.ts";
import { openFiles } from "../stocks.ts";

interface Options extends Omit<ImportOptions, "settings"> {
  output: string;
  settings?: string;
}

async function run(paths: string[], { output, settings, ...options }: Options): Promise<void> {
  const files = readPaths(paths);
  const settingsFile = settings === undefined ? undefined : readFile(settings);
  const inputs = settingsFile ? [...files, settingsFile] : files;
  const isOutput = inputs.find((file) => isSameFile(file.path, output));
  if (isOutput && (!isArchive(isOutput) || /\.zip$/i.test(output))) {
    throw new InputError(`${output}: this is one of the input files. Choose another output name.`);
  }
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
      "an iSCAM run (.dat, .ctl, .pfc and .psv), or the open format (stock.json and draws.csv).",
  )
  .argument("<path...>", "a folder, a zip, or the files themselves")
  .requiredOption("-o, --output <file>", "the .leeway file to write")
  .option("--burn-in <n>", "drop the first n draws (default: 0)", parseWhole)
  .addOption(
    new Option("--mass-unit <unit>", "of the files' catches; iSCAM needs it").choices(["t", "kt"]),
  )
  .addOption(
    new Option("--weight-unit <unit>", "of one fish in iSCAM files (default: kg)").choices([
      "kg",
      "g",
    ]),
  )
  .option("--settings <file>", "JSON with the name, credit, current TAC and default table")
  .addHelpText(
    "after",
    "\nExample:\n  leeway import my-iscam-run --mass-unit kt --burn-in 1000 -o stock.leeway",
  )
  .action(run);
