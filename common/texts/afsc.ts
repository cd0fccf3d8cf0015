// The Alaska Fisheries Science Center's programs: fm, spm and goa_atf.

import type { Texts } from "./wording.ts";

export const afsc = {
  "afsc.program": {
    en: "{name} (Alaska Fisheries Science Center)",
    fr: "{name} (Centre des sciences halieutiques de l’Alaska)",
  },
  "afsc.official": { en: "Official method", fr: "Méthode officielle" },
  "spm.method": {
    en: "A point estimate, carried through its first year's catch.",
    fr: "Une estimation ponctuelle, projetée jusqu’après les prises de sa première année.",
  },
  "spm.older": {
    en: "Its setup.dat is from an older version of spm. The reference points, ABC and OFL are worked out in the same way. The seven scenarios follow today's version, so they can differ from the run's own: scenarios 3 and 4, the use of fixed catches and the random numbers have changed over the years.",
    fr: "Son fichier setup.dat vient d’une ancienne version de spm. Les points de référence, l’ABC et l’OFL se calculent de la même façon. Les sept scénarios suivent la version actuelle et peuvent donc différer de ceux de l’exécution : les scénarios 3 et 4, l’emploi des prises fixées et les nombres aléatoires ont changé au fil des ans.",
  },
  "spm.older.females": {
    en: "It states a tier, so the recruits listed are taken as females alone. Check B100% against the run's SB0.",
    fr: "Il indique un niveau; les recrues listées sont donc prises pour les femelles seules. Comparez B100 % au SB0 de l’exécution.",
  },
  "spm.older.bothSexes": {
    en: "It states no tier, so the recruits listed are taken as both sexes together. Check B100% against the run's SB0.",
    fr: "Il n’indique aucun niveau; les recrues listées sont donc prises pour les deux sexes réunis. Comparez B100 % au SB0 de l’exécution.",
  },
  "spm.scenarios.title": {
    en: "Harvest scenarios by the official method and by Leeway's",
    fr: "Scénarios de récolte selon la méthode officielle et selon Leeway",
  },
  "spm.scenarios.why": {
    en: "Mean spawning biomass, in tonnes. The official program projects one point estimate, with inverse Gaussian recruitment that does not depend on the stock, and whose spread it overstates when its file lists females alone. Leeway projects each draw with the assessment's own recruitment, so the two part as new recruits mature.",
    fr: "Biomasse reproductrice moyenne, en tonnes. Le programme officiel projette une seule estimation, avec un recrutement gaussien inverse indépendant du stock, dont il surestime la dispersion quand son fichier ne donne que les femelles. Leeway projette chaque tirage avec le recrutement de l’évaluation; les deux s’écartent donc à mesure que les nouvelles recrues deviennent matures.",
  },
  "spm.scenarios.row": {
    en: "Scenario {scenario}, B{year}",
    fr: "Scénario {scenario}, B{year}",
  },
  "atf.advice": {
    en: "The ABC and OFL are Tier 3's, for the stock at this fit's mode. They are not the council's adopted figures, which come from a separate projection.",
    fr: "L’ABC et l’OFL sont celles du niveau 3, pour le stock au mode de cet ajustement. Ce ne sont pas les chiffres adoptés par le conseil, qui viennent d’une projection distincte.",
  },
  "atf.constant": {
    en: "The program's own figure is 18 higher than is shown here: its penalty on F30 never changes, and has no bearing on the fit.",
    fr: "Le chiffre du programme dépasse de 18 celui qui est donné ici : sa pénalité sur F30 ne change jamais et n’a aucun effet sur l’ajustement.",
  },
  "fm.noTier1": {
    en: "Tier 1 needs an estimated curve, an MSY and a positive definite Hessian. This fit lacks one of them, so its ABC and OFL are Tier 3's.",
    fr: "Le niveau 1 exige une courbe estimée, un RMD et une hessienne définie positive. L’un d’eux manque à cet ajustement; son ABC et son OFL sont donc celles du niveau 3.",
  },
  "fm.projection.title": {
    en: "Tier 1's projection against Leeway's",
    fr: "Projection du niveau 1 et celle de Leeway",
  },
  "fm.projection.why": {
    en: "In tonnes; Leeway's are medians. fm finds the fishing rate for the assumed catch with one selectivity and applies it with another, so it does not remove that catch. Leeway does. fm's Bmsy uses the mean selectivity of three years, and Leeway's that of the last.",
    fr: "En tonnes; les chiffres de Leeway sont des médianes. fm cherche le taux de pêche de la prise supposée avec une sélectivité et l’applique avec une autre; il ne retire donc pas cette prise, contrairement à Leeway. La Brmd de fm utilise la sélectivité moyenne de trois années, et celle de Leeway, la dernière.",
  },
  "fm.posterior.title": {
    en: "Tier 1 advice by the official method and from the posterior",
    fr: "Avis de niveau 1 selon la méthode officielle et selon la loi a posteriori",
  },
  "fm.posterior.column": { en: "Posterior", fr: "A posteriori" },
  "fm.posterior.why": {
    en: "The official ABC and OFL come from the mode and its Hessian, as if the harvest ratio at MSY and the biomass were lognormal about it. The posterior need not be: the ratio rests on the last three years' selectivity, which few age data constrain. The official figures are the advice; the others show how much they depend on that approximation.",
    fr: "L’ABC et l’OFL officielles viennent du mode et de sa hessienne, comme si le taux de récolte au RMD et la biomasse étaient log-normaux autour de lui. La loi a posteriori ne l’est pas forcément : ce taux dépend de la sélectivité des trois dernières années, que peu de données d’âge contraignent. Les chiffres officiels constituent l’avis; les autres montrent à quel point il dépend de cette approximation.",
  },
} satisfies Texts;
