// Made-up runs of the Alaska Fisheries Science Center's two programs.

const sum = (list) => list.reduce((a, b) => a + b, 0);
const filesOf = (texts) =>
  Object.entries(texts).map(([path, lines]) => ({
    path,
    bytes: Buffer.from(`${lines.map((line) => [line].flat(3).join(" ")).join("\n")}\n`),
  }));

/** One sex, spawning in April, with no fish under age 3 either mature or caught. */
export function spmRun({ numbers = 1, gears = [1] } = {}) {
  const [M, maturity, weight, selectivity] = [
    0.3,
    [0, 0, 0.5, 1, 1],
    [0.1, 0.3, 0.6, 0.9, 1.2],
    [0, 0, 0.4, 1, 1],
  ];
  const recruits = [400, 1500, 800, 1300];
  const spawnersPerRecruit = (F) => {
    let alive = 1;
    return sum(
      weight.map((w, a) => {
        const Z = M + F * selectivity[a];
        const here = alive / (a === 4 ? 1 - Math.exp(-Z) : 1);
        alive *= Math.exp(-Z);
        return here * w * maturity[a] * Math.exp(-Z / 4);
      }),
    );
  };
  const files = filesOf({
    "spm.dat": [
      "Made_up 3 7 1 2 3 4 5 6 7 1 1",
      "1 # mode",
      "0 0 0 13 100 2020 1 1 0 2e6 fish.prj 1 1 0.75 1 1",
      "2020 40",
    ],
    "fish.prj": [
      "fish",
      "0 # sea lions",
      [0, gears.length, 1, 0.1, 1, 0.4, 0.35, 4, 5, gears],
      [
        weight.map(() => M),
        maturity,
        weight,
        gears.map(() => weight),
        gears.map(() => selectivity),
      ],
      [1000, 740, 550, 350, 600].map((n) => n * numbers),
      [4, recruits, 1, 1, 1, 1],
    ],
  });
  return { files, spawnersPerRecruit, meanRecruits: 1000 };
}

/** Twenty years of a stock that is fished down, observed without error. */
export function flatfishRun() {
  const [ages, years] = [[1, 2, 3, 4, 5, 6, 7, 8], Array.from({ length: 20 }, (_, t) => 2001 + t)];
  const weight = ages.map((age) => (1 - Math.exp(-0.35 * age)) ** 3);
  const ogive = (midpoint) => ages.map((age) => 1 / (1 + Math.exp(midpoint - age)));
  const [maturity, fishery, survey] = [ogive(4), ogive(3.5), ogive(2)];
  const dot = (...lists) =>
    sum(ages.map((_, a) => lists.reduce((product, list) => product * list[a], 1)));
  const [truth, catches, index, caught, seen] = [[], [], [], [], []];
  let N = ages.map((age) => 150 * Math.exp(-0.2 * age));
  for (const t of years.keys()) {
    const F = 0.2 + 0.025 * t;
    const Z = fishery.map((v) => 0.2 + F * v);
    truth.push(dot(N, weight, maturity));
    caught.push(N.map((n, a) => (n * F * fishery[a] * (1 - Math.exp(-Z[a]))) / Z[a]));
    catches.push(2 * dot(caught[t], weight));
    index.push(
      2 *
        dot(
          N,
          survey,
          weight,
          Z.map((z) => Math.exp(-z / 2)),
        ),
    );
    seen.push(N.map((n, a) => n * survey[a]));
    const left = N.map((n, a) => n * Math.exp(-Z[a]));
    N = [
      1.5 * truth[t] * Math.exp(0.2 * Math.sin(5 * t) - 0.003 * truth[t]),
      ...left.slice(0, 6),
      left[6] + left[7],
    ];
  }
  const [yearly, twice] = [(row) => years.map(() => row), (rows) => rows.map((row) => [row, row])];
  const files = filesOf({
    "fm.dat": ["run", "fish.dat"],
    "fish.dat": [
      [
        2001,
        2020,
        8,
        1,
        3,
        1,
        3,
        1,
        catches,
        0,
        20,
        years,
        twice(caught),
        twice(yearly(weight)),
        yearly(200),
      ],
      [1, 20, years, 7, index, index.map((x) => 0.1 * x), 0, 20, years, yearly(200), twice(seen)],
      [Array(4).fill(yearly(weight)), yearly(maturity), 1, 0, 1, 7, ages, yearly(0), 123456],
    ],
    "mod.ctl": [
      "1 3 # growth",
      "-1 2 1 2 2 -6 3 7 4 4 5 5 0 -4 0 -5 5 6 6 -4",
      "-5 -4 # sigma",
      "0.05 0.1 0.1 1 0.2 0.2 0.2 0.3 0.6 8 1 1 300 3 1 1 1 1 1 1 2002 2018 2001 2001 0 0 0 0 10 1 123456",
    ],
    "fut_temp.dat": [3],
    "future_catch.dat": ["10 10 10"],
  });
  return { files, truth };
}
