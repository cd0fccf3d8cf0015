import * as v from "valibot";
import type { Engine } from "../../wasm/engine.ts";
import { InputError } from "../../wasm/errors.ts";
import type { InputFile, Translations } from "../../wasm/types.ts";
import { readFile } from "../files.ts";
import { warn } from "../output.ts";

const anyObject = v.record(v.string(), v.unknown());

/** Any other key is a stock's setting, for every stock, and the core checks it. */
const schema = v.looseObject({
  title: v.optional(v.string(), "Leeway"),
  notes: v.optional(v.string(), ""),
  translations: v.optional(v.record(v.string(), v.record(v.string(), v.string())), {}),
  stocks: v.optional(v.record(v.string(), anyObject), {}),
  policy: v.optional(anyObject),
});

export interface SiteSettings {
  title: string;
  notes: string;
  translations: Translations;
  /** What to apply to one stock: the settings for all, then its own. */
  forStock(id: string): InputFile | undefined;
}

export function readSiteSettings(
  engine: Engine,
  path: string | undefined,
  ids: string[],
): SiteSettings {
  const { value, warnings } =
    path === undefined ? { value: {}, warnings: [] } : engine.readJson(readFile(path));
  for (const warning of warnings) warn(warning);
  const parsed = v.safeParse(schema, value);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new InputError(
      `${path}, ${v.getDotPath(issue) ?? "top level"}: ${issue.message}. Correct it.`,
    );
  }
  const { title, notes, stocks, ...shared } = parsed.output;
  const stranger = Object.keys(stocks).find((id) => !ids.includes(id));
  if (stranger !== undefined) {
    throw new InputError(
      `${path}, stocks: "${stranger}" is not being published. Use only: ${ids.join(", ")}.`,
    );
  }
  const forStock = (id: string) => {
    if (path === undefined) return undefined;
    const own = Object.hasOwn(stocks, id) ? stocks[id] : undefined;
    const areObjects = v.is(anyObject, own?.policy) && shared.policy;
    const policy = areObjects ? { policy: { ...shared.policy, ...(own?.policy as object) } } : {};
    return { path, bytes: Buffer.from(JSON.stringify({ ...shared, ...own, ...policy })) };
  };
  return { title, notes, translations: shared.translations, forStock };
}
