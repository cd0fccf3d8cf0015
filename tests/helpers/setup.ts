import { setTimeout } from "node:timers/promises";
import { afterEach } from "vitest";

// Vitest fails a worker that answers nothing for a minute, as a run of synchronous tests can.
afterEach(() => setTimeout(1));
