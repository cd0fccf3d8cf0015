// AGEPRO. The French is model-made.

import type { Texts } from "./wording.ts";

export const agepro = {
  "agepro.method": {
    en: "Its {draws:figure} {draws|draw|draws} of numbers-at-age {draws|is|are each} projected {repeats:figure} {repeats|time|times}, with new recruits and new noise on the biology. Such a run has no history and no unfished biomass.",
    fr: "Chaque tirage d’effectifs par âge ({draws:figure} en tout) est projeté {repeats:figure} fois, avec de nouvelles recrues et un nouveau bruit sur la biologie. Une telle projection n’a ni historique ni biomasse non exploitée.",
  },
  "agepro.adjusted": {
    en: "The draws carry the run's retrospective adjustment.",
    fr: "Les tirages comprennent l’ajustement rétrospectif de la projection.",
  },
  "agepro.otherDraws": {
    en: "The input names the draws {named}, which are not here, so {file} was read.",
    fr: "Le fichier d’entrée désigne les tirages {named}, qui sont absents; {file} a donc été lu.",
  },
  "agepro.surplusDraws": {
    en: "{file} has more than the {draws} draws that the input asks for. As in AGEPRO, the rest are left out.",
    fr: "{file} contient plus que les {draws} tirages demandés. Comme dans AGEPRO, les autres sont écartés.",
  },
  "agepro.longRow": {
    en: "{place} has more than the {count} values that the input asks for. As in AGEPRO, the rest are left out: check that both files have the same ages.",
    fr: "{place} contient plus que les {count} valeurs demandées. Comme dans AGEPRO, les autres sont écartées : vérifiez que les deux fichiers ont les mêmes âges.",
  },
  "agepro.surplusLine": {
    en: "{place} belongs to no section. As in AGEPRO, it is passed over: check the flags and the number of rows above it.",
    fr: "{place} n’appartient à aucune section. Comme dans AGEPRO, la ligne est ignorée : vérifiez les indicateurs et le nombre de lignes qui la précèdent.",
  },
  "agepro.otherBiomass": {
    en: "The run has a threshold or a target of January or mean biomass. Leeway gives spawning biomass alone, so that one is left out.",
    fr: "La projection a un seuil ou une cible de biomasse de janvier ou moyenne. Leeway ne donne que la biomasse reproductrice, et l’écarte donc.",
  },
  "agepro.equalShares": {
    en: "The run has no fishing to show the fleets' shares, so each has an equal share of F.",
    fr: "La projection ne comporte aucune pêche qui indique la part des flottilles; chacune a donc une part égale de F.",
  },
  "agepro.mixedQuotas": {
    en: "The run's quotas do not all count discards alike, and the TAC follows the last one. That of {year} differs, so it and later years are not taken as settled.",
    fr: "Les quotas de la projection ne comptent pas tous les rejets de la même façon, et le TAC suit le dernier. Celui de {year} diffère; cette année et les suivantes ne sont donc pas tenues pour fixées.",
  },
  "agepro.unchecked": {
    en: "The import was not checked against AGEPRO's own results. To check it, include the run's .out file.",
    fr: "L’importation n’a pas été comparée aux résultats d’AGEPRO. Pour le faire, ajoutez le fichier .out de la projection.",
  },
  "agepro.medians.title": {
    en: "The run's own harvest, projected by AGEPRO and by Leeway",
    fr: "La récolte du scénario, projetée par AGEPRO et par Leeway",
  },
  "agepro.medians.why": {
    en: "Medians, with biomass and catch in tonnes. The programs have different random numbers, so each should agree within 2%, or within five standard errors if that is more. A wider gap means that the files come from different runs, or that the run uses a feature that Leeway treats otherwise.",
    fr: "Médianes, la biomasse et les prises étant en tonnes. Les nombres aléatoires des deux programmes diffèrent; chacune doit donc concorder à 2 % près, ou à cinq erreurs types si c’est davantage. Un écart plus grand signifie que les fichiers viennent d’exécutions différentes, ou que Leeway traite une option autrement.",
  },
  "agepro.risks.title": {
    en: "Range and risks by AGEPRO and by Leeway",
    fr: "Étendue et risques selon AGEPRO et selon Leeway",
  },
  "agepro.risks.why": {
    en: "Under the same harvest. Each program has its own random numbers, which move the ends of a range more than its middle.",
    fr: "Pour la même récolte. Chaque programme a ses propres nombres aléatoires, qui déplacent les extrémités d’une distribution plus que son centre.",
  },
  "agepro.risks.point": {
    en: "B{year}, {share:%} point (t)",
    fr: "B{year}, quantile de {share:%} (t)",
  },
  "agepro.risks.rebuild": {
    en: "Chance of {tonnes:figure} t in {year}, at an F of {F:4}",
    fr: "Probabilité d’atteindre {tonnes:figure} t en {year}, à une F de {F:4}",
  },
  "agepro.risks.pStar": {
    en: "Chance that F exceeds {F:4} in {year}, with {tonnes:figure} t",
    fr: "Probabilité que F dépasse {F:4} en {year}, avec {tonnes:figure} t",
  },
} satisfies Texts;
