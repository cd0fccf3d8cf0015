// The North Pacific Fishery Management Council's terms. The French is model-made.

import type { Messages } from "./en.ts";

export const councilEn = {
  none: "This assessment holds no advice from the North Pacific's council.",
  above: {
    ABC: (year: number, tonnes: string) =>
      `This is above the ${year} ABC of ${tonnes}, the most that the council may set.`,
    OFL: (year: number, tonnes: string) =>
      `This is above the ${year} OFL of ${tonnes}: catching it would be overfishing.`,
  },
  summary: "Summary of the advice",
  summaryNote:
    "By the council's own method, from the model's best fit. About compares it with Leeway's.",
  rows: {
    tier: "Tier",
    fishable: "Projected biomass of the fished ages (t)",
    B: "Projected spawning biomass (t)",
    F_OFL: "F for the OFL",
    F_ABC: "Highest F for the ABC",
    ratioOfl: "Harvest ratio for the OFL",
    ratioAbc: "Highest harvest ratio for the ABC",
    OFL: "OFL (t)",
    ABC: "Maximum ABC (t)",
  },
  overfished: "Overfished",
  approaching: "Approaching overfished",
  yes: "yes",
  no: "no",
  riskTable: "Risk table",
  riskHeadings: ["Consideration", "Level of concern"],
  concerns: [
    "Assessment",
    "Population dynamics",
    "Environment and ecosystem",
    "Fishery performance",
  ],
  levels: ["Level 1: normal", "Level 2: increased concern", "Level 3: extreme concern", "Level 4"],
  scenarios: "The seven harvest scenarios",
  scenariosNote: "Means over the official program's simulations, under the Tier 3 rules.",
  scenarioNames: [
    "Maximum ABC",
    "Author's ABC",
    "Recent average F",
    "Low constant F",
    "No fishing",
    "OFL",
    "ABC for two years, then OFL",
  ],
  quantities: { B: "Spawning biomass (t)", catch: "Catch (t)", F: "F" },
};

export const councilFr: typeof councilEn = {
  none: "Cette évaluation ne contient pas d’avis du conseil du Pacifique Nord.",
  above: {
    ABC: (year, tonnes) =>
      `C’est plus que l’ABC de ${year} (${tonnes}), le maximum que le conseil peut fixer.`,
    OFL: (year, tonnes) =>
      `C’est plus que l’OFL de ${year} (${tonnes}) : une telle prise serait de la surpêche.`,
  },
  summary: "Sommaire de l’avis",
  summaryNote:
    "Selon la méthode du conseil, au meilleur ajustement du modèle. À propos le compare à celle de Leeway.",
  rows: {
    tier: "Niveau",
    fishable: "Biomasse projetée des âges pêchés (t)",
    B: "Biomasse reproductrice projetée (t)",
    F_OFL: "F de l’OFL",
    F_ABC: "F maximale de l’ABC",
    ratioOfl: "Taux de récolte de l’OFL",
    ratioAbc: "Taux de récolte maximal de l’ABC",
    OFL: "OFL (t)",
    ABC: "ABC maximale (t)",
  },
  overfished: "Stock surexploité",
  approaching: "Proche de la surexploitation",
  yes: "oui",
  no: "non",
  riskTable: "Tableau des risques",
  riskHeadings: ["Aspect", "Niveau de préoccupation"],
  concerns: [
    "Évaluation",
    "Dynamique de la population",
    "Environnement et écosystème",
    "Rendement de la pêche",
  ],
  levels: [
    "Niveau 1 : normal",
    "Niveau 2 : préoccupation accrue",
    "Niveau 3 : préoccupation extrême",
    "Niveau 4",
  ],
  scenarios: "Les sept scénarios de récolte",
  scenariosNote: "Moyennes des simulations du programme officiel, selon les règles du niveau 3.",
  scenarioNames: [
    "ABC maximale",
    "ABC de l’auteur",
    "F moyenne récente",
    "F faible et constante",
    "Aucune pêche",
    "OFL",
    "ABC pendant deux ans, puis OFL",
  ],
  quantities: { B: "Biomasse reproductrice (t)", catch: "Prises (t)", F: "F" },
};

/** Where the lines are B35% and B40%, the zones go by those names and not by Canada's. */
export function withCouncilLines(m: Messages, language: "en" | "fr"): Messages {
  const isEn = language === "en";
  const [B35, B40] = isEn ? ["B35%", "B40%"] : ["B35 %", "B40 %"];
  const below = (line: string) => (isEn ? `Below ${line}` : `Sous ${line}`);
  const above = (line: string) => (isEn ? `Above ${line}` : `Au-dessus de ${line}`);
  const between = isEn ? `${B35} to ${B40}` : `De ${B35} à ${B40}`;
  const [, explanation] = m.glossary.B35;
  const rebuilt = isEn
    ? `How long until the stock is at least as likely as not to be above ${B40}.`
    : `Le temps qu’il faut pour que le stock ait au moins une chance sur deux de dépasser ${B40}.`;
  return {
    ...m,
    glossary: {
      ...m.glossary,
      healthy: [above(B40), explanation],
      cautious: [between, explanation],
      critical: [below(B35), explanation],
      limit: [B35, explanation],
      upper: [B40, explanation],
      rebuild: [m.glossary.rebuild[0], rebuilt],
    },
    inCritical: below(B35),
    aboveCritical: above(B35),
    belowHealthy: below(B40),
    inHealthy: above(B40),
    alreadyHealthy: isEn ? `already above ${B40}` : `déjà au-dessus de ${B40}`,
    zones: { critical: below(B35), cautious: between, healthy: above(B40) },
    limitLine: B35,
    upperLine: B40,
    pointNames: { ...m.pointNames, limit: `${B35} (t)`, upper: `${B40} (t)` },
    outcome: (plan, low, when, lower) =>
      isEn
        ? [
            `${plan} there is `,
            low,
            ` that the stock is below ${B40} ${when}, and `,
            lower,
            ` that it is below ${B35}.`,
          ]
        : [
            `${plan}, il y a une probabilité `,
            low,
            ` que le stock soit sous ${B40} ${when}, et `,
            lower,
            ` qu’il soit sous ${B35}.`,
          ],
  };
}
