// Clusters often cap a job's address space (ulimit -v). Node sets aside 10 GB of it for each copy
// of the module, to catch stray accesses for free, unless it is started with a flag that has them
// checked instead. So under a cap the command starts itself again, with that flag.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { MOST_WORKERS } from "../wasm/fitting.ts";

const GB = 2 ** 30;
const PAGE = 65_536;
const FLAG = "--disable-wasm-trap-handler";

/** Enough for the command's module and every worker's, at 10 GB each. */
const AMPLE = 64 * GB;

/** What Node itself takes: for the process, and for each thread beside its module. */
const [FOR_NODE, FOR_THREAD] = [1.5 * GB, 0.6 * GB];

/** In bytes. Only Linux enforces one. */
function readCap(): number {
  try {
    const [, soft] =
      /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8")) ?? [];
    return Number(soft ?? Number.POSITIVE_INFINITY);
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

const cap = readCap();
const clamp = (value: number, lowest: number, highest: number) =>
  Math.min(Math.max(value, lowest), highest);

/** As many as leave each module, the command's own included, about 1 GB. */
export const mostWorkers = clamp(
  Math.floor((cap - FOR_NODE) / (GB + FOR_THREAD)) - 1,
  1,
  MOST_WORKERS,
);

export const needsRestart =
  cap < AMPLE && process.allowedNodeEnvironmentFlags.has(FLAG) && !process.execArgv.includes(FLAG);

/** Runs the same command so that it fits under the cap, and ends as that does. */
export async function restart(): Promise<void> {
  const memory = clamp((cap - FOR_NODE) / (mostWorkers + 1) - FOR_THREAD, GB / 8, 2 * GB);
  const flags = [...process.execArgv, FLAG, `--wasm-max-mem-pages=${Math.floor(memory / PAGE)}`];
  const child = spawn(process.execPath, [...flags, ...process.argv.slice(1)], {
    stdio: "inherit",
    // glibc would set aside 64 MB for each thread that allocates.
    env: { MALLOC_ARENA_MAX: "2", ...process.env },
  });
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  const [status, signal] = await once(child, "exit");
  for (const one of signals) process.removeAllListeners(one);
  process.exitCode = status ?? 1;
  if (signal) process.kill(process.pid, signal);
}

/** What to tell the user, if the error is Node's for memory that it could not get. */
export function lackOfMemory(error: unknown): string | undefined {
  const text = `${(error as NodeJS.ErrnoException | undefined)?.code} ${error}`;
  if (!/out.of.memory|allocat(e|ion failed)|ERR_WORKER_INIT_FAILED|ENOMEM/i.test(text))
    return undefined;
  if (cap >= AMPLE) return "there is not enough memory for this. Free some, or give less to read.";
  const remedy = process.allowedNodeEnvironmentFlags.has(FLAG)
    ? "Raise it"
    : `Raise it to ${AMPLE / GB} GB, or use Node 20.15 or later, which needs far less`;
  return `there is not enough memory under the cap of ${(cap / GB).toFixed(1)} GB on address space (ulimit -v). ${remedy}.`;
}
