// A made-up run of iSCAM's delay-difference model, worked out here by that model's own equations.

const YEARS = [2001, 2002, 2003, 2004, 2005];
const [ALPHA, RHO, RECRUIT_WEIGHT] = [0.9, 0.8, 0.5];
const DRAWS = [0, 1, 2].map((i) => ({ R0: 8 + i, h: 0.7 + 0.1 * i, M: 0.5 - 0.05 * i }));

const DATA = `## Gears: Trawl, Survey
1 1 1 2001 2005 2 6 2
1 0 # allocation
90 0.2 -0.5 0.00001 3 1.5 0.0001 0 0
2 ${ALPHA} ${RHO} ${RECRUIT_WEIGHT} # delay difference
5
${YEARS.map((year) => `${year} 1 1 1 0 1 4`).join("\n")}
1 1 2
2002 9.5 2 1 1 0 4 0
1 0 2 6 0 1 # no ages
1 0 1 0
999
`;

const CONTROL = `7
${"1 -9 9 1 0 0 0\n".repeat(7)}1 1 0 0 -1 -1 -1 -1 -12345
6 6 1.5 1.5 0.0001 0.0001 0 0 0 0 -1 -1 0 0 0 0 0 0 1 1 2001 2001
1 0 0 1
0 1 0.2
0 1 0.2 0.05 2 1 0.1 1 2 -1 0.1 12 0 0 0 0 0 0.001 1 0
999
`;

function step({ B, N }, M, F, R) {
  const S = Math.exp(-M - F);
  return { B: S * (RHO * B + ALPHA * N) + RECRUIT_WEIGHT * R, N: S * N + R };
}

function historyOf({ R0, h, M }, draw) {
  let unfished = { B: 0, N: 0 };
  for (let year = 0; year < 500; year++) unfished = step(unfished, M, 0, R0);
  const F = YEARS.map((_, t) => 0.2 + 0.1 * Math.sin(draw + 2 * t));
  const R = [...YEARS.map((_, t) => R0 * Math.exp(0.6 * Math.sin(3 * draw + t))), R0];
  const states = [{ B: 0.6 * unfished.B, N: 0.8 * unfished.N }];
  for (const [t, rate] of F.entries()) states.push(step(states[t], M, rate, R[t + 1]));
  return { R0, h, M, B0: unfished.B, F, R, states };
}

/** Tonnes of B and of catch in each year from 2006, at this F and with recruits on the curve. */
function futureOf({ R0, h, M, B0, states: past }, F, years) {
  const states = [...past];
  const recruits = (B) => (4 * h * R0 * B) / (B0 * (1 - h) + (5 * h - 1) * B);
  return Array.from({ length: years }, () => {
    const { B } = states.at(-1);
    states.push(step(states.at(-1), M, F, recruits(states.at(-2).B)));
    return { B: 1000 * B, catch: (1000 * B * F * (1 - Math.exp(-M - F))) / (M + F) };
  });
}

/** In kilotonnes and millions. With a `variance` of 0, future recruits lie on the curve. */
export function delayDifferenceRun(variance = 0.25) {
  const draws = DRAWS.map(historyOf);
  const file = (path, text) => ({ path, bytes: Buffer.from(text) });
  const table = (kind, headings, rowOf) =>
    file(`iscam${kind}_mcmc.csv`, `${[headings, ...draws.map(rowOf)].join("\n")}\n`);
  const yearly = (start, years) => years.map((year) => `${start}_${year}`);
  const files = [
    file("cod.dat", DATA),
    file("cod.ctl", CONTROL),
    file("cod.pfc", "3 0 2 4 4 2001 2005 2001 2005 -999\n"),
    table("", "ro_gr1,h_gr1,m_gs1,rbar_ag1,rho_gr1,vartheta_gr1,sbo", ({ R0, h, M, B0 }) => [
      ...[R0, h, M, R0],
      ...[1 - 2 * variance, 2, B0],
    ]),
    table("_sbt", yearly("sbt1", [...YEARS, 2006]), ({ states }) => states.map(({ B }) => B)),
    table("_rt", yearly("rt1", YEARS.slice(2)), ({ R }) => R.slice(2, -1)),
    table("_ft", [...yearly("ft1_gear1", YEARS), ...yearly("ft1_gear2", YEARS)], ({ F }) => [
      ...F,
      ...F.map(() => 0),
    ]),
  ];
  return { files, futures: (F, years) => draws.map((draw) => futureOf(draw, F, years)) };
}
