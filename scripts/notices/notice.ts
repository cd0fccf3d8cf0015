/** What must be said of one piece of other people's work. */
export interface Notice {
  /** With its version, where that is known. */
  name: string;
  licence: string;
  /** Where its source can be had. */
  source: string;
  /** Its copyright lines and its terms. */
  text: string;
}

const RULE = "=".repeat(80);

/** The byte-order mark tells a browser the encoding, which static hosts often leave unsaid. */
export function noticesText(notices: Notice[]): string {
  const parts = [
    "\ufeffTHIRD-PARTY NOTICES / AVIS DE TIERS",
    "Leeway includes the work of others that is listed here, under the terms that follow.\n" +
      "Leeway comprend les travaux de tiers énumérés ici, aux conditions qui suivent.",
    notices.map(({ name, licence }) => `  ${name} (${licence})`).join("\n"),
    ...notices.map(
      ({ name, source, text }) => `${RULE}\n${name}\nSource: ${source}\n${RULE}\n\n${text.trim()}`,
    ),
  ];
  return `${parts.join("\n\n")}\n`;
}
