// The part of a link after "#" (docs/page.md). Links are released interface: add keys, but never
// change what one means.

import * as v from "valibot";
import { type Settings, settingsSchema, tacOf } from "./settings.ts";

export type Language = "en" | "fr";

export interface Link {
  /** The id of one of the site's assessments; absent for a file of the user's own. */
  stock?: string;
  /** The assessment's fingerprint, to notice that it has been replaced. */
  data?: number;
  language?: Language;
  presenting: boolean;
  settings: Partial<Settings>;
}

const WORDS = ["scale", "view", "panel", "layout", "solveBy"];
const BARE_LISTS = ["weights", "catches", "years", "settled"];

function encodeValue(key: string, value: unknown): string {
  if (WORDS.includes(key)) return String(value);
  return BARE_LISTS.includes(key) ? JSON.stringify(value).slice(1, -1) : JSON.stringify(value);
}

function decodeValue(key: string, text: string): unknown {
  if (WORDS.includes(key)) return text;
  return JSON.parse(BARE_LISTS.includes(key) ? `[${text}]` : text);
}

/**
 * Settings at their defaults are left out, except the plan and the year, so that a link keeps
 * its meaning when the site's default TAC changes. "v" comes first and "end" last, which shows
 * whether a link has been cut short.
 */
export function encodeLink(link: Link & { settings: Settings }, defaults: Settings): string {
  const query = new URLSearchParams({ v: "1" });
  if (link.stock !== undefined) query.set("stock", link.stock);
  if (link.data !== undefined) query.set("data", link.data.toString(16));
  if (link.language) query.set("lang", link.language);
  if (link.presenting) query.set("present", "1");
  const tac = tacOf(link.settings.plan);
  for (const [key, value] of Object.entries(link.settings)) {
    const isDefault = JSON.stringify(value) === JSON.stringify(defaults[key as keyof Settings]);
    if (key === "plan" && tac !== undefined) query.set("tac", String(tac));
    else if (!isDefault || key === "year") query.set(key, encodeValue(key, value));
  }
  return `${query}&end`;
}

/** Returns nothing for a damaged link. */
export function decodeLink(hash: string): Link | undefined {
  const pairs = [...new URLSearchParams(hash.replace(/^#/, ""))];
  const { v: version, end, stock, data, lang, present, tac, ...rest } = Object.fromEntries(pairs);
  const isWhole = version === undefined ? end === undefined : version === "1" && end === "";
  if (!isWhole || new Set(pairs.map(([key]) => key)).size < pairs.length) return undefined;
  if (data !== undefined && !/^[0-9a-f]{1,8}$/.test(data)) return undefined;
  if (lang !== undefined && lang !== "en" && lang !== "fr") return undefined;
  try {
    const given = Object.entries(rest).map(([key, text]) => [key, decodeValue(key, text)]);
    if (tac !== undefined) given.push(["plan", { catch: [JSON.parse(tac)] }]);
    return {
      stock,
      data: data === undefined ? undefined : Number.parseInt(data, 16),
      language: lang,
      presenting: present === "1",
      settings: v.parse(v.partial(settingsSchema), Object.fromEntries(given)),
    };
  } catch {
    return undefined;
  }
}
