import { distinct } from "../../common/doubts.ts";
import type { Message } from "../../common/message.ts";
import type { Basis } from "../../wasm/types.ts";
import type { Asker } from "../engine/requests.ts";
import type { Settings } from "./settings.ts";

/** What looks like a slip in the settings. Moving the slider over the ladder asks nothing new. */
export async function doubtsAbout(
  settings: Settings,
  basis: Basis,
  live: Asker,
): Promise<Message[]> {
  const { plan, catches, metrics, limits } = settings;
  const top = Math.max(0, ...catches);
  const isOnLadder =
    "catch" in plan && plan.catch.every((tac) => tac === 0 || (tac >= top / 500 && tac <= top));
  const found = await Promise.all([
    live.ask("doubts", { ...basis, plans: [{ catch: catches }], metrics, limits }),
    isOnLadder ? [] : live.ask("doubts", { ...basis, plans: [plan], metrics: [], limits: [] }),
  ]);
  return distinct(found.flat());
}
