// Files packed one by one with gzip, such as Report.sso.gz.

import { Gunzip } from "fflate";
import { InputError, MAX_INPUT_BYTES, tooLarge } from "./errors.ts";
import type { InputFile } from "./input-types.ts";

export type Crc32 = (bytes: Uint8Array) => number;

/** Deflate expands at most a thousandfold, so each piece gives at most about 16 MB. */
export const PIECE = 16_384;

/** The path of what a .gz file holds. Any other is kept, and so is a tar archive's. */
export const unpackedPath = (path: string): string =>
  /\.tar\.gz$/i.test(path) ? path : path.replace(/\.gz$/i, "");

const damaged = (path: string) =>
  new InputError(
    `${path}: the file is cut off or damaged, so it cannot be unpacked. Use a complete copy, or leave it out if it is not needed.`,
  );

/**
 * Hands over the contents piece by piece. A file may be several members end to end: `onMember` is
 * told where each of them stops, just after its checksum and size.
 */
function stream(
  { path, bytes }: InputFile,
  onPiece: (piece: Uint8Array) => void,
  onMember: (end: number) => void = () => {},
): void {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) {
    throw new InputError(
      `${path}: it is damaged or not a gzip file. Use a complete copy, or if it is unpacked already, take .gz off its name.`,
    );
  }
  try {
    const gunzip = new Gunzip(onPiece);
    gunzip.onmember = onMember;
    for (let at = 0; at < bytes.length; at += PIECE) {
      gunzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    }
    onMember(bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path);
  }
}

/** The size that a file states cannot be trusted, so it is counted, with nothing kept. */
function measure(file: InputFile, room: number): number {
  let size = 0;
  stream(file, ({ length }) => {
    size += length;
    if (size > room) throw tooLarge(file.path);
  });
  return size;
}

function inflate(file: InputFile, size: number, crc32: Crc32): Uint8Array {
  const view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength);
  const bytes = new Uint8Array(size);
  let [checked, filled] = [0, 0];
  const keep = (piece: Uint8Array) => {
    bytes.set(piece, filled);
    filled += piece.length;
  };
  stream(file, keep, (end) => {
    const isWhole =
      view.getUint32(end - 4, true) === filled - checked &&
      view.getUint32(end - 8, true) === crc32(bytes.subarray(checked, filled));
    if (!isWhole) throw damaged(file.path);
    checked = filled;
  });
  return bytes;
}

/**
 * The files with each .gz replaced by what it holds, or dropped if a plain copy lies beside it.
 * Together they may come to `limit` bytes.
 */
export function gunzipped(files: InputFile[], crc32: Crc32, limit = MAX_INPUT_BYTES): InputFile[] {
  const isPacked = ({ path }: InputFile) => unpackedPath(path) !== path;
  const plain = files.filter((file) => !isPacked(file));
  const taken = new Set(plain.map(({ path }) => path.toLowerCase()));
  let room = limit - plain.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const sizes = new Map<InputFile, number>();
  for (const file of files.filter(isPacked)) {
    if (taken.has(unpackedPath(file.path).toLowerCase())) continue;
    const size = measure(file, room);
    sizes.set(file, size);
    room -= size;
  }
  return files.flatMap((file) => {
    const size = sizes.get(file);
    if (size === undefined) return isPacked(file) ? [] : file;
    return { path: unpackedPath(file.path), bytes: inflate(file, size, crc32) };
  });
}
