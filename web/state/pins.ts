import { optionName } from "../language/phrases.ts";
import { notify } from "./notices.ts";
import { MAX_NAME, MAX_PINS } from "./settings.ts";
import { change, results, wanted } from "./store.ts";

/** Keeps the plan, what-ifs and runs that are on screen, under a name that can then be edited. */
export function pinCurrent(): void {
  const settings = wanted.peek();
  const contents = results.peek()?.opened.contents;
  if (!settings || !contents) return;
  const { plan, assumptions, weights, settled, pins } = settings;
  if (pins.length >= MAX_PINS) {
    notify({ kind: "warning", text: (m) => m.pinsFull });
    return;
  }
  const name = optionName(settings, contents).slice(0, MAX_NAME);
  change({
    pins: [...pins, { name, plan, assumptions, weights, ...(settled.length > 0 && { settled }) }],
  });
  notify({ kind: "done", text: (m) => m.pinned(name) });
}
