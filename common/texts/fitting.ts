// Leeway's own fits: their methods, problems and warnings.

import type { Texts } from "./wording.ts";

export const fitting = {
  "fit.modelFile": { en: "Leeway's model file", fr: "Fichier de modèle de Leeway" },
  "fit.mode": {
    en: "Fitted by Leeway: the mode of the posterior alone.",
    fr: "Ajusté par Leeway : le mode de la loi a posteriori seulement.",
  },
  "fit.sampled": {
    en: "Fitted by Leeway: {draws} draws from {chains} NUTS chains of {iterations} iterations after warm-up, with seed {seed}.",
    fr: "Ajusté par Leeway : {draws} tirages de {chains} chaînes NUTS de {iterations} itérations après rodage, germe {seed}.",
  },
  "fit.francis": {
    en: "Rounds of Francis reweighting: {rounds}.",
    fr: "Repondérations de Francis : {rounds}.",
  },
  "fit.rounded": {
    en: "Draws are rounded to 4 digits.",
    fr: "Les tirages sont arrondis à 4 chiffres.",
  },
  "fit.held": {
    en: "These parameters have no effect on the fit, and keep their initial values: {names}.",
    fr: "Ces paramètres sont sans effet sur l’ajustement et gardent leur valeur initiale : {names}.",
  },
  "fit.onBound": {
    en: "At the mode, these are on a bound: {names}.",
    fr: "Au mode, ces paramètres sont sur une borne : {names}.",
  },
  "fit.fewDiverged": {
    en: "{count} of the sampler's iterations diverged, which is under 1%. A higher acceptance gives fewer.",
    fr: "Itérations divergentes : {count}, soit moins de 1 %. Un taux d’acceptation (acceptance) plus élevé en donne moins.",
  },
  "fit.hessian": {
    en: "The Hessian is not positive definite: this is no minimum, or the data do not determine some parameter.",
    fr: "La hessienne n’est pas définie positive : ce n’est pas un minimum, ou les données ne déterminent pas un paramètre.",
  },
  "fit.stoppedShort": {
    en: "The search for the mode stopped short, with a gradient of {gradient:2}.",
    fr: "La recherche du mode s’est arrêtée trop tôt, avec un gradient de {gradient:2}.",
  },
  "fit.onCap": {
    en: "The harvest rate is on its cap, so the fitted stock could not supply some year's catch.",
    fr: "Le taux de récolte atteint son plafond : le stock ajusté n’a pas pu fournir les prises d’une année.",
  },
  "fit.tooShort": {
    en: "The chains are too short to judge, or never moved.",
    fr: "Les chaînes sont trop courtes pour en juger, ou n’ont jamais bougé.",
  },
  "fit.rhat": {
    en: "The chains disagree: R-hat is {rhat:4} for {name}, above {limit}.",
    fr: "Les chaînes divergent entre elles : le R-chapeau de {name} vaut {rhat:4}, plus que {limit}.",
  },
  "fit.ess": {
    en: "The effective sample size is {ess} for {name}, below {limit}.",
    fr: "La taille effective de {name} est de {ess}, moins que {limit}.",
  },
  "fit.diverged": {
    en: "{count} of {iterations} iterations diverged.",
    fr: "{count} itérations sur {iterations} ont divergé.",
  },
  "fit.remedy.thin": {
    en: "Fit it again with longer chains: raise thin from {now} to {thin}.",
    fr: "Refaites l’ajustement avec des chaînes plus longues : portez l’espacement (thin) de {now} à {thin}.",
  },
  "fit.remedy.acceptance": {
    en: "Fit it again with smaller steps: raise acceptance from {now} to {acceptance}.",
    fr: "Refaites l’ajustement avec des pas plus courts : portez le taux d’acceptation (acceptance) de {now} à {acceptance}.",
  },
  "fit.remedy.model": {
    en: "No setting of the sampler is likely to help. The data may not determine {name}: consider a prior or a fixed value for it, under a recipe's parameters.",
    fr: "Aucun réglage de l’échantillonneur ne devrait suffire. Les données ne déterminent peut-être pas {name} : envisagez une loi a priori ou une valeur fixe, sous « parameters » dans une recette.",
  },
  "fit.starts.same": {
    en: "Of {starts} starts, {count} reached this optimum, and none a better minimum.",
    fr: "Départs ayant atteint cet optimum : {count} sur {starts}. Aucun n’a trouvé de meilleur minimum.",
  },
  "fit.starts.better": {
    en: "The first start stopped at a poorer optimum, higher by {gain:3}. The best of {starts} starts is used, which {count} reached. Where there are several optima, more starts may find a better one still.",
    fr: "Le premier départ s’est arrêté à un optimum moins bon, plus élevé de {gain:3}. Le meilleur des {starts} départs est retenu (atteint {count} fois). Quand il y a plusieurs optimums, davantage de départs peuvent en trouver un meilleur encore.",
  },
  "fit.starts.improper": {
    en: "One start went lower by {gain:3}, but to no proper minimum, and was passed over.",
    fr: "Un départ est descendu plus bas de {gain:3}, mais sans atteindre un vrai minimum; il a été écarté.",
  },
  "fit.starts.unweighted": { en: "Before reweighting: {text}", fr: "Avant repondération : {text}" },
  "fit.starts.reweighted": { en: "After reweighting: {text}", fr: "Après repondération : {text}" },
  "fit.noSuchParameter": {
    en: "the parameter {name}: the model has no such parameter. Choose from: {names}.",
    fr: "Le modèle n’a pas de paramètre {name}. Choisissez parmi : {names}.",
  },
} satisfies Texts;
