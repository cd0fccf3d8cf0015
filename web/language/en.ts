import { fitEn } from "./fit.ts";
import { icesEn } from "./frameworks/ices.ts";
import { councilEn } from "./frameworks/north-pacific.ts";
import { glossaryEn } from "./glossary.ts";
import { importingEn } from "./importing.ts";
import { managementEn } from "./management.ts";
import { compareEn, minutesEn } from "./meeting.ts";
import { chartsEn, outlookEn, statusEn } from "./outlook.ts";
import { plansEn } from "./plans.ts";
import { runsEn } from "./runs.ts";
import { stockEn } from "./stock.ts";

const plural = (count: number, word: string) => `${count} ${word}${count === 1 ? "" : "s"}`;

export const en = {
  glossary: glossaryEn,
  fit: fitEn,
  stock: stockEn,
  council: councilEn,
  ices: icesEn,
  management: managementEn,
  plans: plansEn,
  runs: runsEn,
  status: statusEn,
  outlook: outlookEn,
  charts: chartsEn,
  compare: compareEn,
  minutes: minutesEn,

  // The frame
  otherLanguage: "Français",
  stockChooser: "Stock",
  ownFile: "Your own file",
  open: "Open",
  openFile: "A .leeway file, zip or loose files…",
  openFolder: "A folder of model output or inputs…",
  openHint: "Or drop them on the page. Nothing leaves your browser.",
  dropHere: "Drop to open. Nothing leaves your browser.",
  share: "Share",
  copyLink: "Copy a link to this page",
  copyTable: "Copy the table for Word or Excel",
  downloadTable: "Download the table as CSV",
  printBriefing: "Print a one-page briefing",
  saveFile: "Save the assessment as a .leeway file",
  present: "Present",
  stopPresenting: "Exit (Esc)",
  menu: "Menu",
  moreViews: "More",
  viewsLabel: "Views",
  views: {
    outlook: "Outlook",
    compare: "Compare",
    options: "Catch options",
    council: "Advice",
    stock: "The stock",
    fit: "The fit",
    about: "About",
  },
  save: "Save",
  close: "Close",
  cancel: "Cancel",
  add: "Add",
  remove: (what: string) => `Remove ${what}`,
  calculating: "Calculating…",
  couldNotCalculate: "This could not be calculated.",

  // Notices
  opening: (name: string) => `Opening ${name}…`,
  openFailed: (name: string, kept: boolean) =>
    `${name || "That"} could not be opened.${kept ? " The assessment below is unchanged." : ""}`,
  downloadFailed: (file: string) => `${file} could not be downloaded. Check your connection.`,
  tryAgain: "Try again",
  nothingDropped: "There are no files in that. Choose a .leeway file or a folder of model output.",
  openedWithWarnings: "Opened, with warnings.",
  notApplied: "That change could not be applied, so the settings are as they were.",
  linkDamaged: "This link is damaged or incomplete, so the page shows its default settings.",
  linkForOtherData:
    "The assessment has been updated since this link was made. The settings are the link's, but the numbers may differ.",
  linkForOtherStock: "This link is for a stock that this site does not have.",
  linkForOwnFile:
    "This link is for a file that is not on this site. Open that file here and the link's settings will apply.",
  newVersion: "A newer version of this site has been published.",
  reload: "Reload",
  copied: "Copied.",
  copyFailed: "The browser did not allow copying.",
  exportFailed: "That could not be exported.",
  notReady: "The table is still being calculated. Try again in a moment.",
  pinned: (letter: string) => `Pinned as option ${letter}. See it under Compare.`,
  checkFailed: "A check against the source model failed. See About before using these numbers.",

  // Importing
  importing: importingEn,
  importTitle: "About these files",
  massUnitQuestion: "They do not say what unit their catches are in. Which is it?",
  massUnits: { t: "Tonnes", kt: "Thousands of tonnes" },
  weightUnit: "The weight of one fish is in",
  weightUnits: { kg: "kilograms", g: "grams" },
  burnIn: "Draws to drop as burn-in",

  // Typed numbers
  notANumber: "Type a number.",
  notWhole: "Type a whole number.",
  outOfRange: (lowest: string, highest: string) => `Type a number from ${lowest} to ${highest}.`,
  whichNumber: "Did you mean",

  // Thresholds and metrics
  ofUnfished: (share: string) => `${share} of unfished`,
  ofYear: (year: number, share?: string) => `${share ? `${share} of ` : ""}the ${year} level`,
  shareOf: (share: string, name: string) => `${share} of ${name}`,
  atMsy: (quantity: string) => `${quantity}msy`,
  F01: "F0.1",
  quantities: { B: "biomass", F: "fishing mortality", u: "harvest rate" },
  condition: (quantity: string, below: boolean, threshold: string) =>
    `${quantity} ${below ? "below" : "above"} ${threshold}`,
  atStartOf: (year: number) => `at the start of ${year}`,
  atSpawningIn: (year: number) => `at spawning time in ${year}`,
  inYear: (year: number) => `in ${year}`,
  inAnyYearTo: (year: number) => `in any year up to ${year}`,
  fromTo: (first: number, last: number) => `from ${first} to ${last}`,
  inCritical: "In the critical zone",
  aboveCritical: "Above the critical zone",
  belowHealthy: "Below the healthy zone",
  inHealthy: "In the healthy zone",
  smallerThan: (year: number) => `Smaller than in ${year}`,
  largerThan: (year: number) => `Larger than in ${year}`,
  belowLevel: (threshold: string) => `Below ${threshold}`,
  aboveLevel: (threshold: string) => `Above ${threshold}`,
  heavyFishing: "Heavy fishing",
  lightFishing: "Light fishing",

  // The outlook
  atTac: (tonnes: string) => `At ${tonnes} a year`,
  underPlan: (plan: string) => `With ${plan}`,
  chanceOf: (chance: string) => {
    const spelled = chance.replace("<", "less than a ").replace(">", "more than a ");
    if (spelled !== chance) return `${spelled} chance`;
    return `${/^(8\d?|11|18)%/.test(chance) ? "an" : "a"} ${chance} chance`;
  },
  outcome: (plan: string, low: string, when: string, critical: string) => [
    `${plan} there is `,
    low,
    ` that the stock is below the healthy zone ${when}, and `,
    critical,
    " that it is in the critical zone.",
  ],
  firstCatch: (year: number, middle: string) => `Its catch in ${year} is about ${middle}`,
  rangeOf90: (low: string, high: string) => `(90% range: ${low} to ${high})`,
  fallsShort: (share: string, mean: string) =>
    `in ${share} of futures there are too few fish to take it all. The average catch is ${mean}.`,
  tac: "Total allowable catch (TAC)",
  tacTyped: "TAC in tonnes",
  tacUnit: "t a year",
  horizon: "Look ahead to",
  horizonOption: (year: number, ahead: number) => `${year} (${plural(ahead, "year")})`,
  backToTac: "Back to one TAC",
  whatIfBanner: "What-if, not the assessment's assumptions:",
  whatIfOf: (changes: string) => `WHAT-IF, not the assessment's assumptions: ${changes}`,
  resetWhatIf: "Reset",
  toolsLabel: "More questions",
  panels: { solve: "Find a TAC", plan: "Harvest plan", whatIf: "What if…", table: "Edit table" },
  pin: "Pin",

  // Charts
  year: "Year",
  scaleLabel: "Scale",
  eggs: "Eggs",
  catchAxis: "Tonnes",
  scales: { depletion: "% of unfished", tonnes: "Tonnes" },
  singleFutures: "Single futures",
  zones: { critical: "Critical", cautious: "Cautious", healthy: "Healthy" },
  inZone: {
    critical: "in the critical zone",
    cautious: "in the cautious zone",
    healthy: "in the healthy zone",
  },
  /** Each completes "risk of being". */
  being: { low: "below healthy", critical: "critical" },
  limitLine: "Limit",
  upperLine: "Upper reference",
  targetLine: "Target",
  median: "Middle estimate",
  range50: "50% range",
  range90: "90% range",
  past: "Past",
  projected: "Projected",
  fanAlt: (year: number, median: string, low: string, high: string) =>
    `In ${year} the middle estimate is ${median}, with a 90% range from ${low} to ${high}.`,
  defaultLines:
    "This assessment names no limit or upper reference point, so Leeway's defaults are shown.",
  showNumbers: "Numbers",
  numbersOf: (title: string) => `Numbers behind the chart: ${title}`,

  // The decision table
  decisionTable: "Decision table",
  tableLead: {
    metrics: "The chance of each outcome; darker is riskier. Pick a row to try it.",
    years: (condition: string) => `The chance of ${condition}, by year.`,
    biomass: (year: number) => `Expected biomass (middle estimate), and its change from ${year}.`,
  },
  catchHeading: "Catch each year",
  fromYear: (year: number) => `from ${year}`,
  chosen: "chosen",
  shortHeading: "Catch falls short",
  shortDetail: "too few fish to take it all",
  changeHeading: "change",
  errorNote: (points: string) => `up to ${points} percentage points.`,

  // Editing the table
  layoutLabel: "Columns",
  layouts: { summary: "Summary", metrics: "Outcomes", years: "Years", biomass: "Expected biomass" },
  outcomeShown: "Outcome shown",
  rowsLabel: "Rows",
  addRow: "Add a row",
  ladder: { from: "From", to: "To", step: "In steps of", apply: "Replace the rows" },
  ladderInvalid: (most: number) => `Choose a rising ladder of at most ${most} rows.`,
  outcomesLabel: "Outcomes",
  yearsLabel: "Years",
  addYear: "Add a year",
  resetTable: "Reset the table",
  metricForm: {
    event: "Outcome",
    events: {
      "B<": "Biomass below",
      "B>": "Biomass above",
      "F>": "Fishing mortality above",
      "u>": "Harvest rate above",
    },
    amount: "Threshold",
    reference: "Measured in",
    references: {
      unfished: "% of unfished",
      msy: "% of the MSY level",
      year: "% of a past year's",
      tonnes: "tonnes",
      rate: "per year",
      percent: "%",
    },
    anyYear: "In any year up to then",
  },

  // Finding a TAC
  limitsLabel: "The largest TAC with",
  atMost: "at most",
  atLeast: "at least",
  chanceOfCondition: (condition: string) => `chance of ${condition}`,
  limitYear: { one: "in", any: "in any year up to" },
  addLimit: "Add a limit",
  solved: (tonnes: string) => `The largest TAC within these limits is ${tonnes}.`,
  noneQualifies: "No catch meets these limits, not even zero.",
  allQualify: "Every catch meets these limits, even fishing as hard as the model allows.",
  achieved: (chance: string, error: string) => `${chance} chance (±\u00a0${error})`,
  achievedAt: { solved: "At that TAC", none: "With no catch", unlimited: "At the cap on fishing" },
  binding: { solved: "this limit decides it", none: "not met", unlimited: "" },
  useTac: (tonnes: string) => `Use ${tonnes}`,
  stable: (tonnes: string, year: number, base: number, chance: string) =>
    `Stable biomass: at ${tonnes} a year, the chance that the stock is smaller in ${year} than in ${base} is ${chance}.`,
  neverStable: (year: number, base: number) =>
    `Stable biomass: even with no catch, the stock is more likely than not to be smaller in ${year} than in ${base}.`,
  riskCurves: "Risk against TAC",
  riskCurvesAlt: "One curve for each limit, from no catch upwards.",
  chance: "Chance",

  // Harvest plans
  planKind: "Set the catch by",
  planKinds: {
    constant: "One TAC",
    phased: "A TAC or F for each year",
    F: "Constant F",
    rule: "A harvest rule",
  },
  tonnesAYear: (tonnes: string) => `${tonnes} a year`,
  phased: (levels: string[]) => `${levels.slice(0, -1).join(", ")}, then ${levels.at(-1)} a year`,
  constantF: (F: string) => `a constant F of ${F}`,
  ruleNames: {
    ramp: "DFO's precautionary ramp",
    "40-10": "the 40-10 rule",
    tier3: "the North Pacific's Tier 3 rule",
  },
  ruleShapes: { ramp: "DFO's precautionary ramp", "40-10": "40-10", tier3: "North Pacific Tier 3" },
  ruleBetween: (lower: string, upper: string) => `from ${lower} to ${upper}`,
  ruleUpTo: (rate: string) => `full rate ${rate}`,
  ruleFloor: (tonnes: string) => `floor ${tonnes}`,
  ruleCeiling: (tonnes: string) => `ceiling ${tonnes}`,
  ruleChange: (share: string) => `at most ${share} change a year`,
  yearOnwards: (year: number) => `${year} onwards`,
  fewerYears: "Remove the last year",
  FLabel: "Fishing mortality (F)",
  /** Adds the measure of F to a name, unless it is the usual one. */
  taggedF: (name: string) => name,
  ruleForm: {
    shape: "Rule",
    lower: "No fishing below",
    upper: "Full rate above",
    rate: "Full rate",
    otherRate: "A fixed F",
    floor: "Floor",
    ceiling: "Ceiling",
    maxChange: "Largest yearly change",
    optional: "none",
  },
  ruleSeesTruth:
    "A rule here sees the true biomass each year. Real assessments have error, so a real rule may do less well.",
  ruleChart: "The rule",
  ruleAxis: {
    ramp: "Fishing mortality (F)",
    "40-10": "Share of the full catch",
    tier3: "Fishing mortality (F)",
  },
  ruleAlt: (lower: string, upper: string, F: string) =>
    `No fishing below ${lower}, rising to F = ${F} at ${upper}.`,
  measures: {
    meanCatch: "Mean catch",
    variability: "Catch variability",
    closure: "Chance of closure",
    rebuild: "Years to rebuild",
  },
  measuresLead: (years: string) => `Catch ${years}:`,
  alreadyHealthy: "already healthy",
  notBy: (year: number) => `not by ${year}`,

  // What-ifs
  recruitmentLabel: "Future recruitment",
  recruitmentSources: { curve: "As the assessment assumes", resample: "Like chosen past years" },
  resampleNote: "Resampled recruitment does not fall if the stock does.",
  recruitmentScale: "Recruitment, scaled to",
  shareCaught: "Share of the TAC really caught",
  fleetShares: "Fleets' shares of the TAC",
  fleetSharesNote: "Reference points stay as assessed.",
  resampled: (first: number, last: number) => `recruitment resampled from ${first}–${last}`,
  scaled: (share: string) => `recruitment scaled to ${share}`,
  caught: (share: string) => `${share} of the TAC caught`,
  sharedAs: (shares: string) => `TAC shared as ${shares}`,

  // Runs
  runLabel: "Model run",
  pooled: "Pooled by weight",
  overlayRuns: "Overlay the runs",
  runWeights: "Weights",
  runNamed: (name: string) => `Run: ${name}`,
  pooledAs: (shares: string) => `Runs pooled: ${shares}`,

  // Comparing
  compareEmpty:
    "Nothing is pinned yet. Add an option here, or set a TAC, a plan or a what-if under Outlook and pin it. Up to five can be compared.",
  pinsFull: "Five options are pinned. Remove one to pin another.",
  option: "Option",
  optionName: (letter: string) => `Name of option ${letter}`,
  useOption: "Use",
  useOptionNamed: (name: string) => `Use ${name}`,
  comparison: "Options compared",
  compareAlt: "One line for the middle estimate under each option.",

  // The stock
  oneRunShown: (name: string) => `Except for the zones, this view shows one run: ${name}.`,
  catchHistory: "Catch by fleet",
  allFleets: "All fleets",
  recruitment: "Recruitment",
  recruitsAxis: (age: number) => `Thousands of fish at age ${age}`,
  fishingRate: "Fishing rate",
  seriesAlt: (first: number, last: number, value: string) =>
    `From ${first} to ${last}, ending at ${value}.`,
  zoneChart: "Chance of each zone",
  zoneChartLead: (plan: string) => `Projected with ${plan}.`,
  phasePlot: "Phase (Kobe) plot",
  phaseAxes: { B: "Biomass ÷ Bmsy", F: "Fishing mortality ÷ Fmsy" },
  phasePath: "Middle estimate by year",
  phaseCloud: (year: number) => `Draws for ${year}`,
  phaseAlt: (year: number, low: string, heavy: string) =>
    `In ${year}, the chance of biomass below Bmsy is ${low}, and of fishing above Fmsy ${heavy}.`,
  selectivityChart: "Selectivity and maturity",
  selectivityAlt: "The share of fish at each age that is mature, and that each fleet can catch.",
  sexLabel: "Sex",
  age: "Age",
  mature: "Mature",
  asFished: "As fished",
  unfishedAlt: (year: number, share: string) =>
    `In ${year} the stock was about ${share} of what it would have been unfished.`,
  yieldChart: "Long-term catch",
  referencePoints: "Reference points",
  quantity: "Quantity",
  range95: "95% range",
  pointNames: {
    B0: "Unfished biomass, B0 (t)",
    limit: "Limit reference point (t)",
    upper: "Upper stock reference (t)",
    MSY: "Maximum sustainable yield, MSY (t)",
    Bmsy: "Biomass at MSY, Bmsy (t)",
    Fmsy: "Fishing mortality at MSY, Fmsy",
    umsy: "Harvest rate at MSY, umsy",
    "F0.1": "F0.1",
    h: "Steepness, h",
  },
  onBound: (name: string, share: string) =>
    `${name} lies at the edge of the range searched in ${share} of draws, so it is poorly defined there.`,

  // About
  provenance: "Where this comes from",
  assumptionsTitle: "What the projections assume",
  assumes: {
    structure: (youngest: number, oldest: number, sexes: string) =>
      `Fish are counted by age, from ${youngest} to ${oldest} and older (${sexes}).`,
    fleets: (shares: string) => `The TAC is shared by weight: ${shares}.`,
    baranov: (cap: string) =>
      `Fishing goes on all year. No fleet can fish harder than F = ${cap}; a larger catch falls short.`,
    midyear: (cap: string) =>
      `The catch is taken in mid-year. At most ${cap} of the catchable fish can be taken; a larger catch falls short.`,
    curve: {
      "beverton-holt": "Recruitment follows a Beverton-Holt curve, with random good and bad years.",
      ricker: "Recruitment follows a Ricker curve, with random good and bad years.",
      "flat-top":
        "Recruitment follows a Beverton-Holt curve that levels off at the unfished stock, with random good and bad years.",
      survival:
        "Recruitment is the young born times their survival, which rises as the stock falls, with random good and bad years.",
      "ricker-power": "Recruitment follows a Ricker-power curve, with random good and bad years.",
      mean: "Recruitment varies at random around its mean, whatever the size of the stock.",
    },
    steady: "Growth, natural mortality and selectivity stay as the assessment leaves them.",
    point: (futures: string, seed: number) =>
      `The one estimate gives ${futures} futures, with the same good and bad years under every catch (seed ${seed}).`,
    draws: (draws: string, seed: number) =>
      `Each of the ${draws} posterior draws gives one future, with the same good and bad years under every catch (seed ${seed}).`,
  },
  checksTitle: "Checks against the source",
  thirdParty: "Third-party notices and licences",
  noChecks: "The source gave no figures of its own to check against.",
  verdicts: { agrees: "Agrees", disagrees: "Disagrees", explained: "Differences explained" },
  glossaryTitle: "Terms",

  // Exports
  facts: {
    stock: "Stock",
    plan: "Plan",
    assumptions: "Assumptions",
    draws: "Posterior draws",
    note: "Note",
    credit: "Credit",
  },
  asAssessed: "as in the assessment",
  asAssessedUnlessStated: "as in the assessment, except where an option is marked WHAT-IF",
  fact: (label: string, value: string) => `${label}: ${value}`,
  briefing: "Briefing",
  rowsLeftOut: "Some rows are left out to fit one page.",
};

export type Messages = typeof en;
