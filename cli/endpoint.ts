import type { MessagePort, Worker } from "node:worker_threads";
import type { Endpoint } from "comlink";
import adapter from "comlink/dist/umd/node-adapter.js";

/** Either end of a Node worker, as Comlink expects it. */
export const endpointOf = adapter as (port: Worker | MessagePort) => Endpoint;
