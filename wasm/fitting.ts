// Fits the runs of a recipe one after another, sharing each run's chains among the workers. The
// result does not depend on how many there are.

import { proxy, type Remote } from "comlink";
import { inEnglish, type Message, say } from "../common/message.ts";
import { messageOf, saying } from "./errors.ts";
import type { FitService } from "./fit-service.ts";
import type { FitInputs, PlannedRun } from "./fit-types.ts";

export const MOST_WORKERS = 4;

export interface Progress {
  run: PlannedRun;
  /** From 1. */
  number: number;
  runs: number;
  /** How many times this run's chains have been lengthened for want of convergence. */
  round: number;
  /** Of all the planned work, or of the lengthening. */
  share: number;
  /** Absent until there is enough to go on. */
  secondsLeft?: number;
}

export interface FitRequest {
  wasm: Uint8Array;
  inputs: FitInputs;
  /** The positions of the runs to fit; without it, all of them. */
  only?: number[];
  report: (progress: Progress) => void;
}

type Workers = [Remote<FitService>, ...Remote<FitService>[]];

export interface Fitted {
  /** A .leeway file. */
  bytes: Uint8Array;
  warnings: Message[];
  /** Why each run that is not in the file could not be fitted. */
  failures: Message[];
}

/**
 * Each worker takes the next job as soon as it is free. The results are in the jobs' order. After
 * a failure no job is started, and that of the earliest is thrown once the workers are idle.
 */
async function shareOut<Job, Result>(
  workers: Workers,
  jobs: Job[],
  work: (worker: Remote<FitService>, job: Job) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const errors = new Map<number, unknown>();
  const waiting = jobs.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [i, job] of waiting) {
        if (errors.size > 0) return;
        try {
          results[i] = await work(worker, job);
        } catch (error) {
          errors.set(i, error);
        }
      }
    }),
  );
  if (errors.size > 0) throw errors.get(Math.min(...errors.keys()));
  return results;
}

/** Samples until the run is finished, and gives its warnings. `tell` is given the share of each round that is done. */
async function fitRun(
  workers: Workers,
  run: PlannedRun & { position: number },
  tell: (round: number, share: number) => void,
): Promise<Message[]> {
  let chains: Float64Array[] = [];
  for (let round = 0; ; round++) {
    const shares = Array<number>(run.chains).fill(0);
    let isSampling = true;
    const sample = (worker: Remote<FitService>, chain: number) => {
      const onStep = (share: number) => {
        shares[chain] = share;
        if (isSampling) tell(round, shares.reduce((sum, one) => sum + one) / run.chains);
      };
      return worker.sample(run.position, chain, proxy(onStep), chains[chain]);
    };
    tell(round, 0);
    chains = await shareOut(workers, [...shares.keys()], sample).finally(() => {
      isSampling = false;
    });
    const warnings = await workers[0].finish(run.position, chains);
    if (warnings) return warnings;
  }
}

/**
 * Every run is checked before any is fitted. If the first then fails, that is thrown; a later one
 * that fails is left out.
 */
export async function fitRuns(
  workers: Workers,
  { wasm, inputs, only, report }: FitRequest,
): Promise<Fitted> {
  const [planned = []] = await Promise.all(workers.map((worker) => worker.load(wasm, inputs)));
  const chosen = only ?? [...planned.keys()];
  const runs = chosen.map((position) => ({ ...(planned[position] as PlannedRun), position }));
  const named = (subject: string, text: Message) =>
    runs.length > 1 ? say("about", { subject, text }) : text;
  if (runs.length > 1) {
    await shareOut(workers, runs, (worker, run) =>
      worker.check(run.position).catch((error: Error) => {
        throw saying(error, named(run.name, messageOf(error)));
      }),
    );
  }

  const workOf = ({ chains, iterations }: PlannedRun) => Math.max(chains * iterations, 1);
  const total = runs.reduce((sum, run) => sum + workOf(run), 0);
  const started = performance.now();
  const finished: PlannedRun[] = [];
  const warnings = new Map<string, Message>();
  const failures: Message[] = [];
  let done = 0;
  for (const [i, run] of runs.entries()) {
    let roundStarted = started;
    const tell = (round: number, own: number) => {
      if (round > 0 && own === 0) roundStarted = performance.now();
      const share = round > 0 ? own : (done + own * workOf(run)) / total;
      const seconds = (performance.now() - roundStarted) / 1000;
      const secondsLeft = share > 0.02 && seconds > 1 ? (seconds * (1 - share)) / share : undefined;
      report({ run, number: i + 1, runs: runs.length, round, share, secondsLeft });
    };
    try {
      for (const text of await fitRun(workers, run, tell)) {
        if (!warnings.has(inEnglish(text))) warnings.set(inEnglish(text), named(run.name, text));
      }
      finished.push(run);
    } catch (error) {
      const failure = named(run.name, messageOf(error));
      if (i === 0) throw saying(error as Error, failure);
      failures.push(failure);
    }
    done += workOf(run);
  }
  return { bytes: await workers[0].save(finished), warnings: [...warnings.values()], failures };
}
