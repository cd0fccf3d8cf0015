// Charts are styled by attributes, not by the style sheet, so that an exported one looks the same.

export const INK = "#14232e";
export const MUTED = "#4c5d6a";
export const GRID = "#d5dde2";
export const SEA = "#0b5c8a";
export const SLATE = "#51636f";
export const FONT = "'Source Sans 3 Variable', 'Segoe UI', Helvetica, Arial, sans-serif";

export const ZONES = {
  critical: { wash: "#fae0dc", solid: "#b3261e", text: "#9c2018" },
  cautious: { wash: "#fdf2d3", solid: "#f0c04a", text: "#755400" },
  healthy: { wash: "#e9f4ea", solid: "#3f8f56", text: "#256238" },
};

export interface Stroke {
  colour: string;
  dash?: string;
}

const COLOURS = [SEA, "#c2500f", "#1b7a5a", "#8a3f9e", "#7a5c00", "#b02a5b", "#7d8a94"];
const DASHES = [undefined, "9 5", "2 5", "13 4 2 4", "5 4", "18 6"];

/** Lines differ in dash as well as colour. */
export function seriesStroke(index: number): Stroke {
  return { colour: COLOURS[index % COLOURS.length] ?? SEA, dash: DASHES[index % DASHES.length] };
}
