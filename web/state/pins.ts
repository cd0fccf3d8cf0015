// Pinning options, keeping them for the next visit, and saving them as a file.

import { effect } from "@preact/signals";
import * as v from "valibot";
import { download, fileName } from "../export/deliver.ts";
import { messageOf, notify } from "./notices.ts";
import { checkUnseen, type Opened } from "./results.ts";
import { MAX_PINS, type Pin, type Scenario, settingsSchema } from "./settings.ts";
import { change, results, steady, wanted } from "./store.ts";

const pinsSchema = settingsSchema.entries.pins;

type Owner = Pick<Opened, "id" | "contents">;

const keyOf = ({ id, contents }: Owner) =>
  `leeway pins ${location.pathname} ${id ?? contents.fingerprint}`;

/** What each stock last had on this page, whether it was pinned here or came with a link. */
const lastSeen = new Map<string, Pin[]>();
effect(() => {
  const shown = steady.value;
  if (shown) lastSeen.set(keyOf(shown.opened), shown.settings.pins);
});

/** A stock's pins from earlier in this visit, or else from the last one. */
export function keptPins(owner: Owner): Pin[] {
  try {
    const key = keyOf(owner);
    const kept = lastSeen.get(key) ?? v.parse(pinsSchema, JSON.parse(localStorage[key] ?? "[]"));
    return kept.filter(({ weights }) => weights.length === owner.contents.runs.length);
  } catch {
    return [];
  }
}

/** Only the user's own changes are stored, so following a link overwrites nothing. */
export function setPins(pins: Pin[]): void {
  change({ pins });
  const opened = results.peek()?.opened;
  try {
    if (opened) localStorage[keyOf(opened)] = JSON.stringify(pins);
  } catch {
    // The browser may keep nothing for this site. The link still holds the pins.
  }
}

/** Keeps the plan, what-ifs and runs that are on screen, with any of them replaced. */
export function pinCurrent(patch: Partial<Scenario> = {}): void {
  const settings = wanted.peek();
  if (!settings) return;
  const { plan, assumptions, weights, settled = [], pins } = { ...settings, ...patch };
  const pin = { name: "", plan, assumptions, weights, ...(settled.length > 0 && { settled }) };
  const essence = (one: Pin) => JSON.stringify({ ...one, name: "" });
  const letter = (i: number) => String.fromCharCode(65 + i);
  const same = pins.map(essence).indexOf(essence(pin));
  if (same >= 0) {
    notify({ kind: "done", text: (m) => m.compare.alreadyPinned(letter(same)) });
  } else if (pins.length >= MAX_PINS) {
    notify({ kind: "warning", text: (m) => m.pinsFull });
  } else {
    setPins([...pins, pin]);
    if (settings.view === "compare") return;
    notify({ kind: "done", text: (m) => m.pinned(letter(pins.length)) });
  }
}

const fileSchema = v.object({
  leeway_options: v.literal(1),
  stock: v.string(),
  data: v.string(),
  pins: pinsSchema,
});

export function savePins(): void {
  const shown = results.peek();
  if (!shown) return;
  const file: v.InferOutput<typeof fileSchema> = {
    leeway_options: 1,
    stock: shown.about.name,
    data: shown.opened.contents.fingerprint.toString(16),
    pins: shown.settings.pins,
  };
  const text = JSON.stringify(file, null, 2);
  download(
    `${fileName(file.stock, "options")}.json`,
    new Blob([text], { type: "application/json" }),
  );
}

/** Adds a file's options to those on screen. Unless they all suit and fit, nothing changes. */
export async function loadPins(file: File): Promise<void> {
  const text = file.size < 1e6 ? await file.text().catch(() => "") : "";
  const shown = results.peek();
  if (!shown) return;
  const read = v.safeParse(
    v.pipe(v.string(), v.parseJson(), fileSchema),
    text.replace(/^\ufeff/, ""),
  );
  if (!read.success) return notify({ kind: "error", text: (m) => m.compare.notOptions(file.name) });
  const { stock, data, pins: saved } = read.output;
  const { settings, opened, about } = shown;
  const isSameData = data === opened.contents.fingerprint.toString(16);
  if (!isSameData && stock !== about.name) {
    return notify({ kind: "error", text: (m) => m.compare.otherStock(stock) });
  }
  const held = settings.pins.map((pin) => JSON.stringify(v.parse(pinsSchema, [pin])));
  const pins = [...settings.pins, ...saved.filter((pin) => !held.includes(JSON.stringify([pin])))];
  if (pins.length > MAX_PINS) return notify({ kind: "error", text: (m) => m.compare.noRoom });
  try {
    await checkUnseen({ ...shown, settings: { ...settings, pins } });
  } catch (error) {
    return notify({ kind: "error", text: (m) => m.notApplied, details: [messageOf(error)] });
  }
  if (results.peek()?.opened !== opened) return;
  setPins(pins);
  if (!isSameData) notify({ kind: "warning", text: (m) => m.compare.otherData });
}
