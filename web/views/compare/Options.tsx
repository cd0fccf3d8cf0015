// The table of pinned options, where they are also added, renamed and removed.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isFlattered } from "../../../common/estimate.ts";
import { Badge } from "../../charts/options.tsx";
import { ZoneStacks } from "../../charts/years.tsx";
import { RemoveButton } from "../../controls/Choices.tsx";
import { Icon } from "../../controls/Icon.tsx";
import { Menu } from "../../controls/Menu.tsx";
import { Scroller } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { verdictOf } from "../../language/verdict.ts";
import { type Compared, compared, optionsTable } from "../../state/comparison.ts";
import { type Option, optionsOf } from "../../state/options.ts";
import { loadPins, pinCurrent, savePins, setPins } from "../../state/pins.ts";
import { presetsOf } from "../../state/presets.ts";
import { middleZone, onTheWay } from "../../state/risks.ts";
import { MAX_NAME } from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { Horizon } from "../outlook/Horizon.tsx";
import { stressed } from "../outlook/Outcome.tsx";
import { RiskTable, TableNote } from "../RiskTable.tsx";

function AddMenu() {
  const { m } = words();
  const results = useResults();
  const file = useRef<HTMLInputElement>(null);
  const label = (
    <>
      <Icon name="plus" /> {m.compare.add}
    </>
  );
  return (
    <>
      <Menu class="boxed" label={label}>
        {presetsOf(results).map(([name, make]) => (
          <button key={name} type="button" onClick={async () => pinCurrent(await make())}>
            {name}
          </button>
        ))}
        <hr />
        {results.settings.pins.length > 0 && (
          <button type="button" onClick={savePins}>
            {m.compare.save}
          </button>
        )}
        <button type="button" onClick={() => file.current?.click()}>
          {m.compare.load}
        </button>
      </Menu>
      <input
        type="file"
        ref={file}
        hidden
        accept=".json"
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.files?.[0];
          if (chosen) void loadPins(chosen);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** An emptied name gives way to Leeway's own again. */
function Name({ option, index }: { option: Option; index: number }) {
  const { m } = words();
  const { pins } = useSettings();
  const [isEdited, setEdited] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.select(), [isEdited]);
  if (!isEdited) {
    return (
      <button
        type="button"
        class="option-name"
        aria-label={m.compare.rename(option.name)}
        onClick={() => setEdited(true)}
      >
        {option.name} <Icon name="edit" />
      </button>
    );
  }
  return (
    <input
      type="text"
      ref={field}
      aria-label={m.optionName(option.letter)}
      maxLength={MAX_NAME}
      defaultValue={option.pin.name}
      placeholder={option.name}
      onBlur={({ currentTarget: { value } }) => {
        setPins(pins.map((pin, i) => (i === index ? { ...pin, name: value.trim() } : pin)));
        setEdited(false);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        event.preventDefault();
        if (event.key === "Escape") event.currentTarget.value = option.pin.name;
        event.currentTarget.closest<HTMLElement>("[tabindex='-1']")?.focus({ preventScroll: true });
      }}
    />
  );
}

function OptionLabel({ option, index }: { option: Option; index: number }) {
  return (
    <div class="option">
      <svg viewBox="-10 -10 20 20" font-size={12} role="img" aria-label={option.letter}>
        <Badge option={option} index={index} x={0} y={0} em={12.5} />
      </svg>
      <div>
        <Name option={option} index={index} />
        {option.caution && <strong class="caution">{option.caution}</strong>}
        {option.detail !== option.name && <p class="note">{option.detail}</p>}
      </div>
    </div>
  );
}

function ZonesByYear({ outcome }: { outcome: Compared }) {
  const { m } = words();
  const { settings, overview } = useResults();
  const years = onTheWay(outcome.outlook.fan, overview, settings.year);
  const alt = years.map((year) => `${year.year} ${m.zones[middleZone(year)]}`).join(", ");
  return (
    <svg viewBox={`0 0 ${years.length} 1`} preserveAspectRatio="none" role="img" aria-label={alt}>
      <ZoneStacks
        years={years}
        isPointEstimate={outcome.risks[0]?.value !== null}
        left={(_, i) => i}
        box={{ top: 0, width: years.length > 20 ? 1.05 : 0.87, height: 1 }}
      />
    </svg>
  );
}

function Buttons({ option: { pin, name }, index }: { option: Option; index: number }) {
  const { m } = words();
  const { pins } = useSettings();
  const { plan, assumptions, weights, settled = [] } = pin;
  return (
    <>
      <button
        type="button"
        class="link"
        aria-label={m.useOptionNamed(name)}
        onClick={() => change({ plan, assumptions, weights, settled, view: "outlook" })}
      >
        {m.useOption}
      </button>
      <RemoveButton name={name} onRemove={() => setPins(pins.filter((_, i) => i !== index))} />
    </>
  );
}

export function Options() {
  const { m } = words();
  const results = useResults();
  const { settings, overview } = results;
  const outcomes = compared.value.value;
  const options = optionsOf(results);
  const verdict = outcomes && verdictOf(results, outcomes);
  const table = options.length > 0 && !compared.value.error && optionsTable(results, outcomes);
  const zones = {
    title: m.compare.zonesByYear(overview.baseYear + 1, settings.year),
    class: "zones",
    cell: (i: number) => outcomes?.[i] && <ZonesByYear outcome={outcomes[i]} />,
  };
  const actions = {
    title: m.compare.actions,
    class: "option-buttons",
    cell: (i: number) => options[i] && <Buttons option={options[i]} index={i} />,
  };
  return (
    <section class="card pins" tabIndex={-1}>
      <div class="card-head">
        <div class="headline">
          <h2>{m.compare.optionsTo(options.length)}</h2> <Horizon />
        </div>
        <p class={verdict?.isGrave ? "verdict-line result grave" : "verdict-line result"}>
          {verdict && stressed(verdict.parts)}
        </p>
        <AddMenu />
      </div>
      {options.length === 0 && <p>{m.compareEmpty}</p>}
      {table && (
        <div class="result">
          <Scroller>
            <RiskTable
              table={table}
              labelOf={(i) => options[i] && <OptionLabel option={options[i]} index={i} />}
              extras={
                overview.limit && settings.year > overview.baseYear ? [zones, actions] : [actions]
              }
            />
          </Scroller>
          <div class="table-notes not-presented">
            <p class="note">{table.lead}</p>
            <TableNote table={table} />
            {options.some(({ pin }) => isFlattered(pin)) && <p class="note">{m.ruleSeesTruth}</p>}
          </div>
        </div>
      )}
      {compared.value.error &&
        options.map((option, i) => (
          <p key={i}>
            {option.name} <Buttons option={option} index={i} />
          </p>
        ))}
    </section>
  );
}
