import type { Language } from "../state/link.ts";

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
