#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { FitNeeded, InputError, MassUnitNeeded } from "../wasm/errors.ts";
import { lackOfMemory, needsRestart, restart } from "./address-space.ts";
import { agesCommand } from "./commands/ages.ts";
import { biologyCommand } from "./commands/biology.ts";
import { checkCommand } from "./commands/check.ts";
import { climateCommand } from "./commands/climate.ts";
import { diagnoseCommand } from "./commands/diagnose.ts";
import { equilibriumCommand } from "./commands/equilibrium.ts";
import { exportCommand } from "./commands/export.ts";
import { fitCommand } from "./commands/fit.ts";
import { importCommand } from "./commands/import.ts";
import { indexCommand } from "./commands/index.ts";
import { joinCommand } from "./commands/join.ts";
import { optionsCommand } from "./commands/options.ts";
import { prepareCommand } from "./commands/prepare.ts";
import { profileCommand } from "./commands/profile.ts";
import { projectCommand } from "./commands/project.ts";
import { publishCommand } from "./commands/publish.ts";
import { scenariosCommand } from "./commands/scenarios.ts";
import { solveCommand } from "./commands/solve.ts";
import { summaryCommand } from "./commands/summary.ts";
import { tableCommand } from "./commands/table.ts";
import { tuneCommand } from "./commands/tune.ts";
import { printable } from "./output.ts";
import { guardStreams } from "./streams.ts";

const BAD_INPUT = 1;
const BAD_USAGE = 2;

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  if (error instanceof MassUnitNeeded) {
    console.error(`Error: ${printable(error.message)} Add --mass-unit t or --mass-unit kt.`);
    return BAD_USAGE;
  }
  if (error instanceof FitNeeded)
    console.error(`Error: ${printable(error.message)} See leeway fit --help.`);
  else if (error instanceof InputError) console.error(`Error: ${printable(error.message)}`);
  else if (lackOfMemory(error)) console.error(`Error: ${lackOfMemory(error)}`);
  else console.error("Leeway failed unexpectedly; please report this.\n", error);
  return BAD_INPUT;
}

guardStreams(BAD_INPUT);

const program = new Command("leeway")
  .description("Decision tables and projections from a fish stock assessment's posterior.")
  .version(version)
  .exitOverride()
  .showHelpAfterError("(add --help for usage)")
  .addHelpText(
    "after",
    "\nTry:\n  leeway table arrowtooth-bc-2021\n\n" +
      "Mass is in tonnes. Exit status: 0 success, 1 bad input, 2 bad usage.",
  );
for (const command of [
  importCommand,
  exportCommand,
  fitCommand,
  profileCommand,
  joinCommand,
  summaryCommand,
  checkCommand,
  diagnoseCommand,
  projectCommand,
  tableCommand,
  solveCommand,
  tuneCommand,
  optionsCommand,
  scenariosCommand,
  equilibriumCommand,
  publishCommand,
  biologyCommand,
  indexCommand,
  agesCommand,
  prepareCommand,
  climateCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

try {
  await (needsRestart ? restart() : program.parseAsync());
} catch (error) {
  process.exitCode = exitStatusOf(error);
}
