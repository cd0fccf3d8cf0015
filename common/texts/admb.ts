// What the programs written in AD Model Builder share, and Awatea.

import type { Texts } from "./wording.ts";

export const admb = {
  "admb.mode.title": {
    en: "Objective at the mode against the source's",
    fr: "Objectif au mode, selon la source et selon Leeway",
  },
  "admb.mode.why": {
    en: "The two should agree to 0.001, or to the digits that the source printed. If they do not, the source's .par file is from other inputs, or one of the two fits stopped at a poorer optimum, where the objective is higher.",
    fr: "Les deux doivent concorder à 0,001 près, ou aux chiffres imprimés par la source. Sinon, le fichier .par de la source vient d’autres entrées, ou l’un des ajustements s’est arrêté à un moins bon optimum, où l’objectif est plus élevé.",
  },
  "admb.objective": { en: "objective", fr: "objectif" },
  "admb.noObjective": {
    en: "{file}: it states no objective, so the fit was not checked against it.",
    fr: "{file} : aucun objectif n’y figure; l’ajustement n’y a donc pas été comparé.",
  },
  "admb.otherObjective": {
    en: "{file}: its objective is {source} and Leeway's is {own}. Check that it comes from these inputs.",
    fr: "{file} : son objectif est de {source} et celui de Leeway, de {own}. Vérifiez qu’il vient de ces entrées.",
  },
  "awatea.rebuilt.why": {
    en: "Leeway rebuilds each draw's population from the input file, its parameters and its recruits. Its spawning biomass (tonnes) should match spawbiom.pst; if it does not, the files come from different runs, or recruits.pst does not hold each year's age-1 fish of both sexes.",
    fr: "Leeway reconstruit la population de chaque tirage à partir du fichier d’entrée, de ses paramètres et de ses recrues. Sa biomasse reproductrice (en tonnes) doit égaler celle de spawbiom.pst; sinon, les fichiers viennent d’exécutions différentes ou recruits.pst ne contient pas les poissons d’âge 1 des deux sexes de chaque année.",
  },
  "admb.poorerOptimum": {
    en: "{file}: its objective of {source} is that of a poorer optimum, which Leeway also reached from the given initial values. Another start reached {own}, which is used. Fit with one start to reproduce the source.",
    fr: "{file} : son objectif de {source} est celle d’un optimum moins bon, que Leeway a aussi atteint depuis les valeurs initiales données. Un autre départ a atteint {own}, valeur retenue. Ajustez avec un seul départ pour reproduire la source.",
  },
} satisfies Texts;
