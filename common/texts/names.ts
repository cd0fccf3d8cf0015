// The names that the core gives to what its source leaves unnamed: a run, a fleet, a sex, a term of
// the objective. Users type them in options, recipes and the open format, and scripts read them in
// tables, so they are identifiers that never change. # stands for a whole number.

const IN_FRENCH = new Map([
  ["Spawning biomass", "Biomasse reproductrice"],
  ["Female spawning biomass", "Biomasse reproductrice des femelles"],
  ["Spawning biomass of both sexes", "Biomasse reproductrice des deux sexes"],
  ["Spawning output", "Production d’œufs"],
  ["Stock Synthesis run", "Modèle Stock Synthesis"],
  ["Awatea run", "Modèle Awatea"],
  ["iSCAM run", "Modèle iSCAM"],
  ["Base", "Référence"],
  ["Fishery", "Pêche"],
  ["Survey", "Relevé"],
  ["female", "femelles"],
  ["male", "mâles"],
  ["all", "sexes confondus"],
  ["priors", "lois a priori"],
  ["q priors", "lois a priori de q"],
  ["catch", "prises"],
  ["index", "indice"],
  ["ages", "âges"],
  ["lengths", "longueurs"],
  ["sums of deviations", "sommes des écarts"],
  ["selectivity", "sélectivité"],
  ["recruitment", "recrutement"],
  ["stock-recruit", "stock-recrutement"],
  ["mean F", "F moyenne"],
  ["recruitment deviations", "écarts de recrutement"],
  ["initial deviations", "écarts initiaux"],
  ["initial sex ratio", "rapport des sexes initial"],
  ["future recruitment", "recrutement futur"],
  ["changes in M", "variations de M"],
  ["selectivity deviations", "écarts de sélectivité"],
  ["fishing mortality", "mortalité par pêche"],
  ["MSY selectivity", "sélectivité du RMD"],
  ["cap on the harvest rate", "plafond du taux de récolte"],
  ["objective", "objectif"],
  ["MSY", "RMD"],
  ["Bmsy", "Brmd"],
  ["Peel #", "Retrait de # an(s)"],
  ["Survey #", "Relevé #"],
  ["Fishery #", "Pêche #"],
  ["Gear #", "Engin #"],
  ["Fleet #", "Flottille #"],
  ["depletion#", "B#/B0"],
  ["total_biomass[#]", "biomasse_totale[#]"],
]);

/** Nothing for a name that is not one of Leeway's. */
export function nameInFrench(name: string): string | undefined {
  const [number = "#"] = /\d+/.exec(name) ?? [];
  return IN_FRENCH.get(name.replace(number, "#"))?.replace("#", number);
}
