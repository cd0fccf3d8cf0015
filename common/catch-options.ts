// The table of catch options, as the page and the command both lay it out.

import type { CatchOptions, OptionOutcome } from "../wasm/ices-types.ts";
import type { Policy } from "../wasm/management-types.ts";
import { measureTag } from "./basis.ts";
import type { CsvValue } from "./csv.ts";
import { type Message, say } from "./message.ts";

export type Style = "tonnes" | "F" | "change" | "chance";

export interface OptionColumn {
  key: keyof OptionOutcome;
  heading: Message;
  style: Style;
}

function fishingColumns({ F_measure }: Policy): OptionColumn[] {
  const tag = measureTag(F_measure);
  return [
    { key: "catch", heading: say("options.column.catch"), style: "tonnes" },
    { key: "landings", heading: say("options.column.landings"), style: "tonnes" },
    { key: "discards", heading: say("options.column.discards"), style: "tonnes" },
    { key: "F", heading: tag ? say("options.column.F", { tag }) : "F", style: "F" },
  ];
}

/** Of the years before the advice. */
export const settledColumns = (policy: Policy): OptionColumn[] => [
  ...fishingColumns(policy),
  { key: "B", heading: say("options.column.B"), style: "tonnes" },
];

/** Those that any option has a figure for. */
export function optionColumns({ year, options }: CatchOptions, policy: Policy): OptionColumn[] {
  const all: OptionColumn[] = [
    ...fishingColumns(policy),
    { key: "nextB", heading: say("options.column.nextB", { year: year + 1 }), style: "tonnes" },
    { key: "BChange", heading: say("options.column.BChange"), style: "change" },
    { key: "tacChange", heading: say("options.column.tacChange"), style: "change" },
    { key: "risk", heading: say("options.column.risk"), style: "chance" },
  ];
  return all.filter(({ key }) => options.some(({ outcome }) => outcome && outcome[key] !== null));
}

/** What a reader must know before the table. */
export const optionCautions = ({ year, staysBelowLimit }: CatchOptions): Message[] => [
  say("options.unofficial"),
  ...(staysBelowLimit ? [say("options.belowLimit", { year: year + 1 })] : []),
];

export function optionNotes(table: CatchOptions, { points, current_tac }: Policy): Message[] {
  const { year, options } = table;
  const outcomes = options.flatMap(({ outcome }) => outcome ?? []);
  const B = outcomes[0]?.B ?? 0;
  const { Fmsy, Btrigger, Blim = 0 } = points;
  const missing = [...table.missing, ...(current_tac ? [] : ["TAC"])];
  const notes = [
    say("options.medians"),
    table.FIsMedian && say("options.medianF"),
    outcomes.every((outcome) => Math.abs(outcome.B - B) <= 1e-9 * B)
      ? say("options.change", { tonnes: B, year })
      : say("options.changeLate", { year, next: year + 1 }),
    current_tac && say("options.tac", { tonnes: current_tac }),
    outcomes.some(({ risk }) => risk !== null) &&
      say("options.risk", { year: year + 1, tonnes: Blim }),
    Fmsy && Btrigger && say("options.rule", { F: Fmsy, year, tonnes: Btrigger }),
    outcomes.length < options.length && say("options.outOfReach"),
    missing.length > 0 && say("options.missing", { names: missing.join(", ") }),
  ];
  return notes.flatMap((note) => note || []);
}

export const RECORD_COLUMNS = [
  "option",
  "basis",
  "year",
  "catch",
  "landings",
  "discards",
  "F",
  "B",
  "next_B",
  "B_change",
  "tac_change",
  "p_below_Blim",
] as const;

/** Tidy, at full precision. Changes and the risk are shares. */
export function optionRecords(
  { year, options }: CatchOptions,
  word: (basis: Message) => string,
): Record<(typeof RECORD_COLUMNS)[number], CsvValue>[] {
  return options.map(({ id, basis, outcome }) => ({
    option: id,
    basis: word(basis),
    year,
    catch: outcome?.catch ?? null,
    landings: outcome?.landings ?? null,
    discards: outcome?.discards ?? null,
    F: outcome?.F ?? null,
    B: outcome?.B ?? null,
    next_B: outcome?.nextB ?? null,
    B_change: outcome?.BChange ?? null,
    tac_change: outcome?.tacChange ?? null,
    p_below_Blim: outcome?.risk ?? null,
  }));
}
