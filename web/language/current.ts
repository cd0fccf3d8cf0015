import { signal } from "@preact/signals";
import type { Translations } from "../../wasm/types.ts";
import type { Language } from "../state/link.ts";
import { en, type Messages } from "./en.ts";
import { fr } from "./fr.ts";
import { type NumberFormats, numberFormats } from "./numbers.ts";

export const language = signal<Language>(navigator.language.startsWith("fr") ? "fr" : "en");

const LANGUAGES = {
  en: { m: en, n: numberFormats("en") },
  fr: { m: fr, n: numberFormats("fr") },
};

/** Messages and number formats. A component that calls this follows a change of language. */
export function words(): { m: Messages; n: NumberFormats } {
  return LANGUAGES[language.value];
}

/** An assessment's or site's own text: its author's translation, Leeway's, or else as it is. */
export function translated(text: string, { translations }: { translations: Translations }): string {
  const given = translations[language.value];
  return (
    (given && Object.hasOwn(given, text) ? given[text] : undefined) ?? words().m.fromCore(text)
  );
}
