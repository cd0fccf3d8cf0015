// Charts are styled by attributes, not by the style sheet, so that an exported one looks the same.

export const INK = "#14232e";
export const MUTED = "#4c5d6a";
export const GRID = "#dfe6ea";
export const SEA = "#0b5c8a";
export const SLATE = "#51636f";
export const FONT = "'Source Sans 3 Variable', 'Segoe UI', Helvetica, Arial, sans-serif";

export const FAN = "#c9e1f2";
export const BASELINE = "#667884";

export const ZONES = {
  critical: { wash: "#fbe7e3", solid: "#b3261e", text: "#9c2018" },
  cautious: { wash: "#fdf5dd", solid: "#e9b23a", text: "#755400" },
  healthy: { wash: "#f4faf5", solid: "#cfe6d4", text: "#256238" },
};

export interface Stroke {
  colour: string;
  dash?: string;
}

const COLOURS = [SEA, "#b8490c", "#1b7a5a", "#8a3f9e", "#7a5c00", "#b02a5b", "#7d8a94"];
const DASHES = [undefined, "9 5", "2 5", "13 4 2 4", "5 4", "18 6"];

/** Lines differ in dash as well as colour. */
export function seriesStroke(index: number): Stroke {
  return { colour: COLOURS[index % COLOURS.length] ?? SEA, dash: DASHES[index % DASHES.length] };
}

/** From pale green at 0 to dark blue at 1, for things that have an order. */
export const rampColour = (share: number): string =>
  `hsl(${Math.round(95 + 145 * share)} 55% ${Math.round(66 - 44 * share)}%)`;
