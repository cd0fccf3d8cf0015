import { unzipSync, zipSync } from "fflate";
import { InputError, MAX_INPUT_BYTES, tooLarge } from "./errors.ts";
import type { InputFile } from "./types.ts";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;

export function isArchive({ path, bytes }: InputFile): boolean {
  const hasSignature = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
  return hasSignature || /\.(leeway|zip)$/i.test(path);
}

/** The CRC-32 of each member, in order, from the zip's directory. fflate does not check them. */
function storedChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  const checksums: number[] = [];
  let at = view.getUint32(end + 16, true);
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    checksums.push(view.getUint32(at + 16, true));
    const length = (field: number) => view.getUint16(at + field, true);
    at += 46 + length(28) + length(30) + length(32);
  }
  return checksums;
}

/** The files in a zip archive, each checked against its checksum. */
export function unpack(archive: InputFile, crc32: (bytes: Uint8Array) => number): InputFile[] {
  const remedy = "Use a complete, undamaged copy, or import the assessment again.";
  const expected = new Map<string, number | undefined>();
  let members: Record<string, Uint8Array>;
  try {
    const checksums = storedChecksums(archive.bytes).values();
    let total = 0;
    members = unzipSync(archive.bytes, {
      filter: ({ name, originalSize }) => {
        expected.set(name, checksums.next().value);
        if (name.endsWith("/") || /(^|\/)(__MACOSX\/|\.[^/.])/.test(name)) return false;
        total += originalSize;
        if (total > MAX_INPUT_BYTES) throw tooLarge(archive.path);
        return true;
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${archive.path}: the file is cut off, damaged or not a .leeway or zip file. ${remedy}`,
    );
  }
  return Object.entries(members).map(([name, bytes]) => {
    const path = `${archive.path}/${name}`;
    if (crc32(bytes) !== expected.get(name)) {
      throw new InputError(`${path}: its checksum does not match, so it is damaged. ${remedy}`);
    }
    return { path, bytes };
  });
}

/** The date is fixed, so that the same members always give the same bytes. */
export function pack(members: Record<string, Uint8Array>): Uint8Array {
  return zipSync(members, { level: 9, mtime: new Date(2000, 0, 1, 12) });
}
