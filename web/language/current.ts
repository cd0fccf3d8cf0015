import { computed, signal } from "@preact/signals";
import type { Message } from "../../common/message.ts";
import type { Translations } from "../../wasm/types.ts";
import type { Language } from "../state/link.ts";
import { steady } from "../state/store.ts";
import { en, type Messages } from "./en.ts";
import { fr } from "./fr.ts";
import { type NumberFormats, numberFormats } from "./numbers.ts";
import { tailored, traitsOf } from "./tailored.ts";
import { inLanguage } from "./translation.ts";

export const language = signal<Language>(navigator.language.startsWith("fr") ? "fr" : "en");

const LANGUAGES = {
  en: { m: en, n: numberFormats("en") },
  fr: { m: fr, n: numberFormats("fr") },
};

/** As text, so that the words change only when these do, and not with every setting. */
const traits = computed(() => {
  const shown = steady.value;
  return shown && JSON.stringify(traitsOf(shown.about, shown.used, shown.overview));
});

const current = computed(() => {
  const plain = LANGUAGES[language.value];
  return traits.value ? tailored(plain, language.value, JSON.parse(traits.value)) : plain;
});

/** Messages and number formats. A component that calls this follows a change of language. */
export function words(): { m: Messages; n: NumberFormats } {
  return current.value;
}

/** A text of the core's, or an assessment's or site's own, in the page's language. */
export function translated(text: Message, owner?: { translations: Translations }): string {
  return inLanguage(language.value, text, owner?.translations);
}
