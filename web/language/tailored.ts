// The page's words, fitted to a stock: its zones, its measure of F, its rule and its uncertainty.

import { hasNoUncertainty, isApproximate, measureNote, measureTag } from "../../common/basis.ts";
import { worded } from "../../common/message.ts";
import type { Language } from "../../common/texts/wording.ts";
import type { Description, Overview, Threshold } from "../../wasm/types.ts";
import { withEggs } from "./eggs.ts";
import type { Messages } from "./en.ts";
import { ZONE_NAMES } from "./frameworks/index.ts";
import type { NumberFormats } from "./numbers.ts";
import { thresholdIn } from "./thresholds.ts";

interface Words {
  m: Messages;
  n: NumberFormats;
}

/** All that the words depend on, as plain data. */
export function traitsOf(about: Description, used: Description[], overview: Overview) {
  const { policy, limit, upper, zones, rules } = overview;
  return {
    zones,
    limit: limit?.threshold,
    upper: upper?.threshold,
    measure: about.policy.F_measure,
    fortyTen: { ...rules["40-10"], scalesF: policy.rule?.share_on === "F" },
    // The ramp keeps the name that it has in en.ts only beside the zones of en.ts.
    hasOwnRamp: zones in ZONE_NAMES || (policy.rule !== null && policy.framework === null),
    unfished: policy.unfished,
    countsEggs: about.biomass_in_eggs,
    isApproximate: isApproximate(used),
    isPointEstimate: hasNoUncertainty(used),
  };
}

export type Traits = ReturnType<typeof traitsOf>;

function withZones({ m, n }: Words, language: Language, traits: Traits): Messages {
  if (!traits.limit || !traits.upper) return m;
  const level = (line: Threshold) =>
    thresholdIn(traits.countsEggs ? withEggs(m, n) : { m, n }, line, "B");
  const [limit, upper] = [level(traits.limit), level(traits.upper)];
  const areB35AndB40 = traits.limit.spr === 0.35 && traits.upper.spr === 0.4;
  const explanation = areB35AndB40
    ? m.glossary.B35[1]
    : limit === upper
      ? m.stock.oneLine(limit)
      : m.management.lines(limit, upper);
  return ZONE_NAMES[traits.zones]?.[language](m, { limit, upper, explanation }) ?? m;
}

/** Where "unfished" is B100%, a share of B0 has to say so. */
function withScale(m: Messages, { unfished }: Traits): Messages {
  if (unfished !== "B100%") return m;
  const { B100, ofB100, B0, ofB0 } = m.stock.scales;
  return {
    ...m,
    stock: { ...m.stock, ofB0 },
    scales: { ...m.scales, depletion: B100 },
    ofUnfished: ofB100,
    metricForm: { ...m.metricForm, references: { ...m.metricForm.references, unfished: B0 } },
  };
}

/** The 40-10 shape goes by its control points, so that a flatfish's is the 25-5 rule. */
function withRule({ m, n }: Words, { fortyTen, hasOwnRamp }: Traits): Messages {
  const { lower, upper, scalesF } = fortyTen;
  const ramp = hasOwnRamp
    ? m.management.ramp
    : { name: m.ruleNames.ramp, shape: m.ruleShapes.ramp };
  const percents = [upper, lower].map((text) => {
    const [, share, percent] = /^(?:([\d.]+)B(?:0|100%)|B([\d.]+)%)$/i.exec(text) ?? [];
    return share ? 100 * Number(share) : Number(percent);
  });
  const points = percents.some(Number.isNaN) ? "40-10" : percents.map(n.short).join("-");
  return {
    ...m,
    ruleNames: { ...m.ruleNames, ramp: ramp.name, "40-10": m.management.ruleNamed(points) },
    ruleShapes: { ...m.ruleShapes, ramp: ramp.shape, "40-10": points },
    ruleAxis: scalesF ? { ...m.ruleAxis, "40-10": m.management.shareOfF } : m.ruleAxis,
  };
}

function withMeasure(m: Messages, language: Language, { measure }: Traits): Messages {
  const short = measureTag(measure);
  if (!short) return m;
  const tag = worded(short, language);
  const tagged = (text: string) => `${text} (${tag})`;
  const FLabel = m.FLabel.replace("(F)", `(F, ${tag})`);
  const { events } = m.metricForm;
  return {
    ...m,
    FLabel,
    taggedF: tagged,
    glossary: { ...m.glossary, F: [FLabel, worded(measureNote(measure), language)] },
    quantities: { ...m.quantities, F: tagged(m.quantities.F) },
    metricForm: { ...m.metricForm, events: { ...events, "F>": tagged(events["F>"]) } },
    ruleAxis: { ...m.ruleAxis, ramp: FLabel, tier3: FLabel },
    constantF: (F) => m.constantF(tagged(F)),
    ruleAlt: (lower, upper, F) => m.ruleAlt(lower, upper, tagged(F)),
  };
}

function withUncertainty(m: Messages, traits: Traits): Messages {
  const own = m.management;
  if (traits.isApproximate) {
    return {
      ...m,
      glossary: { ...m.glossary, draws: own.approximateDraws },
      facts: { ...m.facts, draws: own.approximateDraws[0] },
      assumes: { ...m.assumes, draws: own.eachApproximate },
    };
  }
  if (!traits.isPointEstimate) return m;
  return {
    ...m,
    glossary: { ...m.glossary, draws: own.futures, closure: own.closure },
    facts: { ...m.facts, draws: own.futures[0] },
    assumes: { ...m.assumes, draws: m.assumes.point },
    measures: { ...m.measures, closure: own.closure[0] },
    range50: own.recruitmentOnly(m.range50),
    range90: own.recruitmentOnly(m.range90),
    chanceOfCondition: own.shareOfFutures,
    stable: own.stable,
    neverStable: own.neverStable,
    onBound: own.onBound,
  };
}

export function tailored(words: Words, language: Language, traits: Traits): Words {
  const { n } = words;
  const ruled = withRule(
    { m: withZones({ m: withScale(words.m, traits), n }, language, traits), n },
    traits,
  );
  const m = withUncertainty(withMeasure(ruled, language, traits), traits);
  return traits.countsEggs ? withEggs(m, n) : { m, n };
}
