import { inEnglish } from "../../common/message.ts";
import { engine } from "./import.ts";

/** One analysis of these tables, with its warnings as one text. */
export function analysed(analysis, step, files, withPlots = false) {
  const found = engine.prepare(files, { analysis, step, place: "the step", withPlots });
  return { ...found, said: found.warnings.map(inEnglish).join("\n") };
}

/** A plain CSV file's rows, by its headings. */
export function rowsIn({ bytes }) {
  const [header, ...lines] = Buffer.from(bytes)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const typed = (cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, typed(cells[i])])));
}

export const fitted = ({ fits }, fit, sex, parameter) =>
  fits.find((one) => one.fit === fit && one.sex === sex && one.parameter === parameter);

export const figure = ({ parameters }, parameter, part) =>
  parameters.find((one) => one.parameter === parameter && (!part || one.part === part));
