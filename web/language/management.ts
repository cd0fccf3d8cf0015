// Settled catches, official figures, kinds of uncertainty, and a stock's structure. The French is
// model-made.

type Entry = [name: string, explanation: string];

export const managementEn = {
  // Settled catches
  startsIn: "The plan starts in",
  settledIn: (year: number) => `Settled catch in ${year}`,
  settledCatches: "Settled catches",
  catchIn: (tonnes: string, year: number) => `${tonnes} in ${year}`,
  startsAfter: (catches: string, year: number) =>
    `Already settled: ${catches}. The plan starts in ${year}.`,
  replaces: (catches: string) =>
    `This plan replaces the assessment's settled catches (${catches}).`,
  changeSettled: "Change",
  keepSettled: "Keep them",

  // Official figures
  above: (name: string, year: number, tonnes: string) =>
    `This is above the ${year} ${name} of ${tonnes}`,
  consequences: {
    ABC: ", the most that the council may set",
    OFL: ": catching it would be overfishing",
  } as Record<string, string>,

  // Reference points and rules
  ownPoints: {
    Leeway_MSY: "Peak of Leeway's yield curve (t)",
    Leeway_Bmsy: "Biomass at the peak of Leeway's yield curve (t)",
    Leeway_Fmsy: "Fishing mortality at that peak",
  },
  B100: "Unfished biomass at mean recruitment, B100% (t)",
  lines: (limit: string, upper: string) =>
    `The limit, to stay above, is ${limit}. The upper reference point is ${upper}.`,
  ruleNamed: (points: string) => `the ${points} rule`,
  ramp: { name: "a ramp in F", shape: "A ramp in F" },
  shareOfF: "Share of the full F",

  // Approximate uncertainty
  approximateDraws: [
    "Approximate draws",
    "Pictures of the stock scattered around its best estimate, as widely as its stated uncertainty says. They stand in for a full analysis. Each gives one possible future, and a chance is the share of those in which something happens.",
  ] as Entry,
  heldFixed: "held fixed",
  eachApproximate: (draws: string, seed: number) =>
    `Each of the ${draws} approximate draws gives one future, with the same good and bad years under every catch (seed ${seed}).`,

  // No uncertainty
  futures: [
    "Recruitment futures",
    "The one estimate of the stock is projected many times, with different good and bad years. The values shown are the middle ones. They say nothing of how well the stock is known.",
  ] as Entry,
  outcome: (plan: string, size: string, when: string, zone: string) => [
    `${plan} the stock is projected to be `,
    size,
    ` ${when}, which is `,
    zone,
    ".",
  ],
  recruitmentOnly: (range: string) => `${range} (recruitment only)`,
  leads: {
    metrics:
      "Projected values, in place of chances. A ratio under 1 is below its threshold; the bad side is shaded. Pick a row to try it.",
    years: (condition: string) =>
      `Projected values by year, in place of chances. Shading marks the bad side of: ${condition}.`,
  },
  projected: (quantity: string) => `Projected ${quantity}`,
  ratio: (quantity: string, threshold: string) => `${quantity} ÷ ${threshold}`,
  ratioAxis: "Value ÷ threshold",
  ratioCurves: "Projected values against TAC",
  howOften: { never: "no", sometimes: "sometimes", mostly: "yes" },
  closure: ["Closure", "Whether the plan calls for no fishing in at least one year."] as Entry,
  fallsShort: (how: "sometimes" | "mostly", mean: string) =>
    `in ${how === "mostly" ? "most" : "some"} futures there are too few fish to take it all. The average catch is ${mean}.`,
  shareOfFutures: (condition: string) => `of recruitment futures with ${condition}`,
  valueAndRatio: (value: string, ratio: string) =>
    `projected ${value}, ${ratio} times the threshold`,
  noMargin:
    "The limits apply to recruitment alone, so this keeps no margin for error in the size of the stock.",
  stable: (tonnes: string, year: number, base: number) =>
    `Stable biomass: at ${tonnes} a year, the stock is projected to be as large in ${year} as in ${base}.`,
  neverStable: (year: number, base: number) =>
    `Stable biomass: even with no catch, the stock is projected to be smaller in ${year} than in ${base}.`,
  zoneChart: "Zone of the estimate",
  zone: "Zone",
  phaseAlt: (year: number, B: string, F: string) =>
    `In ${year}, biomass was ${B} times Bmsy, and fishing ${F} times Fmsy.`,
  onBound: (name: string) =>
    `${name} lies at the edge of the range searched, so it is poorly defined.`,

  // About
  structure: {
    seasons: (count: number, spawning: number) =>
      `The year has ${count} seasons, and the fish spawn in season ${spawning}.`,
    areas: (count: number, moves: boolean) =>
      `The stock lives in ${count} areas, ${moves ? "and fish move between them" : "and fish stay where they settle"}. Spawning biomass is their total.`,
    settlement: "Recruits settle during the year, and are fished from then on.",
    sharesOfF: (shares: string) =>
      `The fleets keep their shares of fishing mortality, so their shares of the catch move with the stock. These start near: ${shares}.`,
    summedCap: (cap: string) =>
      `The fleets together cannot fish harder than a summed F of ${cap}; a larger catch falls short.`,
    outside: (fleets: string) =>
      `Mortality from ${fleets} goes on whatever the TAC, and is outside it.`,
    discards: {
      dead: "The TAC counts all the fish that are killed, landed or discarded.",
      landed: "The TAC counts landings. Fish that are discarded and die come on top.",
    },
    changing: (first: number, last: number) =>
      `Growth, natural mortality or selectivity changes from ${first} to ${last}, as the assessment has it, and then stays.`,
    meanRecruits: (share: string) =>
      `As the assessors assumed, future recruitment varies around ${share} of its unfished level, whatever the size of the stock.`,
    scaledRecruits: (share: string) =>
      `As the assessors assumed, future recruitment is ${share} of what that gives.`,
    rule: (rule: string) => `The stock's own harvest rule is ${rule}.`,
  },

  // Importing
  uncertainty: "Uncertainty",
  uncertainties: { hessian: "From the Hessian", none: "The estimate alone", stated: "State a CV" },
  cv: "CV of current biomass",
  hessianFound: "There is no chain, and the model's standard errors were found.",
  framework: "Management framework",
  noFramework: "None: as the files have it",
  frameworkLines: "The framework's",
};

