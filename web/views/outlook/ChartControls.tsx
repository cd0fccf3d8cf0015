import { optionsOf } from "../../controls/Choices.tsx";
import { Picker } from "../../controls/Picker.tsx";
import { isNarrow } from "../../controls/room.ts";
import { words } from "../../language/current.ts";
import { historyOf } from "../../language/status.ts";
import { scaleOf } from "../../state/risks.ts";
import { change, useSteady } from "../../state/store.ts";

/** With no unfished level there is no choice. */
export function ScaleChoice() {
  const { m } = words();
  const { settings, overview } = useSteady();
  const scale = scaleOf(settings, overview);
  if (!overview.hasB0) return <span class="unit">{m.scales[scale]}</span>;
  return (
    <Picker
      class="unit"
      label={m.scaleLabel}
      value={scale}
      options={optionsOf(m.scales)}
      onChange={(chosen) => change({ scale: chosen })}
    >
      {m.scales[scale]}
    </Picker>
  );
}

export function YearsChoice() {
  const { m } = words();
  const results = useSteady();
  const { allYears } = results.settings;
  if (historyOf(results).length < 2) return null;
  return (
    <button type="button" class="link" onClick={() => change({ allYears: !allYears })}>
      {allYears ? m.charts.recentYears : m.charts.allYears}
    </button>
  );
}

/** Beside the title of a chart of biomass. A phone has the choice of years in the chart's menu. */
export function ChartControls() {
  return (
    <>
      <ScaleChoice />
      {!isNarrow.value && <YearsChoice />}
    </>
  );
}
