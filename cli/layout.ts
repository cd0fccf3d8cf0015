// Text that fits the terminal.

/** The terminal's own, or else what COLUMNS says, or else the usual 80. */
export const terminalWidth = (): number =>
  Math.max(process.stdout.columns || Number(process.env.COLUMNS) || 80, 40);

/** Prose is hard to read in longer lines, however wide the terminal. */
const PROSE = 92;
const GAP = "  ";

/** Lines break at spaces, so a word that is longer than `width` stays whole. */
function linesOf(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  return text.match(new RegExp(`(^ *)?(\\S(.{0,${width - 2}}\\S)?(?= |$)|\\S+)`, "g")) ?? [""];
}

const wrap = (text: string, isKept: (line: string) => boolean) =>
  text
    .split("\n")
    .flatMap((line) => (isKept(line) ? line : linesOf(line, Math.min(terminalWidth(), PROSE))))
    .join("\n");

/** A paragraph of prose. */
export const wrapped = (text: string): string => wrap(text, () => false).trimEnd();

/** Any text: only the lines that would run over the edge are wrapped. */
export const fitted = (text: string): string =>
  wrap(text, (line) => line.length <= terminalWidth());

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const longest = (texts: string[]) => texts.reduce((most, { length }) => Math.max(most, length), 0);

/** A column's cells, each as its lines. */
interface Column {
  cells: string[][];
  width: number;
  isLeft: boolean;
}

const spanOf = (columns: Column[]) => sum(columns.map(({ width }) => width + GAP.length));

function block(columns: Column[]): string {
  const lines = (columns[0]?.cells ?? []).flatMap((_, row) => {
    const height = Math.max(...columns.map(({ cells }) => cells[row]?.length ?? 0));
    return Array.from({ length: height }, (_, line) =>
      columns.map(({ cells, width, isLeft }) => {
        const text = cells[row]?.[line] ?? "";
        return isLeft ? text.padEnd(width) : text.padStart(width);
      }),
    );
  });
  return lines.map((cells) => cells.join(GAP).trimEnd()).join("\n");
}

/**
 * Columns two spaces apart, flush right except for the first `left`. A table that is too wide is
 * split into several, each of which repeats the first column. A column with nothing in its first
 * row stays with the one before it, and long cells are wrapped.
 */
export function aligned(rows: string[][], left = 0, width = terminalWidth()): string {
  const count = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const column = (i: number, limit: number): Column => {
    const cells = rows.map((row) => linesOf(row[i] ?? "", limit));
    return { cells, width: longest(cells.flat()), isLeft: i < left };
  };
  const others = (limit: number) =>
    Array.from({ length: count - 1 }, (_, i) => column(i + 1, limit));
  const labels = column(0, Math.max(width - spanOf(others(width)), Math.floor(0.4 * width)));
  const room = width - labels.width;

  const groups: Column[][] = [];
  for (const next of others(Math.max(room - GAP.length, 10))) {
    const last = groups.at(-1);
    if (last && next.cells[0]?.[0] === "" && spanOf([...last, next]) <= room) last.push(next);
    else if (next.width > 0) groups.push([next]);
  }
  const blocks: Column[][] = [[]];
  for (const group of groups) {
    const last = blocks.at(-1) as Column[];
    if (last.length === 0 || spanOf([...last, ...group]) <= room) last.push(...group);
    else blocks.push([...group]);
  }
  return blocks.map((columns) => block([labels, ...columns])).join("\n\n");
}
