import { Command } from "commander";
import { inEnglish, isPhrase, type Message } from "../../common/message.ts";
import type { Engine } from "../../wasm/engine.ts";
import { InputError, messageOf } from "../../wasm/errors.ts";
import type { FitInputs, FitOptions, FitRecord } from "../../wasm/fit-types.ts";
import { formatOption, parseRateLadder } from "../options.ts";
import * as out from "../output.ts";
import { sayWhatWasRead } from "../reading.ts";
import { positionOfRun } from "../scenario.ts";
import { loadEngine } from "../stocks.ts";
import { type ModelOptions, readInputs, withModelOptions } from "./fit.ts";

const COLUMNS = ["parameter", "value", "term", "objective", "change", "converged"] as const;

interface Options extends ModelOptions {
  parameter: string;
  values: number[];
  format: out.Format;
}

function modeOf(
  engine: Engine,
  inputs: FitInputs,
  run: number,
  options: FitOptions = {},
): FitRecord & { notes: Message[]; doubts: Message[] } {
  const fit = engine.fit(
    { ...inputs, options: { ...inputs.options, ...options, mode_only: true } },
    run,
  );
  const stock = engine.finish(fit, []);
  const record = stock.ask("fit", {}) as FitRecord;
  const { runs, warnings } = stock.ask("describe", {});
  stock.close();
  fit.close();
  return { ...record, notes: warnings, doubts: runs[0].warnings };
}

async function run(paths: string[], options: Options): Promise<void> {
  const { parameter, values } = options;
  const inputs = await readInputs(paths, options);
  const engine = await loadEngine();
  const names = engine.planRuns(inputs).map(({ name }) => name);
  const position = options.run === undefined ? 0 : positionOfRun(names, options.run, inputs.origin);
  sayWhatWasRead(engine.readInputs(inputs, position));
  const best = modeOf(engine, inputs, position);
  for (const warning of [...best.notes, ...best.doubts]) out.warn(warning);
  // Objectives compare only under the same weights, so those of the best fit are held throughout.
  const weighted = best.ages.filter(({ weight }) => weight !== 1);
  const held = {
    francis: 0,
    age_weights: Object.fromEntries(weighted.map(({ name, weight }) => [name, weight])),
  };

  const points = values.flatMap((value) => {
    try {
      const { convergence, terms } = modeOf(engine, inputs, position, {
        ...held,
        parameters: { [parameter]: { fixed: value } },
      });
      const all = [{ name: "total", value: convergence.objective }, ...terms];
      return {
        value,
        converged: convergence.converged,
        terms: new Map(all.map((term) => [term.name, term.value])),
      };
    } catch (error) {
      if (!(error instanceof InputError) || isPhrase(messageOf(error), "fit.noSuchParameter"))
        throw error;
      out.warn(`${parameter} = ${value} is left out. ${error.message}`);
      return [];
    }
  });
  const terms = [...(points[0]?.terms.keys() ?? [])];
  if (terms.length === 0)
    throw new InputError(`${parameter}: the model could not be fitted at any of these values.`);
  const lowest = (term: string) => Math.min(...points.map((point) => point.terms.get(term) ?? 0));
  const records = points.flatMap(({ value, converged, terms: own }) =>
    [...own].map(([term, objective]) => ({
      parameter,
      value,
      term,
      objective,
      change: objective - lowest(term),
      converged: Number(converged),
    })),
  );
  out.print(options.format, undefined, COLUMNS, records, () => [
    ...(process.stdout.isTTY ? [] : best.doubts).map((doubt) =>
      out.wrapped(`WARNING: ${inEnglish(doubt)}`),
    ),
    out.aligned(
      [
        [parameter, ...points.map(({ value, converged }) => `${value}${converged ? "" : "*"}`)],
        ...terms.map((term) => [
          term,
          ...records.filter((one) => one.term === term).map(({ change }) => change.toFixed(2)),
        ]),
      ],
      1,
    ),
    out.wrapped(
      "Each row is the rise from its own lowest value. The parameter's own prior is left out. A total within 1.92 of the lowest is inside a 95% interval." +
        (points.some(({ converged }) => !converged)
          ? " A * marks a fit that did NOT converge."
          : ""),
    ),
  ]);
}

const command = new Command("profile")
  .summary("profile a model's objective over one parameter")
  .description(
    "Hold one parameter at each of several values, refit the others, and show each term of the objective.",
  )
  .requiredOption("--parameter <name>", "as `leeway diagnose` names it, on the model's own scale")
  .requiredOption("--values <V,V,...|FROM:TO:STEP>", "to hold it at", parseRateLadder);

export const profileCommand = withModelOptions(command)
  .addOption(formatOption())
  .addHelpText(
    "after",
    "\nExample:\n  leeway profile examples/simulated-stock --parameter M --values 0.15:0.35:0.05",
  )
  .action(run);
