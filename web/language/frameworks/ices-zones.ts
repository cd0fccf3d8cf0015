// ICES's zones, which go by their lines. The French is model-made.

import type { Messages } from "../en.ts";
import { byLines, type Lines, type Vocabulary } from "./lines.ts";

/** ICES's own names for the zones hold only between Blim and Bpa. */
const areBlimAndBpa = ({ limit, upper }: Lines) => limit === "Blim" && upper === "Bpa";

const explained = (m: Messages, lines: Lines, language: "en" | "fr", explanation: string) =>
  byLines[language](m, areBlimAndBpa(lines) ? { ...lines, explanation } : lines);

export const icesZones: Vocabulary = {
  en: (m, lines) =>
    explained(
      m,
      lines,
      "en",
      "Above Bpa, ICES counts a stock as having full reproductive capacity. Between Bpa and Blim it is at increased risk, and below Blim its reproductive capacity is reduced: there may be too few spawners for normal recruitment.",
    ),
  fr: (m, lines) =>
    explained(
      m,
      lines,
      "fr",
      "Au-dessus de Bpa, le CIEM considère qu’un stock a sa pleine capacité de reproduction. Entre Bpa et Blim, le risque est accru; sous Blim, sa capacité de reproduction est réduite\u00a0: les géniteurs peuvent être trop peu nombreux pour un recrutement normal.",
    ),
};
