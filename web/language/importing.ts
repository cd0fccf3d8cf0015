// The words of the dialog that comes before an import. The French is model-made.

import { ROLES } from "../../common/import-log.ts";

export const importingEn = {
  programs: (names: string) => `Leeway also reads the files of ${names}.`,
  files: "The files that were read",
  roles: ROLES,
  leftOut: (count: number): string =>
    count === 1
      ? "This looks like a table, and is not used:"
      : "These look like tables, and are not used:",
  draws: (found: string, dropped: string, kept: string) =>
    `Draws found: ${found}. Dropped as burn-in: ${dropped}. Kept: ${kept}.`,
  point: "This is one estimate, with no posterior draws.",
  largest: (difference: string) => `the largest relative difference is ${difference}.`,
  stockName: "Name of the stock",
  fleetName: (number: number) => `Name of fleet ${number}`,
  defaults: "Leeway's defaults",
  points: { limit: "Limit reference point", upper: "Upper stock reference" },
  yourChoices: "Your choices",
  opening: "Opening…",
  notLoaded: "That part of the page could not be downloaded. Check your connection.",
  samples: "Raw samples: fish, tows and catch…",
  climate: "Climate and recruitment…",
  edit: "Edit this assessment…",
  publish: "Publish as a website…",
  linkNeedsFile:
    "The link does not contain this assessment, so its reader needs the same .leeway file. Send the file with it, or publish the assessment.",
  linkNeedsPage:
    "The link is to a file on this computer, so its reader needs the same HTML file. Only the part after # carries over.",
};

export const importingFr: typeof importingEn = {
  programs: (names) => `Leeway lit aussi les fichiers de ces programmes\u00a0: ${names}.`,
  files: "Les fichiers lus",
  roles: {
    names: "noms des fichiers d’entrée",
    data: "données",
    control: "réglages du modèle",
    projection: "réglages de la projection",
    report: "rapport",
    weights: "poids selon l’âge",
    description: "description du stock",
    draws: "tirages a posteriori",
    check: "sorties pour la vérification",
    catches: "prises",
    indices: "indices d’abondance",
    ages: "compositions par âge",
    covariances: "covariances des indices",
    correlations: "corrélations des estimations",
    fit: "modèle ajusté",
    lengths: "compositions par longueur",
    maturity: "maturité selon l’âge",
  },
  leftOut: (count) =>
    count === 1
      ? "Ce fichier semble être un tableau et n’est pas utilisé\u00a0:"
      : "Ces fichiers semblent être des tableaux et ne sont pas utilisés\u00a0:",
  draws: (found, dropped, kept) =>
    `Tirages trouvés\u00a0: ${found}. Écartés (rodage)\u00a0: ${dropped}. Gardés\u00a0: ${kept}.`,
  point: "C’est une seule estimation, sans tirages a posteriori.",
  largest: (difference) => `le plus grand écart relatif est de ${difference}.`,
  stockName: "Nom du stock",
  fleetName: (number) => `Nom de la flottille ${number}`,
  defaults: "Valeurs par défaut",
  points: { limit: "Point de référence limite", upper: "Point de référence supérieur" },
  yourChoices: "Vos choix",
  opening: "Ouverture…",
  notLoaded: "Cette partie de la page n’a pas pu être téléchargée. Vérifiez votre connexion.",
  samples: "Données brutes\u00a0: poissons, traits et prises…",
  climate: "Climat et recrutement…",
  edit: "Modifier cette évaluation…",
  publish: "Publier comme site Web…",
  linkNeedsFile:
    "Le lien ne contient pas cette évaluation\u00a0: pour le suivre, il faut le même fichier .leeway. Envoyez le fichier avec le lien, ou publiez l’évaluation.",
  linkNeedsPage:
    "Le lien mène à un fichier de cet ordinateur\u00a0: pour le suivre, il faut le même fichier HTML. Seule la partie après # est transposable.",
};
