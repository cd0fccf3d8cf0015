// Made-up stocks that differ from the shipped ones in every way that a layout or a sentence may not
// expect. Each is a folder in the open format.

import { writeFolder } from "./command.ts";
import { openFormatFiles, syntheticStock } from "./synthetic.ts";

const byYear = (first, value) =>
  Object.fromEntries(Array.from({ length: 2022 - first }, (_, t) => [first + t, value(first + t)]));

/** Biomass falls by 3,000 t a year, to 153,000 t in 2021. */
export const pastBiomass = (year) => 150_000 + 3000 * (2022 - year);
const century = { B: byYear(1900, pastBiomass), catch: byYear(1900, () => 12_345) };

const KINDS = {
  "nine-fleets-for-a-century": {
    fleets: 9,
    values: century,
    keys: {
      name: "Northern and southern rougheye and blackspotted rockfish complex",
      description: "Offshore waters of the west coast, areas 3CD and 5ABCDE, updated assessment",
      notice: "A draft for review, which has not been adopted and must not be cited as advice.",
      policy: { current_tac: 123_456 },
    },
  },
  eggs: {
    values: century,
    keys: {
      biomass_in_eggs: true,
      biomass_label: "Spawning output (billions of eggs)",
      uncertainty: { kind: "stated", cv: 0.2 },
      policy: { framework: { name: "pacific", kind: "rockfish" }, settled_catches: [9000, 8000] },
    },
  },
  "no-history": {},
  "point-estimate": { draws: 1, values: century },
};

export const ODD_STOCKS = Object.keys(KINDS);

export function writeOddStock(folder, kind) {
  const { draws = 100, fleets = 1, keys, values } = KINDS[kind];
  const [about, rows] = openFormatFiles(syntheticStock({ draws, fleets }));
  const plain = JSON.parse(new TextDecoder().decode(about.bytes));
  const stock = { ...plain, ...keys, values: { ...plain.values, ...values } };
  return writeFolder(folder, [{ ...about, bytes: JSON.stringify(stock) }, rows]);
}
