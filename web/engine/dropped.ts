import { MAX_FILES, MAX_INPUT_BYTES, tooLarge } from "../../wasm/errors.ts";
import type { InputFile } from "../../wasm/types.ts";

export interface Picked {
  path: string;
  file: File;
}

/** How far below a folder its files are sought, as on the command line. */
const FOLDER_DEPTH = 2;

async function walk(entry: FileSystemEntry, depth: number): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  if (depth > FOLDER_DEPTH) return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return found;
    for (const child of batch) {
      if (!child.name.startsWith(".")) found.push(...(await walk(child, depth + 1)));
    }
  }
}

export function fromList(list: Iterable<File>): Picked[] {
  return [...list]
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => !path.includes("/.") && path.split("/").length <= FOLDER_DEPTH + 2);
}

/** It must be called during the drop event, after which the browser withdraws the items. */
export async function fromDrop(transfer: DataTransfer): Promise<Picked[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return fromList(transfer.files);
  return (await Promise.all(entries.map((entry) => walk(entry, 0)))).flat();
}

/** The folder's name, or the files'. */
export function originOf(picked: Picked[]): string {
  const names = [...new Set(picked.map(({ path }) => path.split("/")[0]))];
  return names.slice(0, 3).join(", ") + (names.length > 3 ? "…" : "");
}

export function readPicked(picked: Picked[]): Promise<InputFile[]> {
  const total = picked.reduce((sum, { file }) => sum + file.size, 0);
  if (total > MAX_INPUT_BYTES || picked.length > MAX_FILES) throw tooLarge(originOf(picked));
  return Promise.all(
    picked.map(async ({ path, file }) => ({
      path,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
