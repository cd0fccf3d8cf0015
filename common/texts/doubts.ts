// What does not make sense, with the likely slip and its remedy (core/plausibility).

import type { Texts } from "./wording.ts";

export const doubts = {
  "doubt.stock.abundant": {
    en: "Spawning biomass is about {ratio:figure} times B0, which no stock reaches. Numbers-at-age may be in fish where R0 is in thousands, or R0 in millions. Give both in thousands.",
    fr: "La biomasse reproductrice vaut environ {ratio:figure} fois B0, ce qu’aucun stock n’atteint. Les effectifs par âge sont peut-être en poissons alors que R0 est en milliers, ou R0 en millions. Donnez les deux en milliers.",
  },
  "doubt.stock.scarce": {
    en: "Spawning biomass is only about {ratio:2} times B0. Unless the stock is all but gone, R0 may be in fish where numbers-at-age are in thousands, or those in millions. Give both in thousands.",
    fr: "La biomasse reproductrice ne vaut qu’environ {ratio:2} fois B0. À moins que le stock ait presque disparu, R0 est peut-être en poissons alors que les effectifs par âge sont en milliers, ou ceux-ci en millions. Donnez les deux en milliers.",
  },
  "doubt.stock.B0": {
    en: "B0 is given as {stated:figure}, but R0, M, weight and maturity imply about {implied:figure}. One of them is probably in the wrong unit. Give fish in thousands, weights in kg and biomass in tonnes.",
    fr: "B0 vaut {stated:figure}, mais R0, M, le poids et la maturité donnent environ {implied:figure}. L’une de ces unités est sans doute erronée. Donnez les poissons en milliers, les poids en kg et la biomasse en tonnes.",
  },
  "doubt.stock.tiny": {
    en: "The whole stock, even unfished, is only about {tonnes:figure} t. Catches may be in kilotonnes, or have a point between thousands (1.174 for 1,174 t), or fish may be in millions. Give catches in tonnes, with no mark between thousands, and fish in thousands.",
    fr: "Le stock entier, même sans pêche, ne pèse qu’environ {tonnes:figure} t. Les prises sont peut-être en kilotonnes ou ont un point entre les milliers (1.174 pour 1 174 t), ou les poissons sont en millions. Donnez les prises en tonnes, sans séparateur de milliers, et les poissons en milliers.",
  },
  "doubt.stock.huge": {
    en: "Unfished, the stock would weigh about {tonnes:figure} t, which is beyond any real fishery. Catches may be in kg, weights in grams, or numbers in fish and not thousands. If the units are right, the model has not found the stock's size.",
    fr: "Sans pêche, le stock pèserait environ {tonnes:figure} t, bien plus que dans toute pêche réelle. Les prises sont peut-être en kg, les poids en grammes, ou les effectifs en poissons plutôt qu’en milliers. Si les unités sont bonnes, le modèle n’a pas trouvé la taille du stock.",
  },
  "doubt.stock.size": {
    en: "The whole stock weighs about {tonnes:figure} t, which does not suit its catches or any real fishery. Give fish in thousands, weights in kg and catches in tonnes.",
    fr: "Le stock entier pèse environ {tonnes:figure} t, ce qui ne cadre pas avec ses prises ou avec une pêche réelle. Donnez les poissons en milliers, les poids en kg et les prises en tonnes.",
  },
  "doubt.stock.smallCatch": {
    en: "The largest past catch, {caught:figure} t, is less than a thousandth of the unfished stock of about {tonnes:figure} t. Catches may be in kilotonnes, weights in grams, or numbers in fish: give tonnes, kg and thousands. If the units are right, the data do not show the stock's size.",
    fr: "Les plus fortes prises passées, {caught:figure} t, font moins d’un millième du stock non pêché, d’environ {tonnes:figure} t. Les prises sont peut-être en kilotonnes, les poids en grammes ou les effectifs en poissons : donnez des tonnes, des kg et des milliers. Si les unités sont bonnes, les données ne montrent pas la taille du stock.",
  },
  "doubt.stock.largeCatch": {
    en: "The largest past catch, {caught:figure} t, is far more than the whole stock of about {tonnes:figure} t. Catches may be in kg, or fish in millions. Give catches in tonnes and fish in thousands.",
    fr: "Les plus fortes prises passées, {caught:figure} t, dépassent de loin le stock entier, d’environ {tonnes:figure} t. Les prises sont peut-être en kg, ou les poissons en millions. Donnez les prises en tonnes et les poissons en milliers.",
  },
  "doubt.stock.heavy": {
    en: "The heaviest fish weighs {kg:figure} kg. Weights are probably in grams, which puts either the numbers of fish or the biomass out by a thousand. Give them in kg, or state the weight unit.",
    fr: "Le poisson le plus lourd pèse {kg:figure} kg. Les poids sont sans doute en grammes, ce qui fausse les effectifs ou la biomasse d’un facteur de mille. Donnez-les en kg, ou indiquez leur unité.",
  },
  "doubt.stock.light": {
    en: "The heaviest fish weighs only {kg:3} kg. Weights may be in tonnes, or have been divided by 1,000 twice. Give them in kg.",
    fr: "Le poisson le plus lourd ne pèse que {kg:3} kg. Les poids sont peut-être en tonnes, ou ont été divisés deux fois par 1 000. Donnez-les en kg.",
  },
  "doubt.stock.M": {
    en: "Natural mortality is at least {M:3} a year at every age, so hardly a fish would live for a year. If it is a percentage, give it as a rate, such as 0.05 for 5%.",
    fr: "La mortalité naturelle est d’au moins {M:3} par an à tout âge; presque aucun poisson ne vivrait un an. Si c’est un pourcentage, donnez un taux, comme 0.05 pour 5 %.",
  },
  "doubt.stock.F": {
    en: "Past fishing mortality is above 5 in most years, and reaches {F:3}. If it is a percentage, give it as a yearly rate, such as 0.2 for 20%.",
    fr: "La mortalité par pêche passée dépasse 5 la plupart des années et atteint {F:3}. Si c’est un pourcentage, donnez un taux annuel, comme 0.2 pour 20 %.",
  },
  "doubt.stock.catchStep": {
    en: "The catch goes from {before:figure} t to {after:figure} t in {year}, a thousandfold. Some years may be in another unit, or have a point between thousands (1.174 for 1,174 t). Give every year in tonnes.",
    fr: "Les prises passent de {before:figure} t à {after:figure} t en {year}, soit un facteur de mille. Certaines années sont peut-être dans une autre unité, ou ont un point entre les milliers (1.174 pour 1 174 t). Donnez chaque année en tonnes.",
  },
  "doubt.stock.policy": {
    en: "In the stock's settings: {text}",
    fr: "Dans les réglages du stock : {text}",
  },
  "doubt.cv.large": {
    en: "{series}: its cv is about {cv:3}, so the index has next to no weight in the fit. If that is a percentage, write {better}. If it is a standard error, divide it by the index.",
    fr: "{series} : son CV est d’environ {cv:3}; l’indice ne pèse donc presque rien dans l’ajustement. Si c’est un pourcentage, écrivez {better}. Si c’est une erreur type, divisez-la par l’indice.",
  },
  "doubt.cv.one": {
    en: "{series}: its cv in {year} is {cv:3}, so that year has next to no weight in the fit. If that is a percentage, write {better}.",
    fr: "{series} : son CV de {year} est de {cv:3}; cette année ne pèse donc presque rien dans l’ajustement. Si c’est un pourcentage, écrivez {better}.",
  },
  "doubt.cv.small": {
    en: "{series}: its cv is about {cv:3}, so the fit must follow the index almost exactly. It may be a variance, or have been divided by 100 twice. Give a share, such as 0.2 for 20%.",
    fr: "{series} : son CV est d’environ {cv:3}; l’ajustement doit donc suivre l’indice presque exactement. C’est peut-être une variance, ou il a été divisé deux fois par 100. Donnez une proportion, comme 0.2 pour 20 %.",
  },
  "doubt.indexStep": {
    en: "{series}: the index goes from {before:figure} to {after:figure} in {year}, a thousandfold. Some years may be in another unit, or have a point between thousands. Give every year in one unit.",
    fr: "{series} : l’indice passe de {before:figure} à {after:figure} en {year}, soit un facteur de mille. Certaines années sont peut-être dans une autre unité, ou ont un point entre les milliers. Donnez toutes les années dans la même unité.",
  },
  "doubt.catchesBelowIndex": {
    en: "{series}: the index averages {index:figure}, and the largest catch is only {caught:figure}. If the index is in tonnes, the catches may be a thousand times too small. Give them in tonnes, with no mark between thousands.",
    fr: "{series} : l’indice vaut en moyenne {index:figure}, et les plus fortes prises, seulement {caught:figure}. Si l’indice est en tonnes, les prises sont peut-être mille fois trop faibles. Donnez-les en tonnes, sans séparateur de milliers.",
  },
  "doubt.catchesAboveIndex": {
    en: "{series}: the index averages {index:figure}, and the largest catch is {caught:figure}. If the index is in tonnes, the catches may be in kg. Give them in tonnes.",
    fr: "{series} : l’indice vaut en moyenne {index:figure}, et les plus fortes prises, {caught:figure}. Si l’indice est en tonnes, les prises sont peut-être en kg. Donnez-les en tonnes.",
  },
  "doubt.selectivity": {
    en: "The selectivity of {gears} is estimated with no ages to inform it, so the advice rests on arbitrary values of: {names}. Check that the table of ages was read, or else fix these parameters, give them priors, or share another gear's curve.",
    fr: "La sélectivité de {gears} est estimée sans données d’âge; l’avis repose donc sur des valeurs arbitraires de : {names}. Vérifiez que le tableau des âges a été lu; sinon, fixez ces paramètres, donnez-leur des lois a priori ou reprenez la courbe d’un autre engin.",
  },
  "doubt.noTrend": {
    en: "The model has no ages and no index of more than one year, so no data inform the stock's size or trend. Check that those tables were read.",
    fr: "Le modèle n’a ni âges ni indice de plus d’une année; aucune donnée ne renseigne donc sur la taille ou la tendance du stock. Vérifiez que ces tableaux ont été lus.",
  },
  "doubt.runs": {
    en: 'The runs "{run}" and "{first}" may not measure the same thing. {why} Pool or compare only runs of one stock, in the same units.',
    fr: "Les variantes « {run} » et « {first} » ne mesurent peut-être pas la même chose. {why} Ne combinez et ne comparez que des variantes d’un même stock, dans les mêmes unités.",
  },
  "doubt.runs.eggs": {
    en: "One counts eggs, and the other tonnes.",
    fr: "L’une compte des œufs, et l’autre, des tonnes.",
  },
  "doubt.runs.sexes": {
    en: "One counts spawners of both sexes, and the other of one.",
    fr: "L’une compte les reproducteurs des deux sexes, et l’autre, d’un seul.",
  },
  "doubt.runs.label": {
    en: 'Their B is "{label}" and "{first}".',
    fr: "Leur B est « {label} » et « {first} ».",
  },
  "doubt.runs.size": {
    en: "The B0 of the one is about {ratio:figure} times that of the other.",
    fr: "La B0 de l’une vaut environ {ratio:figure} fois celle de l’autre.",
  },
  "doubt.runs.catches": {
    en: "The recent catches of the one are about {ratio:figure} times those of the other.",
    fr: "Les prises récentes de l’une valent environ {ratio:figure} fois celles de l’autre.",
  },
  "doubt.runs.F": {
    en: "They measure F in different ways.",
    fr: "Elles ne mesurent pas F de la même façon.",
  },
  "doubt.tonnes": { en: "{value:figure} t", fr: "{value:figure} t" },
  "doubt.eggs": {
    en: "{value:figure} in the source's unit of eggs",
    fr: "{value:figure} dans l’unité d’œufs de la source",
  },
  "doubt.threshold.far": {
    en: "{text} sets a threshold of {amount}, and B0 is about {B0}.",
    fr: "{text} fixe un seuil de {amount}, alors que B0 est d’environ {B0}.",
  },
  "doubt.threshold.farFromB": {
    en: "{text} sets a threshold of {amount}, and spawning biomass is now about {B}.",
    fr: "{text} fixe un seuil de {amount}, alors que la biomasse reproductrice est d’environ {B}.",
  },
  "doubt.threshold.share": {
    en: "For a share of B0, write {better}.",
    fr: "Pour une part de B0, écrivez {better}.",
  },
  "doubt.threshold.kt": {
    en: "If it is in kilotonnes, give it in tonnes.",
    fr: "S’il est en kilotonnes, donnez-le en tonnes.",
  },
  "doubt.threshold.kg": {
    en: "If it is in kg, give it in tonnes.",
    fr: "S’il est en kg, donnez-le en tonnes.",
  },
  "doubt.threshold.year": {
    en: "{text} sets a threshold of {amount}. For the biomass of that year, write B{year}.",
    fr: "{text} fixe un seuil de {amount}. Pour la biomasse de cette année-là, écrivez B{year}.",
  },
  "doubt.percentage": {
    en: "{text}: {value} is far above any usual value. If it is a percentage, write {better}.",
    fr: "{text} : {value} dépasse de loin toute valeur usuelle. Si c’est un pourcentage, écrivez {better}.",
  },
  "doubt.spr": {
    en: "{text} leaves less than 1% of the spawning biomass per recruit. You may have meant {better}%.",
    fr: "{text} laisse moins de 1 % de la biomasse reproductrice par recrue. Vous vouliez peut-être dire {better} %.",
  },
  "doubt.atMost": {
    en: "The limit allows a {chance:%} chance of {text}, so it hardly restrains the catch. For a risk of {better:%}, give that as the probability.",
    fr: "La limite admet une probabilité de {chance:%} pour {text}; elle ne restreint donc guère les prises. Pour un risque de {better:%}, donnez cette probabilité.",
  },
  "doubt.atLeast": {
    en: "The limit asks for only a {chance:%} chance of {text}, so it hardly restrains the catch. To be {better:%} sure of it, give that as the probability.",
    fr: "La limite n’exige qu’une probabilité de {chance:%} pour {text}; elle ne restreint donc guère les prises. Pour en être sûr à {better:%}, donnez cette probabilité.",
  },
  "doubt.catch.small": {
    en: "A catch of {caught} t is less than a thousandth of the stock of about {tonnes:figure} t. Catches are in tonnes: if this is in kilotonnes, write {better}.",
    fr: "Des prises de {caught} t font moins d’un millième du stock, d’environ {tonnes:figure} t. Les prises sont en tonnes : s’il s’agit de kilotonnes, écrivez {better}.",
  },
  "doubt.catch.large": {
    en: "A catch of {caught:figure} t is many times the whole stock of about {tonnes:figure} t. If it is in kg, give it in tonnes.",
    fr: "Des prises de {caught:figure} t font plusieurs fois le stock entier, d’environ {tonnes:figure} t. Si elles sont en kg, donnez-les en tonnes.",
  },
  "doubt.bias": {
    en: "A bias of {value} makes each estimate {times} times the stock. If {value} was meant as that ratio, write {better}.",
    fr: "Un biais de {value} porte chaque estimation à {times} fois le stock. Si {value} désignait ce rapport, écrivez {better}.",
  },
  "doubt.shareCaught": {
    en: "The what-if has {value} times the TAC caught. If that is a percentage, write {better}.",
    fr: "Dans ce scénario, {value} fois le TAC est pêché. Si c’est un pourcentage, écrivez {better}.",
  },
  "doubt.stock.cv": {
    en: "The uncertainty of current biomass is stated as a cv of {cv}, which is {cv:%}. If that is a percentage, write {better}.",
    fr: "L’incertitude de la biomasse actuelle est donnée par un CV de {cv}, soit {cv:%}. Si c’est un pourcentage, écrivez {better}.",
  },
  "doubt.unit.t": {
    en: "With the files' masses taken as tonnes, the whole unfished stock is only about {tonnes:figure} t. If they are in kilotonnes, set the unit of mass to kt.",
    fr: "Avec les masses des fichiers lues en tonnes, le stock entier non pêché ne pèse qu’environ {tonnes:figure} t. Si elles sont en kilotonnes, choisissez cette unité.",
  },
  "doubt.unit.kt": {
    en: "With the files' masses taken as kilotonnes, the whole unfished stock is about {tonnes:figure} t. If they are in tonnes, set the unit of mass to t.",
    fr: "Avec les masses des fichiers lues en kilotonnes, le stock entier non pêché pèse environ {tonnes:figure} t. Si elles sont en tonnes, choisissez cette unité.",
  },
} satisfies Texts;
