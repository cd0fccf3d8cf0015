import { Command } from "commander";
import { isApproximate, uncertaintyNotes } from "../../common/basis.ts";
import { comparisons } from "../../common/import-log.ts";
import { inEnglish } from "../../common/message.ts";
import type { ImportOptions } from "../../wasm/types.ts";
import { warnOfDoubts } from "../doubts.ts";
import { checkOutput, readFile, readPaths, writeWhole } from "../files.ts";
import { amended, withIcesOptions } from "../ices-options.ts";
import {
  massUnitOption,
  parseShare,
  parseWhole,
  settingsOption,
  weightUnitOption,
} from "../options.ts";
import { figure, printable } from "../output.ts";
import { filesHelp } from "../programs.ts";
import { loadEngine, openFiles } from "../stocks.ts";

interface Options extends Omit<ImportOptions, "settings"> {
  output: string;
  settings?: string;
}

async function run(paths: string[], given: Options, command: Command): Promise<void> {
  const { output, settings, ...options } = given;
  const files = readPaths(paths);
  const settingsFile = settings === undefined ? undefined : readFile(settings);
  checkOutput(output, [...files, settingsFile]);
  const stock = await openFiles(files, paths.join(", "), {
    ...options,
    settings: amended(settingsFile, command, await loadEngine()),
  });
  writeWhole(output, stock.save());
  const contents = stock.ask("describe", {});
  const { runs, files: read, dropped } = contents;
  const [{ name, draws, year, source, checks }] = runs;
  warnOfDoubts(contents);
  if (dropped > 0)
    console.error(
      `Draws found: ${figure(draws + dropped)}. Dropped as burn-in: ${figure(dropped)}.`,
    );
  for (const { title, largest } of read.length > 0 ? comparisons(checks) : []) {
    console.error(
      `${inEnglish(title)}: the largest relative difference is ${largest.toExponential(1)}.`,
    );
  }
  const size =
    draws > 1
      ? `${figure(draws)} ${isApproximate(runs) ? "approximate " : ""}draws`
      : "a point estimate";
  if (isApproximate(runs)) console.error(uncertaintyNotes(runs).map(inEnglish).join(" "));
  console.error(
    printable(`Wrote ${output}: ${name}, ${size} from ${inEnglish(source)}, at ${year}.`),
  );
}

const command = new Command("import")
  .summary("turn an assessment's output into a .leeway file")
  .description(
    "Turn an assessment's output into a .leeway file. The format is recognised from the files.",
  )
  .argument("<path...>", "a folder, a zip, or the files themselves")
  .requiredOption("-o, --output <file>", "the .leeway file to write")
  .option("--burn-in <n>", "drop the first n draws (default: 0)", parseWhole)
  .option(
    "--point-estimate",
    "take the estimate alone, with no chain and no draws from the Hessian",
  )
  .option(
    "--cv <CV>",
    "state the CV of a point estimate's current biomass, such as 0.25",
    parseShare,
  )
  .addOption(massUnitOption())
  .addOption(weightUnitOption())
  .addOption(settingsOption());

export const importCommand = withIcesOptions(command)
  .addHelpText(
    "after",
    `${filesHelp("output")}\n\nExamples:\n  leeway import my-run -o stock.leeway\n` +
      "  leeway import my-run --mass-unit kt --burn-in 1000 -o stock.leeway\n" +
      "  leeway import model.RData --mass-unit t --blim 90000 --intermediate F=Fsq -o stock.leeway",
  )
  .action(run);
