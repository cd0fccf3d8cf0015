// What the Share menu does.

import { asText, toCsv } from "../../common/csv.ts";
import { language, words } from "../language/current.ts";
import { linkTo } from "../state/address.ts";
import { messageOf, notify } from "../state/notices.ts";
import { overdue, results } from "../state/store.ts";
import type { Row, Table } from "../state/tables.ts";
import { noteOwnLink } from "../state/workshop.ts";
import { copy, download, fileName } from "./deliver.ts";
import { type Fact, factsOf } from "./facts.ts";
import { subjectOf, tablesOnScreen } from "./on-screen.ts";

function finishedTables() {
  const shown = results.peek();
  if (!shown) return undefined;
  const tables = tablesOnScreen(shown);
  const isPending = overdue.peek() || tables.some(({ rows }) => rows.some((row) => !row.figures));
  const [first] = tables;
  if (isPending || !first) {
    notify({ kind: "warning", text: (m) => (isPending ? m.notReady : m.minutes.noTable) });
    return undefined;
  }
  const leads = tables.flatMap(({ title, lead }): Fact[] => (lead ? [[title, lead]] : []));
  const about = [...leads, ...factsOf(shown, subjectOf(shown))];
  return { name: fileName(shown.about.name, first.title), tables, about };
}

/** The header and the rows. Rows' names, where they have any, come last. */
function gridOf<Cell>({ corner, headings, rows }: Table, cellsOf: (row: Row) => Cell[]) {
  const header = [corner, ...headings].map(({ title, detail }) =>
    detail ? `${title} (${detail})` : title,
  );
  if (!rows.some(({ name }) => name)) return [header, ...rows.map(cellsOf)];
  return [[...header, words().m.option], ...rows.map((row) => [...cellsOf(row), row.name ?? ""])];
}

/** Unrounded numbers, as Excel expects them in the page's language. */
export function downloadTables(): void {
  const finished = finishedTables();
  if (!finished) return;
  const numbers = ({ tonnes, label, figures = [] }: Row) => [
    tonnes ?? label,
    ...figures.map(({ value, text }) => value ?? text),
  ];
  const rows = finished.tables.flatMap((table, i) => [
    ...(i > 0 ? [[table.title]] : []),
    ...gridOf(table, numbers),
    [],
  ]);
  const csv = toCsv([...rows, ...finished.about], language.peek() === "fr");
  download(`${finished.name}.csv`, new Blob(["\ufeff", csv], { type: "text/csv;charset=utf-8" }));
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** As they read on the page: real tables for Word, and tab-separated text for the rest. */
export async function copyTables(): Promise<void> {
  const finished = finishedTables();
  if (!finished) return;
  const clean = (text: string) => asText(text.replace(/[\t\r\n]+/g, " ").replaceAll('"', "”"));
  // A figure that starts with a sign is a number, and no formula.
  const cleanFigure = (text: string) => (/^[+−-][\d\s.,]+%?$/.test(text) ? text : clean(text));
  const texts = ({ label, figures = [] }: Row) => [label, ...figures.map(({ text }) => text)];
  const html = element("div");
  const lines: string[] = [];
  const write = (text: string) => {
    html.append(element("p", clean(text)));
    lines.push(clean(text));
  };
  for (const [i, table] of finished.tables.entries()) {
    if (i > 0) write(table.title);
    const grid = gridOf(table, texts).map((cells) => cells.map(cleanFigure));
    const rows = grid.map((cells, row) =>
      element("tr", ...cells.map((cell) => element(row ? "td" : "th", cell))),
    );
    html.appendChild(element("table", ...rows)).setAttribute("border", "1");
    lines.push(...grid.map((cells) => cells.join("\t")), "");
  }
  for (const [label, value] of finished.about) write(words().m.fact(label, value));
  await copy({ "text/html": html.innerHTML, "text/plain": lines.join("\n") });
}

export async function copyLink(): Promise<void> {
  const shown = results.peek();
  if (!shown) return;
  await copy({ "text/plain": linkTo(shown) });
  noteOwnLink(shown);
}

export async function saveAssessment(): Promise<void> {
  const shown = results.peek();
  if (!shown) return;
  try {
    const bytes = (await shown.opened.background.save()) as Uint8Array<ArrayBuffer>;
    download(`${shown.opened.id ?? fileName(shown.about.name)}.leeway`, new Blob([bytes]));
  } catch (error) {
    notify({ kind: "error", text: (m) => m.exportFailed, details: [messageOf(error)] });
  }
}
