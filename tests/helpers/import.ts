import assert from "node:assert";
import { described } from "./describe.ts";
import { loadEngine } from "./engine.ts";

export const engine = await loadEngine();

export function open(files, options = {}) {
  const stock = engine.open(files, "files", options);
  const { runs, ...contents } = described(stock);
  const estimates = [...stock.ask("referencePoints", { spr: 0.4 }), ...stock.ask("history", {})];
  return { stock, about: runs[0], ...contents, estimate: lookUp(estimates) };
}

export const lookUp =
  (estimates) =>
  (quantity, year = null) =>
    estimates.find((one) => one.quantity === quantity && one.year === year);

/** The largest relative difference in a check that compares every draw. */
export const largestError = (about, id) =>
  Math.max(...about.checks.find((check) => check.id === id).rows.map(({ values }) => values[2]));

export function expectNear(value, expected, tolerance, label = "The value") {
  assert(
    Math.abs(value / expected - 1) < tolerance,
    `${label}: ${value} is not within ${tolerance} of ${expected}`,
  );
}

export const mean = (values) => values.reduce((a, b) => a + b) / values.length;
export const without = (files, pattern) => files.filter(({ path }) => !pattern.test(path));

/** The files with the text of those whose paths match rewritten. */
export const rewritten = (files, pattern, change) =>
  files.map((file) =>
    pattern.test(file.path)
      ? { ...file, bytes: Buffer.from(change(Buffer.from(file.bytes).toString())) }
      : file,
  );
