// Each term's name and its plain explanation. The French is model-made.

type Entry = [name: string, explanation: string];

export const glossaryEn = {
  tac: ["TAC", "Total allowable catch: the most that all fleets together may take in a year."],
  horizon: [
    "Horizon",
    "The year whose stock size the chances describe. The catch is taken in every year leading up to it.",
  ],
  biomass: [
    "Spawning biomass",
    "The total weight of the fish that are old enough to breed. It is the usual measure of a stock's size.",
  ],
  unfished: [
    "Unfished biomass (B0)",
    "How large the spawning stock would be, on average, if nobody fished it.",
  ],
  healthy: [
    "Healthy zone",
    "The stock is above the upper reference point, and can be fished at the full planned rate.",
  ],
  cautious: [
    "Cautious zone",
    "The stock is between the limit and the upper reference point. Fishing should ease so that it can grow.",
  ],
  critical: [
    "Critical zone",
    "The stock is below the limit reference point, where its ability to breed may be seriously harmed.",
  ],
  limit: [
    "Limit reference point",
    "The stock size to stay above. Below it lies the critical zone.",
  ],
  upper: ["Upper stock reference", "The stock size at which the healthy zone begins."],
  draws: [
    "Posterior draws",
    "The data fit many slightly different pictures of the stock. Each is a draw, and gives one possible future. A chance is the share of those futures in which something happens.",
  ],
  range: [
    "Middle estimate and ranges",
    "Half of the possible values lie above the middle estimate (the median) and half below. The darker band holds 50% of them, and the lighter one 90%.",
  ],
  futures: [
    "Single futures",
    "A few of the possible futures, drawn one by one. Each is bumpier than the smooth bands suggest.",
  ],
  error: [
    "Monte Carlo error",
    "How much a chance would wobble if the model were run again with new random draws. Smaller differences than this mean little.",
  ],
  shortfall: [
    "Catch falls short",
    "In these futures the fleets cannot take the whole TAC, even fishing as hard as the model allows. They still count in every chance.",
  ],
  recruitment: [
    "Recruitment",
    "The young fish that join the stock each year. It varies a great deal, and nobody can foresee it.",
  ],
  F: [
    "Fishing mortality (F)",
    "How hard the stock is fished. At F = 0.1, fishing takes about a tenth of the fish that the gear can catch each year.",
  ],
  u: ["Harvest rate (u)", "The share of the catchable fish that fishing takes in a year."],
  MSY: [
    "MSY",
    "Maximum sustainable yield: the largest catch that could be taken year after year if conditions never varied.",
  ],
  Bmsy: [
    "Bmsy",
    "The size at which the stock would settle if it were fished to give the maximum sustainable yield.",
  ],
  Fmsy: [
    "Fmsy",
    "The fishing mortality that gives the maximum sustainable yield. Fishing harder gives less catch in the long run.",
  ],
  spr: [
    "F40%",
    "The fishing mortality that leaves each young fish 40% of the breeding that it would manage with no fishing.",
  ],
  F01: [
    "F0.1",
    "The fishing mortality at which more effort adds only a tenth as much catch as the first boat did.",
  ],
  steepness: [
    "Steepness",
    "The share of normal recruitment that the stock still produces when it is down to a fifth of its unfished size.",
  ],
  selectivity: [
    "Selectivity and maturity",
    "Selectivity is how easily the gear catches fish of each age; maturity is the share that can breed. If maturity comes first, fish get to spawn before they are caught.",
  ],
  phase: [
    "Phase (Kobe) plot",
    "Stock size against fishing pressure, year by year. The lower right is safest: a large stock, lightly fished.",
  ],
  rule: ["Harvest rule", "An agreed formula that sets each year's TAC from the size of the stock."],
  variability: [
    "Catch variability",
    "The average change in catch from one year to the next, as a share of the average catch.",
  ],
  closure: [
    "Chance of closure",
    "The chance that the plan calls for no fishing in at least one year.",
  ],
  rebuild: [
    "Years to rebuild",
    "How long until the stock is at least as likely as not to be in the healthy zone.",
  ],
  run: [
    "Model run",
    "One version of the assessment, with its own assumptions. Pooling mixes the runs' futures in proportion to their weights.",
  ],
} satisfies Record<string, Entry>;

export type TermId = keyof typeof glossaryEn;

