// What the checks of every program share.

import type { Texts } from "./wording.ts";

export const checks = {
  "check.failed": {
    en: "A check against the source failed: {title}. {explanation}",
    fr: "Une vérification par rapport à la source a échoué : {title}. {explanation}",
  },
  "check.tolerance": {
    en: "The rows give medians. The largest relative difference in any draw is {largest:2}; up to {tolerance} is accepted.",
    fr: "Les lignes donnent des médianes. Le plus grand écart relatif d’un tirage est de {largest:2}; la tolérance est de {tolerance}.",
  },
  "check.largestDifference": {
    en: "Largest relative difference",
    fr: "Plus grand écart relatif",
  },
  "check.relativeDifference": { en: "Relative difference", fr: "Écart relatif" },
  "check.difference": { en: "Difference", fr: "Écart" },
  "check.published": { en: "Published", fr: "Publié" },
  "check.cell": { en: "{tonnes} t, {metric} in {year}", fr: "{tonnes} t, {metric} en {year}" },
  "check.catchIn": { en: "catch {year}", fr: "prises de {year}" },
  "check.MSY": { en: "MSY", fr: "RMD" },
  "check.Bmsy": { en: "Bmsy", fr: "Brmd" },
  "check.rebuilt": {
    en: "Rebuilt biomass against {program}'s own output",
    fr: "Biomasse reconstruite et sorties du programme {program}",
  },
} satisfies Texts;
