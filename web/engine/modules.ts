// The two WebAssembly modules, each fetched when it is first needed.

import viewerUrl from "../../build/wasm/viewer.wasm?url";
import workshopUrl from "../../build/wasm/workshop.wasm?url";
import type { ModuleName } from "../../common/catalogue.ts";
import { spareName } from "../../common/site-names.ts";
import { DownloadError, siteFile } from "./site.ts";

const URLS = { viewer: viewerUrl, workshop: workshopUrl };
const downloads = new Map<ModuleName, Promise<Uint8Array>>();

/** A host may refuse the module's name, or answer it with a page of its own. */
async function download(address: string): Promise<Uint8Array> {
  for (const url of [address, spareName(address) ?? address]) {
    const bytes = await siteFile(url).catch(() => new Uint8Array());
    if (String.fromCharCode(...bytes.subarray(0, 4)) === "\0asm") return bytes;
  }
  throw new DownloadError(address);
}

/** Starts the module's download, once; after a failure the next call tries again. */
export function fetchModule(name: ModuleName): Promise<Uint8Array> {
  const wasm = downloads.get(name) ?? download(URLS[name]);
  downloads.set(name, wasm);
  wasm.catch(() => downloads.delete(name));
  return wasm;
}
