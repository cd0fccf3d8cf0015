// The refusals that the page's controls can meet.

import type { Texts } from "./wording.ts";

export const refusals = {
  within: { en: "{place}, {text}", fr: "{place}, {text}" },
  about: { en: "{subject}: {text}", fr: "{subject} : {text}" },
  "refuse.memory": {
    en: "There is not enough memory for this. Use fewer draws, years or catches.",
    fr: "La mémoire ne suffit pas. Prenez moins de tirages, d’années ou de niveaux de prises.",
  },
  "refuse.year": {
    en: "year {year}: it is outside the projection. Choose a year from {first} to {last}.",
    fr: "L’année {year} est hors de la projection, qui va de {first} à {last}.",
  },
  "refuse.noPastB": {
    en: "{place}: the assessment has no past spawning biomass for {year}.",
    fr: "{place} : l’évaluation n’a pas de biomasse reproductrice pour {year}.",
  },
  "refuse.noPastF": {
    en: "{place}: the assessment has no past fishing mortality for {year}.",
    fr: "{place} : l’évaluation n’a pas de mortalité par pêche pour {year}.",
  },
  "refuse.noHistory": {
    en: "Choose another threshold, or add the history to the assessment.",
    fr: "Choisissez un autre seuil, ou ajoutez l’historique à l’évaluation.",
  },
  "refuse.historyStarts": {
    en: "Choose a year of its history, which starts in {first}.",
    fr: "Choisissez une année de son historique, qui commence en {first}.",
  },
  "refuse.metric": {
    en: "metric {text}: Leeway does not know this metric. Write B, F or u, then < or >, then a threshold, as in B<0.2B0, B>0.8Bmsy, B<B2022, B<40000, u>umsy, F>Fmsy, F>F40% or any(B<0.2B0).",
    fr: "Leeway ne connaît pas l’indicateur {text}. Écrivez B, F ou u, puis < ou >, puis un seuil, comme dans B<0.2B0, B>0.8Bmsy, B<B2022, B<40000, u>umsy, F>Fmsy, F>F40% ou any(B<0.2B0).",
  },
  "refuse.thresholdB": {
    en: "reference point {text}: Leeway does not know this threshold. Write it like 0.2B0, 0.4Bmsy, B35%, B2005 or 40000 (tonnes).",
    fr: "Leeway ne connaît pas le seuil {text}. Écrivez-le comme 0.2B0, 0.4Bmsy, B35%, B2005 ou 40000 (tonnes).",
  },
  "refuse.thresholdF": {
    en: "reference point {text}: Leeway does not know this threshold. Write it like Fmsy, 0.75Fmsy, F40%, F0.1 or 0.2.",
    fr: "Leeway ne connaît pas le seuil {text}. Écrivez-le comme Fmsy, 0.75Fmsy, F40%, F0.1 ou 0.2.",
  },
  "refuse.noB0": {
    en: "B0: this stock has no unfished biomass. Use a threshold in tonnes, a past year such as B2020, or one of the stock's own reference points.",
    fr: "Ce stock n’a pas de biomasse non exploitée (B0). Prenez un seuil en tonnes, une année passée comme B2020, ou l’un des points de référence du stock.",
  },
  "refuse.noB100": {
    en: "B100%: this stock has no past recruits to average, so it has no B100%, B40% or the like. Use a threshold in tonnes.",
    fr: "Ce stock n’a pas de recrutements passés dont faire la moyenne; il n’a donc ni B100% ni B40%. Prenez un seuil en tonnes.",
  },
  "refuse.noMsy": {
    en: "MSY: this stock has no stock-recruit curve, so MSY cannot be computed.",
    fr: "Ce stock n’a pas de courbe stock-recrutement; le RMD ne peut donc pas être calculé.",
  },
  "refuse.noPoint": {
    en: "{place}: the stock has no {name}. Use a number, or give it under policy.points in the stock's settings.",
    fr: "{place} : le stock n’a pas de {name}. Prenez un nombre, ou donnez-le sous policy.points dans les réglages du stock.",
  },
  "refuse.errorCv": {
    en: "error: its CV is {cv}. Give a share from 0 to 2, such as 0.2 for 20%.",
    fr: "Le CV de l’erreur est de {cv}. Donnez une part de 0 à 2, comme 0,2 pour 20 %.",
  },
  "refuse.autocorrelation": {
    en: "assessment error: its autocorrelation is {value}. Give one from -1 to 1.",
    fr: "L’autocorrélation de l’erreur d’évaluation est de {value}. Donnez une valeur de -1 à 1.",
  },
  "refuse.bias": {
    en: "assessment error: its bias is {value}. Give a share from -0.9 to 3, such as 0.1 for 10% too high.",
    fr: "Le biais de l’évaluation est de {value}. Donnez une part de -0,9 à 3, comme 0,1 pour 10 % de trop.",
  },
  "refuse.climate": {
    en: "The shift in climate is out of range. Give a change of at most 5 SDs, and an effect within 3 for each.",
    fr: "Le changement climatique est hors limites. Donnez un écart d’au plus 5 écarts-types, et un effet d’au plus 3 pour chacun.",
  },
  "refuse.lag": {
    en: "assessment error: its lag is {years} years. Give from 0 to 10.",
    fr: "Le retard des données est de {years} ans. Donnez de 0 à 10 ans.",
  },
  "refuse.interval": {
    en: "harvest rule: its TAC would stand for {years} years. Give from 1 to 10.",
    fr: "Le TAC de la règle vaudrait {years} ans. Donnez de 1 à 10 ans.",
  },
  "refuse.limitTooLate": {
    en: "year {year}: this limit would start after the last year of the tuning. Choose {last} or earlier.",
    fr: "Une limite commence en {year}, après la dernière année du réglage. Choisissez {last} ou avant.",
  },
  "refuse.variability": {
    en: "tuning: the limit on catch variability is {share}. Give a share from 0 to 2, such as 0.15 for 15%.",
    fr: "La limite de variabilité des prises est de {share}. Donnez une part de 0 à 2, comme 0,15 pour 15 %.",
  },
  "refuse.tuneFromZero": {
    en: "tuning: the rule's rate is 0, and the search tries multiples of it. Give a rate above 0.",
    fr: "Le taux de la règle est nul, et la recherche en essaie des multiples. Donnez un taux supérieur à 0.",
  },
  "refuse.tableSize": {
    en: "decision table: it would have more than a million cells. Ask for fewer catches, years or metrics.",
    fr: "Le tableau aurait plus d’un million de cases. Demandez moins de niveaux de prises, d’années ou d’indicateurs.",
  },
  "refuse.settled": {
    en: "settled catches: they are out of range. Give tonnes, from 0 to 1e15, for at most 99 years.",
    fr: "Les prises déjà fixées sont hors limites. Donnez des tonnes, de 0 à 1e15, pour au plus 99 ans.",
  },
  "refuse.endsBeforePlan": {
    en: "year {year}: the plan starts later. Project to {from} or beyond.",
    fr: "Le plan commence après {year}. Projetez au moins jusqu’en {from}.",
  },
  "refuse.floor": {
    en: "harvest rule: the floor is negative or above the ceiling. Correct it.",
    fr: "Le plancher de la règle est négatif ou dépasse son plafond.",
  },
  "refuse.maxChange": {
    en: "harvest rule: the limit on yearly change is {share}. Give a share from 0 to 1, such as 0.15 for 15%.",
    fr: "La limite de variation annuelle est de {share}. Donnez une part de 0 à 1, comme 0,15 pour 15 %.",
  },
  "refuse.controlPoints": {
    en: "harvest rule: its lower control point is above its upper one. Swap them.",
    fr: "Le seuil inférieur de la règle dépasse son seuil supérieur.",
  },
  "refuse.limitAboveUpper": {
    en: "policy: the limit is above the upper reference point. Swap them.",
    fr: "le point de référence limite dépasse le point supérieur.",
  },
  "refuse.noWeights": {
    en: "run weights: they are all 0. Give some run a weight.",
    fr: "Donnez un poids à au moins une variante.",
  },
  "refuse.poolYears": {
    en: 'run "{run}": it starts in {year}, not {first}. Pool only runs that start in the same year.',
    fr: "La variante « {run} » commence en {year}, et non en {first}. Ne combinez que des variantes qui commencent la même année.",
  },
  "refuse.noRecruits": {
    en: "resampled recruitment: the assessment has no history of recruits. Add R[year] to it, or use the stock-recruit curve.",
    fr: "Cette variante n’a pas d’historique de recrutement.",
  },
  "refuse.recruitYears": {
    en: "resampled recruitment: {from} to {to} is not a span of the assessment's history. Choose years from {first} to {last}.",
    fr: "La période de {from} à {to} sort de l’historique. Choisissez des années de recrutement de {first} à {last}.",
  },
  "refuse.fleetShares": {
    en: "fleet shares: they cannot divide the TAC. Give one of 0 or more, and not all 0, for each of: {fleets}.",
    fr: "Donnez une part à chacune de ces flottilles : {fleets}.",
  },
  "refuse.noEquilibrium": {
    en: "catch_share: no equilibrium at F = {F:8} gives these shares. Check the fleets' selectivities, or merge fleets.",
    fr: "Aucun équilibre à F = {F:8} ne donne ces parts des prises. Vérifiez la sélectivité des flottilles, ou regroupez-les.",
  },
} satisfies Texts;
