// What a comparison comes to, in one sentence made by rule.

import type { Compared } from "../state/comparison.ts";
import { optionsOf } from "../state/options.ts";
import type { Results } from "../state/results.ts";
import { middleZone, onTheWay, riskIn, ZONE_ORDER } from "../state/risks.ts";
import { words } from "./current.ts";
import { riskName } from "./phrases.ts";

/** A risk of the critical zone this large is what the sentence is about. */
const GRAVE = 0.05;

/** Text, the words that stand out in it, and whether those are grave. Nothing for one option. */
export function verdictOf(results: Results, outcomes: Compared[]) {
  const { m, n } = words();
  const { compare: text } = m;
  const { settings, overview, risks } = results;
  const ranked = optionsOf(results)
    .flatMap((option, i) => (outcomes[i] ? { ...option, ...outcomes[i] } : []))
    .sort((a, b) => b.outlook.meanCatch - a.outlook.meanCatch);
  const [[top, next], [risk]] = [ranked, risks];
  if (!top || !next || !risk) return undefined;
  const state = riskName(risk, overview);
  const hasChances = (one: Compared) => one.risks[0]?.value === null;
  const chanceOf = (one: Compared) => one.risks[0]?.probability ?? 0;

  if (top.outlook.meanCatch < 1.005 * next.outlook.meanCatch) {
    const byRisk = [...ranked].sort((a, b) => chanceOf(a) - chanceOf(b));
    const named = (one = top) => `${n.chance(chanceOf(one))} (${one.letter})`;
    const [least = top, most = top] = [byRisk[0], byRisk.at(-1)];
    if (!ranked.every(hasChances) || chanceOf(most) - chanceOf(least) < 0.01) return undefined;
    return { parts: [text.spread(state, settings.year, named(least), named(most))] };
  }

  const lead = text.most(top.letter);
  const years = overview.limit ? onTheWay(top.outlook.fan, top.overview, settings.year) : [];
  if (!hasChances(top)) {
    const rank = (year: (typeof years)[number]) => ZONE_ORDER.indexOf(middleZone(year));
    const [worst] = [...years].reverse().sort((a, b) => rank(a) - rank(b));
    if (!worst) return { parts: [`${lead}.`] };
    const zone = `${m.inZone[middleZone(worst)]} ${m.inYear(worst.year)}`;
    return { parts: [lead + text.andIs, zone, "."], isGrave: rank(worst) === 0 };
  }
  const [worst] = [...years].sort((a, b) => riskIn(b, "critical") - riskIn(a, "critical"));
  if (worst && riskIn(worst, "critical") >= GRAVE) {
    const grave = text.aRisk(n.chance(riskIn(worst, "critical")), m.being.critical, worst.year);
    return { parts: [lead + text.butHas, grave, "."], isGrave: true };
  }
  return {
    parts: [lead + text.andHas, text.aRisk(n.chance(chanceOf(top)), state, settings.year), "."],
  };
}
