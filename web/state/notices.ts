import { signal } from "@preact/signals";
import type { Message } from "../../common/message.ts";
import type { Messages } from "../language/en.ts";

export interface Notice {
  kind: "error" | "warning" | "done";
  /** A function, so that the notice follows a change of language. */
  text: (messages: Messages) => string;
  /** The core's own words. */
  details?: Message[];
  action?: { label: (messages: Messages) => string; run: () => void };
}

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** A notice replaces any earlier one of its kind. Word of success clears itself. */
export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ kind }) => kind !== notice.kind), notice];
  if (notice.kind === "done") setTimeout(() => dismiss(notice), 4000);
}

export { messageOf } from "../../wasm/errors.ts";
