// Made-up stocks of any size, with roughly the biology and scale of BC Arrowtooth Flounder.

/** Uniform numbers on (0, 1) from Park and Miller's generator. */
function generator(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const logistic = (age, midpoint, scale) => 1 / (1 + Math.exp((midpoint - age) / scale));

/** Arrays are by cell: all the females' ages, then the males'. */
export function syntheticStock({ draws, ages = 20, fleets = 1, removals = "baranov" }) {
  const uniform = generator(20211);
  const lognormal = (sd) =>
    Math.exp(sd * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()));
  const pace = 20 / ages; // a longer life is a slower one
  const byCell = (value) =>
    Float64Array.from({ length: 2 * ages }, (_, c) => value(c < ages ? 0 : 1, (c % ages) + 1));
  const weight = byCell(
    (sex, age) => [2.2, 0.9][sex] * (1 - Math.exp(-[0.18, 0.27][sex] * (age * pace + 0.4))) ** 3,
  );
  const maturity = byCell((sex, age) => logistic(age * pace, [5.6, 4.1][sex], [0.9, 1.2][sex]));

  const oneDraw = () => {
    const R0 = 124000 * pace * lognormal(0.15);
    const M = [0.2, 0.35].map((m) => m * pace * lognormal(0.05));
    const selectivity = Array.from({ length: fleets }, (_, fleet) => {
      const midpoint = (8 + 0.6 * fleet) * lognormal(0.03);
      return byCell((sex, age) => logistic(age * pace, midpoint - 0.4 * sex, 1));
    });
    const N = byCell((sex, age) => {
      const unfished = Math.exp(-M[sex] * (age - 1)) / (age === ages ? 1 - Math.exp(-M[sex]) : 1);
      return (R0 / 2) * unfished * 0.6 * Math.exp(-0.05 * age * pace) * lognormal(0.3);
    });
    return { R0, h: 0.75 + 0.24 * uniform(), M, selectivity, N };
  };
  const shares = Array.from({ length: fleets }, (_, k) => (2 * (k + 1)) / (fleets * (fleets + 1)));
  const all = Array.from({ length: draws }, oneDraw);
  return { year: 2022, ages, removals, shares, weight, maturity, sigma: 0.8, draws: all };
}

/** The stock as stock.json and draws.csv. */
export function openFormatFiles({ year, ages, removals, shares, weight, maturity, sigma, draws }) {
  const bySex = (cells) => [[...cells.slice(0, ages)], [...cells.slice(ages)]];
  const stock = {
    name: "Synthetic flounder",
    year,
    ages: [1, ages],
    sexes: ["female", "male"],
    fleets: shares.map((_, k) => `Fleet ${k + 1}`),
    removals,
    recruitment: "beverton-holt",
    values: {
      catch_share: shares,
      recruit_share: [0.5, 0.5],
      sigma_R: sigma,
      weight: bySex(weight),
      maturity: bySex(maturity),
    },
  };
  const cells = [...weight.keys()].map((c) => `${c < ages ? 1 : 2}.${(c % ages) + 1}`);
  const header = ["R0", "h", "M.1", "M.2", ...cells.map((cell) => `N.${cell}`)].concat(
    shares.flatMap((_, k) => cells.map((cell) => `selectivity.${k + 1}.${cell}`)),
  );
  const rows = draws.map((d) => [
    d.R0,
    d.h,
    ...d.M,
    d.N.join(),
    ...d.selectivity.map((v) => v.join()),
  ]);
  const encode = (text) => new TextEncoder().encode(text);
  return [
    { path: "stock.json", bytes: encode(JSON.stringify(stock)) },
    { path: "draws.csv", bytes: encode(`${[header, ...rows].join("\n")}\n`) },
  ];
}
