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
  /** Of all the work. */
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

/** Each worker takes the next job as soon as it is free. The results are in the jobs' order. */
async function shareOut<Job, Result>(
  workers: Workers,
  jobs: Job[],
  work: (worker: Remote<FitService>, job: Job) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = jobs.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [i, job] of waiting) results[i] = await work(worker, job);
    }),
  );
  return results;
}

/** The bytes of a .leeway file, and what the user should know about it. */
export async function fitRuns(
  workers: Workers,
  { wasm, inputs, only, report }: FitRequest,
): Promise<{ bytes: Uint8Array; warnings: Message[] }> {
  const [planned = []] = await Promise.all(workers.map((worker) => worker.load(wasm, inputs)));
  const chosen = only ?? [...planned.keys()];
  const runs = chosen.map((position) => ({ ...(planned[position] as PlannedRun), position }));
  const named = (subject: string, text: Message) =>
    runs.length > 1 ? say("about", { subject, text }) : text;
  const naming = (name: string) => (error: Error) => {
    throw saying(error, named(name, messageOf(error)));
  };
  const sampled = runs.filter(({ chains }) => chains > 0);
  if (sampled.length > 1) {
    await shareOut(workers, sampled, (worker, run) =>
      worker.check(run.position).catch(naming(run.name)),
    );
  }

  const workOf = ({ chains, iterations }: PlannedRun) => Math.max(chains * iterations, 1);
  const total = runs.reduce((sum, run) => sum + workOf(run), 0);
  const started = performance.now();
  const warnings = new Map<string, Message>();
  let done = 0;
  for (const [i, run] of runs.entries()) {
    const shares = Array<number>(run.chains).fill(0);
    let isSampling = true;
    const tell = () => {
      const share = (done + run.iterations * shares.reduce((sum, one) => sum + one, 0)) / total;
      const seconds = (performance.now() - started) / 1000;
      const secondsLeft = share > 0.02 && seconds > 1 ? (seconds * (1 - share)) / share : undefined;
      if (isSampling) report({ run, number: i + 1, runs: runs.length, share, secondsLeft });
    };
    const sample = (worker: Remote<FitService>, chain: number) => {
      const onStep = (share: number) => {
        shares[chain] = share;
        tell();
      };
      return worker.sample(run.position, chain, proxy(onStep));
    };
    tell();
    const chains = await shareOut(workers, [...shares.keys()], sample).catch(naming(run.name));
    isSampling = false;
    for (const text of await workers[0].finish(run.position, chains).catch(naming(run.name))) {
      if (!warnings.has(inEnglish(text))) warnings.set(inEnglish(text), named(run.name, text));
    }
    done += workOf(run);
  }
  return { bytes: await workers[0].save(runs), warnings: [...warnings.values()] };
}
