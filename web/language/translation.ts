import { inEnglish, type Message, worded } from "../../common/message.ts";
import { nameInFrench } from "../../common/texts/names.ts";
import type { Language } from "../../common/texts/wording.ts";
import type { Translations } from "../../wasm/types.ts";
import { storedInFrench } from "./stored-fr.ts";

/** In its author's translation, or Leeway's, or else as it is. */
export function inLanguage(language: Language, message: Message, translations: Translations = {}) {
  const given = translations[language] ?? {};
  const authors = (text: string) => (Object.hasOwn(given, text) ? given[text] : undefined);
  const literal = (text: string) =>
    authors(text) ?? (language === "fr" ? (nameInFrench(text) ?? storedInFrench(text)) : text);
  return authors(inEnglish(message)) ?? worded(message, language, literal);
}
