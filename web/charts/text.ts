// The size of text on a chart, and where a label can stand without touching another.

import { signal } from "@preact/signals";
import { FONT } from "./palette.ts";

const widths = new Map<string, number>();
const pen = document.createElement("canvas").getContext("2d");

/** Counts the fonts that have arrived. Whatever has measured text is then drawn again. */
export const fontsLoaded = signal(0);
document.fonts.addEventListener("loadingdone", () => {
  widths.clear();
  fontsLoaded.value++;
});

/** In pixels, at a font size of `em` pixels. */
export function textWidth(text: string, em: number, bold = false): number {
  fontsLoaded.value;
  // Digits are all as wide as each other, so a moving slider adds little to what is kept.
  const shape = text.replace(/\d/g, "0");
  const key = `${bold} ${shape}`;
  if (!widths.has(key) && pen) {
    pen.font = `${bold ? 700 : 400} 100px ${FONT}`;
    widths.set(key, pen.measureText(shape).width / 100);
  }
  return 1.02 * em * (widths.get(key) ?? 0.55 * text.length);
}

/** The first of the wordings that fits. */
export function firstThatFits(texts: string[], width: number, em: number, bold = false) {
  return texts.find((text) => textWidth(text, em, bold) <= width);
}

export function shortened(text: string, width: number, em: number, bold = false): string {
  if (textWidth(text, em, bold) <= width) return text;
  let kept = Math.min(text.length, 200);
  while (kept > 1 && textWidth(`${text.slice(0, kept)}…`, em, bold) > width) kept--;
  return `${text.slice(0, kept).trimEnd()}…`;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** `y` is the middle of the line of text. */
export interface Spot {
  x: number;
  y: number;
  anchor?: "start" | "middle" | "end";
}

/** In pixels. */
type Polyline = [x: number, y: number][];

function crosses(line: Polyline, { left, right, top, bottom }: Box): boolean {
  return line.some(([x0, y0], i) => {
    const [x1, y1] = line[i + 1] ?? [x0, y0];
    const [from, to] = [Math.max(Math.min(x0, x1), left), Math.min(Math.max(x0, x1), right)];
    if (from > to) return false;
    const heightAt = (x: number) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    const heights = x0 === x1 ? [y0, y1] : [heightAt(from), heightAt(to)];
    return Math.min(...heights) < bottom && Math.max(...heights) > top;
  });
}

/** Hands out the room within `bounds`, first come first served. */
export class Room {
  private readonly taken: Box[] = [];
  private readonly labels: Box[] = [];
  private readonly lines: Polyline[] = [];
  private readonly faintLines: Polyline[] = [];

  constructor(
    private readonly bounds: Box,
    private readonly em: number,
  ) {}

  take(box: Box): void {
    this.taken.push(box);
  }

  /** Keeps labels off a line. A label that has no other spot may cross a faint one. */
  takeLine(line: Polyline, isFaint = false): void {
    (isFaint ? this.faintLines : this.lines).push(line);
  }

  /** The path of an upright line from `from` down to the bottom, broken for each label so far. */
  upright(x: number, from: number): string {
    const inTheWay = this.labels.filter(({ left, right }) => left < x && x < right);
    const breaks = inTheWay.sort((a, b) => a.top - b.top).map((b) => `V${b.top}M${x} ${b.bottom}`);
    return `M${x} ${from}${breaks.join("")}V${this.bounds.bottom}`;
  }

  /** Takes the first spot where a line of text this wide is clear of all else, if there is one. */
  claim<One extends Spot>(width: number, spots: One[], gap = 0.3 * this.em): One | undefined {
    const { bounds, em } = this;
    const boxAt = ({ x, y, anchor = "start" }: Spot): Box => {
      const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
      return { left, right: left + width, top: y - 0.58 * em, bottom: y + 0.58 * em };
    };
    const isClear = (spot: Spot, lines: Polyline[]) => {
      const { left, right, top, bottom } = boxAt(spot);
      const isInside =
        left >= bounds.left &&
        right <= bounds.right &&
        top >= bounds.top &&
        bottom <= bounds.bottom;
      const margin = Math.min(gap, 0.3 * em);
      const box = { left: left - margin, right: right + margin, top, bottom };
      const touches = (other: Box) =>
        left - gap < other.right &&
        right + gap > other.left &&
        top < other.bottom &&
        bottom > other.top;
      const isFree = !this.taken.some(touches) && !this.labels.some(touches);
      return isInside && isFree && !lines.some((line) => crosses(line, box));
    };
    const everyLine = [...this.lines, ...this.faintLines];
    const spot =
      spots.find((one) => isClear(one, everyLine)) ?? spots.find((one) => isClear(one, this.lines));
    if (spot) this.labels.push(boxAt(spot));
    return spot;
  }
}

/** Moves heights apart until `gap` separates them, in their order and within the range. */
export function spaced(wanted: number[], gap: number, [top, bottom]: [number, number]): number[] {
  const order = wanted.map((y, i) => ({ y, i })).sort((a, b) => a.y - b.y);
  let floor = top;
  for (const one of order) {
    one.y = Math.max(one.y, floor);
    floor = one.y + gap;
  }
  let ceiling = bottom;
  for (const one of [...order].reverse()) {
    one.y = Math.min(one.y, ceiling);
    ceiling = one.y - gap;
  }
  return order.sort((a, b) => a.i - b.i).map(({ y }) => y);
}
