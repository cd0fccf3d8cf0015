import { useState } from "preact/hooks";
import type { Policy } from "../../../wasm/management-types.ts";
import { Chips, Select, yearOptions, yearsBetween } from "../../controls/Choices.tsx";
import { Ladder } from "../../controls/Ladder.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { MAX_TONNES, sortedSet } from "../../state/settings.ts";
import { TextField } from "./Fields.tsx";
import type { PolicyProps } from "./Points.tsx";

export type Table = Pick<Policy, "catches" | "years" | "metrics">;

/** Enter in one of these fields does the group's own job, and does not submit the dialog. */
function onEnter(act?: () => void) {
  return (event: KeyboardEvent) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    act?.();
  };
}

/** The decision table that the page and the command start with. */
export function DefaultTable(props: PolicyProps & { onScreen?: Table }) {
  const { m } = words();
  const { e, n } = editorWords();
  const { policy, preview, onScreen, onChange } = props;
  const [metric, setMetric] = useState("");
  const [picked, setPicked] = useState<number>();
  const listOf = <Key extends keyof Table>(key: Key) =>
    (policy[key]?.length ? policy[key] : (preview?.overview.policy[key] ?? [])) as Table[Key];
  const [catches, years, metrics] = [listOf("catches"), listOf("years"), listOf("metrics")];
  const { firstYear = 1, lastYear = 0 } = preview?.overview ?? {};
  const unused = yearsBetween(firstYear, lastYear).filter((one) => !years.includes(one));
  const year = unused.find((one) => one >= (picked ?? firstYear + 1)) ?? unused[0];
  const addMetric = () => {
    if (metric.trim()) onChange({ metrics: [...new Set([...metrics, metric.trim()])] });
    setMetric("");
  };
  return (
    <div class="stack">
      <div class="row">
        {onScreen && (
          <button type="button" onClick={() => onChange(onScreen)}>
            {e.tableOnScreen}
          </button>
        )}
        <button type="button" onClick={() => onChange({ catches: [], years: [], metrics: [] })}>
          {e.tableByLeeway}
        </button>
      </div>
      <fieldset class="stack" onKeyDown={onEnter()}>
        <legend>{m.rowsLabel}</legend>
        <Chips
          items={catches}
          fewest={1}
          text={n.tonnes}
          onChange={(kept) => onChange({ catches: kept })}
        />
        <NumberField
          label={m.addRow}
          value={undefined}
          max={MAX_TONNES}
          unit="t"
          onClear={() => {}}
          onChange={(tonnes) => onChange({ catches: sortedSet([...catches, tonnes]) })}
        />
        <Ladder top={Math.max(0, ...catches)} onChange={(rows) => onChange({ catches: rows })} />
      </fieldset>
      <fieldset class="stack" onKeyDown={onEnter()}>
        <legend>{m.yearsLabel}</legend>
        <Chips
          items={years}
          fewest={1}
          text={String}
          onChange={(kept) => onChange({ years: kept })}
        />
        <div class="row">
          <Select
            label={e.yearToAdd}
            value={year}
            options={yearOptions(unused)}
            onChange={setPicked}
          />
          <button
            type="button"
            disabled={year === undefined}
            onClick={() => year && onChange({ years: sortedSet([...years, year]) })}
          >
            {m.addYear}
          </button>
        </div>
      </fieldset>
      <fieldset class="stack" onKeyDown={onEnter(addMetric)}>
        <legend>{m.outcomesLabel}</legend>
        <Chips
          items={metrics}
          fewest={1}
          text={String}
          onChange={(kept) => onChange({ metrics: kept })}
        />
        <div class="row">
          <TextField label={e.newOutcome} value={metric} onChange={setMetric} />
          <button type="button" onClick={addMetric}>
            {e.addOutcome}
          </button>
        </div>
        <p class="note">{e.outcomeHint}</p>
      </fieldset>
    </div>
  );
}
