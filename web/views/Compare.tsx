import { comparisonChart } from "../charts/advice.tsx";
import { Chart } from "../charts/Chart.tsx";
import { RemoveButton } from "../controls/Choices.tsx";
import { Scroller, Waiting } from "../controls/Tables.tsx";
import { words } from "../language/current.ts";
import { planName, scenarioText } from "../language/phrases.ts";
import { pinCurrent } from "../state/pins.ts";
import { pinnedOutlooks } from "../state/queries.ts";
import { MAX_NAME, MAX_PINS, type Pin } from "../state/settings.ts";
import { change, useResults, useSettings } from "../state/store.ts";
import { comparisonTable } from "../state/tables.ts";
import { Horizon } from "./outlook/Horizon.tsx";
import { ScaleChoice } from "./outlook/Outlook.tsx";
import { RiskTable, TableNote } from "./RiskTable.tsx";
import { RunGrid } from "./RunGrid.tsx";

function PinnedOption({ pin, index }: { pin: Pin; index: number }) {
  const { m } = words();
  const { pins } = useSettings();
  const { name, ...scenario } = pin;
  return (
    <li>
      <div class="row">
        <input
          type="text"
          aria-label={m.optionName(index + 1)}
          maxLength={MAX_NAME}
          value={name}
          onInput={({ currentTarget }) =>
            change({
              pins: pins.map((one, i) =>
                i === index ? { ...one, name: currentTarget.value } : one,
              ),
            })
          }
        />
        <button
          type="button"
          aria-label={m.useOptionNamed(name)}
          onClick={() => change({ settled: [], ...scenario, view: "outlook" })}
        >
          {m.useOption}
        </button>
        <RemoveButton
          name={name}
          onRemove={() => change({ pins: pins.filter((_, i) => i !== index) })}
        />
      </div>
      <p class="note">{scenarioText(pin, useResults())}</p>
    </li>
  );
}

export function Compare() {
  const { m } = words();
  const results = useResults();
  const { pins, plan } = useSettings();
  const outlooks = pinnedOutlooks.value.value;
  const table = comparisonTable(results, outlooks);
  return (
    <div class="compare">
      <section class="card pins" tabIndex={-1}>
        <h2>{m.optionsLabel}</h2>
        {pins.length === 0 && <p>{m.compareEmpty}</p>}
        <ol>
          {pins.map((pin, i) => (
            <PinnedOption key={i} pin={pin} index={i} />
          ))}
        </ol>
        {pins.some((pin) => "rule" in pin.plan) && <p class="note">{m.ruleSeesTruth}</p>}
        <div class="row apart">
          <button type="button" disabled={pins.length >= MAX_PINS} onClick={pinCurrent}>
            {m.pinCurrent(planName(plan))}
          </button>
          <Horizon />
        </div>
      </section>
      {table.rows.length > 0 && (
        <>
          <div class="card">
            {outlooks ? (
              <Chart spec={comparisonChart(results, outlooks)} controls={<ScaleChoice />} />
            ) : (
              <Waiting outcome={pinnedOutlooks.value} />
            )}
          </div>
          <section class="card wide">
            <h2>{table.title}</h2>
            <Scroller>
              <RiskTable table={table} />
            </Scroller>
            <TableNote table={table} />
          </section>
        </>
      )}
      <RunGrid />
    </div>
  );
}
