import { inEnglish } from "../../common/message.ts";

/** A reply with each of its keyed messages in English. */
export const english = (reply) =>
  JSON.parse(
    JSON.stringify(reply, (_, value) => (value?.key || value?.parts ? inEnglish(value) : value)),
  );

export const described = (stock) => english(stock.ask("describe", {}));
