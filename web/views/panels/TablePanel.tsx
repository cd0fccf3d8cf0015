import { useState } from "preact/hooks";
import {
  Chips,
  optionsOf,
  Segments,
  Select,
  yearOptions,
  yearsBetween,
} from "../../controls/Choices.tsx";
import { Ladder } from "../../controls/Ladder.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import { conditionText } from "../../language/phrases.ts";
import { summaryRows } from "../../state/range.ts";
import {
  defaultSettings,
  MAX_COLUMNS,
  MAX_ROWS,
  MAX_TONNES,
  sortedSet,
} from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { MetricForm } from "./MetricForm.tsx";

function Rows() {
  const { m, n } = words();
  const [results, settings] = [useResults(), useSettings()];
  const isSummary = settings.layout === "summary";
  const catches = isSummary ? summaryRows({ ...results, settings }) : settings.catches;
  return (
    <fieldset>
      <legend>{m.rowsLabel}</legend>
      <Chips
        items={catches}
        fewest={0}
        text={n.tonnes}
        onChange={(kept) => change({ catches: kept })}
      />
      <div class="row apart">
        {catches.length < MAX_ROWS && (
          <NumberField
            label={m.addRow}
            value={undefined}
            max={MAX_TONNES}
            unit="t"
            onClear={() => {}}
            onChange={(tonnes) => change({ catches: sortedSet([...catches, tonnes]) })}
          />
        )}
        <Ladder
          top={Math.max(...results.overview.policy.catches)}
          onChange={(rows) => change({ catches: sortedSet(rows) })}
        />
      </div>
    </fieldset>
  );
}

function Years() {
  const { m } = words();
  const { years } = useSettings();
  const { firstYear, lastYear } = useResults().overview;
  const unused = yearsBetween(firstYear, lastYear).filter((year) => !years.includes(year));
  const [picked, setPicked] = useState(0);
  const next =
    unused.find((year) => year >= Math.max(picked, firstYear + (picked ? 0 : 1))) ?? firstYear;
  return (
    <fieldset>
      <legend>{m.yearsLabel}</legend>
      <div class="row">
        <Chips
          items={years}
          fewest={1}
          text={String}
          onChange={(kept) => change({ years: kept })}
        />
        <Select
          label={m.year}
          hideLabel
          value={next}
          options={yearOptions(unused)}
          onChange={setPicked}
        />
        <button
          type="button"
          disabled={years.length >= MAX_COLUMNS}
          onClick={() => change({ years: sortedSet([...years, next]) })}
        >
          {m.addYear}
        </button>
      </div>
    </fieldset>
  );
}

export function TablePanel() {
  const { m } = words();
  const { metrics: parsed, settings, opened, overview } = useResults();
  const { layout, metrics } = settings;
  const describe = (text: string) => {
    const metric = parsed.get(text);
    if (!metric) return text;
    return (
      conditionText(metric) + (metric.anyYear ? ` (${m.metricForm.anyYear.toLowerCase()})` : "")
    );
  };
  const add = (text: string) => {
    const all = [...new Set([...metrics, text])];
    // The summary has no room for it, so the table turns to the columns that do.
    const shown = layout === "summary" ? "metrics" : layout;
    change({ metrics: all, metric: all.indexOf(text), layout: shown });
  };
  const reset = () => {
    const defaults =
      settings.settled.length > 0 ? defaultSettings(opened.contents, overview) : opened.defaults;
    change({
      layout: layout === "summary" ? layout : defaults.layout,
      catches: defaults.catches,
      metrics: defaults.metrics,
      metric: 0,
      years: defaults.years,
    });
  };
  return (
    <>
      <div class="row apart">
        <Segments
          label={m.layoutLabel}
          value={useSettings().layout}
          options={optionsOf(m.layouts)}
          onChange={(chosen) => change({ layout: chosen })}
        />
        {layout === "years" && (
          <Select
            label={m.outcomeShown}
            value={Math.min(settings.metric, metrics.length - 1)}
            options={metrics.map((text, i) => [i, describe(text)])}
            onChange={(metric) => change({ metric })}
          />
        )}
        <button type="button" onClick={reset}>
          {m.resetTable}
        </button>
      </div>
      {(layout === "years" || layout === "biomass") && <Years />}
      {layout !== "biomass" && (
        <fieldset>
          <legend>{m.outcomesLabel}</legend>
          <Chips
            items={metrics}
            fewest={1}
            text={describe}
            onChange={(kept) => change({ metrics: kept, metric: 0 })}
          />
          {metrics.length < MAX_COLUMNS && <MetricForm action={m.add} onAdd={add} />}
        </fieldset>
      )}
      <Rows />
    </>
  );
}
