// Stock Synthesis.

import type { Texts } from "./wording.ts";

export const ss3 = {
  "ss3.point": {
    en: "A point estimate, from the report alone.",
    fr: "Une estimation ponctuelle, tirée du seul rapport.",
  },
  "ss3.correlated": {
    en: "An approximation: biomass and recruits are drawn about the estimate, from the standard errors and correlations of the run's Hessian. M, steepness, growth and selectivity are held fixed.",
    fr: "Une approximation : la biomasse et les recrues sont tirées autour de l’estimation, d’après les erreurs-types et les corrélations de la hessienne. M, la pente, la croissance et la sélectivité restent fixes.",
  },
  "ss3.uncorrelated": {
    en: "An approximation: biomass and recruits are drawn about the estimate, from the standard errors in the report. Year classes are taken to be independent, as there is no covar.sso or .cor file. M, steepness, growth and selectivity are held fixed.",
    fr: "Une approximation : la biomasse et les recrues sont tirées autour de l’estimation, d’après les erreurs-types du rapport. Faute de fichier covar.sso ou .cor, les classes d’âge sont supposées indépendantes. M, la pente, la croissance et la sélectivité restent fixes.",
  },
  "ss3.chain": {
    en: "Each draw has its own numbers-at-age, M and stock-recruit curve, after a burn-in of {dropped}. All share the report's selectivity, weights and fecundity.",
    fr: "Chaque tirage a ses propres effectifs par âge, sa M et sa courbe stock-recrutement, après un rodage de {dropped}. Tous partagent la sélectivité, les poids et la fécondité du rapport.",
  },
  "ss3.growthEstimated": {
    en: "Growth or maturity is estimated, so the report's fecundity is scaled to give each draw's own spawning biomass.",
    fr: "La croissance ou la maturité étant estimée, la fécondité du rapport est mise à l’échelle pour donner la biomasse reproductrice de chaque tirage.",
  },
  "ss3.replay": {
    en: "Replay of Stock Synthesis's forecast against its output",
    fr: "Prévision de Stock Synthesis rejouée et ses sorties",
  },
  "ss3.replayExplained": {
    en: "Leeway takes the run's own catches, with its own recruitment deviations and its own division of F, from the first year's numbers-at-age. F is summed over the fleets here. A forecast of one year or none tests little, so the last past year is then replayed too. A gap in the first year's B means that the files come from different runs, that wtatage.ss_new is needed, or a slip in units. A later one means that the model has something that Leeway lacks, or that selectivity or weights differ between draws.",
    fr: "Leeway retire les prises du modèle, avec ses propres écarts de recrutement et sa propre répartition de F, à partir des effectifs de la première année. F est ici la somme sur les flottilles. Une prévision d’un an ou moins vérifie peu de chose; la dernière année passée est alors rejouée aussi. Un écart sur la B de la première année signale des fichiers d’exécutions différentes, l’absence de wtatage.ss_new ou une erreur d’unité. Un écart ultérieur signale une option que Leeway n’a pas, ou une sélectivité ou des poids qui varient d’un tirage à l’autre.",
  },
  "ss3.noReplay": {
    en: "The check against Stock Synthesis's forecast could not be made, as the chain's forecast is missing or is not numbers. Leeway's own projections do not rest on it.",
    fr: "La vérification par rapport à la prévision de Stock Synthesis n’a pas pu être faite, car celle de la chaîne manque ou n’est pas numérique. Les projections de Leeway n’en dépendent pas.",
  },
  "ss3.fromYearBefore": { en: "B{year}, from {before}", fr: "B{year}, à partir de {before}" },
  "ss3.points": {
    en: "Reference points against Stock Synthesis's",
    fr: "Points de référence et ceux de Stock Synthesis",
  },
  "ss3.pointsExplained": {
    en: "Medians. Leeway takes the run's own values, proxies included, and uses them under their usual names. Its own definition is the peak of long-term catch, with the biology and the division of F that it projects with. That differs where the run uses a proxy, or takes biology, selectivity or the fleets' F from other years.",
    fr: "Médianes. Leeway reprend les valeurs du modèle, approximations comprises, et les emploie sous leur nom habituel. Sa propre définition est le sommet des prises à long terme, avec la biologie et la répartition de F de ses projections. Elle en diffère quand le modèle emploie une valeur de substitution, ou prend la biologie, la sélectivité ou la F des flottilles d’autres années.",
  },
  "ss3.pointsUsed": { en: "Leeway", fr: "Leeway" },
  "ss3.pointsOwn": { en: "By Leeway's own definition", fr: "Selon la définition de Leeway" },
  "ss3.Fmsy": { en: "Fmsy", fr: "Frmd" },
  "ss3.basis": {
    en: "The run's F and its rule's catch against Leeway's",
    fr: "F et prise de la règle, selon le modèle et selon Leeway",
  },
  "ss3.basisExplained": {
    en: "At the estimate: F on the run's own measure at its own first catch, and the catch that the default rule gives in the first year that is not settled. They differ where the run fixes, caps or allocates some of that year's catch, or where its settings have changed since it was run.",
    fr: "À l’estimation : F selon la mesure du modèle pour sa première prise, et la prise que donne la règle par défaut la première année non encore fixée. Elles diffèrent si le modèle fixe, plafonne ou répartit une partie des prises de cette année-là, ou si ses réglages ont changé depuis son exécution.",
  },
  "ss3.ruleCatch": { en: "catch {year} by the rule", fr: "prises de {year} selon la règle" },
  "ss3.discards": {
    en: "{share:%} of the dead catch is discarded. The TAC here counts dead discards as well as landings, as the run's forecast does.",
    fr: "Les rejets font {share:%} des prises mortes. Le TAC compte ici les rejets morts en plus des débarquements, comme la prévision du modèle.",
  },
  "ss3.meanRecruits": {
    en: "As in the run's forecast, future recruits average {factor:2} times the unfished level, whatever the size of the stock. Its reference points still rest on the stock-recruit curve.",
    fr: "Comme dans la prévision du modèle, les recrues futures valent en moyenne {factor:2} fois le niveau non exploité, quelle que soit la taille du stock. Ses points de référence reposent toujours sur la courbe stock-recrutement.",
  },
  "ss3.scaledRecruits": {
    en: "As in the run's forecast, future recruits are about {factor:2} times the stock-recruit curve's.",
    fr: "Comme dans la prévision du modèle, les recrues futures valent environ {factor:2} fois celles de la courbe stock-recrutement.",
  },
  "ss3.steepness": {
    en: "The run's Beverton-Holt steepness is {h:3}, which cannot be above 1. Leeway takes 1, at the level of the run's own forecast recruits. Check the run before relying on it.",
    fr: "La pente de Beverton-Holt du modèle vaut {h:3}, alors qu’elle ne peut dépasser 1. Leeway prend 1, au niveau des recrues prévues par le modèle. Vérifiez le modèle avant de vous y fier.",
  },
  "ss3.wideErrors": {
    en: "The run's CV of current biomass is {cv:%}. It has hardly estimated the stock's size, and chances from so wide an error are rough at best.",
    fr: "Le CV de la biomasse actuelle est de {cv:%} dans ce modèle. La taille du stock est à peine estimée, et les probabilités tirées d’une erreur aussi large sont au mieux grossières.",
  },
  "ss3.noHessian": {
    en: "{file} has no standard errors, so this is the estimate alone, with no chances. Run the model with its Hessian, or state a CV for current biomass.",
    fr: "{file} n’a pas d’erreurs-types; il s’agit donc de la seule estimation, sans probabilités. Exécutez le modèle avec sa hessienne, ou indiquez un CV pour la biomasse actuelle.",
  },
  "ss3.otherCorrelations": {
    en: "{file} is incomplete or is of another run, so its correlations are not used.",
    fr: "{file} est incomplet ou vient d’une autre exécution; ses corrélations ne sont donc pas utilisées.",
  },
  "ss3.noForecastSettings": {
    en: "Without Forecast-report.sso or forecast.ss, the run's control rule and settled catches are unknown. The default rule fishes at the forecast's full F, whatever the size of the stock.",
    fr: "Sans Forecast-report.sso ni forecast.ss, la règle de contrôle et les prises déjà fixées sont inconnues. La règle par défaut pêche à la pleine F de la prévision, quelle que soit la taille du stock.",
  },
  "ss3.mcmcReport": {
    en: "{file}: it comes from the MCMC run and has no forecast, so selectivity is averaged from its past years. The optimisation run's Report.sso is better.",
    fr: "{file} : il vient de l’exécution MCMC et n’a pas de prévision; la sélectivité est donc la moyenne de ses années passées. Le Report.sso de l’optimisation est préférable.",
  },
  "ss3.noDraws": {
    en: "{file}: it has no draws, as after an optimisation (Iter 0), so the posterior files in its folder are not used.",
    fr: "{file} : il n’a pas de tirages, comme après une optimisation (Iter 0); les fichiers a posteriori de son dossier ne sont donc pas utilisés.",
  },
  "ss3.notDraws": {
    en: "{file}: {count} lines are repeated headers or have Iter 0. They are not draws, and were dropped.",
    fr: "{file} : {count} lignes sont des en-têtes répétés ou ont Iter 0. Ce ne sont pas des tirages; elles ont été écartées.",
  },
  "ss3.missingDraws": {
    en: "{file} lacks {count} of the chain's iterations. Only the draws that all three files share are used.",
    fr: "Il manque {count} des itérations de la chaîne dans {file}. Seuls les tirages communs aux trois fichiers sont utilisés.",
  },
  "ss3.noLineEnd": {
    en: "{place}: the file has no final line end, so its last number may be cut off.",
    fr: "{place} : le fichier finit sans saut de ligne; son dernier nombre peut être tronqué.",
  },
} satisfies Texts;
