// The what-if in which a climate index stays away from its mean.

import type { Command } from "commander";
import type { Stock } from "../wasm/engine.ts";
import { InputError } from "../wasm/errors.ts";
import type { Assumptions } from "../wasm/types.ts";
import { readFile } from "./files.ts";
import { parseRate } from "./options.ts";
import { warn } from "./output.ts";
import { loadEngine } from "./stocks.ts";

export interface ClimateOptions {
  /** NAME=SDS */
  climate?: string;
  indices?: string;
}

export const withClimateOptions = (command: Command): Command =>
  command
    .option(
      "--climate <NAME=SDS>",
      "what if this index stays so many SDs from its mean, as in pdo=1",
    )
    .option("--indices <file>", "the table of that index, as for leeway climate");

export async function climateShiftOf(
  { climate, indices }: ClimateOptions,
  stock: Stock,
  weights: number[],
): Promise<Assumptions["climate"]> {
  if (climate === undefined) return undefined;
  const [, name, sds] = /^(.+)=([^=]+)$/.exec(climate) ?? [];
  if (!name || !sds || indices === undefined)
    throw new InputError(
      "--climate: it needs an index and its table. Write it like --climate pdo=1 --indices winter.csv.",
    );
  const found = (await loadEngine()).climate(stock, readFile(indices), {
    weights,
    models: [[name]],
    ofDeviations: true,
  });
  for (const warning of found.warnings) warn(warning);
  const [effect] = found.effects;
  return (
    effect && { name: effect.covariate, change: parseRate(sds), low: effect.q05, high: effect.q95 }
  );
}
