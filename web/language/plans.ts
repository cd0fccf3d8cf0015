// Plans that mix F and catch, rules that see only an estimate, and their tuning. The French is
// model-made.

export const plansEn = {
  stepF: (F: string) => `F = ${F}`,
  stepKind: (year: number) => `Set ${year} by`,
  byCatch: "Catch",
  rateName: (name: string) => (name === "Fsq" ? "Status quo F" : name),
  settledF: (year: number) => `Settled F in ${year}`,
  noCurve: "There is no stock-recruit curve, and so no B0 and no MSY of Leeway's own.",
  recruitSources: {
    pool: "As the assessors assumed, future recruits are drawn from a fixed set of values, whatever the size of the stock.",
    respond:
      "As the assessors assumed, future recruits come from their own models, in which a smaller stock can give fewer.",
  },
  survivalNoise: "The numbers that survive each year vary at random, as the assessment estimated.",
  quotasByFleet: (shares: string) =>
    `A TAC is divided among the fleets by weight (${shares}), and an F by their shares of F.`,
};

export const plansFr: typeof plansEn = {
  stepF: (F) => `F = ${F}`,
  stepKind: (year) => `Fixer ${year} par`,
  byCatch: "Prises",
  rateName: (name) => (name === "Fsq" ? "F du statu quo" : name.replace("msy", "rmd")),
  settledF: (year) => `F déjà fixée de ${year}`,
  noCurve: "Il n’y a pas de courbe stock-recrutement, donc ni B0 ni RMD calculés par Leeway.",
  recruitSources: {
    pool: "Selon l’hypothèse de l’évaluation, les recrues futures sont tirées d’un ensemble fixe de valeurs, quelle que soit la taille du stock.",
    respond:
      "Selon l’hypothèse de l’évaluation, les recrues futures viennent de ses propres modèles, où un stock plus petit peut en donner moins.",
  },
  survivalNoise:
    "Les effectifs qui survivent chaque année varient au hasard, comme l’évaluation l’a estimé.",
  quotasByFleet: (shares) =>
    `Un TAC est réparti entre les flottilles selon le poids (${shares}), et une F, selon leurs parts de F.`,
};