export const managementFr: typeof managementEn = {
  startsIn: "Le plan commence en",
  settledIn: (year) => `Prises déjà fixées de ${year}`,
  settledCatches: "Prises déjà fixées",
  catchIn: (tonnes, year) => `${tonnes} en ${year}`,
  startsAfter: (catches, year) => `Déjà fixé\u00a0: ${catches}. Le plan commence en ${year}.`,
  replaces: (catches) => `Ce plan remplace les prises déjà fixées de l’évaluation (${catches}).`,
  changeSettled: "Modifier",
  keepSettled: "Les garder",

  above: (name, year, tonnes) =>
    `C’est plus que ${/^[AEIOU]/.test(name) ? "l’" : "la valeur "}${name} de ${year} (${tonnes})`,
  consequences: {
    ABC: ", le maximum que le conseil peut fixer",
    OFL: "\u00a0: une telle prise serait de la surpêche",
  },

  ownPoints: {
    Leeway_MSY: "Sommet de la courbe de rendement de Leeway (t)",
    Leeway_Bmsy: "Biomasse au sommet de la courbe de Leeway (t)",
    Leeway_Fmsy: "Mortalité par pêche à ce sommet",
  },
  B100: "Biomasse non exploitée au recrutement moyen, B100\u00a0% (t)",
  lines: (limit, upper) =>
    `La limite, sous laquelle ne pas tomber, est ${limit}. Le point de référence supérieur est ${upper}.`,
  ruleNamed: (points) => `la règle ${points}`,
  ramp: { name: "une rampe de F", shape: "Rampe de F" },
  shareOfF: "Part de la pleine F",

  approximateDraws: [
    "Tirages approchés",
    "Des portraits du stock dispersés autour de sa meilleure estimation, selon l’incertitude annoncée. Ils tiennent lieu d’analyse complète. Chacun donne un avenir possible, et une probabilité est la part de ces avenirs où un événement se produit.",
  ],
  heldFixed: "valeur fixe",
  eachApproximate: (draws, seed) =>
    `Chacun des ${draws} tirages approchés donne un avenir, avec les mêmes bonnes et mauvaises années pour toutes les prises (germe ${seed}).`,

  futures: [
    "Avenirs de recrutement",
    "L’unique estimation du stock est projetée de nombreuses fois, avec différentes bonnes et mauvaises années. Les valeurs affichées sont les médianes. Elles ne disent rien de la précision de l’évaluation.",
  ],
  outcome: (plan, size, when, zone) => [
    `${plan}, le stock projeté est à `,
    size,
    ` ${when}, soit `,
    zone,
    ".",
  ],
  recruitmentOnly: (range) => `${range} (recrutement seul)`,
  leads: {
    metrics:
      "Valeurs projetées, au lieu de probabilités. Un rapport inférieur à 1 est sous son seuil; le mauvais côté est foncé. Choisissez une ligne pour l’essayer.",
    years: (condition) =>
      `Valeurs projetées par année, au lieu de probabilités. Le foncé marque le mauvais côté de\u00a0: ${condition}.`,
  },
  projected: (quantity) => `Projection\u00a0: ${quantity}`,
  ratio: (quantity, threshold) => `${quantity} ÷ ${threshold}`,
  ratioAxis: "Valeur ÷ seuil",
  ratioCurves: "Valeurs projetées selon le TAC",
  howOften: { never: "non", sometimes: "parfois", mostly: "oui" },
  closure: ["Fermeture", "Indique si le plan interdit la pêche au moins une année."],
  fallsShort: (how, mean) =>
    `dans ${how === "mostly" ? "la plupart des" : "certains"} avenirs, il y a trop peu de poissons. La prise moyenne est de ${mean}.`,
  shareOfFutures: (condition) => `des avenirs de recrutement\u00a0: ${condition}`,
  valueAndRatio: (value, ratio) => `projection de ${value}, soit ${ratio} fois le seuil`,
  noMargin:
    "Les limites ne portent que sur le recrutement; il ne reste donc aucune marge pour une erreur sur la taille du stock.",
  stable: (tonnes, year, base) =>
    `Biomasse stable\u00a0: à ${tonnes} par an, le stock projeté est aussi grand en ${year} qu’en ${base}.`,
  neverStable: (year, base) =>
    `Biomasse stable\u00a0: même sans prise, le stock projeté est plus petit en ${year} qu’en ${base}.`,
  zoneChart: "Zone de l’estimation",
  zone: "Zone",
  phaseAlt: (year, B, F) =>
    `En ${year}, la biomasse valait ${B} fois Brmd, et la pêche ${F} fois Frmd.`,
  onBound: (name) =>
    `${name}\u00a0: la valeur est à la borne de la plage explorée; elle est mal définie.`,

  structure: {
    seasons: (count, spawning) =>
      `L’année compte ${count} saisons, et le frai a lieu pendant la saison ${spawning}.`,
    areas: (count, moves) =>
      `Le stock occupe ${count} secteurs, ${moves ? "entre lesquels les poissons se déplacent" : "et les poissons restent là où ils s’établissent"}. La biomasse reproductrice en est le total.`,
    settlement: "Les recrues s’établissent en cours d’année, et sont pêchées dès lors.",
    sharesOfF: (shares) =>
      `Les flottilles gardent leurs parts de la mortalité par pêche; leurs parts des prises varient donc avec le stock. Au départ, environ\u00a0: ${shares}.`,
    summedCap: (cap) =>
      `Ensemble, les flottilles ne peuvent dépasser une somme des F de ${cap}; au-delà, le TAC n’est pas atteint.`,
    outside: (fleets) =>
      `La mortalité due à ${fleets} continue quel que soit le TAC, et n’en fait pas partie.`,
    discards: {
      dead: "Le TAC compte tous les poissons tués, débarqués ou rejetés.",
      landed: "Le TAC compte les débarquements. Les rejets morts s’y ajoutent.",
    },
    changing: (first, last) =>
      `La croissance, la mortalité naturelle ou la sélectivité varie de ${first} à ${last}, selon l’évaluation, puis reste stable.`,
    meanRecruits: (share) =>
      `Selon l’hypothèse de l’évaluation, le recrutement futur varie autour de ${share} de son niveau non exploité, quelle que soit la taille du stock.`,
    scaledRecruits: (share) =>
      `Selon l’hypothèse de l’évaluation, le recrutement futur vaut ${share} de cette valeur.`,
    rule: (rule) => `La règle de pêche propre au stock est ${rule}.`,
  },

  uncertainty: "Incertitude",
  uncertainties: {
    hessian: "D’après la hessienne",
    none: "L’estimation seule",
    stated: "Déclarer un CV",
  },
  cv: "CV de la biomasse actuelle",
  hessianFound: "Il n’y a pas de chaîne; les erreurs types du modèle ont été trouvées.",
  framework: "Cadre de gestion",
  noFramework: "Aucun\u00a0: selon les fichiers",
  frameworkLines: "Ceux du cadre",
};
