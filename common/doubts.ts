import type { Description } from "../wasm/types.ts";
import { inEnglish, type Message, say } from "./message.ts";

export function distinct(messages: Message[]): Message[] {
  return [...new Map(messages.map((message) => [inEnglish(message), message])).values()];
}

/** The warnings that these runs carry. One that they do not all share names its run. */
export function warningsOf(runs: Description[]): Message[] {
  const isShared = (text: Message) =>
    runs.every(({ warnings }) => warnings.map(inEnglish).includes(inEnglish(text)));
  return distinct(
    runs.flatMap(({ run: subject, warnings }) =>
      warnings.map((text) => (isShared(text) ? text : say("about", { subject, text }))),
    ),
  );
}
