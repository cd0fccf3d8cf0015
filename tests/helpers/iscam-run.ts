// A made-up iSCAM run in any of the three layouts, with its biomass worked out here, apart from
// the core: five years, ages 1 to 4, a fishery with two selectivity blocks, a survey that borrows
// its curve, and one year of empirical weights.

const YEARS = [2001, 2002, 2003, 2004, 2005];
const AGES = [1, 2, 3, 4];
const CATCHES = [1, 2, 3, 2, 1.5];
const EMPIRICAL = [0.2, 0.6, -99, 1.9]; // for 2003
const SPAWN_TIME = 0.25;
const logistic = (x, midpoint, scale) => 1 / (1 + Math.exp((midpoint - x) / scale));

function dataFile(layout, sexes) {
  const bySex = (female, male) => [female, male].slice(0, sexes).join(" ");
  const isNew = layout !== "v2019";
  return [
    "## Gears: Trawl, Survey",
    `1 1 ${sexes} 2001 2005 1 4 2`,
    isNew && "0.7 # proportion female",
    "1 0 # allocation",
    ...[
      [60, 50],
      [0.4, 0.5],
      [-0.2, -0.1],
      [1e-5, 1e-5],
      [3, 3],
      [2.5, 2],
      [0.5, 0.6],
    ].map((pair) => bySex(...pair)),
    "0 0 # no maturity vector",
    !isNew && Array(4).fill(bySex(0, 0)).join(" "),
    "5 # catch rows",
    ...YEARS.map((year, t) => `${year} 1 1 1 0 1 ${CATCHES[t]}`),
    "1 2 2 # one index series\n2002 9.5 2 1 1 0 4 0\n2004 8.5 2 1 1 0 4 0",
    "1 1 1 4 0 1 # one age series",
    isNew && "0 0",
    layout === "vNov" && "0",
    `2003 ${isNew ? "50 " : ""}1 1 1 1 0.1, 0.4, 0.3, 0.2`,
    `1 1 # weights\n2003 1 1 1 0 ${EMPIRICAL.join(" ")}`,
    "1 0\n999",
  ];
}

function controlFile(layout, sexes) {
  const isNew = layout !== "v2019";
  const row = (initial, phase) => `${initial} -9 9 ${phase} 0 0 0`;
  const maleM = isNew && sexes === 2;
  return [
    maleM ? 8 : 7,
    ...[
      row(3, 1),
      "0.8 0.21 1 1 0 0 0",
      row(-1.5, 1),
      maleM && row(Math.log(0.3), -1),
      row(3, 1),
      row(3, 1),
    ],
    ...[row(0.2, -1), row(3.2, -1)], // so that tau is 0.5
    `1 1 0 0 ${isNew ? "2 " : ""}1 -1 -1 -1`,
    !isNew && -12345,
    `1 1\n2 2\n1 1\n${isNew ? "2 2\n1 1\n" : ""}0 0\n0 0\n2 -1\n0 0\n0 0\n0 0\n2 1\n2001 2004\n2001`,
    "1\n0 0 1\n0 1 0.2",
    `0 1 0.2 0.05 0 1 0.1 1 2 -1 0.1 12 ${SPAWN_TIME} 0 0 0 0 0.001 1 0`,
    isNew && 1,
    layout === "vNov" && 0,
    999,
  ];
}

export function parametersOf(draw) {
  const wave = (i) => 0.2 * Math.sin(1 + 3 * draw + 7 * i);
  return {
    logR0: 3.2 + wave(0),
    h: 0.75 + wave(1),
    logM: -1.5 + wave(2),
    logRbar: 3 + wave(3),
    logRinit: 2.8 + wave(4),
    // By sex and block: ln of the age at 50% selectivity, and of the spread.
    selectivity: [0, 1].map((sex) =>
      [0, 1].map((block) => [0.8 + wave(5 + sex + 2 * block), -0.5 + 0.1 * sex]),
    ),
    logF: YEARS.map((_, t) => -2 + wave(10 + t)),
    initial: [1, 2, 3].map((a) => wave(20 + a)),
    deviations: YEARS.map((_, t) => 2 * wave(30 + t)),
  };
}

