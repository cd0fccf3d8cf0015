// A thread of `leeway fit`. It is bundled apart from the command, as build/cli/fit-worker.mjs.

import { type MessagePort, parentPort } from "node:worker_threads";
import { expose } from "comlink";
import { FitService } from "../wasm/fit-service.ts";
import { endpointOf } from "./endpoint.ts";

expose(new FitService(), endpointOf(parentPort as MessagePort));
