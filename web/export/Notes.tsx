// The chair's notes for the briefing. They belong to one stock, and never enter a link.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { words } from "../language/current.ts";
import type { Results } from "../state/results.ts";
import { results } from "../state/store.ts";

/** What fits on the page with the rest. */
const LONGEST = 600;

const notes = new Map<number, string>();
const isWriting = signal(false);

export const notesOf = ({ opened }: Results): string =>
  notes.get(opened.contents.fingerprint) ?? "";

export function writeNotes(): void {
  isWriting.value = true;
}

function Dialog({ shown }: { shown: Results }) {
  const { m } = words();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const onClose = () => {
    isWriting.value = false;
    if (dialog.current?.returnValue === "print") setTimeout(print);
  };
  return (
    <dialog ref={dialog} aria-labelledby="notes-title" onClose={onClose}>
      <form method="dialog">
        <h2 id="notes-title">{m.minutes.notes}</h2>
        <textarea
          aria-labelledby="notes-title"
          rows={6}
          maxLength={LONGEST}
          defaultValue={notesOf(shown)}
          onInput={({ currentTarget }) =>
            notes.set(shown.opened.contents.fingerprint, currentTarget.value)
          }
        />
        <p class="note">{m.minutes.notesHint}</p>
        <div class="row">
          <button type="submit" class="primary" value="print">
            {m.minutes.print}
          </button>
          <button type="submit">{m.close}</button>
        </div>
      </form>
    </dialog>
  );
}

export function NotesDialog() {
  return isWriting.value && results.value ? <Dialog shown={results.value} /> : null;
}
