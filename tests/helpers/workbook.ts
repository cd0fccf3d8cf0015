// Writes .xlsx workbooks, by ECMA-376 and as Excel lays them out.

import { zipSync } from "fflate";

/** The checksum of zip files, bit by bit. */
export function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * `sheets` has rows of cells by name. A cell is a number, a text, null, or { type, style, xml }.
 * Style 1 is a percentage. `after` has XML to follow a sheet's cells.
 */
export function workbookParts(sheets, { inline = false, after = {} } = {}) {
  const strings = [];
  const cellOf = (value, place) => {
    if (value === null) return "";
    if (typeof value === "number") return `<c r="${place}"><v>${value.toPrecision(17)}</v></c>`;
    if (typeof value === "object")
      return `<c r="${place}" t="${value.type ?? "n"}" s="${value.style ?? 0}">${value.xml}</c>`;
    if (inline) return `<c r="${place}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    return `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const rowOf = (cells, r) =>
    `<row r="${r + 1}">${cells.map((cell, c) => cellOf(cell, `${String.fromCharCode(65 + c)}${r + 1}`)).join("")}</row>`;
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    names.map((name, i) => [
      `xl/worksheets/sheet${i + 1}.xml`,
      `<worksheet><sheetData>${sheets[name].map(rowOf).join("\n")}</sheetData>${after[name] ?? ""}</worksheet>`,
    ]),
  );
  // Each string is in two runs, with a guide to its pronunciation.
  const item = (text) =>
    `<si><r><t>${escaped(text.slice(0, 2))}</t></r><r><t xml:space="preserve">${escaped(text.slice(2))}</t></r><rPh><t>x</t></rPh></si>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="${LINK}/${type}" Target="${target}"/>`;
  return {
    "xl/workbook.xml": `<?xml version="1.0"?><workbook xmlns:r="${LINK}"><sheets>${names.map((name, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="s${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => link(`s${i}`, "worksheet", `worksheets/sheet${i + 1}.xml`)).join("")}${link("a", "sharedStrings", "/xl/sharedStrings.xml")}${link("b", "styles", "styles.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map(item).join("")}</sst>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>',
    ...parts,
  };
}

export const zipped = (parts) =>
  zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])),
    { mtime: new Date(2000, 0, 1, 12) },
  );

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));

/** Plain CSV files as sheets. */
export const sheetsOf = (files) =>
  Object.fromEntries(
    files
      .filter(({ path }) => path.endsWith(".csv"))
      .map(({ path, bytes }) => [
        path.slice(0, -4),
        String(Buffer.from(bytes))
          .trim()
          .split(/\r?\n/)
          .map((line) => line.split(",").map((cell) => (/^\d/.test(cell) ? Number(cell) : cell))),
      ]),
  );

/** The files with their tables in one workbook. */
export const inWorkbook = (files) => [
  ...files.filter(({ path }) => !path.endsWith(".csv")),
  { path: "tables.xlsx", bytes: workbook(sheetsOf(files)) },
];
