import { signal } from "@preact/signals";
import { query, shownRun } from "../../state/queries.ts";

export const fitRecord = query(
  (results) => results.settings.view === "fit" && shownRun(results),
  async (calculator, basis) => {
    const [record, marginals] = await Promise.all([
      calculator.ask("fit", basis),
      calculator.ask("marginals", basis),
    ]);
    return record && { ...record, marginals };
  },
);

export type ShownRecord = NonNullable<typeof fitRecord.value.value>;

/** The two quantities whose draws are shown, if the user has chosen them. */
export const chosenTraces = signal<(string | undefined)[]>([]);

export const traces = query(
  (results) => {
    const names = fitRecord.value.value?.traced ?? [];
    const usual = [
      names.includes("B0") ? "B0" : names.at(-1),
      names.includes("h") ? "h" : names[1],
    ];
    const chosen = usual.map(
      (name, i) => names.find((one) => one === chosenTraces.value[i]) ?? name ?? names[0] ?? "",
    );
    return names.length > 0 && { basis: shownRun(results), names: chosen as [string, string] };
  },
  async (calculator, { basis, names }) => {
    const ask = (name: string) => calculator.ask("trace", { ...basis, name });
    return { names, traces: await Promise.all([ask(names[0]), ask(names[1])]) };
  },
);

export const runComparison = query(
  ({ settings, opened }) => settings.view === "fit" && opened.contents.runs.length > 1 && {},
  (calculator) => calculator.ask("compareRuns", {}),
);
