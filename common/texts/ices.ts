// ICES's framework, and its table of catch options (common/catch-options.ts).

import type { Texts } from "./wording.ts";

export const ices = {
  "framework.ices": {
    en: "ICES's approach, with the values given by whoever prepared this assessment",
    fr: "l’approche du CIEM, avec les valeurs données par qui a préparé cette évaluation",
  },
  "basis.covariance": {
    en: "The uncertainty is an approximation, from the model's covariance (its Hessian). Natural mortality, weights and maturity are held fixed.",
    fr: "L’incertitude est une approximation, tirée de la covariance du modèle (sa matrice hessienne). La mortalité naturelle, les poids et la maturité sont tenus fixes.",
  },
  "options.title": { en: "Catch options for {year}", fr: "Options de capture pour {year}" },
  "options.msy": { en: "MSY approach", fr: "Approche du RMD" },
  "options.F": { en: "F = {F}", fr: "F = {F}" },
  "options.catch": { en: "Catch = {tonnes:figure} t", fr: "Prises = {tonnes:figure} t" },
  "options.reach": { en: "SSB ({year}) = {point}", fr: "BSR ({year}) = {point}" },
  "options.stable": { en: "SSB ({next}) = SSB ({year})", fr: "BSR ({next}) = BSR ({year})" },
  "options.statusQuo": { en: "F = status quo", fr: "F = statu quo" },
  "options.rollover": { en: "Current TAC", fr: "TAC actuel" },
  "options.lower": { en: "Current TAC less {share:%}", fr: "TAC actuel moins {share:%}" },
  "options.higher": { en: "Current TAC plus {share:%}", fr: "TAC actuel plus {share:%}" },
  "options.column.basis": { en: "Basis", fr: "Base" },
  "options.column.year": { en: "Year", fr: "Année" },
  "options.column.catch": { en: "Catch (t)", fr: "Prises (t)" },
  "options.column.landings": { en: "Landings (t)", fr: "Débarquements (t)" },
  "options.column.discards": { en: "Discards (t)", fr: "Rejets (t)" },
  "options.column.F": { en: "F ({tag})", fr: "F ({tag})" },
  "options.column.B": { en: "SSB (t)", fr: "BSR (t)" },
  "options.column.nextB": { en: "SSB {year} (t)", fr: "BSR {year} (t)" },
  "options.column.BChange": { en: "SSB change", fr: "Variation de la BSR" },
  "options.column.tacChange": { en: "TAC change", fr: "Variation du TAC" },
  "options.column.risk": { en: "Risk below Blim", fr: "Risque sous Blim" },
  "options.unreachable": { en: "out of reach", fr: "hors d’atteinte" },
  "options.unofficial": {
    en: "Leeway's calculation, and not ICES advice: the working group's forecast may rest on other assumptions.",
    fr: "Calcul de Leeway, et non un avis du CIEM : la prévision du groupe de travail peut reposer sur d’autres hypothèses.",
  },
  "options.medians": {
    en: "SSB is spawning stock biomass. Each figure is a median, so landings and discards need not add up to the catch.",
    fr: "La BSR est la biomasse du stock reproducteur. Chaque chiffre est une médiane; les débarquements et les rejets ne totalisent donc pas toujours les prises.",
  },
  "options.medianF": {
    en: "F too is a median, and is as uncertain as today's. Elsewhere Leeway holds an F exactly, which gives other risks.",
    fr: "F aussi est une médiane, aussi incertaine que le F actuel. Ailleurs, Leeway applique un F exactement, ce qui donne d’autres risques.",
  },
  "options.change": {
    en: "SSB change is from {tonnes:figure} t in {year}.",
    fr: "La variation de la BSR part de {tonnes:figure} t en {year}.",
  },
  "options.changeLate": {
    en: "Fishing precedes spawning, so each option is kept up in {next}, and its SSB change is from its own SSB in {year}.",
    fr: "La pêche précède la fraie : chaque option est donc maintenue en {next}, et la variation part de sa propre BSR en {year}.",
  },
  "options.tac": {
    en: "TAC change sets the catch against the current TAC of {tonnes:figure} t.",
    fr: "La variation du TAC compare les prises au TAC actuel de {tonnes:figure} t.",
  },
  "options.risk": {
    en: "The risk is that SSB in {year} is below {tonnes:figure} t.",
    fr: "Le risque est que la BSR soit inférieure à {tonnes:figure} t en {year}.",
  },
  "options.rule": {
    en: "The MSY approach fishes at Fmsy ({F}), less in proportion if SSB in {year} is below Btrigger ({tonnes:figure} t).",
    fr: "L’approche du RMD pêche à Fmsy ({F}), réduit en proportion si la BSR de {year} est inférieure à Btrigger ({tonnes:figure} t).",
  },
  "options.belowLimit": {
    en: "The MSY approach leaves SSB below Blim in {year}. In that case ICES may advise a lower catch, or none.",
    fr: "L’approche du RMD laisse la BSR sous Blim en {year}. En pareil cas, le CIEM peut recommander des prises plus faibles, voire nulles.",
  },
  "options.outOfReach": {
    en: "An option is out of reach if no level of fishing, not even zero, gives that SSB.",
    fr: "Une option est hors d’atteinte si aucun niveau de pêche, même nul, ne donne cette BSR.",
  },
  "options.missing": {
    en: "Not given for this stock: {names}. Rows and columns that need them are left out.",
    fr: "Valeurs non fournies pour ce stock : {names}. Les lignes et les colonnes qui en dépendent sont omises.",
  },
} satisfies Texts;
