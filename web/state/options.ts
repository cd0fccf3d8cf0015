// The pinned options, lettered, and named by what sets each apart.

import { translated, words } from "../language/current.ts";
import * as phrases from "../language/phrases.ts";
import { mainRun, type Results, runsOf } from "./results.ts";
import { isPeel, isUnconverged } from "./runs.ts";
import { type Pin, tacOf } from "./settings.ts";

export interface Option {
  pin: Pin;
  letter: string;
  /** The user's, or else Leeway's. */
  name: string;
  /** Leeway's name for its plan alone. */
  planName: string;
  /** Whatever else there is to know of it. */
  detail: string;
  isWhatIf: boolean;
  /** Why its run cannot be relied on, in a word or two. */
  caution: string;
}

/** Each list, without the items that all the lists have. */
const unshared = (lists: string[][]) =>
  lists.map((list) => list.filter((item) => !lists.every((other) => other.includes(item))));

/** What every rule of a plan states, item by item. */
function ruleItems({ plan }: Pin, { overview }: Results): string[] {
  if (!("rule" in plan)) return [];
  return [words().m.ruleShapes[plan.rule.shape], ...phrases.ruleParts(plan.rule, overview)];
}

function whatIfTag({ assumptions }: Pin, { about, overview }: Results): string[] {
  const { resample, ...others } = assumptions;
  const isRecent = resample?.to === overview.recruitYears.at(-1);
  const { recentRecruits, recruitsOf } = words().m.compare;
  const years = resample && (isRecent ? recentRecruits(resample.from) : recruitsOf(resample));
  return [...(years ? [years] : []), ...phrases.departures(others, about)];
}

export function optionsOf(results: Results): Option[] {
  const { m } = words();
  const { settings, opened, reference, about, overview } = results;
  const { contents } = opened;
  const { pins } = settings;
  const rules = pins.filter(({ plan }) => "rule" in plan);
  const ruleTags = unshared(rules.map((pin) => ruleItems(pin, results)));
  const runNames = pins.map((pin) => {
    const [run, ...others] = runsOf(pin, opened);
    return others.length > 0 || !run ? m.pooled : translated(run.run, run);
  });
  const hasOtherRuns = pins.some(({ weights }) => weights.slice(1).some(Boolean));
  const settledTexts = pins.map(({ settled = [], weights }) =>
    phrases.settledText(settled, contents.runs[mainRun(weights)]?.year ?? about.year),
  );
  const settledDiffer = new Set(settledTexts).size > 1;

  return pins.map((pin, i) => {
    const { plan, assumptions, weights, settled = [] } = pin;
    const isReference = reference !== undefined && tacOf(plan) === reference.tonnes;
    const planName = [phrases.planTag(plan), ...(ruleTags[rules.indexOf(pin)] ?? [])].join(", ");
    const tags = [
      ...whatIfTag(pin, results),
      hasOtherRuns && runNames[i],
      settledDiffer && settledTexts[i] && m.compare.after(settledTexts[i]),
    ].filter(Boolean);
    if (isReference && tags.length === 0) tags.push(phrases.referenceTag(reference));

    const firstYear = contents.runs[mainRun(weights)]?.year ?? about.year;
    const own = { ...overview, firstYear, planYear: firstYear + settled.length };
    const changed = phrases.departures(assumptions, about);
    const isPlain = tacOf(plan) !== undefined && pin.name === "";
    const details = [
      isPlain
        ? changed.length === 0 && m.compare.sameTac
        : phrases.capital("rule" in plan ? phrases.planText(plan, own) : phrases.planName(plan)),
      changed.length > 0 && m.fact(m.compare.whatIf, changed.join("; ")),
      settledDiffer && pin.name && settledTexts[i] && m.compare.after(settledTexts[i]),
      hasOtherRuns &&
        (pin.name !== "" || runNames[i] === m.pooled) &&
        phrases.runsText(weights, contents),
    ];
    const runs = runsOf(pin, opened);
    const cautions = [
      runs.some(isUnconverged) && m.runs.unconverged,
      runs.some((run) => isPeel(run, contents)) && m.compare.notAdvice,
    ];
    return {
      pin,
      letter: String.fromCharCode(65 + i),
      name: pin.name || [planName, ...tags].join(", "),
      planName,
      detail: details.filter(Boolean).join(". "),
      isWhatIf: changed.length > 0,
      caution: cautions.filter(Boolean).join(", "),
    };
  });
}

/** As an export names it, with nothing left to colour or shape. */
export function optionLabel({ letter, name, isWhatIf, caution }: Option): string {
  const marks = [isWhatIf && words().m.compare.whatIf, caution].filter(Boolean).join(", ");
  return `${letter}. ${name}${marks && ` (${marks})`}`;
}
