export type Language = "en" | "fr";

/** One area's texts, by key. The French is model-made. */
export type Texts = Record<string, Record<Language, string>>;
