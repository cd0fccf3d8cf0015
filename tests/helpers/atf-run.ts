// A small made-up data file of goa_atf, with no noise in it (docs/north-pacific.md).

const many = (length, value) => Array.from({ length }, (_, i) => value(i));
const sum = (list) => list.reduce((a, b) => a + b, 0);

/** Every cohort is the same size and F is steady, so no penalty draws the fit from the truth. */
export function atfRun({ variant = 2 } = {}) {
  const [years, ages, recruits, F, M] = [many(10, (t) => 2011 + t), 6, 5e7, 0.15, [0.2, 0.35]];
  const weight = [0, 1].map((sex) => many(ages, (a) => (0.3 - 0.1 * sex) * (a + 1)));
  const maturity = [0, 0, 0.5, 1, 1, 1];
  const selectivity = many(ages, (a) => Math.exp(0.5 * (a + 1 - ages)));
  const surveyed = many(ages, (a) => 1 / (1 + Math.exp(-1.2 * (a + 1 - 2))));
  const sizes = many(ages, (a) => many(4, (bin) => Math.exp(-((bin - 0.6 * a) ** 2)))).map((row) =>
    row.map((x) => x / sum(row)),
  );
  let N = M.map((m) =>
    many(ages, (a) => (recruits * Math.exp(-m * a)) / (a === ages - 1 ? 1 - Math.exp(-m) : 1)),
  );
  const history = years.map(() => {
    const start = N;
    const Z = M.map((m) => selectivity.map((v) => m + F * v));
    const left = N.map((own, sex) => own.map((n, a) => n * Math.exp(-Z[sex][a])));
    N = left.map((own) =>
      own.map((n, a) => (a === 0 ? recruits : own[a - 1] + (a === ages - 1) * n)),
    );
    const tonnes = (share) =>
      sum(
        start.flatMap((own, sex) => own.map((n, a) => (n * weight[sex][a] * share(sex, a)) / 1000)),
      );
    return {
      B: tonnes((sex, a) => (sex === 0) * maturity[a]),
      index: tonnes((_, a) => surveyed[a]),
      caught: tonnes((sex, a) => (F * selectivity[a] * (1 - Math.exp(-Z[sex][a]))) / Z[sex][a]),
      lengths: start.map((own) =>
        many(4, (bin) => sum(own.map((n, a) => n * selectivity[a] * sizes[a][bin])) / 1e5),
      ),
      ages: start.map((own) => own.map((n, a) => (n * surveyed[a]) / 1e5)),
    };
  });
  const bySex = (key) => [0, 1].flatMap((sex) => history.map((year) => year[key][sex]));
  const zeros = (count) => many(count, () => 0);
  const sampled = [years.length, years, many(2 * years.length, () => 200)];
  const lines = [
    [years[0], years.at(-1), years.at(-1) + 1, years.at(-1) + 5, variant, 1, recruits],
    [1, ages, 0, 0, ages, 1],
    "# Phases",
    [-1, 2, 2, -1, -1, -1, -1, 2],
    [ages, ages, ...zeros(12), 2],
    [1, 3, 1, 3, 0.1, 0.5, 0.1, 0.5, 5, 6, 5, 6, ...zeros(12)],
    "# Lengths and the survey",
    4,
    ...sampled,
    [years.length, ...years, 0],
    ...bySex("lengths"),
    ...[1, 0].map((isCatch) => history.map((year) => (isCatch ? year.caught : year.index))),
    history.map(({ index }) => 0.1 * index),
    "# Biology",
    ...weight,
    maturity,
    ...sizes,
    ...sizes,
    [...zeros(33), 1, 10, 0, 40, 0, 200, 100, 0, 0],
    "# Ages",
    ...sampled,
    ...bySex("ages"),
    [...M, 1e-6, 0.5, 2, 1, 0, 17, -2],
    [1, 1, 0, 0, 50, 1, 1, 0, 0, 0.06, -5, 5],
    ...many(ages, (row) => many(ages, (column) => Number(row === column))),
    42,
  ];
  const text = `${lines.map((line) => [line].flat().join(" ")).join("\n")}\n`;
  return {
    files: [{ path: "made_up.dat", bytes: Buffer.from(text) }],
    B: history.map(({ B }) => B),
  };
}
