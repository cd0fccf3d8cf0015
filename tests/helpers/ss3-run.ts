// A made-up Stock Synthesis run, in the layout of 3.24 or 3.30, with its forecast worked out here,
// apart from the core: ages 0 to 4, three past years, three ahead, two fleets and a survey.

const AGES = [0, 1, 2, 3, 4];
const YEARS = [2018, 2019, 2020, 2021, 2022, 2023];
export const FIRST = 2021;
const sum = (list) => list.reduce((a, b) => a + b, 0);
const six = (value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);
export const file = (path, lines) => ({
  path,
  bytes: Buffer.from(
    `${lines
      .filter((line) => line !== false)
      .map((line) => [line].flat(4).map(six).join(" "))
      .join("\n")}\n`,
  ),
});

const FECUNDITY = [0, 0.1, 0.6, 1.2, 1.8];
const WEIGHT = [
  [0.1, 0.4, 0.9, 1.4, 2],
  [0.1, 0.35, 0.7, 1, 1.3],
];
const SELECTIVITY = [
  [0.02, 0.3, 0.8, 1, 1],
  [0, 0.1, 0.4, 0.9, 0.7],
];
/** By year, then fleet. The fleets' shares change through the forecast. */
const RATES = [
  [0.1, 0],
  [0.12, 0.05],
  [0.2, 0.08],
  [0.15, 0.1],
  [0.1, 0.2],
  [0.25, 0.02],
];

function historyOf(draw, { sexes, pope, femaleShare }) {
  const wave = (i) => (draw === 0 ? 0 : 0.2 * Math.sin(3 * draw + 7 * i));
  const [R0, h, maleOffset] = [5000 * Math.exp(wave(1)), 0.7 + wave(2), 0.2 + wave(3)];
  const M = [1, Math.exp(maleOffset)].slice(0, sexes).map((m) => m * 0.25 * Math.exp(wave(4)));
  const spawning = (N) => femaleShare * sum(N[0].map((n, a) => n * FECUNDITY[a]));
  let N = M.map((m) =>
    AGES.map((a) => ((R0 / sexes) * Math.exp(-m * a)) / (a === 4 ? 1 - Math.exp(-m) : 1)),
  );
  const B0 = spawning(N);
  const years = YEARS.map((year, t) => {
    const B = spawning(N);
    const R = ((4 * h * R0 * B) / (B0 * (1 - h) + (5 * h - 1) * B)) * Math.exp(3 * wave(10 + t));
    const start = N.map((ages) => [R / sexes, ...ages.slice(1)]);
    const dead = [0, 0];
    N = start.map((ages, sex) => {
      const left = ages.map((n, a) => {
        const exposure = RATES[t].map((rate, k) => rate * SELECTIVITY[k][a]);
        const Z = M[sex] + sum(exposure);
        const caught = pope ? Math.exp(-M[sex] / 2) : (1 - Math.exp(-Z)) / Z;
        for (const k of [0, 1]) dead[k] += n * caught * exposure[k] * WEIGHT[sex][a];
        return n * (pope ? Math.exp(-M[sex]) * (1 - sum(exposure)) : Math.exp(-Z));
      });
      return [0, left[0], left[1], left[2], left[3] + left[4]];
    });
    return { year, B, R, N: start, dead };
  });
  return { R0, h, M, maleOffset, B0, years };
}

