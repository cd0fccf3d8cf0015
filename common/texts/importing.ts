// How files were read, and the open format.

import type { Texts } from "./wording.ts";

export const importing = {
  "import.rebuilt": {
    en: "Rebuilt from the run's inputs and {draws} posterior draws, of which the first {dropped} were dropped as burn-in.",
    fr: "Reconstruit à partir des entrées du modèle et de {draws} tirages a posteriori, dont les {dropped} premiers ont été écartés (rodage).",
  },
  "import.droppedLater": {
    en: "A further burn-in of {dropped} was dropped afterwards.",
    fr: "Un rodage supplémentaire de {dropped} a été écarté par la suite.",
  },
  "import.noBurnIn": {
    en: "{file}: all {draws} draws are kept. ADMB's draws include burn-in: set one to drop it.",
    fr: "{file} : les {draws} tirages sont tous gardés. Ceux d’ADMB comprennent le rodage : indiquez-en un pour l’écarter.",
  },
  "import.grams": {
    en: "{file}: the heaviest fish weighs {heaviest:4} kg. If its weights are in grams, set the weight unit to g. Only numbers of fish depend on this; biomass, catch and risk do not.",
    fr: "{file} : le poisson le plus lourd pèse {heaviest:4} kg. Si les poids sont en grammes, choisissez le gramme comme unité. Seuls les effectifs en dépendent, et non la biomasse, les prises ou le risque.",
  },
  "open.source": { en: "Open format", fr: "Format ouvert" },
  "open.method": {
    en: "Draws read from draws.csv, after a burn-in of {dropped}.",
    fr: "Tirages lus dans draws.csv, après un rodage de {dropped}.",
  },
  "open.biomass.title": {
    en: "Spawning biomass from the numbers-at-age",
    fr: "Biomasse reproductrice d’après les effectifs par âge",
  },
  "open.biomass.stated": { en: "As stated", fr: "Déclaré" },
  "open.biomass.why": {
    en: "Numbers times weight times maturity should give the stated biomass in every draw. A gap usually means a slip in units: fish are in thousands, weights in kg and biomass in tonnes.",
    fr: "Effectifs, poids et maturité multipliés doivent donner la biomasse déclarée dans chaque tirage. Un écart signale en général une erreur d’unité : poissons en milliers, poids en kg et biomasse en tonnes.",
  },
  "open.biomass.far": {
    en: "{file}: the numbers-at-age give a spawning biomass of about {computed:3} t, but B[{year}] is about {stated:3}. Check the units: fish are in thousands, weights in kg and biomass in tonnes.",
    fr: "{file} : les effectifs par âge donnent une biomasse reproductrice d’environ {computed:3} t, mais B[{year}] vaut environ {stated:3}. Vérifiez les unités : poissons en milliers, poids en kg et biomasse en tonnes.",
  },
  "open.unconverged": {
    en: "The fit has not converged.",
    fr: "L’ajustement n’a pas convergé.",
  },
  "open.checkFailed": {
    en: "A check against the source failed.",
    fr: "Une vérification par rapport à la source a échoué.",
  },
} satisfies Texts;
