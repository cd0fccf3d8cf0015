// The stock's own measures: its scale, its lines, and what it lacks. The French is model-made.

export const stockEn = {
  scales: {
    B100: "% of B100%",
    ofB100: (share: string) => `${share} of unfished (B100%)`,
    B0: "% of B0",
    ofB0: (share: string) => `${share} of B0`,
  },
  /** Of a threshold such as 0.2B0, where "unfished" would mean B100%. */
  ofB0: undefined as ((share: string) => string) | undefined,
  oneLine: (line: string) => `The assessment gives one level to stay above: ${line}.`,
  lineNames: { only: "Threshold (t)", limit: "Lower threshold (t)", upper: "Upper threshold (t)" },
  stated: "as stated",
  over: (value: string) => `over ${value}`,
  statusQuo: "Status quo F",
  noHistory: (year: number) =>
    `This assessment holds no history. It starts from the numbers of fish in ${year}, so the years shown are projected.`,
  noAges: "The model follows the stock's total weight and numbers, and has no ages.",
  firstYear: (year: number) => `As in ${year}; later years differ.`,
  projected: { R: "Projected recruitment", F: "Projected fishing rate" },
  yieldAxis: "Fishing, as a multiple of that at the peak",
  yieldBiomass: "Stock at that fishing",
  yieldAlt: (peak: string, biomass: string) =>
    `It peaks at about ${peak} a year, with the stock near ${biomass}. Each draw is lined up at its own peak.`,
  former:
    "This link was made before the stock's reference points were changed. It shows the figures as they were then.",
  useCurrent: "Show the current ones",
};

export const stockFr: typeof stockEn = {
  scales: {
    B100: "% de B100\u00a0%",
    ofB100: (share) => `${share} du niveau non exploité (B100\u00a0%)`,
    B0: "% de B0",
    ofB0: (share) => `${share} de B0`,
  },
  ofB0: undefined,
  oneLine: (line) => `L’évaluation donne un seul niveau à dépasser\u00a0: ${line}.`,
  lineNames: { only: "Seuil (t)", limit: "Seuil inférieur (t)", upper: "Seuil supérieur (t)" },
  stated: "valeur déclarée",
  over: (value) => `plus de ${value}`,
  statusQuo: "F du statu quo",
  noHistory: (year) =>
    `Cette évaluation ne contient aucun historique. Elle part des effectifs de ${year}; les années présentées sont donc projetées.`,
  noAges: "Le modèle suit le poids total et les effectifs du stock, sans distinguer les âges.",
  firstYear: (year) => `Valeurs de ${year}; les années suivantes diffèrent.`,
  projected: { R: "Recrutement projeté", F: "Intensité de pêche projetée" },
  yieldAxis: "Pêche, en multiple de celle du sommet",
  yieldBiomass: "Stock à cette pêche",
  yieldAlt: (peak, biomass) =>
    `Le sommet est d’environ ${peak} par an, pour un stock voisin de ${biomass}. Chaque tirage est aligné sur son propre sommet.`,
  former:
    "Ce lien date d’avant le changement des points de référence du stock. Il présente les chiffres d’alors.",
  useCurrent: "Voir les points actuels",
};
