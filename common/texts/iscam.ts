// iSCAM.

import type { Texts } from "./wording.ts";

export const iscam = {
  "iscam.layout2019": { en: "iSCAM (2019 file layout)", fr: "iSCAM (fichiers de 2019)" },
  "iscam.layoutOctober2022": {
    en: "iSCAM (October 2022 file layout)",
    fr: "iSCAM (fichiers d’octobre 2022)",
  },
  "iscam.layoutNovember2022": {
    en: "iSCAM (November 2022 file layout)",
    fr: "iSCAM (fichiers de novembre 2022)",
  },
  "iscam.delay.source": {
    en: "iSCAM's delay-difference model",
    fr: "Modèle à différences retardées d’iSCAM",
  },
  "iscam.delay.carried": {
    en: "The files have no numbers of fish. Leeway solves for them in the first year that it can, and carries numbers and biomass forward from there.",
    fr: "Les fichiers ne donnent pas les effectifs. Leeway les déduit dès la première année possible, puis fait avancer effectifs et biomasse.",
  },
  "iscam.delay.projection.title": {
    en: "Projection from the best fit against iSCAM's",
    fr: "Projection du meilleur ajustement et celle d’iSCAM",
  },
  "iscam.delay.projection.F": { en: "{tonnes} t, F{year}", fr: "{tonnes} t, F{year}" },
  "iscam.delay.projection.why": {
    en: "iSCAM's projection includes one random recruitment. Here Leeway takes that from the first row, and should then give the others. Its advice draws its own recruits.",
    fr: "La projection d’iSCAM comprend un recrutement aléatoire. Ici, Leeway le tire de la première ligne, et doit alors retrouver les autres. Ses avis reposent sur ses propres recrutements.",
  },
  "iscam.lostPhase": {
    en: "{file}: {gear} has selectivity type 6 and a positive phase. As in iSCAM, it is not estimated, and takes the first gear's curve. To use its own values, give it the phase -{number}.",
    fr: "{file} : {gear} a une sélectivité de type 6 et une phase positive. Comme dans iSCAM, elle n’est pas estimée et reprend la courbe du premier engin. Pour utiliser ses propres valeurs, donnez-lui la phase -{number}.",
  },
  "iscam.fromCsv": {
    en: "They were read from the CSV files, to six digits.",
    fr: "Ils ont été lus dans les fichiers CSV, à six chiffres.",
  },
  "iscam.notChecked": {
    en: "The import was not checked against it.",
    fr: "L’importation n’y a pas été comparée.",
  },
  "iscam.rebuilt.unchecked": {
    en: "The rebuilt biomass could not be checked against iSCAM's own. To check it, include the run's iscam_sbt_mcmc.csv and iscam_mcmc.csv.",
    fr: "La biomasse reconstruite n’a pas pu être comparée à celle d’iSCAM. Pour le faire, ajoutez iscam_sbt_mcmc.csv et iscam_mcmc.csv.",
  },
  "iscam.rebuilt.fromPsv": {
    en: "Leeway rebuilds each draw's population from the inputs and the .psv file.",
    fr: "Leeway reconstruit la population de chaque tirage à partir des entrées et du fichier .psv.",
  },
  "iscam.rebuilt.fromCsv": {
    en: "Leeway rebuilds each draw's population from the inputs and the CSV files, inferring from this biomass any cohort of the first years that they lack.",
    fr: "Leeway reconstruit la population de chaque tirage à partir des entrées et des fichiers CSV, en déduisant de cette biomasse les cohortes des premières années qui y manquent.",
  },
  "iscam.rebuilt.why": {
    en: "Its spawning biomass (tonnes) should match what iSCAM printed; if it does not, the files come from different runs or the run uses a feature that Leeway lacks.",
    fr: "Sa biomasse reproductrice (en tonnes) doit égaler celle d’iSCAM; sinon, les fichiers viennent d’exécutions différentes ou le modèle utilise une option que Leeway n’a pas.",
  },
  "iscam.msy.title": { en: "MSY against iSCAM's", fr: "RMD de Leeway et d’iSCAM" },
  "iscam.msy.why": {
    en: "Medians, in tonnes. Leeway finds the maximum of total yield at the fleets' exact catch shares. With one fleet iSCAM seeks the same point. With several, its solver stops at a higher fishing rate, beyond the peak, and so reports a lower MSY and Bmsy.",
    fr: "Médianes, en tonnes. Leeway trouve le maximum du rendement total aux parts exactes des flottilles. Avec une seule flottille, iSCAM cherche le même point. Avec plusieurs, son solveur s’arrête à une intensité de pêche plus forte, au-delà du sommet, et donne donc un RMD et une Brmd plus bas.",
  },
  "iscam.replay.title": {
    en: "Replay of iSCAM's projection against its output",
    fr: "Projection d’iSCAM rejouée et ses sorties",
  },
  "iscam.replay.row": { en: "{tonnes} t, B{year}", fr: "{tonnes} t, B{year}" },
  "iscam.replay.why": {
    en: "Leeway can repeat iSCAM's own projection, with its arithmetic and its random numbers. That replay serves only to explain iSCAM's figures; no advice comes from it.",
    fr: "Leeway peut rejouer la projection d’iSCAM, avec ses calculs et ses nombres aléatoires. Cela sert seulement à expliquer les chiffres d’iSCAM; aucun avis n’en découle.",
  },
  "iscam.table.title": {
    en: "Decision table by iSCAM's method and by Leeway's",
    fr: "Tableau de décision selon iSCAM et selon Leeway",
  },
  "iscam.table.method": { en: "iSCAM's method", fr: "Méthode d’iSCAM" },
  "iscam.table.repaired": { en: "iSCAM as repaired", fr: "iSCAM corrigé" },
  "iscam.table.draws": {
    en: "Probabilities from the same posterior draws.",
    fr: "Probabilités issues des mêmes tirages a posteriori.",
  },
  "iscam.table.2019": {
    en: "The 2019 program replaces the last year's estimated recruits with random ones, and builds its projection's stock-recruit curve without mortality before spawning. Leeway keeps the estimates and the fitted curve.",
    fr: "Le programme de 2019 remplace les recrues estimées de la dernière année par des recrues aléatoires, et construit sa courbe stock-recrutement sans la mortalité précédant le frai. Leeway garde les estimations et la courbe ajustée.",
  },
  "iscam.table.2022": {
    en: "The October 2022 program projects each sex separately and asks each for the whole catch, so it removes more than a row's stated catch and its risks are higher. Its authors repaired this in November 2022, by splitting the catch between the sexes in a fixed ratio. Leeway removes the stated catch, and lets selectivity divide it; that matters only at catches so large that fishing meets its cap.",
    fr: "Le programme d’octobre 2022 projette chaque sexe séparément et demande à chacun la totalité des prises; il retire donc plus que la prise indiquée et ses risques sont plus élevés. Ses auteurs l’ont corrigé en novembre 2022 en répartissant les prises entre les sexes selon un rapport fixe. Leeway retire la prise indiquée et laisse la sélectivité la répartir, ce qui ne compte que pour des prises assez fortes pour atteindre le plafond de pêche.",
  },
  "iscam.table.random": {
    en: "Leeway also has its own random recruitments, so small differences are Monte Carlo error.",
    fr: "Leeway a aussi ses propres recrutements aléatoires; les petits écarts relèvent donc de l’erreur de Monte-Carlo.",
  },
} satisfies Texts;
