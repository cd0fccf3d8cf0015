// Comparing options, and the briefing for the minutes. The French is model-made.

interface Span {
  from: number;
  to: number;
}

export const compareEn = {
  optionsTo: (count: number) =>
    `${["Options", "One option", "Two options", "Three options", "Four options", "Five options"][count]} to`,
  most: (letter: string) => `Option ${letter} catches most`,
  butHas: ", but has ",
  andHas: ", with ",
  andIs: ", and the stock is ",
  aRisk: (chance: string, state: string, year: number) =>
    `${/^(8\d?|11|18)%/.test(chance) ? "an" : "a"} ${chance} risk of being ${state} in ${year}`,
  spread: (state: string, year: number, low: string, high: string) =>
    `The risk of being ${state} in ${year} runs from ${low} to ${high}.`,
  add: "Add an option",
  onScreen: (plan: string) => `As under Outlook: ${plan}`,
  yearly: (share: string, falls: boolean) => `${share} ${falls ? "less" : "more"} each year`,
  likeLast: (years: number) => `Recruitment like the last ${years === 10 ? "ten" : years} years`,
  recentRecruits: (from: number) => `recruitment as since ${from}`,
  recruitsOf: ({ from, to }: Span) => `recruitment of ${from}–${to}`,
  after: (catches: string) => `after ${catches}`,
  sameTac: "The same TAC each year",
  whatIf: "What-if",
  notAdvice: "not advice",
  noFishing: "No fishing, for reference",
  rename: (name: string) => `Rename ${name}`,
  against: (reference: string) => `vs ${reference}`,
  since: (year: number) => `from ${year}`,
  riskIn: (year: number) => `Risk in ${year} of being…`,
  onTheWay: "On the way",
  inAnyYear: (state: string) => `${state} in any year`,
  zonesByYear: (first: number, last: number) =>
    first === last ? `zones in ${last}` : `zones, ${first} to ${last}`,
  actions: "Actions",
  lead: (years: string, base: number) =>
    `The catch is taken ${years}. The stock's change is from ${base}.`,
  more: "More measures",
  quantiles: (when: string, unit: string) => `Range of the stock ${when} (${unit})`,
  quantilesLead: "That share of the futures is below each figure",
  catchByYear: "Catch by year (t)",
  catchByYearLead: "The middle estimate of what is really taken",
  tradeOff: "Catch against risk",
  tradeOffAlt: "Each option's mean catch and its risk, beside the curve of constant TACs.",
  whichRisk: "Risk shown",
  anyTac: "Any constant TAC",
  meanCatchAxis: (years: string) => `Mean catch a year (t), ${years}`,
  save: "Save these options as a file",
  load: "Open saved options…",
  alreadyPinned: (letter: string) => `That is already option ${letter}.`,
  notOptions: (file: string) => `${file} is not a file of saved options, so nothing has changed.`,
  otherStock: (stock: string) => `Those options are for ${stock}. Open that stock first.`,
  otherData:
    "The assessment has changed since those options were saved, so their figures may differ.",
  noRoom: "That would make more than five options. Remove some first.",
};

export const compareFr: typeof compareEn = {
  optionsTo: (count) =>
    `${["Options", "Une option", "Deux options", "Trois options", "Quatre options", "Cinq options"][count]} d’ici`,
  most: (letter) => `L’option ${letter} pêche le plus`,
  butHas: ", mais a ",
  andHas: ", avec ",
  andIs: ", et le stock est ",
  aRisk: (chance, state, year) => `${chance} de risque d’être ${state} en ${year}`,
  spread: (state, year, low, high) =>
    `Le risque d’être ${state} en ${year} va de ${low} à ${high}.`,
  add: "Ajouter une option",
  onScreen: (plan) => `Comme sous Perspectives\u00a0: ${plan}`,
  yearly: (share, falls) => `${share} de ${falls ? "moins" : "plus"} par an`,
  likeLast: (years) => `Recrutement des ${years === 10 ? "dix" : years} dernières années`,
  recentRecruits: (from) => `recrutement depuis ${from}`,
  recruitsOf: ({ from, to }) => `recrutement de ${from}–${to}`,
  after: (catches) => `après ${catches}`,
  sameTac: "Le même TAC chaque année",
  whatIf: "Scénario",
  notAdvice: "pas un avis",
  noFishing: "Sans pêche, pour référence",
  rename: (name) => `Renommer ${name}`,
  against: (reference) => `Écart\u00a0: ${reference}`,
  since: (year) => `depuis ${year}`,
  riskIn: (year) => `Risque en ${year} d’être…`,
  onTheWay: "D’ici là",
  inAnyYear: (state) => `${state} au moins un an`,
  zonesByYear: (first, last) => (first === last ? `zones en ${last}` : `zones, ${first} à ${last}`),
  actions: "Actions",
  lead: (years, base) => `Les prises ont lieu ${years}. La variation du stock part de ${base}.`,
  more: "Autres mesures",
  quantiles: (when, unit) => `Plage du stock ${when} (${unit})`,
  quantilesLead: "Cette part des avenirs est sous chaque valeur",
  catchByYear: "Prises par année (t)",
  catchByYearLead: "L’estimation médiane de ce qui est réellement pêché",
  tradeOff: "Prises et risque",
  tradeOffAlt: "La prise moyenne et le risque de chaque option, avec la courbe des TAC constants.",
  whichRisk: "Risque affiché",
  anyTac: "Tout TAC constant",
  meanCatchAxis: (years) => `Prise annuelle moyenne (t), ${years}`,
  save: "Enregistrer ces options dans un fichier",
  load: "Ouvrir des options enregistrées…",
  alreadyPinned: (letter) => `C’est déjà l’option ${letter}.`,
  notOptions: (file) => `${file} n’est pas un fichier d’options; rien n’a changé.`,
  otherStock: (stock) => `Ces options concernent ${stock}. Ouvrez d’abord ce stock.`,
  otherData:
    "L’évaluation a changé depuis l’enregistrement de ces options; leurs chiffres peuvent différer.",
  noRoom: "Il y aurait plus de cinq options. Retirez-en d’abord.",
};

export const minutesEn = {
  question: "Question",
  answer: "Answer",
  status: "Status",
  asks: (plan: string, year: number) => `What happens to the stock by ${year} with ${plan}?`,
  compares: (year: number) => `How do these options compare by ${year}?`,
  solves: "What is the largest TAC within these limits on risk?",
  addNotes: "Add notes to the briefing…",
  notes: "Notes for the minutes",
  notesHint: "They are printed with the briefing, and are kept only until this page is closed.",
  print: "Print",
  link: "These figures, live",
  noTable: "This view has no table. Each chart's menu has its numbers.",
};

export const minutesFr: typeof minutesEn = {
  question: "Question",
  answer: "Réponse",
  status: "État",
  asks: (plan, year) => `Que devient le stock d’ici ${year} avec ${plan}?`,
  compares: (year) => `Comment ces options se comparent-elles d’ici ${year}?`,
  solves: "Quel est le plus grand TAC qui respecte ces limites de risque?",
  addNotes: "Annoter la note d’information…",
  notes: "Notes pour le procès-verbal",
  notesHint: "Elles sont imprimées avec la note, et gardées jusqu’à la fermeture de cette page.",
  print: "Imprimer",
  link: "Ces chiffres, en ligne",
  noTable: "Cette vue n’a pas de tableau. Le menu de chaque graphique donne ses chiffres.",
};
