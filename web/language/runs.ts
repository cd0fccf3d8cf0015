// Cautions that belong to one run, and how far the answer depends on the run. The French is
// model-made.

export const runsEn = {
  peel: "This is a retrospective test of the model, with the last years' data left out. It is not advice.",
  unconverged: "not converged",
  leftOutOfPool: (names: string) => `Left out because they have not converged: ${names}.`,
  seeGrid: "How much does the run matter?",
  grid: "The options in each model run",
  gridLead: (condition: string) =>
    `The chance of ${condition}. Each run is another way of modelling the same stock, so where the rows differ, the answer depends on the model.`,
  gridRatios:
    "A point estimate has no chances, and gives its biomass as a multiple (×) of that level.",
  today: "Today",
};

export const runsFr: typeof runsEn = {
  peel: "Il s’agit d’un test rétrospectif du modèle, sans les données des dernières années. Ce n’est pas un avis.",
  unconverged: "sans convergence",
  leftOutOfPool: (names) => `Écartées faute de convergence\u00a0: ${names}.`,
  seeGrid: "Quel est l’effet de la variante?",
  grid: "Les options selon chaque variante du modèle",
  gridLead: (condition) =>
    `Probabilité\u00a0: ${condition}. Chaque variante est une autre façon de modéliser le même stock; si les lignes diffèrent, la réponse dépend du modèle.`,
  gridRatios:
    "Une estimation ponctuelle n’a pas de probabilités\u00a0: sa biomasse est donnée en multiple (×) de ce niveau.",
  today: "Aujourd’hui",
};
