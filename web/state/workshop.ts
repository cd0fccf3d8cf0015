// The analyst's dialogs. Their code is fetched when one is first opened.

import { signal } from "@preact/signals";
import type { Picked } from "../engine/dropped.ts";
import type { Source } from "../engine/source.ts";
import type { Messages } from "../language/en.ts";
import { notify } from "./notices.ts";
import type { Opened, Results } from "./results.ts";
import { results } from "./store.ts";

/** Takes dropped files in place of the page, while a dialog has a use for them. */
export const dropTaker = signal<((picked: Promise<Picked[]>) => void) | undefined>(undefined);

/** The assessment that is being made ready to edit, and the one that is being published. */
export const editing = signal<Opened | undefined>(undefined);
export const publishing = signal<Opened | undefined>(undefined);

/** Raw samples to prepare, which may be none yet. */
export const preparing = signal<Pick<Source, "files" | "origin"> | undefined>(undefined);

export function openPreparer(): void {
  preparing.value = { files: [], origin: "" };
}

/** The assessment whose recruits are being set against climate. */
export const withClimate = signal<Opened | undefined>(undefined);

export function openClimate(): void {
  withClimate.value = results.peek()?.opened;
}

export function openEditor(): void {
  editing.value = results.peek()?.opened;
}

export function openPublisher(): void {
  publishing.value = results.peek()?.opened;
}

/** Whoever copies a link that only works on this computer is told so. */
export function noteOwnLink({ opened }: Results): void {
  if (opened.id === undefined) {
    const action = { label: (m: Messages) => m.importing.publish, run: openPublisher };
    notify({ kind: "warning", text: (m) => m.importing.linkNeedsFile, action });
  } else if (location.protocol === "file:") {
    notify({ kind: "warning", text: (m) => m.importing.linkNeedsPage });
  }
}
