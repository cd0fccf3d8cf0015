// Runs prepare.json: from raw tables of fish, tows and catch to a model's folder (docs/preparing.md).

import type { Message } from "../common/message.ts";
import type { Engine } from "./engine.ts";
import { InputError } from "./errors.ts";
import {
  biologyTables,
  catchTable,
  compositionTable,
  indexTable,
  type ModelTable,
  shapeOf,
  tableText,
  withinYears,
} from "./model-tables.ts";
import type { Analyses, Analysis, Biology, Catches, Compositions, Index } from "./prepare-types.ts";
import type { InputFile } from "./types.ts";

type BySeries<Kind extends Analysis> = Record<string, Analyses[Kind][0]>;

interface Recipe {
  biology?: Analyses["biology"][0];
  catch?: BySeries<"catch">;
  indices?: BySeries<"index">;
  ages?: BySeries<"compositions">;
  lengths?: BySeries<"compositions">;
}
const SECTIONS = ["biology", "catch", "indices", "ages", "lengths"] as const;

/** The result of one step. `series` is empty for the biology. */
export type StepResult = { series: string } & (
  | { section: "biology"; result: Biology }
  | { section: "catch"; result: Catches }
  | { section: "indices"; result: Index; method: NonNullable<Analyses["index"][0]["method"]> }
  | { section: "ages" | "lengths"; result: Compositions }
);

export interface Preparation {
  steps: StepResult[];
  /** model.json, the tables that were made, and any others that lay beside it. By name alone. */
  folder: InputFile[];
  warnings: Message[];
}

export type StepProgress = (section: StepResult["section"], series: string, share: number) => void;

const nameOf = (path: string) => path.slice(path.search(/[^/\\]*$/));
const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const textFile = (path: string, text: string): InputFile => ({
  path,
  bytes: new TextEncoder().encode(text),
});

export const isPreparationRecipe = (path: string): boolean =>
  nameOf(path).toLowerCase() === "prepare.json";

function theOne(
  files: InputFile[],
  isIt: (path: string) => boolean,
  name: string,
  origin: string,
): InputFile {
  const [first, second] = files.filter(({ path }) => isIt(path));
  if (first && !second) return first;
  throw new InputError(
    first && second
      ? `${first.path} and ${second.path}: either could be ${name}. Give the folder of one stock.`
      : `${origin}: it has no ${name}. Give the folder that holds prepare.json, model.json and the raw tables.`,
  );
}

function checked(recipe: unknown, path: string): Recipe {
  if (!isObject(recipe))
    throw new InputError(
      `${path}: this is not an object. Give it some of: ${SECTIONS.join(", ")}.`,
    );
  for (const [key, value] of Object.entries(recipe)) {
    if (!SECTIONS.some((section) => section === key))
      throw new InputError(
        `${path}, ${key}: this key is not known. Choose from: ${SECTIONS.join(", ")}.`,
      );
    if (!isObject(value) || (key !== "biology" && !Object.values(value).every(isObject))) {
      const example =
        key === "biology"
          ? '{"fish": "fish.csv"}'
          : '{"Survey": {...}}, with a step for each fleet or survey';
      throw new InputError(
        `${path}, ${key}: it is not laid out as it must be. Write it like ${example}.`,
      );
    }
  }
  return recipe;
}

/** A model with length bins and nothing more takes its growth from the lognormal fits. */
function withGrowth(model: { lengths?: object }, biology?: Biology): object | undefined {
  const fits = biology?.fits.filter(({ fit }) => fit === "growth-lognormal") ?? [];
  if (
    !isObject(model.lengths) ||
    "growth" in model.lengths ||
    "size_at_age" in model.lengths ||
    fits.length === 0
  )
    return undefined;
  const of = (wanted: string) =>
    Object.fromEntries(
      fits.filter(({ sex }) => sex === wanted).map(({ parameter, value }) => [parameter, value]),
    );
  const growth = fits[0]?.sex === "all" ? of("all") : { female: of("female"), male: of("male") };
  return { ...model, lengths: { ...model.lengths, growth } };
}

/** One analysis, without a recipe or a model. */
export type Chosen =
  | { section: "biology"; step: Analyses["biology"][0] }
  | { section: "indices"; series: string; step: Analyses["index"][0] }
  | { section: "ages"; series: string; step: Analyses["compositions"][0] };

