// What commit f9244dc gave for the stored fixtures. Later releases may add rows and columns, and
// must keep these (docs/architecture.md, "What later releases keep").
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeLink } from "../../web/state/link.ts";
import { leeway } from "../helpers/command.ts";
import { fixture, loadEngine, readFile, shippedFile } from "../helpers/engine.ts";
import { figuresOfLink } from "../helpers/links.ts";

const { commands, links } = JSON.parse(readFileSync(fixture("released.json"), "utf8"));
const engine = await loadEngine();

/** Faster arithmetic may move the last digits, and no more. */
function isSame(now, then) {
  if (typeof then === "number") return Math.abs(now - then) <= 1e-7 * Math.abs(then) + 1e-12;
  if (typeof then !== "object") return now === then;
  if (Array.isArray(then) && now?.length !== then.length) return false;
  return Object.keys(then).every((key) => isSame(now?.[key], then[key]));
}

const cellsOf = (line) =>
  line
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell)));

test.each(commands)("$file: $args", ({ file, args: [name, ...options], status, csv }) => {
  const result = leeway(name, fixture(file), ...options, "--format", "csv");
  expect(result.status).toBe(status);
  const [header, ...rows] = result.stdout.trimEnd().split("\n").map(cellsOf);
  const [names, ...released] = csv.map(cellsOf);
  const columns = names.map((column) => header.indexOf(column));
  expect(columns.filter((_, i) => names[i] !== "what_if")).toEqual(
    [...names.keys()].filter((i) => names[i] !== "what_if"),
  );
  const kept = rows.map((row) => columns.map((column) => row[column]));
  expect(released.filter((then) => !kept.some((now) => isSame(now, then)))).toEqual([]);
});

test.each(links)("$file: $hash", async ({ file, hash, figures }) => {
  const stock = engine.open([readFile(fixture(file))], file);
  // With nothing chosen the page opens on the summary table, and a button gives the report's columns.
  const now = await figuresOfLink(stock, hash === "#" ? "#metric=0" : hash);
  stock.close();
  for (const [name, then] of Object.entries(figures)) {
    expect(isSame(now[name], then), `${name}: ${JSON.stringify(now[name])}`).toBe(true);
  }
});

test.each(JSON.parse(readFileSync(fixture("rock-sole-links.json"), "utf8")))(
  "a link made before rock sole had Tier 1's lines: $hash",
  async ({ hash, figures }) => {
    const file = readFile(shippedFile("rock-sole-bsai-2024"));
    const stock = engine.open([file], "", { linkData: decodeLink(hash).data });
    const now = await figuresOfLink(stock, hash);
    stock.close();
    expect(isSame(now, figures), JSON.stringify(now)).toBe(true);
  },
);
