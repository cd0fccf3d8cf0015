import { zipSync } from "fflate";
import { InputError } from "./errors.ts";
import { type Crc32, gunzipped } from "./gzip.ts";
import type { InputFile } from "./types.ts";
import { WORKBOOK, withSheets } from "./workbook.ts";
import { membersOf, unpack } from "./zip.ts";

/** Archives of kinds that are not read. */
const OTHER_ARCHIVE = /\.(tar(\.\w+)?|tgz|7z|rar|bz2|xz|zst)$/i;

/** A workbook is a zip too, but of nothing that a user put there. */
export function isArchive({ path, bytes }: InputFile): boolean {
  if (WORKBOOK.test(path)) return false;
  const hasSignature = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
  return hasSignature || /\.(leeway|zip)$/i.test(path);
}

/** Whether a zip is laid out as Leeway writes them. Nothing if it is not a sound zip at all. */
export function isLeewayFile(bytes: Uint8Array): boolean | undefined {
  try {
    return [...membersOf(bytes)].some(({ name }) => name === "assessment.json");
  } catch {
    return undefined;
  }
}

/**
 * What the core is to read of the files that a user gave. A .gz file is always unpacked, and
 * archives only if there is nothing else: those that lie among loose files are left packed.
 * Workbooks give their sheets to a model file, since nothing else reads them.
 */
export function contentsOf(given: InputFile[], crc32: Crc32): InputFile[] {
  const files = gunzipped(given, crc32);
  const isUnread = ({ path }: InputFile) => OTHER_ARCHIVE.test(path);
  const unread = files.find(isUnread);
  if (unread && files.every((file) => isUnread(file) || isArchive(file))) {
    throw new InputError(
      `${unread.path}: Leeway unpacks zip and .gz files, but not ${OTHER_ARCHIVE.exec(unread.path)?.[0]}. Unpack it, and give the folder.`,
    );
  }
  const workbooks = files.filter(({ path }) => WORKBOOK.test(path));
  const archives = files.filter(isArchive);
  if (workbooks[0] && workbooks.length === files.length) {
    throw new InputError(
      `${workbooks[0].path}: a workbook holds a model's tables, and not its settings. Give it together with model.json.`,
    );
  }
  const loose =
    archives.length + workbooks.length === files.length
      ? [...gunzipped(unpack(archives, crc32), crc32), ...workbooks]
      : files;
  return loose.some(({ path }) => /model\.json$/i.test(path)) ? withSheets(loose, crc32) : loose;
}

/** The date is fixed, so that the same members always give the same bytes. */
export function pack(members: Record<string, Uint8Array>, level: 0 | 9 = 9): Uint8Array {
  return zipSync(members, { level, mtime: new Date(2000, 0, 1, 12) });
}
