export function quantile(values, p) {
  return [...values].sort((a, b) => a - b)[Math.round(p * (values.length - 1))];
}

/** The median milliseconds of each job. They take turns, so a busy machine slows them alike. */
export function timeInTurn(jobs, rounds = 7) {
  const times = jobs.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [i, job] of jobs.entries()) {
      const start = performance.now();
      job();
      if (round >= 0) times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => quantile(list, 0.5));
}

export const ms = (value) => `${value.toFixed(1)} ms`;
export const times = (value) => `${value.toFixed(1)}×`;
