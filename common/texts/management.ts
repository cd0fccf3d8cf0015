// What a stock's figures rest on, as the page and the command both say it (common/basis.ts).

import type { Texts } from "./wording.ts";

export const management = {
  "basis.hessian": {
    en: "The uncertainty is an approximation, from the model's standard errors (its Hessian). Natural mortality, steepness, growth and selectivity are held fixed.",
    fr: "L’incertitude est une approximation, tirée des erreurs types du modèle (sa matrice hessienne). La mortalité naturelle, le taux de variation, la croissance et la sélectivité sont tenus fixes.",
  },
  "basis.stated": {
    en: "The uncertainty is an approximation from a stated CV of {cv:3} in current biomass, which the model did not estimate. Natural mortality, steepness, growth and selectivity are held fixed.",
    fr: "L’incertitude est une approximation tirée d’un CV déclaré de {cv:3} sur la biomasse actuelle, que le modèle n’a pas estimé. La mortalité naturelle, le taux de variation, la croissance et la sélectivité sont tenus fixes.",
  },
  "basis.none": {
    en: "This is a point estimate, with no uncertainty about the stock itself. Projected values are given in place of chances; they are medians over good and bad years of recruitment.",
    fr: "Ceci est une estimation ponctuelle, sans incertitude sur le stock lui-même. Des valeurs projetées remplacent les probabilités; ce sont des médianes sur les bonnes et mauvaises années de recrutement.",
  },
  "basis.partlyNone": {
    en: "Some of these runs are point estimates, with no uncertainty about the stock itself, so the chances understate the risk.",
    fr: "Certaines de ces variantes sont des estimations ponctuelles, sans incertitude sur le stock lui-même; les probabilités sous-estiment donc le risque.",
  },
  "basis.F": { en: "F is {measure}.", fr: "F est {measure}." },
  "measure.summed": {
    en: "the fleets' fully selected fishing mortality, summed",
    fr: "la somme des mortalités par pêche des flottilles, à pleine sélection",
  },
  "measure.mean_of_ages": {
    en: "the mean fishing mortality at ages {first} to {last}",
    fr: "la mortalité par pêche moyenne aux âges {first} à {last}",
  },
  "measure.weighted_mean_of_ages": {
    en: "the mean fishing mortality at ages {first} to {last}, weighted by numbers",
    fr: "la mortalité par pêche moyenne aux âges {first} à {last}, pondérée par les effectifs",
  },
  "measure.catch_over_biomass": {
    en: "the catch divided by the biomass at ages {first} to {last}",
    fr: "le rapport des prises à la biomasse des âges {first} à {last}",
  },
  "measure.catch_over_numbers": {
    en: "the number caught divided by the number alive at ages {first} to {last}",
    fr: "le rapport des prises en nombre aux effectifs des âges {first} à {last}",
  },
  "measure.short.mean_of_ages": { en: "ages {first}-{last}", fr: "âges {first}-{last}" },
  "measure.short.weighted_mean_of_ages": {
    en: "ages {first}-{last}, by numbers",
    fr: "âges {first}-{last}, pondérée",
  },
  "measure.short.catch_over_biomass": { en: "catch/biomass", fr: "prises/biomasse" },
  "measure.short.catch_over_numbers": { en: "catch/numbers", fr: "prises/effectifs" },
  "basis.sourceMsy": {
    en: "Bmsy, MSY and Fmsy are the source's own.",
    fr: "Brmd, RMD et Frmd sont ceux de la source.",
  },
  "basis.proxyMsy": {
    en: "Bmsy, MSY and Fmsy are the source's own, and a proxy: they are the values at {proxy}.",
    fr: "Brmd, RMD et Frmd sont ceux de la source, et sont des substituts : ce sont les valeurs à {proxy}.",
  },
  "points.none": {
    en: "The stock has no B0, and was given no limit or upper reference point.",
    fr: "Le stock n’a pas de B0, et aucun point de référence limite ou supérieur ne lui a été donné.",
  },
  "basis.givenBmsy": {
    en: "Bmsy is the stated figure, the same in every draw. MSY and Fmsy are Leeway's, from the peak of each draw's yield curve.",
    fr: "Brmd est la valeur déclarée, la même dans chaque tirage. RMD et Frmd sont ceux de Leeway, au sommet de la courbe de rendement de chaque tirage.",
  },
  "basis.wideFmsy": {
    en: "Fmsy is poorly known: in some draws it passes {cap}, the hardest fishing that is projected. F is the rate on a fully selected fish, so where the fishery catches few ages, a huge F takes an ordinary catch. MSY and Bmsy are the better guides.",
    fr: "Frmd est mal connue : dans certains tirages, elle dépasse {cap}, la pêche la plus intense qui soit projetée. F est le taux subi par un poisson pleinement sélectionné; si la pêche capture peu d’âges, une F énorme donne des prises ordinaires. RMD et Brmd sont de meilleurs repères.",
  },
  "points.defaults": {
    en: "The limit and the upper reference point are Leeway's defaults, as the assessment names none.",
    fr: "La limite et le point de référence supérieur sont ceux de Leeway par défaut, l’évaluation n’en fixant aucun.",
  },
  "points.source": {
    en: "The limit and the upper reference point come from the source's files.",
    fr: "La limite et le point de référence supérieur viennent des fichiers de la source.",
  },
  "points.oneFromSource": {
    en: "The one threshold comes from the source's files, which do not say whether it is a limit or a target.",
    fr: "L’unique seuil vient des fichiers de la source, qui ne disent pas s’il s’agit d’une limite ou d’une cible.",
  },
  "points.framework": {
    en: "The limit and the upper reference point are those of {framework}.",
    fr: "La limite et le point de référence supérieur suivent {framework}.",
  },
  "points.user": {
    en: "The limit and the upper reference point were set by whoever prepared this assessment.",
    fr: "La limite et le point de référence supérieur ont été fixés par qui a préparé cette évaluation.",
  },
  "whatIf.climate.above": {
    en: "{name} {change} SD above its mean, which gives {low:%} to {high:%} of the usual recruits (90% interval)",
    fr: "{name} à {change} écart-type au-dessus de sa moyenne, soit de {low:%} à {high:%} des recrues habituelles (intervalle à 90 %)",
  },
  "whatIf.climate.below": {
    en: "{name} {change} SD below its mean, which gives {low:%} to {high:%} of the usual recruits (90% interval)",
    fr: "{name} à {change} écart-type sous sa moyenne, soit de {low:%} à {high:%} des recrues habituelles (intervalle à 90 %)",
  },
  "official.given": {
    en: "{names}: from the assessment itself.",
    fr: "{names} : selon l’évaluation elle-même.",
  },
  "official.computed": {
    en: "{names}: computed by Leeway under {framework}, and not official.",
    fr: "{names} : calcul de Leeway selon {framework}, sans valeur officielle.",
  },
  "rule.buffer.F": {
    en: "a buffer of {buffer:3} on F in {year}",
    fr: "un coefficient de précaution de {buffer:3} sur F en {year}",
  },
  "rule.buffer.catch": {
    en: "a buffer of {buffer:3} on the catch in {year}",
    fr: "un coefficient de précaution de {buffer:3} sur les prises en {year}",
  },
  "rule.closed": { en: "closed below {threshold}", fr: "fermeture sous {threshold}" },
  "status.tested": {
    en: "Under scenario {scenario}, mean biomass must be above B35% in {soon}, or else above half of it in {first} and above it in {later}.",
    fr: "Selon le scénario {scenario}, la biomasse moyenne doit dépasser B35 % en {soon}, ou sinon en dépasser la moitié en {first} et le dépasser en {later}.",
  },
  "framework.dfo": {
    en: "DFO's precautionary approach",
    fr: "l’approche de précaution du MPO",
  },
  "framework.north-pacific": {
    en: "the North Pacific council's tier system",
    fr: "le système de niveaux du conseil du Pacifique Nord",
  },
  "framework.north-pacific-tier1": {
    en: "the North Pacific council's Tier 1: a stock is overfished below half of Bmsy, and its fishing is cut below Bmsy",
    fr: "le niveau 1 du conseil du Pacifique Nord : un stock est surexploité sous la moitié de Brmd, et la pêche est réduite sous Brmd",
  },
  "framework.pacific": {
    en: "the Pacific council's rules ({kind}, P* {p_star}, sigma {sigma})",
    fr: "les règles du conseil du Pacifique ({kind}, P* {p_star}, sigma {sigma})",
  },
  "kind.rockfish": { en: "rockfish", fr: "sébastes" },
  "kind.roundfish": { en: "roundfish", fr: "poissons ronds" },
  "kind.whiting": { en: "whiting", fr: "merlu du Pacifique" },
  "kind.flatfish": { en: "flatfish", fr: "poissons plats" },
} satisfies Texts;
