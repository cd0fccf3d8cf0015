import { Argument, Option } from "commander";
import { namesWhere } from "./programs.ts";
import { shippedIds } from "./stocks.ts";

export * from "./numbers.ts";

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export const stockArgument = (): Argument =>
  new Argument("<stock>", `a .leeway file, or a shipped assessment: ${shippedIds().join(", ")}`);

export const formatOption = (): Option =>
  new Option("--format <format>", "text is for people; csv and json are tidy, at full precision")
    .choices(["text", "csv", "json"])
    .default("text");

export const massUnitOption = (): Option =>
  new Option(
    "--mass-unit <unit>",
    `of the files' catches; needed for ${namesWhere((one) => one.needsMassUnit)}`,
  ).choices(["t", "kt"]);

export const weightUnitOption = (): Option =>
  new Option("--weight-unit <unit>", "of one fish in those files (default: kg)").choices([
    "kg",
    "g",
  ]);

export const settingsOption = (): Option =>
  new Option("--settings <file>", "JSON with the name, credit, current TAC and default table");

export const METRIC_HELP = `
A metric is B (spawning biomass), F or u (harvest rate), then < or >, then a threshold:
  B<0.2B0   B>0.8Bmsy   B<B2022   B<40000   B<B35%   u>umsy   F>Fmsy   F>F40%   F>F0.1   F>0.3
A stock that is given named points takes those too, as in B<Blim. Fsq is its status quo F.
any(B<0.2B0) is the same in any year up to the one asked about.
Put it in quotes, or the shell will take < and > for itself.`;
