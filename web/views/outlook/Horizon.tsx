import { Picker } from "../../controls/Picker.tsx";
import { words } from "../../language/current.ts";
import { sortedSet } from "../../state/settings.ts";
import { change, useSteady, useSteadySettings } from "../../state/store.ts";

const AHEAD = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30, 40, 50, 75, 100];

/** The years that can be chosen: those above, and any that are in use. */
export function yearChoices(firstYear: number, ...inUse: number[]): number[] {
  return sortedSet([...AHEAD.map((ahead) => firstYear + ahead), ...inUse]);
}

/** The year that is seen is that of the figures, even while another is being calculated. */
export function Horizon() {
  const { m } = words();
  const { overview, settings } = useSteady();
  const { firstYear, baseYear, planYear, policy } = overview;
  const { year } = useSteadySettings();
  const years = yearChoices(firstYear, year, ...policy.years).filter(
    (one) => one === year || planYear === firstYear || one > baseYear,
  );
  return (
    <Picker
      class="boxed horizon"
      label={m.horizon}
      value={year}
      options={years.map((one) => [one, m.horizonOption(one, one - firstYear)])}
      onChange={(chosen) => change({ year: chosen })}
    >
      <strong>{settings.year}</strong>
    </Picker>
  );
}
