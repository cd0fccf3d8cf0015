// Numbers as people type them, in the page's fields and the command's options.

export type Reading =
  | { kind: "number"; value: number }
  | { kind: "ambiguous"; values: [number, number] }
  | { kind: "invalid" };

/**
 * A number as its writer meant it: "4 000", "4,5", "1,234.5" and "1.234,5" have one reading each.
 * "4,000" is four thousand in English; in French, like "4.000" in either, it could also be four.
 * With no language, both are in doubt.
 */
export function readNumber(typed: string, language?: string): Reading {
  const text = typed
    .trim()
    .replace(/\s+|['’]/g, " ")
    .replace("−", "-");
  const [, sign, digits] = /^([+-]?)([\d., ]+)$/.exec(text) ?? [];
  if (!digits || !/\d/.test(digits)) return { kind: "invalid" };
  const value = (whole: string, fraction = "") =>
    Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0`);

  const [, before, mark, after] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(digits) ?? [];
  if (before && !(language === "en" && mark === ",")) {
    return { kind: "ambiguous", values: [value(digits), value(before, after)] };
  }
  const grouped = /^([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  if (grouped?.[1]) return { kind: "number", value: value(grouped[1], grouped[3]) };
  const plain = /^(\d*)(?:[.,](\d*))?$/.exec(digits);
  return plain ? { kind: "number", value: value(plain[1] ?? "", plain[2]) } : { kind: "invalid" };
}

/** "5%" and "4 000 t", without their units. */
export function splitUnit(typed: string): { number: string; unit: "" | "%" | "t" } {
  const found = /(%|t|tonnes?)\s*$/i.exec(typed);
  if (!found) return { number: typed, unit: "" };
  return { number: typed.slice(0, found.index).trimEnd(), unit: found[1] === "%" ? "%" : "t" };
}
