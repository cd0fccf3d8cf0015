// What the Share menu does.

import { asText, toCsv } from "../../common/csv.ts";
import { language, words } from "../language/current.ts";
import { linkTo } from "../state/address.ts";
import { messageOf, notify } from "../state/notices.ts";
import { biomassLadder, ladder, pinnedOutlooks } from "../state/queries.ts";
import type { Results } from "../state/results.ts";
import { results } from "../state/store.ts";
import { comparisonTable, decisionTable, type Table } from "../state/tables.ts";
import { noteOwnLink } from "../state/workshop.ts";
import { copy, download, fileName } from "./deliver.ts";
import { factsOf } from "./facts.ts";

export function isComparing({ settings }: Results): boolean {
  return settings.view === "compare" && settings.pins.length > 0;
}

/** The comparison if it is on screen, and otherwise the decision table, with its facts. */
export function tableToExport(shown: Results): { table: Table; facts: [string, string][] } {
  if (!isComparing(shown)) {
    return {
      table: decisionTable(shown, ladder.peek().value, biomassLadder.peek().value),
      facts: factsOf(shown),
    };
  }
  return {
    table: comparisonTable(shown, pinnedOutlooks.peek().value),
    facts: factsOf(shown, "pins"),
  };
}

function finishedTable() {
  const shown = results.peek();
  const exported = shown && tableToExport(shown);
  if (!shown || !exported || exported.table.rows.some(({ figures }) => !figures)) {
    notify({ kind: "warning", text: (m) => m.notReady });
    return undefined;
  }
  const { table, facts } = exported;
  const header = [table.corner, ...table.headings].map(({ title, detail }) =>
    detail ? `${title} (${detail})` : title,
  );
  const about: [string, string][] = table.lead ? [[table.title, table.lead], ...facts] : facts;
  return { name: fileName(shown.about.name, table.title), header, rows: table.rows, about };
}

/** Unrounded numbers, as Excel expects them in the page's language. */
export function downloadTable(): void {
  const table = finishedTable();
  if (!table) return;
  const rows = table.rows.map(({ tonnes, label, figures = [] }) => [
    tonnes ?? label,
    ...figures.map(({ value, text }) => value ?? text),
  ]);
  const csv = toCsv([table.header, ...rows, [], ...table.about], language.peek() === "fr");
  download(`${table.name}.csv`, new Blob(["\ufeff", csv], { type: "text/csv;charset=utf-8" }));
}

/** As it reads on the page: a real table for Word, and tab-separated text for the rest. */
export async function copyTable(): Promise<void> {
  const table = finishedTable();
  if (!table) return;
  const clean = (text: string) => asText(text.replace(/[\t\r\n]+/g, " ").replaceAll('"', "”"));
  const grid = [
    table.header.map(clean),
    ...table.rows.map(({ label, figures = [] }) => [
      clean(label),
      ...figures.map(({ text }) => text),
    ]),
  ];
  const notes = table.about.map(([label, value]) => clean(words().m.fact(label, value)));

  const element = (tag: string, ...children: (Node | string)[]) => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };
  const html = element(
    "table",
    ...grid.map((cells, row) =>
      element("tr", ...cells.map((cell) => element(row ? "td" : "th", cell))),
    ),
  );
  html.setAttribute("border", "1");
  await copy({
    "text/html": element("div", html, ...notes.map((note) => element("p", note))).innerHTML,
    "text/plain": [...grid.map((cells) => cells.join("\t")), "", ...notes].join("\n"),
  });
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
