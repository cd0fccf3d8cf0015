import { Command } from "commander";
import { InputError } from "../../wasm/errors.ts";
import type { DelayDifference } from "../../wasm/types.ts";
import { formatOption, parseNumber, parseRate, parseRates, parseShares } from "../options.ts";
import * as out from "../output.ts";
import { loadEngine } from "../stocks.ts";

const FIGURES = ["h", "F", "C", "B", "R", "W", "mean_age", "spr"] as const;

async function run({
  biomass,
  format,
  ...model
}: DelayDifference & { biomass?: number; format: out.Format }): Promise<void> {
  if (biomass !== undefined && biomass < 0)
    throw new InputError("--biomass: it is negative. Give 0 or more.");
  const states = (await loadEngine())
    .steadyStates(model)
    .map((state) => ({ ...state, yield: state.h * (biomass ?? 0) }));
  const figures = [...FIGURES, ...(biomass === undefined ? [] : (["yield"] as const))];
  const text = (value: number) => (value >= 100 ? out.figure(value) : value.toFixed(3));
  out.print(format, undefined, ["point", ...figures], states, () => [
    out.aligned(
      [
        ["", ...figures],
        ...states.map((state) => [state.point, ...figures.map((name) => text(state[name]))]),
      ],
      1,
    ),
    out.wrapped(
      "h is the harvest rate. Catch C and biomass B are in the unit of B0, and W is mean weight. " +
        `spr is spawners per recruit as a share of the unfished value.${biomass === undefined ? "" : " The yield is h times the biomass given."}`,
    ),
  ]);
}

export const equilibriumCommand = new Command("equilibrium")
  .summary("reference points from growth, mortality and recruitment alone")
  .description(
    "Equilibrium reference points of a delay-difference model with a general recruitment curve, as " +
      "for the Hecate Strait soles. It needs no assessment.",
  )
  .requiredOption("--M <rate>", "natural mortality, per year", parseRate)
  .requiredOption(
    "--phi <ratio>",
    "recruits per spawner at the origin, over those when unfished",
    parseRate,
  )
  .requiredOption("--recruit-age <age>", "the age at recruitment", parseRate)
  .requiredOption("--recruit-weight <kg>", "the weight at that age", parseRate)
  .requiredOption(
    "--lambda <kg>",
    "next year's weight is lambda + kappa times this year's",
    parseRate,
  )
  .requiredOption("--kappa <slope>", "see --lambda", parseRate)
  .option("--gamma <shape>", "of the curve: -1 is Beverton-Holt, 0 Ricker", parseRate, -1)
  .option("--B0 <biomass>", "unfished biomass, in any unit", parseNumber, 1)
  .option(
    "--spr <S,S,...>",
    "shares of unfished spawners per recruit to solve for",
    parseShares,
    [0.5, 0.6],
  )
  .option("--harvest-rate <H,H,...>", "harvest rates to show", parseShares, [])
  .option("--F <F,F,...>", "likewise, as fishing mortalities", parseRates, [])
  .option("--biomass <T>", "a present biomass, to give the yield from it at each rate", parseNumber)
  .addOption(formatOption())
  .addHelpText(
    "after",
    "\nExample (rock sole):\n  leeway equilibrium --M 0.2 --phi 5 --B0 10 --recruit-age 4 --recruit-weight 0.508 \\\n" +
      "    --lambda 0.155 --kappa 0.941 --harvest-rate 0.15 --biomass 3710",
  )
  .action(run);
