// A small model file, and ways to write its tables again.

import { fixture, readFolder } from "./engine.ts";
import { fit } from "./fit.ts";

export const tiny = readFolder(fixture("tiny-model"));
export const textOf = (name) => String(Buffer.from(tiny.find(({ path }) => path === name).bytes));
export const model = JSON.parse(textOf("model.json"));

/** Without the header, and with numbers as numbers. */
export const rowsOf = (name) =>
  textOf(name)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(",").map((cell) => (/^\d/.test(cell) ? Number(cell) : cell)));

/** The age compositions, each as [year, series, its five proportions]. */
export const samples = rowsOf("ages.csv")
  .filter(([, , age]) => age === 1)
  .map(([year, series]) => [
    year,
    series,
    rowsOf("ages.csv")
      .filter((row) => row[0] === year && row[1] === series)
      .map((row) => row[3]),
  ]);

export const csv = (header, rows, separator = ",") =>
  `${[header, ...rows.map((row) => row.join(separator))].join("\n")}\n`;

/** With files replaced or added, or left out where they are null. An object is written as JSON. */
export function tinyWith(changes) {
  const bytesOf = (content) =>
    Buffer.from(content.constructor === Object ? JSON.stringify(content) : content);
  return [
    ...tiny.filter(({ path }) => !(path in changes)),
    ...Object.entries(changes)
      .filter(([, content]) => content !== null)
      .map(([path, content]) => ({ path, bytes: bytesOf(content) })),
  ];
}

/** The figures that a misread table would change, and all the warnings as one text. */
export function outcome(changes) {
  const { stock, objective, quantity, warnings } = fit(tinyWith(changes));
  stock.close();
  const figures = [objective, quantity("B[2024]").mode, quantity("log_q Survey")?.mode ?? 0];
  return { figures: figures.map((x) => Number(x.toPrecision(6))), said: warnings.join("\n") };
}
