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
    "F40%, F50% and the like",
    "The fishing mortality that leaves each young fish that share of the breeding that it would manage with no fishing.",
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
  dynamicB0: [
    "Biomass without fishing (dynamic B0)",
    "What the spawning stock would have been each year, with the same good and bad years but no fishing since the model's start.",
  ],
  OFL: ["OFL", "Overfishing limit: a year's catch above this is overfishing."],
  ABC: [
    "ABC",
    "Acceptable biological catch: the OFL less a margin for uncertainty. The TAC may not be set above it.",
  ],
  B35: [
    "B35% and B40%",
    "Those shares of the spawning biomass that average recruitment would give with no fishing (B100%). B40% is the Tier 3 target, below which its fishing rate is cut. B35% stands in for the biomass at MSY.",
  ],
  tier: [
    "Tier",
    "Which of the council's rules sets the OFL and ABC. Tier 1 needs a reliable MSY, and Tier 3 does not. With b, the stock is below its target and the rate is cut.",
  ],
  riskTable: [
    "Risk table",
    "The authors' concerns that the model leaves out. A level above 1 may justify an ABC below the maximum.",
  ],
  index: [
    "Index",
    "A survey's or fishery's measure of how many fish there are, which rises and falls with the stock.",
  ],
  residual: [
    "Residual",
    "How far an observation is from the model, in units of its expected error. Most should lie within 2, with no long runs on one side.",
  ],
  objective: [
    "Objective",
    "How badly the model fits its data and priors; the best fit makes it smallest. Only differences under the same data mean anything.",
  ],
  prior: [
    "Prior and posterior",
    "The prior is what was assumed about a quantity before the data, and the posterior what is believed after.",
  ],
  chains: [
    "Chains",
    "Separate random walks through the pictures of the stock that fit the data. If they agree, the draws can be trusted.",
  ],
  rhat: ["R-hat", "How much the chains differ from each other. It is 1 when they agree."],
  ess: [
    "Effective sample size (ESS)",
    "How many independent draws the chains are worth, since neighbouring ones resemble each other.",
  ],
  divergence: [
    "Divergence",
    "A step at which the sampler lost its way. Many of them mean that part of the posterior was missed.",
  ],
  retrospective: [
    "Retrospective",
    "The same model fitted without its last years of data, each such run being a peel. Mohn's rho is the average share by which the peels' last estimates exceed the full run's.",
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
    "F40 %, F50 %, etc.",
    "La mortalité par pêche qui laisse à chaque jeune poisson cette part de la reproduction qu’il aurait sans pêche.",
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
  dynamicB0: [
    "Biomasse sans pêche (B0 dynamique)",
    "Ce qu’aurait été le stock reproducteur chaque année, avec les mêmes bonnes et mauvaises années, mais sans pêche depuis le début du modèle.",
  ],
  OFL: ["OFL", "Limite de surpêche : une prise annuelle supérieure constitue de la surpêche."],
  ABC: [
    "ABC",
    "Prise biologique acceptable : l’OFL moins une marge d’incertitude. Le TAC ne peut pas la dépasser.",
  ],
  B35: [
    "B35 % et B40 %",
    "Ces parts de la biomasse reproductrice que donnerait le recrutement moyen sans pêche (B100 %). B40 % est la cible du niveau 3, sous laquelle son taux de pêche diminue. B35 % tient lieu de biomasse au RMD.",
  ],
  tier: [
    "Niveau",
    "La règle du conseil qui fixe l’OFL et l’ABC. Le niveau 1 exige un RMD fiable, mais pas le niveau 3. Avec b, le stock est sous sa cible et le taux est réduit.",
  ],
  riskTable: [
    "Tableau des risques",
    "Les préoccupations des auteurs dont le modèle ne tient pas compte. Un niveau supérieur à 1 peut justifier une ABC sous le maximum.",
  ],
  index: [
    "Indice",
    "Une mesure de l’abondance tirée d’un relevé ou de la pêche, qui monte et descend avec le stock.",
  ],
  residual: [
    "Résidu",
    "L’écart entre une observation et le modèle, en unités de son erreur attendue. La plupart devraient rester sous 2, sans longue série du même côté.",
  ],
  objective: [
    "Objectif",
    "Le désaccord du modèle avec ses données et ses lois a priori; le meilleur ajustement le minimise. Seuls les écarts à données égales ont un sens.",
  ],
  prior: [
    "A priori et a posteriori",
    "La loi a priori est ce qu’on supposait d’une quantité avant les données; la loi a posteriori, ce qu’on en pense après.",
  ],
  chains: [
    "Chaînes",
    "Des marches aléatoires distinctes parmi les portraits du stock compatibles avec les données. Si elles concordent, les tirages sont fiables.",
  ],
  rhat: ["R-chapeau", "L’écart entre les chaînes. Il vaut 1 quand elles concordent."],
  ess: [
    "Taille effective",
    "Le nombre de tirages indépendants que valent les chaînes, puisque les tirages voisins se ressemblent.",
  ],
  divergence: [
    "Divergence",
    "Un pas où l’échantillonneur s’est égaré. S’il y en a beaucoup, une partie de la loi a posteriori a été manquée.",
  ],
  retrospective: [
    "Analyse rétrospective",
    "Le même modèle ajusté sans ses dernières années de données. Le rho de Mohn est la part moyenne dont les dernières estimations de ces ajustements dépassent celles de l’ajustement complet.",
  ],
};
