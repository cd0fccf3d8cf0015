// The projection of a synthetic stock in plain typed-array JavaScript, written from
// docs/equations.md: the benchmark's baseline, and an independent check on the module.
// Nothing is allocated inside its timed loops, and the recruitment factors are made beforehand.

const MAX_F = 5;
const MAX_U = 0.95;

function splitMix(state, index) {
  const wrap = (x) => BigInt.asUintN(64, x);
  let x = wrap(state + (BigInt(index) + 1n) * 0x9e3779b97f4a7c15n);
  x = wrap((x ^ (x >> 30n)) * 0xbf58476d1ce4e5b9n);
  x = wrap((x ^ (x >> 27n)) * 0x94d049bb133111ebn);
  return x ^ (x >> 31n);
}

/** exp(sigma z - sigma^2/2) by draw, then year, for seed 1. */
export function recruitmentFactors({ draws, sigma }, years) {
  const uniform = (stream, i) => (Number(splitMix(stream, i) >> 12n) + 0.5) / 2 ** 52;
  return Float64Array.from({ length: draws.length * years }, (_, i) => {
    const stream = splitMix(splitMix(1n, 0), Math.floor(i / years));
    const t = i % years;
    const radius = Math.sqrt(-2 * Math.log(uniform(stream, 2 * t)));
    const z = radius * Math.cos(2 * Math.PI * uniform(stream, 2 * t + 1));
    return Math.exp(sigma * z - (sigma * sigma) / 2);
  });
}

/** Newton's method from Pope's approximation. Each step leaves its survival behind. */
function baranovOneFleet({ N, M, half, weight, survival }, [v], tac) {
  let vulnerable = 0;
  for (let c = 0; c < N.length; c++) vulnerable += N[c] * weight[c] * v[c] * half[c];
  let F = Math.min(tac / vulnerable, MAX_F);
  for (let step = 0; step < 100; step++) {
    let perF = 0;
    let slope = 0;
    for (let c = 0; c < N.length; c++) {
      const Z = M[c] + F * v[c];
      const S = Math.exp(-Z);
      const caught = (1 - S) / Z;
      const biomass = N[c] * weight[c] * v[c];
      survival[c] = S;
      perF += biomass * caught;
      slope += (biomass * v[c] * (S - caught)) / Z;
    }
    const next = Math.min(Math.max(F + (tac - F * perF) / (perF + F * slope), F / 4), MAX_F);
    if (Math.abs(next - F) < 1e-10) return;
    F = next;
  }
  throw new Error("F did not converge");
}

/** Solves A x = b in place, by elimination. Each row of `rows` is A's, and then b's. */
function solved(rows) {
  for (const [k, pivot] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[k] / pivot[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/**
 * Newton's method on every fleet's catch, from no fishing, so that it rises to the answer. A fleet
 * that reaches the cap stays there. It is a check alone, and is not timed.
 */
function baranovFleets({ N, M, weight, survival, shares }, v, tac) {
  const [F, fleets] = [shares.map(() => 0), shares.length];
  for (let step = 0; step < 200; step++) {
    const rows = shares.map((share) => [...shares.map(() => 0), tac * share]);
    for (let c = 0; c < N.length; c++) {
      let Z = M[c];
      for (let k = 0; k < fleets; k++) Z += F[k] * v[k][c];
      survival[c] = Math.exp(-Z);
      const caught = (1 - survival[c]) / Z;
      for (let k = 0; k < fleets; k++) {
        const biomass = N[c] * weight[c] * v[k][c];
        rows[k][fleets] -= F[k] * biomass * caught;
        rows[k][k] += biomass * caught;
        const change = (F[k] * biomass * (survival[c] - caught)) / Z;
        for (let j = 0; j < fleets; j++) rows[k][j] += change * v[j][c];
      }
    }
    for (const [k, row] of rows.entries()) {
      if (F[k] === MAX_F && row[fleets] > 0) row.fill(0)[k] = 1;
    }
    const steps = solved(rows);
    if (steps.every((one) => Math.abs(one) < 1e-11)) return;
    // All stop together where the first one meets the cap.
    const room = steps.map((one, k) => (one > 0 && F[k] < MAX_F ? (MAX_F - F[k]) / one : 1));
    const share = Math.min(1, ...room);
    for (const [k, one] of steps.entries()) {
      const next = Math.min(Math.max(F[k] + share * one, F[k] / 4), MAX_F);
      F[k] = share < 1 && room[k] === share ? MAX_F : next;
    }
  }
  throw new Error("F did not converge");
}

function midyearOneFleet({ N, half, weight, survival }, [v], tac) {
  let vulnerable = 0;
  for (let c = 0; c < N.length; c++) vulnerable += N[c] * weight[c] * v[c] * half[c];
  const u = Math.min(tac / vulnerable, MAX_U);
  for (let c = 0; c < N.length; c++) survival[c] = half[c] * half[c] * (1 - u * v[c]);
}

/** Spawning biomass by catch, then year, then draw. */
export function plainProjection(stock, catches, years, factors) {
  const { ages, weight, shares, draws } = stock;
  const baranov = shares.length === 1 ? baranovOneFleet : baranovFleets;
  const fish = stock.removals === "midyear" ? midyearOneFleet : baranov;
  const fecundity = weight.map((w, c) => w * stock.maturity[c]);
  const [N, M, half, survival] = [0, 1, 2, 3].map(() => new Float64Array(2 * ages));
  const state = { N, M, half, weight, survival, shares };
  const out = new Float64Array(catches.length * years * draws.length);

  for (let d = 0; d < draws.length; d++) {
    const { R0, h, selectivity } = draws[d];
    let B0 = 0;
    for (let c = 0; c < 2 * ages; c++) {
      const age = c % ages;
      M[c] = draws[d].M[c < ages ? 0 : 1];
      half[c] = Math.exp(-M[c] / 2);
      const alive = Math.exp(-M[c] * age) / (age === ages - 1 ? 1 - half[c] * half[c] : 1);
      B0 += (R0 / 2) * alive * fecundity[c];
    }
    for (let k = 0; k < catches.length; k++) {
      N.set(draws[d].N);
      for (let t = 0; t < years; t++) {
        let B = 0;
        for (let c = 0; c < N.length; c++) B += N[c] * fecundity[c];
        out[(k * years + t) * draws.length + d] = B;
        fish(state, selectivity, catches[k]);
        if (t + 1 === years) break;
        const R =
          ((4 * h * R0 * B) / ((1 - h) * B0 + (5 * h - 1) * B)) * factors[d * years + t + 1];
        for (let first = 0; first < N.length; first += ages) {
          const plus = first + ages - 1;
          const stay = N[plus] * survival[plus];
          for (let c = plus; c > first; c--) N[c] = N[c - 1] * survival[c - 1];
          N[plus] += stay;
          N[first] = R / 2;
        }
      }
    }
  }
  return out;
}

export function largestRelativeDifference(a, b) {
  if (a.length !== b.length) return Number.POSITIVE_INFINITY;
  return a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i]) / Math.abs(b[i])), 0);
}
