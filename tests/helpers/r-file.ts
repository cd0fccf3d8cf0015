// Writes values as R's saveRDS() and save() do, without compression. A number or an array of numbers
// is a vector of doubles, an Int32Array one of integers, a string or an array of strings is a character vector, and an object is a
// named list.

class Attributed {
  constructor(value, attributes) {
    Object.assign(this, { value, attributes });
  }
}

export const withAttributes = (value, attributes) => new Attributed(value, attributes);

export const integers = (...values) => {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeInt32BE(value, 4 * i);
  return bytes;
};

/** `rows` is an array of rows. Further extents of 1 make it an array of more dimensions. */
export function matrix(rows, { rowNames, extents = [] } = {}) {
  const dim = [rows.length, rows[0].length, ...extents];
  const cells = rows[0].flatMap((_, column) => rows.map((row) => row[column]));
  const dimnames = rowNames && dim.map((_, i) => (i === 0 ? rowNames.map(String) : null));
  return withAttributes(cells, { dim: Int32Array.from(dim), dimnames });
}

const TYPE = {
  symbol: 1,
  pair: 2,
  string: 9,
  integers: 13,
  doubles: 14,
  strings: 16,
  list: 19,
  null: 254,
};
const HAS_ATTRIBUTES = 0x200;
const HAS_TAG = 0x400;
const IS_UTF8 = 0x8000;

const string = (text) => [
  integers(TYPE.string | IS_UTF8, Buffer.byteLength(text)),
  Buffer.from(text),
];
const defined = (object) => Object.entries(object).filter(([, value]) => value !== undefined);

const pairs = (entries) => [
  ...entries.flatMap(([name, value]) => [
    integers(TYPE.pair | HAS_TAG, TYPE.symbol),
    ...string(name),
    ...item(value),
  ]),
  integers(TYPE.null),
];

function item(value, attributes = {}) {
  if (value === null) return [integers(TYPE.null)];
  if (value instanceof Attributed) return item(value.value, value.attributes);
  if (typeof value !== "object") return item([value], attributes);
  if (value instanceof Int32Array) return [integers(TYPE.integers, value.length, ...value)];
  const isNamed = !Array.isArray(value);
  const values = isNamed ? defined(value).map(([, each]) => each) : value;
  const names = isNamed ? { names: defined(value).map(([name]) => name) } : {};
  const own = defined({ ...names, ...attributes });
  const areAll = (type) => !isNamed && values.every((each) => typeof each === type);
  const [type, content] = areAll("number")
    ? [TYPE.doubles, [Buffer.from(Float64Array.from(values).buffer).swap64()]]
    : areAll("string")
      ? [TYPE.strings, values.flatMap(string)]
      : [TYPE.list, values.flatMap((each) => item(each))];
  return [
    integers(type | (own.length > 0 ? HAS_ATTRIBUTES : 0), values.length),
    ...content,
    ...(own.length > 0 ? pairs(own) : []),
  ];
}

/** Format 2, with the versions of R that wrote it and that can read it. */
export const HEADER = Buffer.concat([Buffer.from("X\n"), integers(2, 0x040202, 0x020300)]);

export const rds = (value, path = "fit.rds") => ({
  path,
  bytes: Buffer.concat([HEADER, ...item(value)]),
});

export const rData = (objects, path = "model.RData") => ({
  path,
  bytes: Buffer.concat([Buffer.from("RDX2\n"), HEADER, ...pairs(defined(objects))]),
});
