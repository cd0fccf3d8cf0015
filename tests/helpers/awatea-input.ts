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
