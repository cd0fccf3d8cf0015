// The Pacific Fishery Management Council's zones. The French is model-made.

import type { Messages } from "../en.ts";
import { byLines, type Vocabulary } from "./lines.ts";

function renamed(
  m: Messages,
  zones: Messages["zones"],
  rest: Pick<Messages, "limitLine" | "upperLine" | "being">,
): Messages {
  const { limitLine, upperLine } = rest;
  const [, explanation] = m.glossary.limit;
  return {
    ...m,
    ...rest,
    zones,
    inCritical: zones.critical,
    pointNames: { ...m.pointNames, limit: `${limitLine} (t)`, upper: `${upperLine} (t)` },
    glossary: {
      ...m.glossary,
      critical: [zones.critical, explanation],
      cautious: [zones.cautious, explanation],
      healthy: [zones.healthy, explanation],
      limit: [limitLine, explanation],
      upper: [upperLine, explanation],
    },
  };
}

export const pacificZones: Vocabulary = {
  en: (m, { limit, upper }) =>
    renamed(
      byLines.en(m, {
        limit: "the overfished threshold",
        upper: "its target",
        explanation: `The Pacific council aims for ${upper}. Below that, in the precautionary zone, its rule cuts the catch. Below ${limit} the stock is overfished, and needs a rebuilding plan.`,
      }),
      { critical: "Overfished", cautious: "Precautionary", healthy: "Healthy" },
      {
        limitLine: "Overfished threshold",
        upperLine: "Target",
        being: { low: "below target", critical: "overfished" },
      },
    ),
  fr: (m, { limit, upper }) =>
    renamed(
      byLines.fr(m, {
        limit: "le seuil de surexploitation",
        upper: "sa cible",
        explanation: `Le conseil du Pacifique vise ${upper}. En dessous, dans la zone de précaution, sa règle réduit les prises. Sous ${limit}, le stock est surexploité et doit avoir un plan de rétablissement.`,
      }),
      { critical: "Surexploité", cautious: "Précaution", healthy: "Sain" },
      {
        limitLine: "Seuil de surexploitation",
        upperLine: "Cible",
        being: { low: "sous la cible", critical: "surexploité" },
      },
    ),
};
