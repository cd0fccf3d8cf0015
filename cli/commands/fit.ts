import { Command } from "commander";
import { inEnglish } from "../../common/message.ts";
import { InputError } from "../../wasm/errors.ts";
import type { FitInputs } from "../../wasm/fit-types.ts";
import { isPreparationRecipe } from "../../wasm/preparation.ts";
import type { ImportOptions } from "../../wasm/types.ts";
import { warnOfDoubts } from "../doubts.ts";
import { checkOutput, readFile, readPaths, writeWhole } from "../files.ts";
import { fitOnThreads } from "../fitting.ts";
import {
  countFrom,
  massUnitOption,
  parseShare,
  settingsOption,
  weightUnitOption,
} from "../options.ts";
import { convergenceInWords, figure, printable, warn, warnIfUnconverged } from "../output.ts";
import { prepared } from "../preparing.ts";
import { filesHelp } from "../programs.ts";
import { sayWhatWasRead } from "../reading.ts";
import { positionOfRun } from "../scenario.ts";
import { loadEngine } from "../stocks.ts";

export interface ModelOptions extends Pick<ImportOptions, "massUnit" | "weightUnit"> {
  recipe?: string;
  run?: string;
  francis?: number;
  starts?: number;
}

interface Options extends ModelOptions {
  output?: string;
  settings?: string;
  list?: boolean;
  modeOnly?: boolean;
  draws?: number;
  thin?: number;
  maxThin?: number;
  warmup?: number;
  acceptance?: number;
  seed?: number;
  workers?: number;
}

const readIfGiven = (path?: string) => (path === undefined ? undefined : readFile(path));

/** Raw tables with a prepare.json are made into a model's first. */
export async function readInputs(paths: string[], options: Options): Promise<FitInputs> {
  const [given, origin] = [readPaths(paths), paths.join(", ")];
  const isRaw = !options.list && (await loadEngine()).pathsIn(given).some(isPreparationRecipe);
  const { massUnit, weightUnit, modeOnly, francis, starts } = options;
  const { draws, thin, maxThin, warmup, acceptance, seed } = options;
  const sampling = { draws, thin, max_thin: maxThin, warmup, acceptance, seed };
  const units = { mass_unit: massUnit, weight_unit: weightUnit };
  return {
    files: isRaw ? (await prepared(given, origin)).folder : given,
    origin,
    recipe: readIfGiven(options.recipe),
    settings: readIfGiven(options.settings),
    options: { ...units, ...sampling, mode_only: modeOnly, francis, starts },
  };
}

async function run(paths: string[], options: Options, command: Command): Promise<void> {
  const inputs = await readInputs(paths, options);
  const engine = await loadEngine();
  const names = engine.planRuns(inputs).map(({ name }) => name);
  if (options.list) {
    for (const [i, name] of names.entries()) console.log(`${i + 1}\t${printable(name)}`);
    return;
  }
  const output =
    options.output ?? command.error("error: required option '-o, --output <file>' not specified");
  checkOutput(output, [...inputs.files, inputs.recipe, inputs.settings]);
  const only =
    options.run === undefined
      ? undefined
      : [positionOfRun(names, options.run, options.recipe ?? inputs.origin)];

  sayWhatWasRead(engine.readInputs(inputs, only?.[0]));
  const { bytes, warnings, failures } = await fitOnThreads({ inputs, only }, options.workers);
  writeWhole(output, bytes);
  for (const warning of warnings) warn(warning);
  const contents = engine.open([{ path: output, bytes }], output).ask("describe", {});
  const { runs } = contents;
  const [{ name, draws, year, source, convergence }] = runs;
  const size =
    runs.length > 1
      ? `${runs.length} runs`
      : convergence?.chains
        ? `${figure(draws)} draws`
        : "the mode";
  console.error(
    printable(`Wrote ${output}: ${name}, ${size} from ${inEnglish(source)}, at ${year}.`),
  );
  for (const one of runs) {
    const label = runs.length > 1 ? `${one.run}: ` : "";
    if (!one.convergence) continue;
    const findings = one.convergence.searches.map(({ finding }) => inEnglish(finding));
    console.error(printable(label + [convergenceInWords(one.convergence), ...findings].join(" ")));
  }
  for (const one of runs) warnIfUnconverged(one);
  warnOfDoubts(contents);
  if (failures.length === 0) return;
  throw new InputError(
    `${output} holds only ${runs.length} of the ${names.length} runs. Fit each of the others ` +
      `with --run, and add it with leeway join.\n${failures.map(inEnglish).join("\n")}`,
  );
}

export function withModelOptions(command: Command): Command {
  return command
    .argument("<path...>", "a folder, a zip, or the input files themselves")
    .addOption(massUnitOption())
    .addOption(weightUnitOption())
    .option(
      "--francis <steps>",
      "rounds of Francis reweighting of the ages (default: 0)",
      countFrom(0),
    )
    .option("--starts <n>", "from which to seek the best optimum (default: 8)", countFrom(1))
    .option("--recipe <file>", "JSON with a base run, its variations, a bridge and its peels")
    .option("--run <name>", "only this run of the recipe, by name or number");
}

const command = new Command("fit")
  .summary("fit a model from its input files, and write a .leeway file")
  .description(
    "Fit a model from its input files: find the mode, then sample the posterior by NUTS. The " +
      "model is recognised from the files. Options here " +
      "replace a recipe's. A fit that has not converged is still written, and says so wherever it is used.",
  )
  .option("-o, --output <file>", "the .leeway file to write");

export const fitCommand = withModelOptions(command)
  .option("--list", "list the recipe's runs, and fit none")
  .option("--mode-only", "find the mode and its standard errors, and do not sample")
  .option("--draws <n>", "draws to keep, from four chains together (default: 2000)", countFrom(1))
  .option("--thin <n>", "iterations for each draw kept (default: 3)", countFrom(1))
  .option(
    "--max-thin <n>",
    "go on, doubling --thin up to this, until the chains converge (default: 24, unless --draws or --thin is set)",
    countFrom(1),
  )
  .option(
    "--acceptance <rate>",
    "higher gives smaller steps and fewer divergences (default: 0.85)",
    parseShare,
  )
  .option("--warmup <n>", "iterations that tune each chain (default: 300)", countFrom(20))
  .option("--seed <n>", "of the sampler (default: 1)", countFrom(0))
  .option(
    "--workers <n>",
    "threads, which do not change the result (default: the cores, up to 4)",
    countFrom(1),
  )
  .addOption(settingsOption())
  .addHelpText(
    "after",
    `${filesHelp("inputs")}\n\nExamples:\n  leeway fit my-run --mass-unit kt -o stock.leeway\n` +
      "  leeway fit POP-5ABC-09.txt --francis 3 -o pop.leeway",
  )
  .action(run);
