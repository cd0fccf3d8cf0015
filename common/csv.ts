export type CsvValue = string | number | null;

/** Text that a spreadsheet would run as a formula is marked, so that it stays text. */
export function asText(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** Numbers keep full precision. With decimal commas, fields are separated by semicolons. */
export function toCsv(rows: CsvValue[][], decimalCommas = false): string {
  const field = (value: CsvValue) => {
    if (typeof value !== "string")
      return String(value ?? "").replace(".", decimalCommas ? "," : ".");
    const text = asText(value);
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(decimalCommas ? ";" : ",")}\n`).join("");
}
