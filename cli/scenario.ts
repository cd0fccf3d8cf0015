// The options that say what an answer rests on: which runs, which what-ifs, and which plan.

import { type Command, Option } from "commander";
import { hasNoUncertainty, measureNote, ruleExtras } from "../common/basis.ts";
import { climateShiftText } from "../common/climate.ts";
import { inEnglish } from "../common/message.ts";
import type { Stock } from "../wasm/engine.ts";
import { InputError } from "../wasm/errors.ts";
import type { Assumptions, Basis, Description, Overview, Plan, Rule, Step } from "../wasm/types.ts";
import { type ClimateOptions, climateShiftOf, withClimateOptions } from "./climate-shift.ts";
import { WatchedStock } from "./doubts.ts";
import {
  parseList,
  parseNumber,
  parseRates,
  parseShare,
  parseSpan,
  parseSteps,
  parseWeights,
  parseWhole,
} from "./options.ts";
import type { Format } from "./output.ts";
import { type Context, stepInWords, tonnes, warn, warnIfUnconverged } from "./output.ts";
import {
  type ErrorOptions,
  errorInWords,
  errorOf,
  hasErrorOptions,
  withErrorOptions,
} from "./rule-errors.ts";
import { openStock } from "./stocks.ts";

export interface BasisOptions
  extends Omit<Assumptions, "resample" | "estimate" | "climate">,
    ErrorOptions,
    ClimateOptions {
  format?: Format;
  run?: string;
  pool?: boolean;
  weights?: number[];
  seed?: number;
  resampleRecruits?: Assumptions["resample"];
}

function parseYearSpan(text: string): Assumptions["resample"] {
  const [from, to] = parseSpan(text);
  return { from, to };
}

export function withRunOptions(command: Command): Command {
  return command
    .option("--run <name>", "the model run to use, by name or number (default: the first)")
    .addOption(new Option("--pool", "pool the runs by the file's weights").conflicts("run"))
    .addOption(
      new Option("--weights <W,W,...>", "pool them by these weights")
        .argParser(parseWeights)
        .conflicts("run"),
    );
}

export function withBasisOptions(command: Command): Command {
  withRunOptions(command)
    .option(
      "--resample-recruits <FROM:TO>",
      "what if recruitment is like these past years",
      parseYearSpan,
    )
    .option("--recruitment-scale <factor>", "what if it is scaled, such as by 0.5", parseShare)
    .option("--share-caught <share>", "what if only this share of the TAC is caught", parseShare)
    .option(
      "--catch-cv <cv>",
      "what if each year's catch strays from its aim by this CV",
      parseShare,
    )
    .option("--fleet-shares <S,S,...>", "what if the fleets share the TAC so", parseWeights)
    .option("--seed <n>", "seed of future recruitment (default: the assessment's)", parseWhole);
  return withClimateOptions(command);
}

/** The run with this name, or else with this number, from 1. `place` is named if there is none. */
export function positionOfRun(names: string[], run: string, place: string): number {
  const chosen = names.includes(run) ? names.indexOf(run) : Number(run) - 1;
  if (names[chosen] !== undefined) return chosen;
  const choices = names.map((name, i) => name || i + 1).join(", ");
  throw new InputError(`${place}: it has no run "${run}". Choose from: ${choices}.`);
}

function weightsOf(
  runs: Description[],
  name: string,
  { run, pool, weights }: BasisOptions,
): number[] {
  if (weights) return weights;
  if (pool) return runs.map((one) => one.run_weight);
  const chosen =
    run === undefined
      ? 0
      : positionOfRun(
          runs.map((one) => one.run),
          run,
          name,
        );
  return runs.map((_, i) => (i === chosen ? 1 : 0));
}

function departuresOf({
  resample,
  recruitmentScale = 1,
  shareCaught = 1,
  fleetShares,
  estimate,
  catchCv,
  climate,
}: Assumptions): string {
  const departures = [
    resample && `recruitment resampled from ${resample.from}-${resample.to}`,
    recruitmentScale !== 1 && `recruitment scaled by ${recruitmentScale}`,
    climate && inEnglish(climateShiftText(climate)),
    shareCaught !== 1 && `${shareCaught} of the TAC caught`,
    fleetShares && `fleet shares ${fleetShares.join(":")}`,
    errorInWords(estimate),
    catchCv && `catches stray with CV ${catchCv}`,
  ];
  return departures.filter(Boolean).join("; ");
}

function seedSettings(seed?: number) {
  return seed === undefined
    ? undefined
    : { path: "--seed", bytes: Buffer.from(JSON.stringify({ seed })) };
}

