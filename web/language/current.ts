import { computed, signal } from "@preact/signals";
import type { Message } from "../../common/message.ts";
import type { Translations } from "../../wasm/types.ts";
import type { Language } from "../state/link.ts";
import { results } from "../state/store.ts";
import { withCouncilLines } from "./council.ts";
import { withEggs } from "./eggs.ts";
import { en, type Messages } from "./en.ts";
import { fr } from "./fr.ts";
import { type NumberFormats, numberFormats } from "./numbers.ts";
import { inLanguage } from "./translation.ts";

export const language = signal<Language>(navigator.language.startsWith("fr") ? "fr" : "en");

const LANGUAGES = {
  en: { m: en, n: numberFormats("en") },
  fr: { m: fr, n: numberFormats("fr") },
};

const hasCouncilLines = computed(() => {
  const policy = results.value?.overview.policy;
  return policy?.limit.toUpperCase() === "B35%" && policy.upper.toUpperCase() === "B40%";
});

const countsEggs = computed(() => results.value?.about.biomass_in_eggs);

const current = computed(() => {
  const { m, n } = LANGUAGES[language.value];
  const lined = hasCouncilLines.value ? withCouncilLines(m, language.value) : m;
  return countsEggs.value ? withEggs(lined, n) : { m: lined, n };
});

/** Messages and number formats. A component that calls this follows a change of language. */
export function words(): { m: Messages; n: NumberFormats } {
  return current.value;
}

/** A text of the core's, or an assessment's or site's own, in the page's language. */
export function translated(text: Message, owner?: { translations: Translations }): string {
  return inLanguage(language.value, text, owner?.translations);
}
