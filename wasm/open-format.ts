import { inEnglish, worded } from "../common/message.ts";

type Members = Record<string, Uint8Array>;

/** The core adds its cautions to the notice as keys, and the open format holds plain text. */
export function withWordedNotice(files: Members): Members {
  const stock = JSON.parse(new TextDecoder().decode(files["stock.json"]));
  const { notice, translations } = stock;
  if (typeof notice === "string") return files;
  const french = new Map(Object.entries<string>(translations.fr ?? {}));
  stock.notice = inEnglish(notice);
  french.set(
    stock.notice,
    worded(notice, "fr", (text) => french.get(text) ?? text),
  );
  translations.fr = Object.fromEntries(french);
  return {
    ...files,
    "stock.json": new TextEncoder().encode(`${JSON.stringify(stock, null, 1)}\n`),
  };
}
