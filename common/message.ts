// Puts the core's keys into words, for the page and the command (docs/architecture.md, "Texts").

import { CATALOGUE, type Key } from "./texts/index.ts";
import type { Language } from "./texts/wording.ts";

export interface Phrase {
  key: string;
  values?: Record<string, number | Message>;
}

/** Literal text, a phrase, or a paragraph of them (core/support/message.hpp). */
export type Message = string | Phrase | { parts: Message[] };

/** A phrase that the page or the command makes for itself. */
export const say = (key: Key, values?: Phrase["values"]): Phrase => ({ key, values });

export const isPhrase = (message: Message | undefined, key: Key): boolean =>
  typeof message === "object" && "key" in message && message.key === key;

/** {name}, {name:style} or {name|singular|plural}. */
export const PLACEHOLDER = /\{(\w+)(?::(\d+|figure|%)|\|([^|}]*)\|([^|}]*))?\}/g;

/** As C's %g, which keeps the labels in CSV files as they were released. */
function plain(value: number, digits: number): string {
  const [mantissa, power] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number) as [number, number];
  if (power >= -4 && power < digits) return String(Number(value.toPrecision(digits)));
  return `${mantissa}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

function numberIn(language: Language, value: number, style = "10"): string {
  const format = (options: Intl.NumberFormatOptions) =>
    value.toLocaleString(`${language}-CA`, options);
  if (style === "%") return format({ style: "percent", maximumSignificantDigits: 3 });
  if (style === "figure") {
    return format(
      Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
    );
  }
  return plain(value, Number(style)).replace(".", language === "fr" ? "," : ".");
}

/** `literal` may put literal text, such as a fleet's name, into the language too. */
export function worded(
  message: Message,
  language: Language,
  literal = (text: string) => text,
): string {
  if (typeof message === "string") return literal(message);
  const inner = (part: Message) => worded(part, language, literal);
  if ("parts" in message) return message.parts.map((part) => inner(part).trim()).join(" ");

  const values = new Map(Object.entries(message.values ?? {}));
  // A later release may have stored a key that this one lacks.
  const template = Object.hasOwn(CATALOGUE, message.key)
    ? CATALOGUE[message.key as Key][language]
    : [message.key, ...[...values.keys()].map((name) => `{${name}}`)].join(" ");
  const spaced = language === "fr" ? template.replace(/ (?=[:%»])|(?<=«) /g, "\u00a0") : template;
  return spaced.replace(PLACEHOLDER, (_, name, style, singular, plural) => {
    const value = values.get(name) ?? "?";
    if (singular !== undefined)
      return new Intl.PluralRules(language).select(Number(value)) === "one" ? singular : plural;
    return typeof value === "number" ? numberIn(language, value, style) : inner(value);
  });
}

export const inEnglish = (message: Message): string => worded(message, "en");
