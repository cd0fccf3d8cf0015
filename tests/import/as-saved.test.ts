// Each reader, given its files as other programs save them, must give the clean files' result.

import { describe, expect, test } from "vitest";
import { described } from "../helpers/describe.ts";
import { INPUTS, OUTPUTS } from "../helpers/every-format.ts";
import { fit } from "../helpers/fit.ts";
import { engine, open, rewritten } from "../helpers/import.ts";

const lines = (change) => (text) => `${text.trimEnd().split(/\r?\n/).map(change).join("\n")}\n`;
const TEXT = /^(?!.*\.(psv|rds|xlsx)$)/;
const TABLES = /\.csv$/;
const withoutBrackets = (text) =>
  text.replace(
    /"?(\w+)\[([\d,]+)\]"?/g,
    (_, name, indices) => `${name}.${indices.replaceAll(",", ".")}`,
  );
const table = (change) => (text) => change(withoutBrackets(text));

const WAYS = [
  ["a BOM", TEXT, (text) => `\ufeff${text}`],
  ["UTF-16", TEXT, (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", TEXT, (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["CRLF", TEXT, (text) => text.replace(/\r?\n/g, "\r\n")],
  ["CR", TEXT, (text) => text.replace(/\r?\n/g, "\r")],
  ["blank rows and stray spaces", TEXT, lines((line) => `  ${line} \n`)],
  [
    "tabs for spaces",
    /\.(dat|ctl|pfc|sso|pst|txt)$/,
    (text) => text.replace(/^(?!##).*$/gm, (line) => line.replaceAll(" ", "\t")),
  ],
  [
    "three-digit exponents",
    /\.(csv|sso|pst)$/,
    (text) => text.replace(/(?<=[ ,])\d+\.\d+(?=[ ,\r\n])/g, "$&e+000"),
  ],
  ["tabs for commas", TABLES, table((text) => text.replaceAll(",", "\t"))],
  [
    "semicolons and decimal commas",
    TABLES,
    table(
      lines((line, i) =>
        i === 0 ? line.replaceAll(",", ";") : line.replaceAll(",", ";").replaceAll(".", ","),
      ),
    ),
  ],
  [
    "quoted fields",
    TABLES,
    table(lines((line) => `"${line.replaceAll('"', "").replaceAll(",", '","')}"`)),
  ],
  ["R's row names", TABLES, lines((line, i) => `"${i || ""}",${line}`)],
  [
    "a title in Windows-1252",
    /\.(csv|pst)$|posteriors/,
    (text) => Buffer.from(`Évaluation de 2024\n${text}`, "latin1"),
  ],
  [
    "CmdStan's comments and columns",
    /draws\.csv$/,
    lines((line, i) =>
      i === 0 ? `# model = x\nlp__,divergent__,${line}\n# Adaptation terminated` : `-1.5,0,${line}`,
    ),
  ],
  [
    "headings in capitals",
    /\.(csv|pst)$|posteriors/,
    lines((line, i) => (i === 0 ? line.toUpperCase() : line)),
  ],
];

function fingerprintOf(files, options) {
  const stock = engine.open(files, "files", options);
  const { fingerprint, runs } = described(stock);
  stock.close();
  return [fingerprint, runs[0].checks.map(({ id, verdict }) => [id, verdict])];
}

const inCapitals = (files) => files.map((file) => ({ ...file, path: file.path.toUpperCase() }));

describe.each(Object.entries(OUTPUTS))("%s output", (_, [files, options]) => {
  const clean = fingerprintOf(files, options);
  test.each(WAYS.filter(([, pattern]) => files.some(({ path }) => pattern.test(path))))(
    "with %s",
    (_, pattern, change) => {
      expect(fingerprintOf(rewritten(files, pattern, change), options)).toEqual(clean);
    },
  );
  test("with its files' names in capitals", () => {
    expect(fingerprintOf(inCapitals(files), options)).toEqual(clean);
  });
});

describe.each(Object.entries(INPUTS))("%s inputs", (_, [files, recipe]) => {
  test("give the same objective however they are saved", () => {
    const { objective } = fit(files, recipe);
    for (const [name, pattern, change] of WAYS.filter(([, some]) =>
      files.some(({ path }) => some.test(path)),
    )) {
      expect(fit(rewritten(files, pattern, change), recipe).objective, name).toBe(objective);
    }
  });
});

describe.each([
  ["baranov", "draws.csv"],
  ["iscam-csv", "iscam_rt_mcmc.csv"],
  ["ss3-chain", "derived_posteriors.sso"],
  ["awatea", "spawbiom.pst"],
])("in %s output, %s names its line", (format, name) => {
  const [files, options] = OUTPUTS[format];
  const opening = (change) => () =>
    engine.open(rewritten(files, new RegExp(`^${name}`), change), "files", options);
  test("when it is cut off mid-row", () => {
    expect(
      opening(
        (text) => `${text.split("\n").slice(0, 3).join("\n")}\n${text.split("\n")[3].slice(0, 14)}`,
      ),
    ).toThrow(new RegExp(`^${name}, line 4: .*cut off`));
  });
  test("in a warning, when it may be cut off within its last value", () => {
    expect(described(opening((text) => text.trimEnd())()).warnings.join()).toMatch(
      new RegExp(`${name}, line \\d+: the file has no final line end`),
    );
  });
  test("when a needed value is NA", () => {
    expect(
      opening(
        lines((line, i) => (i === 2 ? line.replace(/(\d[ ,]+\S+?[ ,]+)[^ ,]+/, "$1NA") : line)),
      ),
    ).toThrow(new RegExp(`^${name}, line 3, column .*"NA" is not a number`));
  });
  test("when a second run follows under its own header", () => {
    expect(opening((text) => text + text)).toThrow(
      /line \d+: .*(header is repeated|do not line up|second chain)/,
    );
  });
});

test("a slip in units is noticed even where B is not given for the first year", () => {
  const [files] = OUTPUTS.baranov;
  const withHistory = (text) => {
    const stock = JSON.parse(text);
    return JSON.stringify({ ...stock, values: { ...stock.values, B: { [stock.year - 1]: 3 } } });
  };
  const { warnings } = described(engine.open(rewritten(files, /json$/, withHistory), "files"));
  expect(warnings).toEqual([expect.stringMatching(/is about 3\. Check the units/)]);
});

test("a file that is not UTF-8 is named, with the encoding that was assumed", () => {
  const [files] = OUTPUTS.baranov;
  // "Cod" in Russian, in Windows-1251.
  const name = Buffer.from([0xd2, 0xf0, 0xe5, 0xf1, 0xea, 0xe0]).toString("latin1");
  const renamed = (text) => Buffer.from(JSON.stringify({ ...JSON.parse(text), name }), "latin1");
  const spare = { path: "notes.txt", bytes: Buffer.from(name, "latin1") };
  expect(open([...rewritten(files, /json$/, renamed), spare]).warnings).toEqual([
    expect.stringMatching(/^stock.json, line 1: .* read as Windows-1252, which gives "Òðåñêà"/),
  ]);
});
