// The words of the editor and the publisher, which load with them. The French is model-made.

import { language } from "./current.ts";
import { numberFormats } from "./numbers.ts";

const en = {
  editTitle: "Edit this assessment",
  apply: "Apply",
  publishNext: "Publish…",
  unsaved: "The changes are in this tab only. To keep them, save the assessment or publish it.",

  // Files
  whichFile: "Any of these could be the one to read. Which is it?",
  takeAll: "All of them, each as a run",
  chooseFiles: (count: number, aside: number) =>
    `Choose among the ${count} files${aside ? ` (${aside} set aside)` : ""}`,
  offerAll: "Tick them all",
  firstListed: (count: number) => `Only the first ${count} are listed.`,
  stored:
    "This is a stored assessment. To change its units, or to bring back dropped draws, open its original files.",
  furtherBurnIn: "Further draws to drop as burn-in",
  fitFirst:
    "These are a model's inputs, with no results. Open them by themselves to fit them, save the fit, and add that file.",
  orDrop: "or drop them here",

  // Names
  names: "Names",
  moreTexts: "Description, notes, credit, and their French",
  texts: {
    name: "The name",
    description: "Description",
    biomass_label: "What the biomass is called",
    notice: "A caution to show with every result",
    notes: "Notes",
    credit: "Credit",
  },
  inFrench: (label: string) => `${label}, in French`,

  // Management
  management: "Management",
  bases: { B0: "% of unfished", Bmsy: "% of the MSY level", absolute: "Biomass in t" },
  currentTac: "Current TAC",
  none: "none",
  defaultTable: "The default table",
  tableOnScreen: "Take the table that is on screen",
  tableByLeeway: "Leave it to Leeway",
  yearToAdd: "Another year",
  newOutcome: "Another outcome",
  addOutcome: "Add the outcome",
  outcomeHint: "Write it like B<0.4Bmsy, B<0.2B0, B<5000, F>Fmsy or any(B<0.2B0).",

  // Runs
  runs: "Runs",
  runsLead: "Further runs of the same stock can be compared with the first, or pooled by weight.",
  runName: (number: number) => `Name of run ${number}`,
  runWeight: (number: number) => `Weight of run ${number}`,
  howRead: (origin: string) => `How ${origin} was read`,
  addFolder: "Add a run's folder…",
  addFiles: "Add a run's files…",

  // The preview
  preview: "Preview",
  previewLead: "Are these the sizes that you know?",
  previewNeedsUnit: "Choose the unit to see the figures.",
  noPreview: "There are no figures with these choices.",
  working: "Calculating…",
  firstRun: (name: string) => `These are the first run's: ${name}.`,
  history: (first: number, last: number) =>
    `Spawning biomass from ${first} to ${last}, against the reference points`,
  catchIn: (year: number) => `Catch in ${year}`,
  biomassIn: (year: number, isUnfished: boolean) =>
    `Spawning biomass in ${year}${isUnfished ? ", if none is caught" : ""}`,
  eggs: (count: string) => `${count} (eggs)`,
  limit: "Limit",
  upper: "Upper reference",
  tableRows: "TACs in the table",
  range: (lowest: string, highest: string) => `${lowest} to ${highest}`,
  draws: "Draws",

  // Publishing
  publishTitle: "Publish",
  publishLead:
    "A website goes on any static host. One HTML file opens with no server, from an e-mail or a USB stick. Either is made in your browser, and holds the whole assessment, which its readers can save.",
  siteTitle: "Title of the site",
  siteNotes: "Notes at the foot of every page",
  linkName: "The stock's name in links",
  linkNameNote: (id: string) =>
    `Links will have stock=${id}. Keep it when you update the assessment, and old links will still work.`,
  otherStocks: "Other stocks on the same site",
  addStocks: "Add .leeway files…",
  onlyStored: "Only .leeway files can be added here. Open the other stock first, and save it.",
  repeatedId: (id: string) => `Two stocks would be named ${id} in links. Rename one.`,
  downloadSite: "Download the website (zip)",
  downloadSingle: "Download one HTML file",
  making: "Making it…",
  made: {
    site: (name: string, size: string) =>
      `${name} (${size} MB) is in your downloads. Unzip it, and copy its files to your host.`,
    single: (name: string, size: string) =>
      `${name} (${size} MB) is in your downloads. Open it in a browser, or send it on.`,
  },
};

