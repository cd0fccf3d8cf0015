// Uncertainty that the user states for a point estimate.

import type { Texts } from "./wording.ts";

export const approximation = {
  "approximation.statedCv": {
    en: "An approximation: its current biomass is then drawn with a CV of {cv:%}, as the user stated it. All else is held fixed, reference points too.",
    fr: "Une approximation : sa biomasse actuelle est ensuite tirée avec un CV de {cv:%}, indiqué par l’utilisateur. Tout le reste est fixe, y compris les points de référence.",
  },
  "approximation.cvRange": {
    en: "The CV of biomass is {cv}, which is out of range. Give a share above 0 and at most 2, such as 0.2 for 20%.",
    fr: "Le CV de la biomasse vaut {cv}, ce qui est hors limites. Donnez une part supérieure à 0 et d’au plus 2, comme 0,2 pour 20 %.",
  },
  "approximation.hasDraws": {
    en: "{place}: it has draws of its own, and a CV is only for a point estimate. Leave the CV out, or ask for the point estimate too.",
    fr: "{place} : il y a déjà des tirages, et un CV ne vaut que pour une estimation ponctuelle. Retirez le CV, ou demandez aussi l’estimation ponctuelle.",
  },
  "approximation.noEstimate": {
    en: "{place}: it holds draws, and no point estimate that Leeway can take alone. Import it as it is, or fit its mode.",
    fr: "{place} : il contient des tirages, mais pas d’estimation ponctuelle que Leeway puisse prendre seule. Importez-le tel quel, ou ajustez son mode.",
  },
} satisfies Texts;