/** With `atLength`, the fishery has type 11: the females' curve, at ten times their parameters. */
export function biomassOf(p, sexes, atLength = false) {
  const B = Array(6).fill(0);
  let B0 = 0;
  for (let sex = 0; sex < sexes; sex++) {
    const [linf, k, t0, a50, spread] = [
      [60, 0.4, -0.2, 2.5, 0.5],
      [50, 0.5, -0.1, 2, 0.6],
    ][sex];
    const M = sex === 0 ? Math.exp(p.logM) : 0.3;
    const grown = AGES.map((age) => 1e-5 * (linf * (1 - Math.exp(-k * (age - t0)))) ** 3);
    const weights = YEARS.map((year) =>
      grown.map((w, a) => (year === 2003 && EMPIRICAL[a] > 0 ? EMPIRICAL[a] : w)),
    );
    weights.push(grown.map((_, a) => (weights[2][a] + weights[3][a] + weights[4][a]) / 3));
    const mature = AGES.map((age) => logistic(age, a50, spread));
    const alive = AGES.map((_, a) => Math.exp(-M * a) / (a === 3 ? 1 - Math.exp(-M) : 1) / sexes);
    for (const [a, l] of alive.entries()) {
      const meanWeight = weights.reduce((sum, year) => sum + year[a], 0) / 6;
      B0 += Math.exp(p.logR0 - SPAWN_TIME * M) * l * meanWeight * mature[a];
    }
    let N = alive.map((l, a) => l * Math.exp(p.logRinit + p.initial[a - 1]));
    for (let t = 0; t <= 5; t++) {
      N[0] = Math.exp(p.logRbar + (p.deviations[t] ?? 0)) / sexes;
      const [midpoint, scale] = p.selectivity[atLength ? 0 : sex][t >= 3 ? 1 : 0].map(Math.exp);
      const sizes = atLength ? weights[t].map((w) => Math.cbrt(w / 1e-5) / 10) : AGES;
      const Z = sizes.map(
        (size) => M + (t < 5 ? Math.exp(p.logF[t]) * logistic(size, midpoint, scale) : 0),
      );
      for (const [a, n] of N.entries())
        B[t] += n * weights[t][a] * mature[a] * Math.exp(-SPAWN_TIME * Z[a]);
      const left = N.map((n, a) => n * Math.exp(-Z[a]));
      N = [0, left[0], left[1], left[2] + left[3]];
    }
  }
  return { B, B0 };
}

/** One draw's row in each CSV file, under the headings of the 2022 layouts or of 2019. */
function printedColumns(p, { B, B0 }, isNew) {
  const byYear = (start, values, first = 2001) =>
    Object.fromEntries(values.map((x, t) => [`${start}_${first + t}`, x]));
  const curves = ["female", "male"].flatMap((sex, s) =>
    [1, 2].flatMap((block) =>
      ["age50", "sd50"].map((kind, i) => [
        `sel_${kind}_${sex}_gear1_block${block}`,
        Math.exp(p.selectivity[s][block - 1][i]),
      ]),
    ),
  );
  const [ro, m_sex1, rbar, rinit] = [p.logR0, p.logM, p.logRbar, p.logRinit].map(Math.exp);
  return {
    "iscam_mcmc.csv": {
      ro,
      h: p.h,
      m_sex1,
      rbar,
      rinit,
      ...(isNew && Object.fromEntries(curves)),
      sbo: B0,
    },
    "iscam_sbt_mcmc.csv": byYear("sbt", B),
    "iscam_ft_mcmc.csv": byYear("ft_fleet1", p.logF.map(Math.exp)),
    "iscam_rt_mcmc.csv": byYear(
      "rt",
      p.deviations.slice(1).map((d) => rbar * Math.exp(d)),
      2002,
    ),
  };
}

/** The 2019 layout has one sex, and the others two. Mass is in kilotonnes. */
export function iscamRun(layout = "v2022", draws = 6) {
  const isNew = layout !== "v2019";
  const sexes = isNew ? 2 : 1;
  const chain = Array.from({ length: draws }, (_, draw) => parametersOf(draw));
  const rows = chain.map((p) =>
    [
      p.logR0,
      p.h,
      p.logM,
      isNew ? [9] : [],
      p.logRbar,
      p.logRinit,
      isNew ? [4] : [],
      p.selectivity.slice(0, sexes),
      p.logF,
      p.initial,
      p.deviations,
      0.3,
    ].flat(3),
  );
  const psv = Buffer.concat([
    Buffer.from(Int32Array.of(rows[0].length).buffer),
    Buffer.from(Float64Array.from(rows.flat()).buffer),
  ]);
  const expected = chain.map((p) => biomassOf(p, sexes));
  const text = (lines) => Buffer.from(`${lines.filter((line) => line !== false).join("\r\n")}\r\n`);
  const files = {
    "iscam.dat": text(["Fish.DAT", "fish.ctl", "fish.pfc"]),
    "fish.dat": text(dataFile(layout, sexes)),
    "fish.ctl": text(controlFile(layout, sexes)),
    "fish.pfc": text([
      layout === "vNov" && 1,
      "3 0 1.1 3.32",
      "6 2001 2005 2003 2005 2001 2005",
      -999,
    ]),
    "iscam.psv": psv,
    ...Object.fromEntries(
      Object.entries(printedColumns(chain[0], expected[0], isNew)).map(([name, first]) => [
        name,
        text([
          Object.keys(first),
          ...chain.map((p, i) =>
            Object.values(printedColumns(p, expected[i], isNew)[name]).map(
              (x) => ` ${x.toPrecision(6)}`,
            ),
          ),
        ]),
      ]),
    ),
  };
  return { files: Object.entries(files).map(([path, bytes]) => ({ path, bytes })), expected };
}

/** The files with one piece of one of them replaced. */
export function edited(files, name, from, to) {
  return files.map((file) => {
    if (file.path !== name) return file;
    const text = Buffer.from(file.bytes).toString();
    if (!text.includes(from)) throw new Error(`${name} has no "${from}"`);
    return { path: name, bytes: Buffer.from(text.replace(from, () => to)) };
  });
}
