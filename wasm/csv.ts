export type CsvValue = string | number | null;

/** Numbers keep full precision. Text that a spreadsheet would run as a formula is marked as text. */
function csvField(value: CsvValue): string {
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: CsvValue[][]): string {
  return rows.map((row) => `${row.map(csvField).join(",")}\n`).join("");
}
