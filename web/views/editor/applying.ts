// From the open assessment to a draft of it, and from a draft back to the page.

import { distinct } from "../../../common/doubts.ts";
import type { Message } from "../../../common/message.ts";
import type { Draft } from "../../../wasm/draft-types.ts";
import { Bench } from "../../engine/bench.ts";
import { storedFiles } from "../../engine/source.ts";
import { editorWords } from "../../language/editor.ts";
import type { Messages } from "../../language/en.ts";
import { messageOf, notify } from "../../state/notices.ts";
import { type Drafting, drafting, newPart, openDrafted } from "../../state/opening.ts";
import type { Opened } from "../../state/results.ts";
import type { Settings } from "../../state/settings.ts";
import { results } from "../../state/store.ts";
import { openPublisher } from "../../state/workshop.ts";
import type { Table } from "./DefaultTable.tsx";

/** It goes back to the files that were imported, if this page did that. */
export async function draftOf(editing: Opened): Promise<Drafting> {
  const { source } = editing.live;
  const nameOf = (run: number) =>
    ((source.site?.parts ?? 1) > 1 && editing.contents.runs[run]?.run) || source.origin;
  const draft = source.draft ?? {
    parts: (await storedFiles(source)).map((files, run) => newPart(nameOf(run), files)),
    settings: {},
    place: source.origin,
  };
  const bench = new Bench();
  try {
    return { bench, draft, editing, trial: await bench.try(draft) };
  } catch (error) {
    bench.close();
    throw error;
  }
}

export function tableOnScreen(): Table | undefined {
  const settings = results.peek()?.settings;
  if (!settings) return undefined;
  const { catches, metrics, layout, year, years } = settings;
  return { catches, metrics, years: layout === "years" || layout === "biomass" ? years : [year] };
}

/** The choices on screen that still mean what they did, once the edit is made. */
function stillMeant(before: Draft, after: Draft, editing: Opened): Partial<Settings> {
  const shown = results.peek();
  if (shown?.opened !== editing) return {};
  const differs = (of: (draft: Draft) => unknown) =>
    JSON.stringify(of(before)) !== JSON.stringify(of(after));
  const base = ({ parts: [first] }: Draft) => [
    first?.id,
    first?.options.massUnit,
    first?.options.setAside,
  ];
  if (differs(base)) return {};

  const lapsed: (keyof Settings)[] = [];
  if (differs(({ settings: { policy: p } }) => [p?.catches, p?.years, p?.metrics]))
    lapsed.push("catches", "years", "metrics", "metric", "layout", "year");
  if (differs(({ settings }) => settings.policy?.current_tac)) lapsed.push("plan");
  if (differs(({ parts: [first] }) => first?.settings?.forecast?.intermediate))
    lapsed.push("settled", "year", "years");
  const kept: Partial<Settings> = Object.fromEntries(
    Object.entries(shown.settings).filter(
      ([key, value]) =>
        !lapsed.includes(key as keyof Settings) &&
        JSON.stringify(value) !== JSON.stringify(editing.start[key as keyof Settings]),
    ),
  );
  // Runs are told apart by position, which holds only if the new ones come after the old.
  const order = (parts: Draft["parts"]) =>
    JSON.stringify(
      parts.map(({ id, runs }) => [
        id,
        Object.keys(runs).filter((at) => runs[Number(at)]?.isLeftOut),
      ]),
    );
  if (order(before.parts) === order(after.parts.slice(0, before.parts.length))) return kept;
  const { weights, pins, ...rest } = kept;
  return rest;
}

/** Puts the draft on the page, or returns what is wrong with it. */
export async function applyDraft(draft: Draft, session: Drafting): Promise<Message | undefined> {
  const { bench, editing } = session;
  try {
    const origin = draft.parts[0]?.origin ?? "";
    const { bytes, warnings } = await bench.save(draft);
    if (drafting.peek()?.bench !== bench) return undefined;
    await openDrafted(
      {
        files: [{ path: "draft.leeway", bytes }],
        origin,
        options: {},
        draft,
        copyOf: editing?.id ?? editing?.live.source.copyOf,
      },
      editing && stillMeant(session.draft, draft, editing),
    );
    if (editing) {
      const action = { label: (m: Messages) => m.importing.publish, run: openPublisher };
      notify({ kind: "warning", text: () => editorWords().e.unsaved, action });
    } else if (warnings.length > 0) {
      notify({ kind: "warning", text: (m) => m.openedWithWarnings, details: distinct(warnings) });
    }
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
