import type { Plan, Step } from "../../../wasm/types.ts";
import { optionsOf, Segments, Select } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { catchYearsText } from "../../language/phrases.ts";
import { firstRule } from "../../state/rules.ts";
import { tacOf } from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { measureFigures, measureHeadings } from "../../state/tables.ts";
import { SettledEditor } from "../outlook/Settled.tsx";
import { RuleEditor } from "./RuleEditor.tsx";
import { StepField } from "./StepField.tsx";

const MOST_PHASES = 20;

/** Nothing for a rule. */
function stepsOf(plan: Plan): Step[] {
  if ("catch" in plan) return plan.catch;
  if ("F" in plan) return plan.F.map((F) => ({ F }));
  return "steps" in plan ? plan.steps : [];
}

/** In the plainest form that holds them. */
function setSteps(steps: Step[]): void {
  const [first] = steps;
  if (steps.every((step) => typeof step === "number")) change({ plan: { catch: steps } });
  else if (steps.length === 1 && typeof first === "object" && typeof first.F === "number")
    change({ plan: { F: [first.F] } });
  else change({ plan: { steps } });
}

function kindOf([first, ...later]: Step[]) {
  if (first === undefined) return "rule";
  if (later.length > 0) return "phased";
  return typeof first === "number" ? "constant" : "F";
}

function Phases({ steps }: { steps: Step[] }) {
  const { m } = words();
  const { planYear } = useResults().overview;
  const when = (t: number) =>
    t + 1 === steps.length ? m.yearOnwards(planYear + t) : String(planYear + t);
  return (
    <div class="row">
      {steps.map((step, t) => (
        <StepField
          key={t}
          labels={{ catch: when(t), F: when(t) }}
          year={planYear + t}
          step={step}
          onChange={(typed) => setSteps(steps.map((one, i) => (i === t ? typed : one)))}
        />
      ))}
      <button
        type="button"
        disabled={steps.length >= MOST_PHASES}
        onClick={() => setSteps([...steps, ...steps.slice(-1)])}
      >
        {m.addYear}
      </button>
      <button
        type="button"
        disabled={steps.length <= 2}
        onClick={() => setSteps(steps.slice(0, -1))}
      >
        {m.fewerYears}
      </button>
    </div>
  );
}

function ConstantF({ F }: { F: number | string }) {
  const { m } = words();
  const { about, overview } = useResults();
  const isTyped = typeof F === "number";
  const named = [...new Set([...overview.namedRates, ...(isTyped ? [] : [F])])];
  return (
    <div class="row">
      {named.length > 0 && (
        <Select
          label={m.plans.fishAt}
          value={isTyped ? "" : F}
          options={[
            ["", m.ruleForm.otherRate],
            ...named.map((name): [string, string] => [name, m.plans.rateName(name)]),
          ]}
          onChange={(name) => setSteps([{ F: name || 0.1 }])}
        />
      )}
      {isTyped && (
        <NumberField
          label={m.FLabel}
          value={F}
          max={about.removals === "baranov" ? about.max_F : 10}
          onChange={(typed) => setSteps([{ F: typed }])}
        />
      )}
    </div>
  );
}

function Measures() {
  const { m } = words();
  const { outlook, overview, settings, isPointEstimate } = useResults();
  const figures = measureFigures(outlook, isPointEstimate);
  return (
    <div class="result">
      <p class="note">{m.measuresLead(catchYearsText(settings.year, overview))}</p>
      <dl class="measures">
        {measureHeadings().map(({ title, term }, i) => (
          <div key={title}>
            <dt>{term ? <Term id={term}>{title}</Term> : title}</dt>
            <dd>{figures[i]?.text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function PlanPanel() {
  const { m } = words();
  const { plan } = useSettings();
  const results = useResults();
  const steps = stepsOf(plan);
  const [first] = steps;
  const tac = (typeof first === "number" ? first : tacOf(results.opened.start.plan)) ?? 0;
  const starts = { constant: [tac], phased: [tac, tac, tac], F: [{ F: 0.1 }] };
  return (
    <>
      <Segments
        label={m.planKind}
        value={kindOf(steps)}
        options={optionsOf(m.planKinds)}
        onChange={async (kind) =>
          kind === "rule"
            ? change({ plan: { rule: await firstRule(results) }, tuning: null })
            : setSteps(starts[kind])
        }
      />
      <SettledEditor />
      <Measures />
      {steps.length > 1 && <Phases steps={steps} />}
      {steps.length === 1 && typeof first === "object" && <ConstantF F={first.F} />}
      {"rule" in plan && <RuleEditor given={plan.rule} />}
    </>
  );
}
