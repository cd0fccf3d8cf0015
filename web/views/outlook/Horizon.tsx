import { Select } from "../../controls/Choices.tsx";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { sortedSet } from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";

const AHEAD = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30, 40, 50, 75, 100];

/** The years that can be chosen: those above, and any that are in use. */
export function yearChoices(firstYear: number, ...inUse: number[]): number[] {
  return sortedSet([...AHEAD.map((ahead) => firstYear + ahead), ...inUse]);
}

export function Horizon() {
  const { m } = words();
  const { firstYear, baseYear, planYear, policy } = useResults().overview;
  const { year } = useSettings();
  const years = yearChoices(firstYear, year, ...policy.years).filter(
    (one) => one === year || planYear === firstYear || one > baseYear,
  );
  return (
    <Select
      label={m.horizon}
      caption={<Term id="horizon">{m.horizon}</Term>}
      value={year}
      options={years.map((one) => [one, m.horizonOption(one, one - firstYear)])}
      onChange={(chosen) => change({ year: chosen })}
    />
  );
}
