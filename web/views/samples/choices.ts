// From what is chosen in the dialog to one step, as prepare.json would have it.

import type { Chosen } from "../../../wasm/preparation.ts";
import type { IndexStep } from "../../../wasm/prepare-types.ts";

export type Role = "fish" | "tows" | "strata" | "catches" | "grid";

export interface Choices {
  analysis?: "recipe" | Chosen["section"];
  method: NonNullable<IndexStep["method"]>;
  /** The table that the user has given each role; "" for none. */
  tables: Partial<Record<Role, string>>;
  where: string;
  columns: string;
  sexCodes: string;
  spatialCondition: boolean;
  depthSpline: boolean;
  poolSexes: boolean;
}

export const NO_CHOICES: Choices = {
  method: "design",
  tables: {},
  where: "",
  columns: "",
  sexCodes: "",
  spatialCondition: false,
  depthSpline: false,
  poolSexes: false,
};

/** The first is needed, and the others may be left out. */
export function rolesOf({ analysis, method }: Choices): [Role, ...Role[]] {
  if (analysis === "ages") return ["fish", "catches", "tows", "strata"];
  if (analysis !== "indices") return ["fish"];
  return method === "cpue" ? ["tows"] : ["tows", method === "design" ? "strata" : "grid"];
}

const USUAL_NAMES: Record<Role, RegExp> = {
  fish: /fish\b|specimen|sample|poisson/i,
  tows: /tow|haul|set|trait|cpue/i,
  strata: /strat/i,
  catches: /catch|landing|prise/i,
  grid: /grid|grille|cell/i,
};

/** The user's choice, or else a guess by name, which the dialog shows. */
export function tableFor(role: Role, choices: Choices, paths: string[]): string {
  const chosen = choices.tables[role];
  if (chosen !== undefined && (chosen === "" || paths.includes(chosen))) return chosen;
  const isNeeded = role === rolesOf(choices)[0];
  // A fishery's ages and a survey's are weighted differently, so neither is assumed.
  if (!isNeeded && choices.analysis === "ages") return "";
  const named = paths.find((path) => USUAL_NAMES[role].test(path.replace(/.*\//, "")));
  return named ?? (isNeeded ? (paths[0] ?? "") : "");
}

const parts = (text: string, mark: string) =>
  text
    .split(mark)
    .map((part) => part.trim())
    .filter(Boolean);

export function stepOf(choices: Choices, paths: string[]): Chosen | undefined {
  const { analysis, method, poolSexes: pool_sexes } = choices;
  const tables = Object.fromEntries(
    rolesOf(choices).map((role) => [role, tableFor(role, choices, paths) || undefined]),
  );
  const [fish = "", tows = ""] = [tables.fish, tables.tows];
  const renamed = parts(choices.columns, ";").map((pair) => [...parts(pair, "="), ""].slice(0, 2));
  const shared = {
    ...tables,
    where: parts(choices.where, ";"),
    columns: Object.fromEntries(renamed),
  };
  const codes = parts(choices.sexCodes, ",");
  const ofFish = { ...shared, fish, pool_sexes, sex_codes: codes.length > 0 ? codes : undefined };
  if (analysis === "biology")
    return { section: analysis, step: { ...ofFish, spatial_condition: choices.spatialCondition } };
  if (analysis === "ages")
    return {
      section: analysis,
      series: tows || tables.strata ? "Survey" : "Fishery",
      step: ofFish,
    };
  if (analysis !== "indices") return undefined;
  const depth_spline = (method === "geostatistical" && choices.depthSpline) || undefined;
  const series = method === "cpue" ? "Fishery" : "Survey";
  return { section: analysis, series, step: { ...shared, tows, method, depth_spline } };
}
