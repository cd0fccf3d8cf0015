// The page's side of core/assessment/frameworks: the zones' names, and the presets on offer.

import type { FrameworkChoice } from "../../../wasm/management-types.ts";
import { icesZones } from "./ices-zones.ts";
import { byLines, type Vocabulary } from "./lines.ts";
import { pacificZones } from "./pacific.ts";

/** By the key that the core gives. DFO's names are those of en.ts and fr.ts themselves. */
export const ZONE_NAMES: Record<string, Vocabulary> = {
  lines: byLines,
  pacific: pacificZones,
  ices: icesZones,
};

export interface Preset {
  /** With the usual value of each option. */
  choice: FrameworkChoice;
  en: string;
  fr: string;
  /** The named points that it takes from the stock, which the user has to give. */
  points?: string[];
}

const pacific = (kind: FrameworkChoice["kind"], en: string, fr: string): Preset => ({
  choice: { name: "pacific", kind, p_star: 0.45, sigma: 0.5 },
  en: `Pacific council: ${en}`,
  fr: `Conseil du Pacifique\u00a0: ${fr}`,
});

export const PRESETS: Preset[] = [
  {
    choice: { name: "dfo" },
    en: "DFO's precautionary approach",
    fr: "Approche de précaution du MPO",
  },
  {
    choice: { name: "north-pacific-tier1" },
    en: "North Pacific council: Tier 1",
    fr: "Conseil du Pacifique Nord\u00a0: niveau 1",
  },
  {
    choice: { name: "north-pacific" },
    en: "North Pacific council: Tier 3",
    fr: "Conseil du Pacifique Nord\u00a0: niveau 3",
  },
  {
    choice: { name: "ices" },
    en: "ICES's MSY approach",
    fr: "Approche du RMD du CIEM",
    points: ["Blim", "Bpa", "Btrigger", "Fmsy", "Fpa", "Flim"],
  },
  pacific("rockfish", "rockfish (40-10, F50%)", "sébastes (40-10, F50\u00a0%)"),
  pacific("roundfish", "roundfish (40-10, F45%)", "poissons ronds (40-10, F45\u00a0%)"),
  pacific("whiting", "whiting (40-10, F40%)", "merlu (40-10, F40\u00a0%)"),
  pacific("flatfish", "flatfish (25-5, F30%)", "poissons plats (25-5, F30\u00a0%)"),
];

/** The presets' options, with their ranges. */
export const OPTIONS = {
  p_star: { en: "Risk of overfishing, P*", fr: "Risque de surpêche, P*", min: 0.01, max: 0.5 },
  sigma: { en: "Uncertainty, sigma", fr: "Incertitude, sigma", min: 0.05, max: 2 },
};