export async function openWithBasis(
  name: string,
  options: BasisOptions,
  needsAllRuns = options.run !== undefined ||
    options.pool === true ||
    options.errorsFromFit === true ||
    options.weights !== undefined,
): Promise<{ stock: Stock; basis: Basis; context: Context }> {
  const stock = await openStock(name, { settings: seedSettings(options.seed), needsAllRuns });
  const { runs } = stock.ask("describe", {});
  const weights = weightsOf(runs, name, options);
  const {
    resampleRecruits: resample,
    recruitmentScale,
    shareCaught,
    fleetShares,
    catchCv,
  } = options;
  const estimate = errorOf(options, stock, weights);
  const climate = await climateShiftOf(options, stock, weights);
  const assumptions = {
    resample,
    recruitmentScale,
    shareCaught,
    fleetShares,
    estimate,
    catchCv,
    climate,
  };
  const whatIf = departuresOf(assumptions);
  if (whatIf) warn(`this is a what-if, not the assessment's assumptions: ${whatIf}.`);

  const used = runs.flatMap((run, i) => (weights[i] ? { run, weight: weights[i] } : []));
  const names = used.map(({ run, weight }) =>
    used.length > 1 ? `${run.run} (weight ${weight})` : run.run,
  );
  for (const { run } of used) warnIfUnconverged(run);
  const about = used[0]?.run ?? runs[0];
  const described = used.length > 0 ? used.map(({ run }) => run) : [about];
  const { F_measure } = about.policy;
  const context = {
    about,
    used: described,
    isPointEstimate: hasNoUncertainty(described),
    notes: F_measure.kind === "summed" ? [] : [inEnglish(measureNote(F_measure))],
    runs: runs.length > 1 ? names.join(", ") : "",
    whatIf,
    isConverged: used.every(({ run }) => run.convergence?.converged !== false),
  };
  const basis = { weights, assumptions };
  return { stock: new WatchedStock(stock, basis, context, options.format), basis, context };
}

export interface PlanOptions extends ErrorOptions {
  catch?: number[];
  F?: number[];
  steps?: Step[];
  rule?: Rule["shape"] | "default";
  ruleLower?: string;
  ruleUpper?: string;
  ruleRate?: string;
  floor?: number;
  ceiling?: number;
  maxChange?: number;
  tacEvery?: number;
}

export const ruleOption = (): Option =>
  new Option("--rule <rule>", "a harvest rule; default is the stock's own").choices([
    "default",
    "ramp",
    "40-10",
    "tier3",
  ]);

export function withPlanOptions(command: Command): Command {
  command
    .option("--catch <T[,T...]>", "tonnes for all years, or for each; the last repeats", parseList)
    .addOption(
      new Option("--F <F[,F...]>", "fishing mortality, on the stock's measure (see summary)")
        .argParser(parseRates)
        .conflicts("catch"),
    )
    .addOption(
      new Option("--steps <T|F=F,...>", "a catch or an F for each year, as in 500,F=0.2,F=Fmsy")
        .argParser(parseSteps)
        .conflicts(["catch", "F"]),
    )
    .addOption(ruleOption().conflicts(["catch", "F", "steps"]));
  return withRuleSettings(command);
}

export function withRuleSettings(command: Command): Command {
  command
    .option(
      "--rule-lower <B>",
      "no fishing below this (default: the stock's, or the limit, 0.1B0 or 0.05B40%)",
    )
    .option(
      "--rule-upper <B>",
      "the full rate above this (default: the stock's, or the upper reference, 0.4B0 or B40%)",
    )
    .option("--rule-rate <F>", "the full rate (default: the stock's, or Fmsy or F40%)")
    .option("--floor <T>", "the rule's smallest TAC", parseNumber)
    .option("--ceiling <T>", "the rule's largest TAC", parseNumber)
    .option("--max-change <share>", "the rule's largest yearly change, such as 0.15", parseShare)
    .option("--tac-every <years>", "the rule sets a TAC only this often", parseWhole);
  return withErrorOptions(command);
}

/** Nothing if the options name no plan. The default rule's shape waits for the stock. */
export function planOf(
  options: PlanOptions,
  command: Command,
): ((about: Description) => Plan) | undefined {
  const {
    rule: shape,
    ruleLower: lower,
    ruleUpper: upper,
    ruleRate: rate,
    floor,
    ceiling,
    maxChange,
    tacEvery: interval,
  } = options;
  const settings = { lower, upper, rate, floor, ceiling, maxChange, interval };
  if (shape) {
    return ({ policy }) => {
      if (shape !== "default") return { rule: { shape, ...settings } };
      if (!policy.rule) warn("the assessment has no harvest rule of its own, so the ramp is used.");
      return { rule: { shape: policy.rule?.shape ?? "ramp", ...settings } };
    };
  }
  if (hasErrorOptions(options) || Object.values(settings).some((value) => value !== undefined)) {
    command.error("error: the settings of a harvest rule need --rule");
  }
  const { F, steps, catch: catches } = options;
  const plan = (F && { F }) ?? (steps && { steps }) ?? (catches && { catch: catches });
  return plan && (() => plan);
}

/** With `overview`, a rule is spelt out with all that it takes from the stock. */
export function planInWords(plan: Plan, overview?: Overview): string {
  if ("catch" in plan) return `${plan.catch.map(tonnes).join(", then ")} t a year`;
  if ("F" in plan) return `F = ${plan.F.join(", then ")}`;
  if ("steps" in plan) return plan.steps.map(stepInWords).join(", then ");
  const { shape, ...settings } = plan.rule;
  const stated = Object.entries(settings).filter(([, value]) => value !== undefined);
  const given = [
    ...[...new Map([...Object.entries(overview?.rules[shape] ?? {}), ...stated])].map(
      ([key, value]) => `${key} ${value}`,
    ),
    ...(overview ? ruleExtras(shape, overview).map(inEnglish) : []),
  ];
  return `the ${shape} rule${given.length > 0 ? ` (${given.join(", ")})` : ""}`;
}
