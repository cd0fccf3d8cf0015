import { ruleExtras } from "../../../common/basis.ts";
import type { Rule } from "../../../wasm/types.ts";
import { ruleChart } from "../../charts/advice.tsx";
import { Chart } from "../../charts/Chart.tsx";
import { optionsOf, Select, yearsBetween } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { ruleCurve } from "../../state/queries.ts";
import { newRule } from "../../state/rules.ts";
import { MAX_TONNES } from "../../state/settings.ts";
import { change, useResults } from "../../state/store.ts";
import { RuleErrors } from "./RuleErrors.tsx";
import { Tuning } from "./Tuning.tsx";

interface ThresholdProps {
  text: string;
  /** What this shape of rule usually has there. */
  usual: string;
  onChange: (text: string) => void;
}

/** "0.2B0" is 0.2 of "B0", and "500" is 500 of "". */
function partsOf(text: string) {
  const [, number = "", reference = ""] = /^\s*([\d.e+-]*)[\s*]*(.*?)\s*$/i.exec(text) ?? [];
  return { multiple: Number(number || 1), reference };
}

/** Edits the number in a threshold, and keeps what it is a multiple of. */
function ControlPoint({ label, text, usual, onChange }: ThresholdProps & { label: string }) {
  const { m } = words();
  const { multiple } = partsOf(text);
  const { reference } = partsOf(text === "0" ? usual : text);
  const unit = /^b0$/i.test(reference)
    ? m.scales.depletion
    : reference
      ? `% ${reference}`
      : m.scales.tonnes.toLowerCase();
  return (
    <NumberField
      label={label}
      value={multiple}
      percent={reference !== ""}
      max={reference ? 9 : MAX_TONNES}
      unit={unit}
      onChange={(typed) => onChange(`${typed}${reference}`)}
    />
  );
}

function Rate({ text, usual, onChange }: ThresholdProps) {
  const { m, n } = words();
  const { namedRates, hasB0 } = useResults().overview;
  const { multiple, reference } = partsOf(text);
  const names: Record<string, string> = {
    Fmsy: m.atMsy("F"),
    "F40%": `F${n.percent(0.4)}`,
    "F35%": `F${n.percent(0.35)}`,
    "F0.1": m.F01,
    "": m.ruleForm.otherRate,
  };
  const offered = [reference, partsOf(usual).reference, ...namedRates].filter(Boolean);
  const rates = [...new Set([...offered, ...Object.keys(names).slice(hasB0 ? 0 : 1)])];
  return (
    <>
      <Select
        label={m.ruleForm.rate}
        value={reference}
        options={rates.map((rate) => [rate, names[rate] ?? m.plans.rateName(rate)])}
        onChange={(rate) => onChange(rate || "0.2")}
      />
      <NumberField
        label={reference ? m.plans.rateShare : m.FLabel}
        value={multiple}
        percent={reference !== ""}
        max={50}
        onChange={(typed) => onChange(reference && typed === 1 ? reference : typed + reference)}
      />
    </>
  );
}

export function RuleEditor({ given }: { given: Rule }) {
  const { m, n } = words();
  const form = m.ruleForm;
  const { overview } = useResults();
  const usual = overview.rules[given.shape];
  const rule = { ...newRule(given.shape, overview), ...given };
  const edit = (patch: Partial<Rule>) => change({ plan: { rule: { ...rule, ...patch } } });
  const threshold = (key: "lower" | "upper" | "rate") => ({
    text: rule[key] ?? "",
    usual: usual[key],
    onChange: (text: string) => edit({ [key]: text }),
  });
  const optional = (key: "floor" | "ceiling" | "maxChange") => ({
    label: form[key],
    value: rule[key],
    placeholder: form.optional,
    onChange: (value: number) => edit({ [key]: value }),
    onClear: () => edit({ [key]: undefined }),
  });
  const extras = ruleExtras(rule.shape, overview).map((extra) => translated(extra));
  const curve = ruleCurve.value.value;
  return (
    <>
      <Select
        label={form.shape}
        value={rule.shape}
        options={optionsOf(m.ruleShapes)}
        onChange={(shape) =>
          change({ plan: { rule: { ...rule, ...newRule(shape, overview) } }, tuning: null })
        }
      />
      <div class="pairs">
        <ControlPoint label={form.lower} {...threshold("lower")} />
        <ControlPoint label={form.upper} {...threshold("upper")} />
        <Rate {...threshold("rate")} />
        <NumberField {...optional("floor")} unit="t" max={rule.ceiling ?? MAX_TONNES} />
        <NumberField {...optional("ceiling")} unit="t" min={rule.floor} max={MAX_TONNES} />
        <NumberField {...optional("maxChange")} percent max={1} />
        <Select
          label={m.plans.interval}
          value={rule.interval ?? 1}
          options={yearsBetween(1, 10).map((years) => [years, m.plans.every(years)])}
          onChange={(years) => edit({ interval: years === 1 ? undefined : years })}
        />
      </div>
      {extras.length > 0 && <p class="note">{m.underPlan(n.list(extras))}.</p>}
      <div class="small-chart">
        {curve ? <Chart spec={ruleChart(rule, curve)} /> : <Waiting outcome={ruleCurve.value} />}
      </div>
      <RuleErrors />
      <Tuning rule={rule} />
    </>
  );
}
