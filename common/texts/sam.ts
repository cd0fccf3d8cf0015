// Reading a SAM fit (core/programs/sam).

import type { Texts } from "./wording.ts";

export const sam = {
  "sam.otherProgram": {
    en: "{file}: it holds an object of {program}, which Leeway does not read. Of R's files it reads only SAM fits. Write the stock in Leeway's open format (stock.json with draws.csv, in docs/formats.md), which takes any model with ages.",
    fr: "{file} : il contient un objet {program}, que Leeway ne lit pas. Parmi les fichiers R, il ne lit que les ajustements SAM. Écrivez le stock dans le format ouvert de Leeway (stock.json et draws.csv, voir docs/formats.md), qui accepte tout modèle structuré par âge.",
  },
  "sam.noFit": {
    en: "{files}: there is no SAM fit here. Give the file in which the result of sam.fit() was saved, often model.RData. For another model, use Leeway's open format (docs/formats.md).",
    fr: "{files} : aucun ajustement SAM ne s’y trouve. Donnez le fichier où le résultat de sam.fit() a été enregistré, souvent model.RData. Pour un autre modèle, utilisez le format ouvert de Leeway (docs/formats.md).",
  },
  "sam.severalFits": {
    en: "There are several SAM fits: {fits}. Give the file of one alone, or name one with the command's --object.",
    fr: "Il y a plusieurs ajustements SAM : {fits}. Donnez le fichier d’un seul, ou nommez-en un avec l’option --object de la commande.",
  },
  "sam.noSuchFit": {
    en: "No SAM fit is called {name}. Choose among {fits}.",
    fr: "Aucun ajustement SAM ne s’appelle {name}. Choisissez parmi {fits}.",
  },
  "sam.tookUsualFit": {
    en: 'There are several SAM fits: {fits}. The one called "fit" was taken; the command\'s --object names another.',
    fr: "Il y a plusieurs ajustements SAM : {fits}. Celui qui s’appelle « fit » a été retenu; l’option --object de la commande en désigne un autre.",
  },
  "sam.unread": {
    en: "Another of R's files was left out. {why}",
    fr: "Un autre fichier R a été laissé de côté. {why}",
  },
  "sam.damaged": {
    en: "{file}: the fit's {part} is missing, or is not as SAM writes it. Save the whole result of sam.fit().",
    fr: "{file} : l’élément {part} de l’ajustement manque, ou n’est pas tel que SAM l’écrit. Enregistrez tout le résultat de sam.fit().",
  },
  "sam.unchecked": {
    en: "{file}: the fit has {what}. Leeway's projection has not been checked against such a fit, so it is not read. Write the stock in Leeway's open format (docs/formats.md).",
    fr: "{file} : l’ajustement a {what}. La projection de Leeway n’a pas été vérifiée pour un tel ajustement, qui n’est donc pas lu. Écrivez le stock dans le format ouvert de Leeway (docs/formats.md).",
  },
  "sam.fleets": { en: "several catch fleets", fr: "plusieurs flottilles de pêche" },
  "sam.noPlusGroup": {
    en: "no plus group (maxAgePlusGroup)",
    fr: "un dernier âge qui n’est pas un groupe plus (maxAgePlusGroup)",
  },
  "sam.corFlag": { en: "a corFlag of 3 or more", fr: "un corFlag de 3 ou plus" },
  "sam.seasons": { en: "seasons (seasonTimes)", fr: "des saisons (seasonTimes)" },
  "sam.setting": { en: "a {name} other than 0", fr: "un {name} différent de 0" },
  "sam.outsideYears": {
    en: "The forecast's {key} must lie from {first} to {last}, for this fit.",
    fr: "Pour cet ajustement, le réglage {key} de la prévision doit se situer de {first} à {last}.",
  },
  "sam.noCovariance": {
    en: "{file}: the fit has no usable covariance for its last state, so it is taken as a point estimate. Fit it again until its Hessian is positive definite, or state a CV.",
    fr: "{file} : l’ajustement n’a pas de covariance utilisable pour son dernier état; il est donc pris comme estimation ponctuelle. Refaites-le jusqu’à obtenir une hessienne définie positive, ou indiquez un CV.",
  },
  "sam.unconverged": {
    en: "SAM reports that this fit did not converge, or that its Hessian is not positive definite. Do not rely on its figures.",
    fr: "SAM indique que cet ajustement n’a pas convergé, ou que sa hessienne n’est pas définie positive. Ne vous fiez pas à ses chiffres.",
  },
  "sam.modelled": {
    en: "SAM modelled {table} in this fit. The projection takes its estimates without their uncertainty, so ranges are narrower than SAM's own would be.",
    fr: "SAM a modélisé {table} dans cet ajustement. La projection en prend les estimations sans leur incertitude; les intervalles sont donc plus étroits que ceux de SAM.",
  },
  "sam.cellFromAllYears": {
    en: "The fit's {table} has no value for age {age} in the averaging years, so the mean of all years stands in.",
    fr: "Dans l’ajustement, {table} n’a pas de valeur à l’âge {age} pour les années de la moyenne; la moyenne de toutes les années la remplace.",
  },
  "sam.cellIsZero": {
    en: "The fit's {table} has no value for age {age} in any year, so it is taken as 0.",
    fr: "Dans l’ajustement, {table} n’a de valeur à l’âge {age} pour aucune année; elle est donc mise à 0.",
  },
  "sam.drawn": {
    en: "Numbers and F at age in {year} are drawn together from the fit's covariance.",
    fr: "Les effectifs et F par âge en {year} sont tirés ensemble de la covariance de l’ajustement.",
  },
  "sam.point": {
    en: "Numbers and F at age in {year} are the fit's point estimates.",
    fr: "Les effectifs et F par âge en {year} sont les estimations ponctuelles de l’ajustement.",
  },
  "sam.biology": {
    en: "A year has its own biology where the fit holds it, and otherwise the mean of {first} to {last}.",
    fr: "Chaque année a sa propre biologie si l’ajustement la contient, et sinon la moyenne de {first} à {last}.",
  },
  "sam.selectivity": {
    en: "Later selectivity is that of the mean F of {first} to {last}.",
    fr: "La sélectivité ultérieure est celle du F moyen de {first} à {last}.",
  },
  "sam.resampled": {
    en: "From {year}, recruits are resampled from those of {first} to {last}.",
    fr: "À partir de {year}, les recrues sont rééchantillonnées parmi celles de {first} à {last}.",
  },
  "sam.geometricMean": {
    en: "From {year}, recruits are the geometric mean of {first} to {last}.",
    fr: "À partir de {year}, les recrues valent la moyenne géométrique de {first} à {last}.",
  },
  "sam.noise": {
    en: "Survival has the fit's own noise, and F has none.",
    fr: "La survie a le bruit de l’ajustement, et F n’en a aucun.",
  },
  "sam.noNoise": {
    en: "Neither survival nor F has any noise.",
    fr: "Ni la survie ni F n’ont de bruit.",
  },
  "sam.history": {
    en: "Past catches are those that the model fitted. The fit does not hold the assessors' forecast, so this is not the official one.",
    fr: "Les prises passées sont celles qu’ajuste le modèle. L’ajustement ne contient pas la prévision des évaluateurs; celle-ci n’est donc pas officielle.",
  },
  "sam.checked": {
    en: "Leeway's engine takes each of the fit's last years from its estimated numbers, at its estimated F.",
    fr: "Le moteur de Leeway reprend chacune des dernières années de l’ajustement à partir de ses effectifs estimés, à son F estimé.",
  },
  "sam.forecastUnused": {
    en: "The forecast settings were not used: they apply only when a SAM fit is imported.",
    fr: "Les réglages de prévision n’ont pas servi : ils ne valent qu’à l’importation d’un ajustement SAM.",
  },
} satisfies Texts;