const fr: typeof en = {
  editTitle: "Modifier cette évaluation",
  apply: "Appliquer",
  publishNext: "Publier…",
  unsaved:
    "Les modifications ne valent que dans cet onglet. Pour les garder, enregistrez l’évaluation ou publiez-la.",

  whichFile: "Chacun de ces fichiers pourrait être le bon. Lequel faut-il lire?",
  takeAll: "Tous, chacun comme une variante",
  chooseFiles: (count, aside) =>
    `Choisir parmi les ${count} fichiers${aside ? ` (${aside} mis de côté)` : ""}`,
  offerAll: "Tout cocher",
  firstListed: (count) => `Seuls les ${count} premiers sont énumérés.`,
  stored:
    "C’est une évaluation enregistrée. Pour changer ses unités ou retrouver des tirages écartés, ouvrez ses fichiers d’origine.",
  furtherBurnIn: "Autres tirages à écarter (rodage)",
  fitFirst:
    "Ce sont les entrées d’un modèle, sans résultats. Ouvrez-les seules pour l’ajuster, enregistrez l’ajustement, puis ajoutez ce fichier.",
  orDrop: "ou déposez-les ici",

  names: "Noms",
  moreTexts: "Description, notes, sources, et leur traduction",
  texts: {
    name: "Le nom",
    description: "Description",
    biomass_label: "Nom de la biomasse",
    notice: "Mise en garde jointe à chaque résultat",
    notes: "Notes",
    credit: "Sources",
  },
  inFrench: (label) => `${label}, en français`,

  management: "Gestion",
  bases: { B0: "% du niveau non exploité", Bmsy: "% du niveau au RMD", absolute: "Biomasse en t" },
  currentTac: "TAC actuel",
  none: "aucun",
  defaultTable: "Le tableau par défaut",
  tableOnScreen: "Reprendre le tableau à l’écran",
  tableByLeeway: "Laisser Leeway choisir",
  yearToAdd: "Autre année",
  newOutcome: "Autre résultat",
  addOutcome: "Ajouter le résultat",
  outcomeHint: "Écrivez par exemple B<0.4Bmsy, B<0.2B0, B<5000, F>Fmsy ou any(B<0.2B0).",

  runs: "Variantes du modèle",
  runsLead:
    "D’autres variantes pour le même stock peuvent être comparées à la première, ou regroupées selon leur poids.",
  runName: (number) => `Nom de la variante ${number}`,
  runWeight: (number) => `Poids de la variante ${number}`,
  howRead: (origin) => `Lecture de ${origin}`,
  addFolder: "Ajouter le dossier d’une variante…",
  addFiles: "Ajouter les fichiers d’une variante…",

  preview: "Aperçu",
  previewLead: "Reconnaissez-vous ces ordres de grandeur?",
  previewNeedsUnit: "Choisissez l’unité pour voir les chiffres.",
  noPreview: "Ces choix ne donnent aucun chiffre.",
  working: "Calcul en cours…",
  firstRun: (name) => `Ce sont ceux de la première variante\u00a0: ${name}.`,
  history: (first, last) =>
    `Biomasse reproductrice de ${first} à ${last}, par rapport aux points de référence`,
  catchIn: (year) => `Prises de ${year}`,
  biomassIn: (year, isUnfished) =>
    `Biomasse reproductrice en ${year}${isUnfished ? ", sans aucune prise" : ""}`,
  eggs: (count) => `${count} (œufs)`,
  limit: "Limite",
  upper: "Référence supérieure",
  tableRows: "TAC du tableau",
  range: (lowest, highest) => `de ${lowest} à ${highest}`,
  draws: "Tirages",

  publishTitle: "Publier",
  publishLead:
    "Un site Web se dépose sur tout hébergeur statique. Un fichier HTML s’ouvre sans serveur, depuis un courriel ou une clé USB. L’un et l’autre sont produits dans votre navigateur et contiennent toute l’évaluation, que leurs lecteurs peuvent enregistrer.",
  siteTitle: "Titre du site",
  siteNotes: "Notes au bas de chaque page",
  linkName: "Nom du stock dans les liens",
  linkNameNote: (id) =>
    `Les liens porteront stock=${id}. Gardez ce nom en mettant l’évaluation à jour, et les anciens liens resteront valides.`,
  otherStocks: "Autres stocks du même site",
  addStocks: "Ajouter des fichiers .leeway…",
  onlyStored:
    "Seuls des fichiers .leeway peuvent être ajoutés ici. Ouvrez d’abord l’autre stock, puis enregistrez-le.",
  repeatedId: (id) => `Deux stocks s’appelleraient ${id} dans les liens. Renommez-en un.`,
  downloadSite: "Télécharger le site Web (zip)",
  downloadSingle: "Télécharger un fichier HTML",
  making: "Préparation…",
  made: {
    site: (name, size) =>
      `${name} (${size}\u00a0Mo) est dans vos téléchargements. Décompressez-le, puis copiez ses fichiers chez votre hébergeur.`,
    single: (name, size) =>
      `${name} (${size}\u00a0Mo) est dans vos téléchargements. Ouvrez-le dans un navigateur, ou transmettez-le.`,
  },
};

const WORDS = { en: { e: en, n: numberFormats("en") }, fr: { e: fr, n: numberFormats("fr") } };

/** Unlike the page's words, these are not fitted to the assessment that is open behind the dialog. */
export const editorWords = () => WORDS[language.value];
