// The options of `import` for what a SAM fit does not hold. Each stands for a key of the settings.

import { type Command, InvalidArgumentError, Option } from "commander";
import type { Engine } from "../wasm/engine.ts";
import { InputError } from "../wasm/errors.ts";
import type { YearRange } from "../wasm/ices-types.ts";
import type { InputFile } from "../wasm/types.ts";
import { parseNumber, parseRate, parseSteps, parseWhole } from "./options.ts";
import { warn } from "./output.ts";

function parseYearRange(text: string): YearRange {
  const [, first, last = first] = /^\s*(\d{4})(?:\s*[-–:]\s*(\d{4}))?\s*$/.exec(text) ?? [];
  if (Number(first) <= Number(last)) return [Number(first), Number(last)];
  throw new InvalidArgumentError("Give a first and a last year, like 2022-2024.");
}

const point = (name: string, isF = false): [string[], Option] => [
  ["policy", "points", name],
  new Option(
    `--${name.toLowerCase()} <${isF ? "F" : "T"}>`,
    `ICES's ${name} for the stock${isF ? "" : ", in tonnes"}`,
  ).argParser(isF ? parseRate : parseNumber),
];

const forecast = (key: string, option: Option): [string[], Option] => [["forecast", key], option];

const years = (flag: string, help: string) =>
  new Option(`${flag} <A-B>`, `SAM: ${help}`).argParser(parseYearRange);

/** Each with its place in the settings. */
const OPTIONS: [string[], Option][] = [
  ...["Blim", "Bpa", "Btrigger"].map((name) => point(name)),
  ...["Fmsy", "Fpa", "Flim"].map((name) => point(name, true)),
  [
    ["policy", "current_tac"],
    new Option("--current-tac <T>", "the TAC now in force, in tonnes").argParser(parseNumber),
  ],
  forecast(
    "intermediate",
    new Option(
      "--intermediate <step>",
      "SAM: the first year whose catch the fit lacks, as tonnes, F=0.3 or F=Fsq",
    ).argParser(parseSteps),
  ),
  forecast("average_years", years("--average-years", "of biology (default: the last 5)")),
  forecast("recruit_years", years("--recruit-years", "of recruits (default: the last 10)")),
  forecast(
    "selectivity_years",
    years("--selectivity-years", "of selectivity (default: each draw's last)"),
  ),
  forecast(
    "recruits",
    new Option("--recruits <how>", "SAM: what is made of those recruits").choices([
      "resampled",
      "geometric-mean",
    ]),
  ),
  forecast(
    "replace_last_recruits",
    new Option("--replace-last-recruits", "SAM: make the base year's recruits so too"),
  ),
  forecast("survival_noise", new Option("--no-survival-noise", "SAM: leave out that noise")),
  forecast(
    "base_year",
    new Option("--base-year <year>", "SAM: the fit's last year, or the one before").argParser(
      parseWhole,
    ),
  ),
  forecast("object", new Option("--object <name>", "SAM: the fit to read, among several")),
];

export function withIcesOptions(command: Command): Command {
  for (const [, option] of OPTIONS) command.addOption(option);
  return command;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The settings, with any of these options in place of its own keys. */
export function amended(
  settings: InputFile | undefined,
  command: Command,
  engine: Engine,
): InputFile | undefined {
  const given = OPTIONS.filter(
    ([, option]) => command.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (given.length === 0) return settings;
  const { value: all, warnings } = settings
    ? engine.readJson(settings)
    : { value: {}, warnings: [] };
  for (const warning of warnings) warn(warning);
  const put = (into: unknown, [key = "", ...rest]: string[], value: unknown) => {
    if (!isObject(into)) {
      throw new InputError(`${settings?.path}: "${key}" has no object to go in. Correct the file.`);
    }
    into[key] = rest.length > 0 ? (into[key] ?? {}) : value;
    if (rest.length > 0) put(into[key], rest, value);
  };
  for (const [place, option] of given) {
    put(all, place, command.getOptionValue(option.attributeName()));
  }
  // ICES's points put a stock under its framework, unless the settings name another.
  if (given.some(([place]) => place.includes("points"))) {
    const { policy } = all as { policy: { framework?: unknown } };
    policy.framework ??= "ices";
  }
  const path = settings ? `${settings.path} with the options` : "the options";
  return { path, bytes: Buffer.from(JSON.stringify(all)) };
}
