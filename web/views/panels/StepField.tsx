import type { Step } from "../../../wasm/types.ts";
import { Select } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import { MAX_TONNES, tacOf } from "../../state/settings.ts";
import { useResults } from "../../state/store.ts";

interface Props {
  /** Of its number, by whether that is a catch or an F. */
  labels: { catch: string; F: string };
  year: number;
  step: Step;
  onChange: (step: Step) => void;
}

/** One year's catch or F. The F may be one of the stock's own, such as Fmsy. */
export function StepField({ labels, year, step, onChange }: Props) {
  const { m } = words();
  const { overview, opened } = useResults();
  const level = typeof step === "number" ? step : step.F;
  const kind = typeof step === "number" ? "catch" : typeof level === "number" ? "F" : level;
  const named = new Set([...overview.namedRates, ...(typeof level === "string" ? [level] : [])]);
  const start = (chosen: string): Step => {
    if (chosen === "catch") return tacOf(opened.start.plan) ?? 0;
    return { F: chosen === "F" ? 0.1 : chosen };
  };
  return (
    <div class="step">
      <Select
        label={m.plans.stepKind(year)}
        value={kind}
        options={[
          ["catch", m.plans.byCatch],
          ["F", m.taggedF("F")],
          ...[...named].map((name): [string, string] => [name, m.plans.rateName(name)]),
        ]}
        onChange={(chosen) => onChange(start(chosen))}
      />
      {typeof level === "number" && (
        <NumberField
          label={kind === "F" ? labels.F : labels.catch}
          value={level}
          max={kind === "F" ? 50 : MAX_TONNES}
          unit={kind === "F" ? undefined : "t"}
          onChange={(typed) => onChange(kind === "F" ? { F: typed } : typed)}
        />
      )}
    </div>
  );
}
