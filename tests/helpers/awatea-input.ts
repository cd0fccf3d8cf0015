// A small made-up Awatea input file: one sex, one fishery and one survey.

const AGES = [1, 2, 3, 4, 5, 6];
const YEARS = Array.from({ length: 12 }, (_, t) => 2001 + t);
export const CATCHES = YEARS.map((_, t) => 100 + 30 * Math.min(t, 12 - t));
export const MATURITY = [0, 0.2, 0.6, 1, 1, 1];
export const INDEX = YEARS.map((year, t) => [year, 2000 - 70 * t + 90 * Math.sin(3 * t), 0.2]);
export const PROPORTIONS = [0.05, 0.15, 0.25, 0.2, 0.15, 0.2];

export function awateaInput() {
  const row = (phase, lower, upper, initial, prior = "0 0 0") =>
    `${phase} ${lower} ${upper} ${prior} ${initial}`;
  const fixed = (initial) => row(-1, -99, 999, initial);
  const lines = [
    "0 0 0 1 0 0.8 10000 1 1 # options",
    "1 1 2001 2012 6 6 1 1 1 1 1 1 1 # dimensions",
    "1 2016 0 300 100 1 0 0 # projections",
    `${row(1, 1, 1e6, 4000)} # R0`,
    `${fixed(0.7)} # h`,
    `${row(3, 0.05, 0.6, 0.3, "1 0.3 0.03")} # M`,
    fixed(0),
    `${row(2, -15, 15, 0, "1 0 0.5")} # deviations`,
    `${fixed(1)} ${fixed(0)} # initial state`,
    fixed(1),
    [row(3, 1, 6, 3), fixed(0), fixed(1), fixed(100), fixed(0), fixed(0), fixed(0)].join(" "),
    [
      fixed(0),
      fixed(0),
      row(1, -10, 3, -1),
      fixed(2),
      fixed(0),
      fixed(0.5),
      fixed(100),
      fixed(0),
    ].join(" "),
    "0 12 0 3 1 1 0 0 0 # switches",
    "1e-5 3 50 0.3 0 1 15 45 1 1",
    `${MATURITY.join(" ")} 1 ${AGES.map(() => 1).join(" ")}`,
    ...AGES.map((read) => AGES.map((age) => Number(age === read)).join(" ")),
    `0 ${CATCHES.join(" ")} 0 ${INDEX.length}`,
    ...INDEX.map((one) => `1 ${one.join(" ")}`),
    `2 1 2005 30 1 6 ${PROPORTIONS.join(" ")} 1 2010 30 1 6 ${PROPORTIONS.join(" ")}`,
    "0 0 0 0",
    `${fixed(15)} ${fixed(45)} ${fixed(0.3)} 0 ${fixed(0.1)} ${fixed(0.1)} ${fixed(0)}`,
    "1 1 0 0 # forms",
    "0.5 0.5 0.5 0.5 0.5 0.5 1 2",
    `100 ${fixed(0.1)} # second M`,
  ];
  return [{ path: "perch.txt", bytes: Buffer.from(`${lines.join("\r\n")}\r\n`) }];
}

/** The input file with a chain's .pst files, from a history worked out here, apart from the core. */
export function awateaRun(draws = 5) {
  const weight = AGES.map((age) => {
    const length = 15 + (30 * (1 - Math.exp(-0.3 * (age - 1)))) / (1 - Math.exp(-0.3 * 5));
    return 1e-5 * length ** 3 * Math.exp(0.1 ** 2 * 3);
  });
  const total = (values) => values.reduce((a, b) => a + b);
  const expected = Array.from({ length: draws }, (_, draw) => {
    const wave = (i) => Math.sin(1 + 3 * draw + 7 * i);
    const [R0, M, mu, h] = [4000 + 500 * wave(0), 0.3 + 0.03 * wave(1), 3 + wave(2), 0.7];
    const selected = AGES.map((age) => (age < mu ? Math.exp(-((age - mu) ** 2) / Math.E) : 1));
    const raw = YEARS.map((_, t) => Math.exp(0.5 * wave(10 + t)));
    const factors = raw.map((one) => (one * raw.length) / total(raw));
    const spawning = (N) => total(N.map((n, a) => n * weight[a] * MATURITY[a]));
    let N = AGES.map((_, a) => (R0 * Math.exp(-M * a)) / (a === 5 ? 1 - Math.exp(-M) : 1));
    const [B, R] = [[spawning(N)], []];
    for (const t of YEARS.keys()) {
      const parents = B[Math.max(t - 1, 0)];
      N[0] = (factors[t] * 4 * h * R0 * parents) / (B[0] * (1 - h) + (5 * h - 1) * parents);
      R.push(N[0]);
      const u = CATCHES[t] / total(N.map((n, a) => n * Math.exp(-M / 2) * selected[a] * weight[a]));
      const left = N.map((n, a) => n * Math.exp(-M) * (1 - u * selected[a]));
      N = [0, ...left.slice(0, 4), left[4] + left[5]];
      B.push(spawning(N));
    }
    return { parameters: [R0, M, mu, -1], B, R };
  });
  const byYear = (start, count) => Array.from({ length: count }, (_, t) => `${start}_${2001 + t}`);
  const files = [
    pstFile(
      "params.pst",
      ["R0", "M1_1", "Sfullest_1", "log_qsurvey_1"],
      expected.map(({ parameters }) => parameters),
    ),
    pstFile(
      "recruits.pst",
      byYear("Reclut", 13),
      expected.map(({ R }) => R),
    ),
    pstFile(
      "spawbiom.pst",
      byYear("SpBiom", 13),
      expected.map(({ B }) => B),
    ),
  ];
  return { files: [...awateaInput(), ...files], expected };
}

/** As Awatea prints a table: with stray blanks, six digits and three-digit exponents. */
export function pstFile(path, header, rows) {
  const printed = (x) =>
    x
      .toExponential(5)
      .replace(/e([+-])(\d+)/, (_, sign, power) => `e${sign}${power.padStart(3, "0")}`);
  const lines = [header, ...rows.map((row) => row.map(printed))];
  return { path, bytes: Buffer.from(lines.map((line) => ` ${line.join(" ")} \r\n`).join("")) };
}
