import type { Language } from "../state/link.ts";

export type Reading =
  | { kind: "number"; value: number }
  | { kind: "ambiguous"; values: [number, number] }
  | { kind: "invalid" };

/**
 * A number as its writer meant it: "4 000", "4,5", "1,234.5" and "1.234,5" have one reading each.
 * "4,000" is four thousand in English; in French, like "4.000" in either, it could also be four.
 */
export function readNumber(typed: string, language: Language): Reading {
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

export function numberFormats(language: Language) {
  const format = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(`${language}-CA`, options).format;
  const whole = format({ maximumFractionDigits: 0 });
  const short = format({ maximumSignificantDigits: 3 });
  const exact = format({ maximumSignificantDigits: 12 });
  const percent = format({ style: "percent" });
  const finePercent = format({ style: "percent", minimumFractionDigits: 1 });
  return {
    /** What the user set, unrounded. */
    exact,
    /** An estimate, to three significant digits. */
    short,
    /** Whole numbers from 100 up, and three significant digits below that. */
    figure: (value: number) => (Math.abs(value) >= 100 ? whole(value) : short(value)),
    /** For a parameter, or a figure to check against another. */
    precise: format({ maximumSignificantDigits: 6 }),
    fixed: format({ minimumFractionDigits: 3, maximumFractionDigits: 3 }),
    percent,
    exactPercent: format({ style: "percent", maximumSignificantDigits: 6 }),
    change: format({ style: "percent", signDisplay: "exceptZero" }),
    /** A few hundred draws cannot show that anything is impossible or certain. */
    chance: (p: number) =>
      p < 0.005 ? `<${percent(0.01)}` : p >= 0.995 ? `>${percent(0.99)}` : percent(p),
    finePercent,
    scientific: format({ notation: "scientific", maximumSignificantDigits: 2 }),
    tonnes: (value: number) => `${exact(value)}\u00a0t`,
    aboutTonnes: (value: number) => `${short(value)}\u00a0t`,
    biomass: (value: number) => `${exact(value)}\u00a0t`,
    aboutBiomass: (value: number) => `${short(value)}\u00a0t`,
    list: (items: string[]) => new Intl.ListFormat(language).format(items),
  };
}

export type NumberFormats = ReturnType<typeof numberFormats>;
