import { ruleExtras } from "../../../common/basis.ts";
import type { Plan, Rule } from "../../../wasm/types.ts";
import { ruleChart } from "../../charts/advice.tsx";
import { Chart } from "../../charts/Chart.tsx";
import { optionsOf, Segments, Select } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { Term } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import { catchYearsText } from "../../language/phrases.ts";
import { ruleCurve } from "../../state/queries.ts";
import { firstRule, newRule } from "../../state/rules.ts";
import { MAX_TONNES, tacOf } from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { measureFigures, measureHeadings } from "../../state/tables.ts";
import { SettledEditor } from "../outlook/Settled.tsx";

const MOST_PHASES = 20;

function kindOf(plan: Plan) {
  if ("catch" in plan) return plan.catch.length === 1 ? "constant" : "phased";
  return "F" in plan ? "F" : "rule";
}

function Phases({ levels }: { levels: number[] }) {
  const { m } = words();
  const { planYear } = useResults().overview;
  const set = (catches: number[]) => change({ plan: { catch: catches } });
  return (
    <div class="row">
      {levels.map((tonnes, t) => (
        <NumberField
          key={t}
          label={t + 1 === levels.length ? m.yearOnwards(planYear + t) : String(planYear + t)}
          value={tonnes}
          max={MAX_TONNES}
          unit="t"
          onChange={(typed) => set(levels.map((level, i) => (i === t ? typed : level)))}
        />
      ))}
      <button
        type="button"
        disabled={levels.length >= MOST_PHASES}
        onClick={() => set([...levels, ...levels.slice(-1)])}
      >
        {m.addYear}
      </button>
      <button type="button" disabled={levels.length <= 2} onClick={() => set(levels.slice(0, -1))}>
        {m.fewerYears}
      </button>
    </div>
  );
}

/** Edits the number in a threshold such as "0.2B0", and keeps what it is a multiple of. */
function ControlPoint(props: { label: string; text: string; onChange: (text: string) => void }) {
  const { m } = words();
  const [, number = "", reference = ""] = /^\s*([\d.e+-]*)[\s*]*(.*?)\s*$/i.exec(props.text) ?? [];
  const unit = /^b0$/i.test(reference)
    ? m.scales.depletion
    : reference
      ? `% ${reference}`
      : m.scales.tonnes.toLowerCase();
  return (
    <NumberField
      label={props.label}
      value={Number(number || 1)}
      percent={reference !== ""}
      max={reference ? 9 : MAX_TONNES}
      unit={unit}
      onChange={(multiple) => props.onChange(`${multiple}${reference}`)}
    />
  );
}

function RuleEditor({ given }: { given: Rule }) {
  const { m, n } = words();
  const form = m.ruleForm;
  const { overview } = useResults();
  const rule = { ...newRule(given.shape, overview), ...given };
  const { lower = "", upper = "", rate = "", floor, ceiling } = rule;
  const edit = (patch: Partial<Rule>) => change({ plan: { rule: { ...rule, ...patch } } });
  const optional = (key: "floor" | "ceiling" | "maxChange") => ({
    label: form[key],
    value: rule[key],
    placeholder: form.optional,
    onChange: (value: number) => edit({ [key]: value }),
    onClear: () => edit({ [key]: undefined }),
  });
  const isFixed = Number.isFinite(Number(rate));
  const rates = new Map([
    [rate, rate],
    [overview.rules[rule.shape].rate, overview.rules[rule.shape].rate],
    ["Fmsy", m.atMsy("F")],
    ["F40%", `F${n.percent(0.4)}`],
    ["F35%", `F${n.percent(0.35)}`],
    ["F0.1", m.F01],
  ]);
  if (isFixed) rates.delete(rate);
  rates.set(isFixed ? rate : "0.2", form.otherRate);
  const extras = ruleExtras(rule.shape, overview).map((extra) => translated(extra));
  const curve = ruleCurve.value.value;
  return (
    <>
      <div class="row">
        <Select
          label={form.shape}
          value={rule.shape}
          options={optionsOf(m.ruleShapes)}
          onChange={(shape) => edit(newRule(shape, overview))}
        />
        <ControlPoint label={form.lower} text={lower} onChange={(text) => edit({ lower: text })} />
        <ControlPoint label={form.upper} text={upper} onChange={(text) => edit({ upper: text })} />
        <Select
          label={form.rate}
          value={rate}
          options={[...rates]}
          onChange={(text) => edit({ rate: text })}
        />
        {isFixed && (
          <NumberField
            label={m.FLabel}
            value={Number(rate)}
            max={50}
            onChange={(F) => edit({ rate: String(F) })}
          />
        )}
      </div>
      <div class="row">
        <NumberField {...optional("floor")} unit="t" max={ceiling ?? MAX_TONNES} />
        <NumberField {...optional("ceiling")} unit="t" min={floor} max={MAX_TONNES} />
        <NumberField {...optional("maxChange")} percent max={1} />
      </div>
      {extras.length > 0 && <p class="note">{m.underPlan(n.list(extras))}.</p>}
      <div class="small-chart">
        {curve ? <Chart spec={ruleChart(rule, curve)} /> : <Waiting outcome={ruleCurve.value} />}
      </div>
    </>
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
  const { opened, about } = results;
  const tac = ("catch" in plan ? plan.catch[0] : tacOf(opened.start.plan)) ?? 0;
  const starts = {
    constant: { catch: [tac] },
    phased: { catch: [tac, tac, tac] },
    F: { F: [0.1] },
  };
  const mostF = about.removals === "baranov" ? about.max_F : 10;
  return (
    <>
      <Segments
        label={m.planKind}
        value={kindOf(plan)}
        options={optionsOf(m.planKinds)}
        onChange={async (kind) =>
          change({ plan: kind === "rule" ? { rule: await firstRule(results) } : starts[kind] })
        }
      />
      <SettledEditor />
      <Measures />
      {"catch" in plan && plan.catch.length > 1 && <Phases levels={plan.catch} />}
      {"F" in plan && (
        <NumberField
          label={m.FLabel}
          value={plan.F[0]}
          max={mostF}
          onChange={(F) => change({ plan: { F: [F] } })}
        />
      )}
      {"rule" in plan && <RuleEditor given={plan.rule} />}
    </>
  );
}
