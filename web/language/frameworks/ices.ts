// The catch options, and the fields for what a SAM fit does not hold. The French is model-made.

export const icesEn = {
  forecast: "Forecast",
  forecastNote:
    "A fit holds neither the forecast's settings nor reference points. The years start at SAM's own defaults; the working group's are in the stock annex.",
  averageYears: "Biology, mean of",
  recruitYears: "Recruits from",
  selectivityYears: "Selectivity, mean of",
  to: "to",
  lastYearOf: (range: string) => `${range}: last year`,
  ownSelectivity: "the last year",
  recruits: "Future recruits",
  recruitKinds: { resampled: "Resampled", "geometric-mean": "Geometric mean" },
  replaceLast: (year: number) => `Replace the recruits of ${year} too`,
  survivalNoise: "Noise on survival",
  intermediate: (year: number) => `Intermediate year, ${year}`,
  intermediateKinds: { none: "None", statusQuo: "Status quo F", F: "An F", catch: "A catch" },
  intermediateF: (year: number) => `F in ${year}`,
  intermediateCatch: (year: number) => `Catch in ${year}`,
  adviceYear: (year: number) => `The catch options are then for ${year}.`,
  pointsNote: "Copy these from the stock's latest advice. Leeway fills in none that is left empty.",
  before: "Before the advice year",
  yourPlan: "The plan in Outlook",
  download: "Download CSV",
  shares: "Changes and risks are shares: 0.1 is 10%.",
};

export const icesFr: typeof icesEn = {
  forecast: "Prévision",
  forecastNote:
    "Un ajustement ne contient ni les réglages de la prévision ni les points de référence. Les années proposées sont celles de SAM par défaut; celles du groupe de travail figurent dans l’annexe du stock.",
  averageYears: "Biologie, moyenne de",
  recruitYears: "Recrues de",
  selectivityYears: "Sélectivité, moyenne de",
  to: "à",
  lastYearOf: (range) => `${range}\u00a0: dernière année`,
  ownSelectivity: "la dernière année",
  recruits: "Recrues futures",
  recruitKinds: { resampled: "Rééchantillonnées", "geometric-mean": "Moyenne géométrique" },
  replaceLast: (year) => `Remplacer aussi les recrues de ${year}`,
  survivalNoise: "Bruit sur la survie",
  intermediate: (year) => `Année intermédiaire, ${year}`,
  intermediateKinds: {
    none: "Aucune",
    statusQuo: "F du statu quo",
    F: "Un F",
    catch: "Des prises",
  },
  intermediateF: (year) => `F en ${year}`,
  intermediateCatch: (year) => `Prises en ${year}`,
  adviceYear: (year) => `Les options de capture portent alors sur ${year}.`,
  pointsNote:
    "Reprenez ces valeurs du dernier avis sur le stock. Leeway ne remplit aucun champ laissé vide.",
  before: "Avant l’année de l’avis",
  yourPlan: "Le plan des perspectives",
  download: "Télécharger le CSV",
  shares: "Les variations et les risques sont des parts\u00a0: 0,1 vaut 10\u00a0%.",
};