/** Its folder has the tables that a model would take from that step. */
export function runAlone(
  engine: Engine,
  tables: InputFile[],
  chosen: Chosen,
  report: StepProgress,
): Preparation {
  const warnings: Message[] = [];
  const series = "series" in chosen ? chosen.series : "";
  const run = <Kind extends Analysis>(analysis: Kind, step: Analyses[Kind][0]) => {
    const request = { analysis, step, place: "the choices", withPlots: true };
    const result = engine.prepare(tables, request, (share) =>
      report(chosen.section, series, share),
    );
    warnings.push(...result.warnings);
    return result;
  };
  const done = (step: StepResult, made: ModelTable[]) => ({
    steps: [step],
    folder: made.map((table) => textFile(table.name, tableText(table, table.name))),
    warnings,
  });
  if (chosen.section === "biology") {
    const result = run("biology", chosen.step);
    return done({ section: "biology", series, result }, biologyTables(result));
  }
  if (chosen.section === "indices") {
    const [result, method] = [run("index", chosen.step), chosen.step.method ?? "design"];
    const table = indexTable(result, series, (text) => warnings.push(text));
    return done({ section: "indices", series, result, method }, [table]);
  }
  const result = run("compositions", chosen.step);
  return done({ section: "ages", series, result }, [compositionTable(result, series, "age")]);
}

export function runPreparation(
  engine: Engine,
  given: InputFile[],
  origin: string,
  { withPlots = false, report = () => {} }: { withPlots?: boolean; report?: StepProgress } = {},
): Preparation {
  const files = engine.tablesIn(given);
  const recipeFile = theOne(files, isPreparationRecipe, "prepare.json", origin);
  const home = recipeFile.path.slice(0, -"prepare.json".length);
  const isBeside = (path: string) => path === home + nameOf(path);
  const modelFile = theOne(
    files,
    (path) => isBeside(path) && /model\.json$/i.test(path),
    "model.json",
    origin,
  );
  const recipe = checked(engine.readJson(recipeFile).value, recipeFile.path);
  const model = engine.readJson(modelFile).value as { lengths?: { bins?: number[] } };
  const { ages, years, sexes } = shapeOf(model, modelFile.path);

  const steps: StepResult[] = [];
  const tables: ModelTable[] = [];
  const warnings: Message[] = [];
  const warn = (text: string) => warnings.push(text);
  const run = <Kind extends Analysis>(
    analysis: Kind,
    section: StepResult["section"],
    series: string,
    step: Analyses[Kind][0],
  ) => {
    const place = [recipeFile.path, section, series].filter(Boolean).join(", ");
    report(section, series, 0);
    const result = engine.prepare(files, { analysis, step, place, withPlots }, (share) =>
      report(section, series, share),
    );
    warnings.push(...result.warnings);
    return result;
  };
  const pool_sexes = sexes === 1;

  const biology =
    recipe.biology && run("biology", "biology", "", { ages, years, pool_sexes, ...recipe.biology });
  if (biology) {
    steps.push({ section: "biology", series: "", result: biology });
    tables.push(
      ...biologyTables(biology).filter(
        ({ name }) => name !== "maturity.csv" || !("maturity" in model),
      ),
    );
  }
  for (const [series, step] of Object.entries(recipe.catch ?? {})) {
    const result = run("catch", "catch", series, step);
    steps.push({ section: "catch", series, result });
    tables.push(catchTable(result, series));
  }
  for (const [series, step] of Object.entries(recipe.indices ?? {})) {
    const result = run("index", "indices", series, step);
    steps.push({ section: "indices", series, result, method: step.method ?? "design" });
    tables.push(indexTable(result, series, warn));
  }
  for (const section of ["ages", "lengths"] as const) {
    for (const [series, step] of Object.entries(recipe[section] ?? {})) {
      if (section === "lengths" && !model.lengths?.bins)
        throw new InputError(
          `${modelFile.path}: it has no length bins. Add "lengths": {"bins": [...]}.`,
        );
      const shape = section === "ages" ? { ages } : { bins: model.lengths?.bins };
      const result = run("compositions", section, series, { ...shape, pool_sexes, ...step });
      steps.push({ section, series, result });
      tables.push(compositionTable(result, series, section === "ages" ? "age" : "length"));
    }
  }

  // Tables that lie beside the recipe keep their other series, unless they were read as raw ones.
  const raw = new Set(steps.flatMap(({ result }) => result.read));
  const isOwnTable = (path: string) =>
    /^(catch|weights|maturity|indices|ages|lengths|covariances)\.csv$/i.test(nameOf(path));
  const folder = new Map(
    files
      .filter(({ path }) => isBeside(path) && isOwnTable(path) && !raw.has(path))
      .map(({ path, bytes }) => [nameOf(path).toLowerCase(), bytes]),
  );
  for (const table of tables) {
    const earlier = folder.has(table.name)
      ? new TextDecoder().decode(folder.get(table.name))
      : undefined;
    folder.set(
      table.name,
      new TextEncoder().encode(
        tableText(withinYears(table, years, warn), home + table.name, earlier),
      ),
    );
  }
  const grown = withGrowth(model, biology);
  const written = grown
    ? textFile("model.json", `${JSON.stringify(grown, null, 2)}\n`)
    : { ...modelFile, path: "model.json" };
  return {
    steps,
    folder: [written, ...[...folder].map(([path, bytes]) => ({ path, bytes }))],
    warnings,
  };
}
