// The tables that are on screen, for the exports.

import { compared, furtherTables, optionsTable } from "../state/comparison.ts";
import type { Results } from "../state/results.ts";
import { gridTable, runGrid } from "../state/run-grid.ts";
import { outlookTable } from "../state/summary.ts";
import type { Table } from "../state/tables.ts";
import type { Subject } from "./facts.ts";

export function subjectOf({ settings: { view, pins } }: Results): Subject {
  if (view === "compare") return pins.length > 0 ? "pins" : "plan";
  return view === "outlook" ? "plan" : "stock";
}

/** A table that another view has drawn, as it reads there. */
function asDrawn(element: HTMLTableElement): Table {
  const [header = [], ...body] = [...element.rows].map(({ cells }) =>
    [...cells].flatMap(({ textContent, colSpan }) => Array(colSpan).fill(textContent.trim())),
  );
  const [corner = { title: "", detail: "" }, ...headings] = header.map((title) => ({
    title,
    detail: "",
  }));
  return {
    title: element.getAttribute("aria-label") ?? "",
    lead: "",
    corner,
    headings,
    rows: body.map(([label, ...cells]) => ({
      label,
      chosen: false,
      figures:
        element.ariaBusy === "true" ? undefined : cells.map((text) => ({ text, value: null })),
    })),
    error: 0,
  };
}

export function tablesOnScreen(shown: Results): Table[] {
  const { view, pins } = shown.settings;
  if (view === "outlook") return [outlookTable(shown).table];
  if (view !== "compare")
    return [...document.querySelectorAll<HTMLTableElement>(".view table")].map(asDrawn);
  const outcomes = compared.peek().value;
  const grid = gridTable(shown, runGrid.peek().value) ?? [];
  if (pins.length === 0) return [grid].flat();
  return [optionsTable(shown, outcomes), grid, ...furtherTables(shown, outcomes)].flat();
}
