// What every worker of the page does.

import { expose, type TransferHandler, transferHandlers } from "comlink";
import { messageOf } from "../../wasm/errors.ts";

// Comlink sends only an error's name, message and stack. The page needs the core's message too.
const thrown = transferHandlers.get("throw") as TransferHandler<
  { value: unknown },
  { isError: boolean; value: object }
>;
transferHandlers.set("throw", {
  ...thrown,
  serialize(wrapper: { value: unknown }) {
    const [sent, transfers] = thrown.serialize(wrapper);
    if (sent.isError) Object.assign(sent.value, { said: messageOf(wrapper.value) });
    return [sent, transfers];
  },
} as TransferHandler<unknown, unknown>);

/** Takes a lock for the rest of the worker's life, where the browser has them. */
const holdLock = (name: string) =>
  new Promise<boolean>((resolve) => {
    if (!navigator.locks) return resolve(false);
    navigator.locks
      .request(name, () => new Promise(() => resolve(true)))
      .catch(() => resolve(false));
  });

export interface Served {
  holdLock: typeof holdLock;
}

export const serve = (service: object): void => expose({ ...service, holdLock });