function reportOf(mode, { version, sexes, pope, femaleShare, eggs }) {
  const isOld = version === "3.24";
  const [sex, title] = isOld ? ["Gender", (name) => name] : ["Sex", (name) => `${name} report:1`];
  const eachSex = (row) => [0, 1].slice(0, sexes).map(row);
  const rate = pope ? "Hrate" : "F";
  const parameters = {
    [isOld ? "NatM_p_1_Fem_GP_1" : "NatM_uniform_Fem_GP_1"]: mode.M[0],
    ...(sexes === 2 && {
      [isOld ? "NatM_p_1_Mal_GP_1" : "NatM_uniform_Mal_GP_1"]: mode.maleOffset,
    }),
    ...(eggs
      ? { Eggs_scalar_Fem: 2e-6, Eggs_exp_len_Fem: 3.2 }
      : { "Eggs/kg_inter_Fem": 1, "Eggs/kg_slope_wt_Fem": 0 }),
    ...(!isOld && { FracFemale_GP_1: femaleShare === 1 ? 0.5 : femaleShare }),
    "SR_LN(R0)": Math.log(mode.R0),
    SR_BH_steep: mode.h,
    SR_sigmaR: 0.5,
  };
  return [
    isOld ? "#V3.24U" : "#V3.30.22.00;_safe",
    "Data_File: plaice.dat",
    "Control_File: plaice.ctl",
    "X TIME_SERIES",
    title("DEFINITIONS"),
    ...(isOld
      ? ["fleet_names: Trawl Longline Survey"]
      : [
          "Spawn_month: 1",
          "Fleet fleet_type Fleet_name",
          "1 1 Trawl",
          "2 1 Longline",
          "3 3 Survey",
          "",
        ]),
    title("PARAMETERS"),
    "Num Label Value Active_Cnt",
    ...Object.entries(parameters).map((entry, i) => [i + 1, entry, "_"]),
    "",
    [title("TIME_SERIES"), "BioSmry_age:_1", pope ? "Pope's_approx" : "Continuous_F"],
    [
      "Area Yr Era Seas SpawnBio Recruit_0",
      [1, 2].map((f) => `dead(B):_${f} retain(B):_${f} ${rate}:_${f}`),
    ],
    [1, 2016, "VIRG", 1, mode.B0, mode.R0, Array(6).fill(0)],
    ...mode.years.map(({ year, B, R, dead }, t) => [
      1,
      year,
      year < FIRST ? "TIME" : "FORE",
      1,
      B,
      R,
      dead.map((tonnes, k) => [tonnes, tonnes, RATES[t][k]]),
    ]),
    "",
    isOld ? "SPAWN_RECRUIT Function: 3 _ _" : "SPAWN_RECRUIT report:19\n3 # SR_Function",
    title("AGE_SELEX"),
    ["Factor Fleet Yr Seas", sex, "Morph Label", AGES],
    ...[2020, FIRST].map((year) => ["Fecund NA", year, "1 1 1 label", FECUNDITY]),
    ...SELECTIVITY.flatMap((curve, k) => [
      ...eachSex((s) => ["dead_nums", k + 1, FIRST, 1, s + 1, s + 1, "label", curve]),
      ...eachSex((s) => [
        "dead*wt",
        k + 1,
        FIRST,
        1,
        s + 1,
        s + 1,
        "label",
        curve.map((v, a) => v * WEIGHT[s][a]),
      ]),
    ]),
    "",
    title("NUMBERS_AT_AGE"),
    ["Area Bio_Pattern", sex, "Yr Seas Beg/Mid", AGES],
    ...mode.years.flatMap(({ year, N }) => eachSex((s) => [1, 1, s + 1, year, 1, "B", N[s]])),
    "",
    title("Natural_Mortality"),
    ["Bio_Pattern", sex, "Seas", AGES],
    ...eachSex((s) => [1, s + 1, 1, AGES.map(() => mode.M[s])]),
    "",
    "Growth_Parameters",
  ];
}

/** With `draws`, it has a chain too. `expected` has each draw's history, or else the mode's. */
export function ss3Run(given = {}) {
  const options = {
    version: "3.30",
    sexes: 2,
    pope: false,
    femaleShare: 1,
    eggs: false,
    draws: 0,
    ...given,
  };
  const mode = historyOf(0, options);
  const files = [
    file("Report.sso", reportOf(mode, options)),
    file("plaice.ctl", ["0.8 # max F or harvest rate"]),
    file("forecast.ss", [
      "0 2 0.4 0.4",
      Array(options.version === "3.24" ? 6 : 10).fill(0),
      "1",
      "0 # Forecast",
    ]),
  ];
  if (options.draws === 0) return { files, expected: [mode] };

  const chain = Array.from({ length: options.draws }, (_, draw) => historyOf(draw + 1, options));
  const [B, M] = options.version === "3.24" ? ["SPB", "NatM_p_1"] : ["SSB", "NatM_uniform"];
  const rows = (values) => chain.map((draw, i) => [10 + 2 * i, 99.5, values(draw)]);
  const header = (...names) => ["Iter Objective_function", ...names];
  files.push(
    file("posteriors.sso", [
      header(
        ["Fem", "Mal"].slice(0, options.sexes).map((sex) => `${M}_${sex}_GP_1`),
        "SR_LN(R0) SR_BH_steep ForeRecr_2021",
      ),
      ...rows((draw) => [
        [draw.M[0], draw.maleOffset].slice(0, options.sexes),
        Math.log(draw.R0),
        draw.h,
        0.1,
      ]),
    ]),
    file("derived_posteriors.sso", [
      header(
        `${B}_Virgin Recr_Virgin`,
        YEARS.map((year) => `${B}_${year} Recr_${year}`),
        YEARS.slice(3).map((year) => `ForeCatch_${year}`),
        "SSB_MSY",
      ),
      ...rows(({ B0, R0, years }) => [
        B0,
        R0,
        years.map(({ B, R }) => [B, R]),
        years.slice(3).map(({ dead }) => sum(dead)),
        "nan",
      ]),
    ]),
    file("posterior_vectors.sso", [
      `Endyr+1= ${FIRST}`,
      ["run mceval objfun Numbers Area Sex Ages:", AGES],
      ...chain.flatMap(({ years }, i) => [
        ...years[3].N.map((N, sex) => [1, 10 + 2 * i, 99.5, "N_at_Age", 1, sex + 1, N]),
        [1, 10 + 2 * i, 99.5, "F/Fmsy", 0.1],
      ]),
    ]),
  );
  return { files, expected: chain };
}
