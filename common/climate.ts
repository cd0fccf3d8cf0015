import type { Assumptions } from "../wasm/types.ts";
import { type Message, say } from "./message.ts";

/** A what-if of climate in words, always with its interval. */
export function climateShiftText({
  name,
  change,
  low,
  high,
}: NonNullable<Assumptions["climate"]>): Message {
  const [a, b] = [low, high].map((effect) => Number(Math.exp(effect * change).toFixed(2))) as [
    number,
    number,
  ];
  const values = { name, change: Math.abs(change), low: Math.min(a, b), high: Math.max(a, b) };
  return say(change < 0 ? "whatIf.climate.below" : "whatIf.climate.above", values);
}
