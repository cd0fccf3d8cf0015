// Files of versions 1 and 2 hold English sentences in place of keys. This is their French, which is
// model-made. The table is frozen: a new text gets a key in common/texts.

const LABELS = new Map([
  ["A point estimate, from the report alone.", "Une estimation ponctuelle, tirée du seul rapport."],
  [
    "Replay of Stock Synthesis's forecast against its output",
    "Prévision de Stock Synthesis rejouée et ses sorties",
  ],
  ["Rebuilt biomass against Awatea's own output", "Biomasse reconstruite et sorties d’Awatea"],
  ["Leeway's model file", "Fichier de modèle de Leeway"],
  ["Difference", "Écart"],
  ["Relative difference", "Écart relatif"],
  ["Official method", "Méthode officielle"],
  ["Posterior", "A posteriori"],
  [
    "Objective at the mode against the source's",
    "Objectif au mode, selon la source et selon Leeway",
  ],
  ["Tier 1's projection against Leeway's", "Projection du niveau 1 et celle de Leeway"],
  [
    "Harvest scenarios by the official method and by Leeway's",
    "Scénarios de récolte selon la méthode officielle et selon Leeway",
  ],
  [
    "Tier 1 advice by the official method and from the posterior",
    "Avis de niveau 1 selon la méthode officielle et selon la loi a posteriori",
  ],
  [
    "A point estimate, carried through its first year's catch.",
    "Une estimation ponctuelle, projetée jusqu’après les prises de sa première année.",
  ],
  ["Open format", "Format ouvert"],
  ["Published", "Publié"],
  ["As stated", "Déclaré"],
  ["iSCAM's method", "Méthode d’iSCAM"],
  ["iSCAM as repaired", "iSCAM corrigé"],
  ["Largest relative difference", "Plus grand écart relatif"],
  ["Rebuilt biomass against iSCAM's own output", "Biomasse reconstruite et sorties d’iSCAM"],
  ["MSY against iSCAM's", "RMD de Leeway et d’iSCAM"],
  ["Replay of iSCAM's projection against its output", "Projection d’iSCAM rejouée et ses sorties"],
  [
    "Decision table by iSCAM's method and by Leeway's",
    "Tableau de décision selon iSCAM et selon Leeway",
  ],
  [
    "Spawning biomass from the numbers-at-age",
    "Biomasse reproductrice d’après les effectifs par âge",
  ],
]);

