import { printable } from "./output.ts";

const CLEAR_LINE = "\r\u001b[K";

/** Tells standard error how long work is going: on a terminal in one line that is rewritten. */
export class ProgressLine {
  private last = "";

  /** A log gets the line only when `step` changes. */
  show(text: string, step: string): void {
    const line = printable(text);
    if (process.stderr.isTTY)
      process.stderr.write(CLEAR_LINE + line.slice(0, process.stderr.columns - 1));
    else if (step !== this.last) console.error(line);
    this.last = step;
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}

/** Shows the share of `work` that is done, once it has taken a second. */
export function withProgress<Result>(
  work: (report: (what: string, share: number) => void) => Result,
): Result {
  const [line, started] = [new ProgressLine(), performance.now()];
  try {
    return work((what, share) => {
      if (performance.now() - started > 1000)
        line.show(`${what}: ${Math.floor(100 * share)}%`, `${what} ${Math.floor(10 * share)}`);
    });
  } finally {
    line.clear();
  }
}
