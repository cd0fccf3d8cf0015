// Reading zip files, within limits and against their checksums.

import { Inflate } from "fflate";
import { InputError, MAX_FILES, MAX_INPUT_BYTES, tooLarge } from "./errors.ts";
import { type Crc32, PIECE } from "./gzip.ts";
import type { InputFile } from "./types.ts";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const REMEDY = "Use a complete, undamaged copy, or import the assessment again.";

/** Code page 437, from 128 up. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

interface Member {
  name: string;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

/**
 * Without the UTF-8 flag, the standard says CP437. macOS writes UTF-8 and leaves the flag off, and
 * no real name in CP437 is also valid UTF-8, so that is tried first.
 */
function nameOf(bytes: Uint8Array, isUtf8: boolean): string {
  try {
    return new TextDecoder("utf-8", { fatal: !isUtf8 }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

/**
 * The zip's directory. fflate's own reader checks no checksums, and inflates a member to its end
 * whatever size it claims, so only its Inflate is used. A damaged zip throws a RangeError.
 */
export function* membersOf(bytes: Uint8Array): Generator<Member> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end = end > bytes.length - 66_000 ? end - 1 : -1;
  const isZip64 = u32(end + 16) === IN_ZIP64 || u16(end + 10) === 0xffff;
  let count = isZip64 ? u64(u64(end - 12) + 32) : u16(end + 10);
  for (let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16); count > 0; count--) {
    if (u32(at) !== DIRECTORY_ENTRY) throw new RangeError();
    let extra = at + 46 + u16(at + 28);
    const isUtf8 = (u16(at + 8) & 0x800) !== 0;
    const name = nameOf(bytes.subarray(at + 46, extra), isUtf8).replaceAll("\\", "/");
    const next = extra + u16(at + 30);
    while (extra < next && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wide = 0; // the values too large for their places follow in order, in extra field 1
    const field = (offset: number) =>
      u32(at + offset) === IN_ZIP64 ? u64(extra + 4 + 8 * wide++) : u32(at + offset);
    const [size, packedSize, header] = [field(24), field(20), field(42)];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    yield {
      name,
      method: u16(at + 10),
      isEncrypted: u16(at + 8) % 2 === 1,
      checksum: u32(at + 16),
      size,
      packed,
    };
    at = next + u16(at + 32);
  }
}

/** It stops with a RangeError as soon as the member outgrows its stated size. */
function inflate({ size, packed }: Member): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    bytes.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return bytes;
}

function wantedMembers({ path, bytes }: InputFile): Member[] {
  const members: Member[] = [];
  let [size, packedSize] = [0, 0];
  for (const member of membersOf(bytes)) {
    if (member.name.endsWith("/") || /(^|\/)(__MACOSX\/|\.[^/.])/.test(member.name)) continue;
    size += member.size;
    packedSize += member.packed.length;
    if (members.push(member) > MAX_FILES || size > MAX_INPUT_BYTES) throw tooLarge(path);
    if (packedSize > bytes.length) throw new RangeError(); // the members overlap
    if (member.isEncrypted || (member.method !== 0 && member.method !== 8)) {
      throw new InputError(
        `${path}/${member.name}: it has a password, or a compression other than deflate. Unpack the zip, and give the folder.`,
      );
    }
  }
  return members;
}

/** The files in these zip archives, each checked against its checksum. */
export function unpack(archives: InputFile[], crc32: Crc32): InputFile[] {
  const within = <Result>({ path }: InputFile, read: () => Result): Result => {
    try {
      return read();
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        `${path}: the file is cut off, damaged or not a .leeway or zip file. ${REMEDY}`,
      );
    }
  };
  const listed = archives.flatMap((archive) =>
    within(archive, () => wantedMembers(archive)).map((member) => ({ archive, member })),
  );
  if (listed.reduce((sum, { member }) => sum + member.size, 0) > MAX_INPUT_BYTES) {
    throw tooLarge(archives.map(({ path }) => path).join(", "));
  }
  return listed.map(({ archive, member }) => {
    const path = `${archive.path}/${member.name}`;
    const bytes = member.method === 0 ? member.packed : within(archive, () => inflate(member));
    if (crc32(bytes) !== member.checksum) {
      throw new InputError(`${path}: its checksum does not match, so it is damaged. ${REMEDY}`);
    }
    return { path, bytes };
  });
}