export const glossaryFr: Record<TermId, Entry> = {
  tac: [
    "TAC",
    "Total autorisé des captures : le maximum que toutes les flottilles réunies peuvent prendre en un an.",
  ],
  horizon: [
    "Horizon",
    "L’année dont les probabilités décrivent la taille du stock. Les prises ont lieu chaque année d’ici là.",
  ],
  biomass: [
    "Biomasse reproductrice",
    "Le poids total des poissons en âge de se reproduire. C’est la mesure habituelle de la taille d’un stock.",
  ],
  unfished: [
    "Biomasse non exploitée (B0)",
    "La taille moyenne qu’aurait le stock reproducteur si personne ne le pêchait.",
  ],
  healthy: [
    "Zone saine",
    "Le stock est au-dessus du point de référence supérieur et peut être pêché au plein taux prévu.",
  ],
  cautious: [
    "Zone de prudence",
    "Le stock est entre la limite et le point de référence supérieur. La pêche devrait diminuer pour le laisser croître.",
  ],
  critical: [
    "Zone critique",
    "Le stock est sous le point de référence limite, où sa capacité de reproduction risque d’être gravement atteinte.",
  ],
  limit: [
    "Point de référence limite",
    "La taille sous laquelle le stock ne doit pas tomber. En dessous commence la zone critique.",
  ],
  upper: [
    "Point de référence supérieur",
    "La taille du stock à partir de laquelle commence la zone saine.",
  ],
  draws: [
    "Tirages a posteriori",
    "Les données sont compatibles avec de nombreux portraits un peu différents du stock. Chacun est un tirage et donne un avenir possible. Une probabilité est la part de ces avenirs où un événement se produit.",
  ],
  range: [
    "Estimation médiane et plages",
    "La moitié des valeurs possibles est au-dessus de la médiane, l’autre en dessous. La bande foncée en contient 50 %, la bande claire 90 %.",
  ],
  futures: [
    "Exemples d’avenirs",
    "Quelques-uns des avenirs possibles, tracés un à un. Chacun est plus irrégulier que les bandes ne le laissent croire.",
  ],
  error: [
    "Erreur de Monte-Carlo",
    "La variation qu’aurait une probabilité si l’on relançait le modèle avec de nouveaux tirages. Les écarts plus petits veulent dire peu de chose.",
  ],
  shortfall: [
    "TAC non atteint",
    "Dans ces avenirs, les flottilles ne peuvent pas prendre tout le TAC, même en pêchant autant que le modèle le permet. Ils comptent quand même dans chaque probabilité.",
  ],
  recruitment: [
    "Recrutement",
    "Les jeunes poissons qui s’ajoutent au stock chaque année. Il varie beaucoup et personne ne peut le prévoir.",
  ],
  F: [
    "Mortalité par pêche (F)",
    "L’intensité de la pêche. À F = 0,1, la pêche prend chaque année environ le dixième des poissons que l’engin peut capturer.",
  ],
  u: ["Taux de récolte (u)", "La part des poissons capturables que la pêche prend en un an."],
  MSY: [
    "RMD",
    "Rendement maximal durable : la plus grande prise possible année après année si les conditions ne variaient jamais.",
  ],
  Bmsy: [
    "Brmd",
    "La taille à laquelle le stock se stabiliserait s’il était pêché au rendement maximal durable.",
  ],
  Fmsy: [
    "Frmd",
    "La mortalité par pêche qui donne le rendement maximal durable. Pêcher davantage donne moins de prises à long terme.",
  ],
  spr: [
    "F40 %",
    "La mortalité par pêche qui laisse à chaque jeune poisson 40 % de la reproduction qu’il aurait sans pêche.",
  ],
  F01: [
    "F0,1",
    "La mortalité par pêche à laquelle un effort de plus ne rapporte que le dixième de ce que rapportait le premier bateau.",
  ],
  steepness: [
    "Taux de variation",
    "La part du recrutement normal que le stock produit encore quand il est réduit au cinquième de sa taille non exploitée.",
  ],
  selectivity: [
    "Sélectivité et maturité",
    "La sélectivité est la facilité avec laquelle l’engin prend les poissons de chaque âge; la maturité est la part qui peut se reproduire. Si la maturité vient d’abord, les poissons fraient avant d’être pris.",
  ],
  phase: [
    "Diagramme de phase (Kobe)",
    "La taille du stock et la pression de pêche, année par année. Le coin inférieur droit est le plus sûr : un grand stock, peu pêché.",
  ],
  rule: [
    "Règle de pêche",
    "Une formule convenue qui fixe le TAC de chaque année d’après la taille du stock.",
  ],
  variability: [
    "Variabilité des prises",
    "La variation moyenne des prises d’une année à l’autre, en proportion de la prise moyenne.",
  ],
  closure: [
    "Probabilité de fermeture",
    "La probabilité que le plan exige l’arrêt de la pêche au moins une année.",
  ],
  rebuild: [
    "Années de rétablissement",
    "Le temps qu’il faut pour que le stock ait au moins une chance sur deux d’être dans la zone saine.",
  ],
  run: [
    "Variante du modèle",
    "Une version de l’évaluation, avec ses propres hypothèses. Le regroupement mêle les avenirs des variantes selon leurs poids.",
  ],
};
