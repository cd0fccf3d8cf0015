// Zones that go by their lines, as in "Below B35%". The French is model-made.

import type { Messages } from "../en.ts";
import { de } from "../fr.ts";

/** Each line's level in words, such as "B35%" or "25% of unfished", and what explains them. */
export interface Lines {
  limit: string;
  upper: string;
  explanation: string;
}

/** The messages of one language, with another vocabulary for the zones. */
export type Vocabulary = Record<"en" | "fr", (m: Messages, lines: Lines) => Messages>;

const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** A name that fits beside the chart's lines. */
const areShort = ({ limit, upper }: Lines) => limit.length + upper.length <= 16;

interface Phrases {
  below: (line: string) => string;
  above: (line: string) => string;
  between: string;
  middleZone: string;
  already: string;
  rebuilt: string;
  outcome: Messages["outcome"];
}

function named(m: Messages, { limit, upper, explanation }: Lines, p: Phrases): Messages {
  const [critical, healthy] = [capital(p.below(limit)), capital(p.above(upper))];
  const [limitLine, upperLine] = [capital(limit), capital(upper)];
  return {
    ...m,
    glossary: {
      ...m.glossary,
      healthy: [healthy, explanation],
      cautious: [p.middleZone, explanation],
      critical: [critical, explanation],
      limit: [limitLine, explanation],
      upper: [upperLine, explanation],
      rebuild: [m.glossary.rebuild[0], p.rebuilt],
    },
    inCritical: critical,
    aboveCritical: capital(p.above(limit)),
    belowHealthy: capital(p.below(upper)),
    inHealthy: healthy,
    alreadyHealthy: `${p.already} ${p.above(upper)}`,
    zones: { critical, cautious: p.middleZone, healthy },
    inZone: { critical: p.below(limit), cautious: p.between, healthy: p.above(upper) },
    being: { low: p.below(upper), critical: p.below(limit) },
    limitLine,
    upperLine,
    pointNames: { ...m.pointNames, limit: `${limitLine} (t)`, upper: `${upperLine} (t)` },
    outcome: p.outcome,
  };
}

export const byLines: Vocabulary = {
  en: (m, lines) => {
    const { limit, upper } = lines;
    return named(m, lines, {
      below: (line) => `below ${line}`,
      above: (line) => `above ${line}`,
      between: `between ${limit} and ${upper}`,
      middleZone: areShort(lines) ? `${limit} to ${upper}` : "Between the lines",
      already: "already",
      rebuilt: `How long until the stock is at least as likely as not to be above ${upper}.`,
      outcome: (plan, low, when, lower) => [
        `${plan} there is `,
        low,
        ` that the stock is below ${upper} ${when}, and `,
        lower,
        ` that it is below ${limit}.`,
      ],
    });
  },
  fr: (m, lines) => {
    const { limit, upper } = lines;
    return named(m, lines, {
      below: (line) => `sous ${line}`,
      above: (line) => `au-dessus ${de(line)}`,
      between: `entre ${limit} et ${upper}`,
      middleZone: areShort(lines) ? `De ${limit} à ${upper}` : "Entre les lignes",
      already: "déjà",
      rebuilt: `Le temps qu’il faut pour que le stock ait au moins une chance sur deux de dépasser ${upper}.`,
      outcome: (plan, low, when, lower) => [
        `${plan}, il y a une probabilité `,
        low,
        ` que le stock soit sous ${upper} ${when}, et `,
        lower,
        ` qu’il soit sous ${limit}.`,
      ],
    });
  },
};