/** Explanations are built from these parts. Each is known by its start and its end. */
const PASSAGES: [RegExp, string][] = [
  [/^Scenario (\d), /, "Scénario $1, "],
  [/^catch (\d+)$/, "prises de $1"],
  [
    /^Fitted by Leeway: the mode of the posterior alone\./,
    "Ajusté par Leeway : le mode de la loi a posteriori seulement.",
  ],
  [
    /^Fitted by Leeway: (\d+) draws from (\d+) NUTS chains of (\d+) .* seed (\d+)\./,
    "Ajusté par Leeway : $1 tirages de $2 chaînes NUTS de $3 itérations après rodage, germe $4.",
  ],
  [/Rounds of Francis reweighting: (\d+)\./, "Repondérations de Francis : $1."],
  [/Draws are rounded to 4 digits\./, "Les tirages sont arrondis à 4 chiffres."],
  [
    /^The chains disagree: R-hat is (\S+) for (.*), above (\S+)\.$/,
    "Les chaînes divergent entre elles : le R-chapeau de $2 vaut $1, plus que $3.",
  ],
  [
    /^The effective sample size is (\d+) for (.*), below (\d+)\./,
    "La taille effective de $2 est de $1, moins que $3.",
  ],
  [/^(\d+) of (\d+) iterations diverged\./, "$1 itérations sur $2 ont divergé."],
  [
    /^The chains are too short.*/,
    "Les chaînes sont trop courtes pour en juger, ou n’ont jamais bougé.",
  ],
  [
    /^The Hessian is not positive.*/,
    "La hessienne n’est pas définie positive : ce n’est pas un minimum, ou les données ne déterminent pas un paramètre.",
  ],
  [
    /^The search for the mode stopped short, with a gradient of (\S+)\.$/,
    "La recherche du mode s’est arrêtée trop tôt, avec un gradient de $1.",
  ],
  [
    /^The harvest rate is on its cap.*/,
    "Le taux de récolte atteint son plafond : le stock ajusté n’a pas pu fournir les prises d’une année.",
  ],
  [
    /^The two should agree to 0\.001\..*/,
    "Les deux doivent concorder à 0,001 près. Sinon, le fichier .par de la source vient d’autres entrées, ou l’un des ajustements s’est arrêté à un moins bon optimum, où l’objectif est plus élevé.",
  ],
  [
    /^In tonnes; Leeway's are medians\..*/,
    "En tonnes; les chiffres de Leeway sont des médianes. fm cherche le taux de pêche de la prise supposée avec une sélectivité et l’applique avec une autre; il ne retire donc pas cette prise, contrairement à Leeway. La Brmd de fm utilise la sélectivité moyenne de trois années, et celle de Leeway, la dernière.",
  ],
  [
    /^Mean spawning biomass, in tonnes\..*/,
    "Biomasse reproductrice moyenne, en tonnes. Le programme officiel projette une seule estimation, avec un recrutement gaussien inverse indépendant du stock, dont il surestime la dispersion quand son fichier ne donne que les femelles. Leeway projette chaque tirage avec le recrutement de l’évaluation; les deux s’écartent donc à mesure que les nouvelles recrues deviennent matures.",
  ],
  [
    /^The official ABC and OFL come from .*/,
    "L’ABC et l’OFL officielles viennent du mode et de sa hessienne, comme si le taux de récolte au RMD et la biomasse étaient log-normaux autour de lui. La loi a posteriori ne l’est pas forcément : ce taux dépend de la sélectivité des trois dernières années, que peu de données d’âge contraignent. Les chiffres officiels constituent l’avis; les autres montrent à quel point il dépend de cette approximation.",
  ],
  [
    /^Each draw has its own numbers-at-age, .* burn-in of (\d+)\. .* and fecundity\./,
    "Chaque tirage a ses propres effectifs par âge, sa M et sa courbe stock-recrutement, après un rodage de $1. Tous partagent la sélectivité, les poids et la fécondité du rapport.",
  ],
  [
    /Growth or maturity is estimated, .* spawning biomass\./,
    "La croissance ou la maturité étant estimée, la fécondité du rapport est mise à l’échelle pour donner la biomasse reproductrice de chaque tirage.",
  ],
  [
    /^Leeway takes the run's own forecast .* holds it constant\./,
    "Leeway retire les prises prévues par le modèle, avec ses propres écarts de recrutement, à partir des effectifs de la première année. Un écart sur la B de la première année signale des fichiers d’exécutions différentes ou une erreur d’unité. Un écart ultérieur signale que la biologie ou la sélectivité change pendant la prévision, ou d’un tirage à l’autre, là où Leeway la garde constante.",
  ],
  [
    /^Leeway rebuilds each draw's .* of both sexes\./,
    "Leeway reconstruit la population de chaque tirage à partir du fichier d’entrée, de ses paramètres et de ses recrues. Sa biomasse reproductrice (en tonnes) doit égaler celle de spawbiom.pst; sinon, les fichiers viennent d’exécutions différentes ou recruits.pst ne contient pas les poissons d’âge 1 des deux sexes de chaque année.",
  ],
  [/^(\S+ t, .+) in (\d{4})$/, "$1 en $2"],
  [/^iSCAM \(2019 file layout\)$/, "iSCAM (fichiers de 2019)"],
  [/^iSCAM \(October 2022 file layout\)$/, "iSCAM (fichiers d’octobre 2022)"],
  [/^iSCAM \(November 2022 file layout\)$/, "iSCAM (fichiers de novembre 2022)"],
  [
    /^Rebuilt from the run's inputs and (\d+) posterior draws, of which the first (\d+) were dropped as burn-in\./,
    "Reconstruit à partir des entrées du modèle et de $1 tirages a posteriori, dont les $2 premiers ont été écartés (rodage).",
  ],
  [
    /They were read from the CSV files, to six digits\./,
    "Ils ont été lus dans les fichiers CSV, à six chiffres.",
  ],
  [
    /^Draws read from draws\.csv, after a burn-in of (\d+)\./,
    "Tirages lus dans draws.csv, après un rodage de $1.",
  ],
  [
    /The rows give medians\. .* is (\S+); up to (\S+) is accepted\./,
    "Les lignes donnent des médianes. Le plus grand écart relatif d’un tirage est de $1; la tolérance est de $2.",
  ],
  [
    /^Leeway rebuilds each draw's .* that Leeway lacks\./,
    "Leeway reconstruit la population de chaque tirage à partir des entrées et des tirages enregistrés. Sa biomasse reproductrice (en tonnes) doit égaler celle d’iSCAM; sinon, les fichiers viennent d’exécutions différentes ou le modèle utilise une option que Leeway n’a pas.",
  ],
  [
    /^Medians, in tonnes\. .* lower MSY and Bmsy\./,
    "Médianes, en tonnes. Leeway trouve le maximum du rendement total aux parts exactes des flottilles. Avec une seule flottille, iSCAM cherche le même point. Avec plusieurs, son solveur s’arrête à une intensité de pêche plus forte, au-delà du sommet, et donne donc un RMD et une Brmd plus bas.",
  ],
  [
    /^Leeway can repeat iSCAM's .* no advice comes from it\./,
    "Leeway peut rejouer la projection d’iSCAM, avec ses calculs et ses nombres aléatoires. Cela sert seulement à expliquer les chiffres d’iSCAM; aucun avis n’en découle.",
  ],
  [
    /^Probabilities from the same posterior draws\./,
    "Probabilités issues des mêmes tirages a posteriori.",
  ],
  [
    /The 2019 program replaces .* the fitted curve\./,
    "Le programme de 2019 remplace les recrues estimées de la dernière année par des recrues aléatoires, et construit sa courbe stock-recrutement sans la mortalité précédant le frai. Leeway garde les estimations et la courbe ajustée.",
  ],
  [
    /The October 2022 program projects .* meets its cap\./,
    "Le programme d’octobre 2022 projette chaque sexe séparément et demande à chacun la totalité des prises; il retire donc plus que la prise indiquée et ses risques sont plus élevés. Ses auteurs l’ont corrigé en novembre 2022 en répartissant les prises entre les sexes selon un rapport fixe. Leeway retire la prise indiquée et laisse la sélectivité la répartir, ce qui ne compte que pour des prises assez fortes pour atteindre le plafond de pêche.",
  ],
  [
    /Leeway also has its own random .* error\./,
    "Leeway a aussi ses propres recrutements aléatoires; les petits écarts relèvent donc de l’erreur de Monte-Carlo.",
  ],
  [
    /^Numbers times weight .* biomass in tonnes\./,
    "Effectifs, poids et maturité multipliés doivent donner la biomasse déclarée dans chaque tirage. Un écart signale en général une erreur d’unité : poissons en milliers, poids en kg et biomasse en tonnes.",
  ],
];

export function storedInFrench(text: string): string {
  return (
    LABELS.get(text) ?? PASSAGES.reduce((result, [from, to]) => result.replace(from, to), text)
  );
}
