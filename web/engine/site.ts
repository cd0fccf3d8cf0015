import type { Catalogue } from "../../common/catalogue.ts";

export const catalogue: Catalogue = JSON.parse(
  document.getElementById("catalogue")?.textContent ?? "",
);

/** A single-file site carries its other files as base64 in script elements. */
function embedded(url: string): Uint8Array<ArrayBuffer> | undefined {
  const name = url.slice(url.lastIndexOf("/") + 1);
  const element = [...document.scripts].find((script) => script.dataset.file === name);
  if (!element) return undefined;
  const text = atob(element.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export class DownloadError extends Error {
  override name = "DownloadError";
}

/** One of the site's own files. The error's message is the file's address. */
export async function siteFile(url: string): Promise<Uint8Array> {
  try {
    const bytes = embedded(url);
    if (bytes) return bytes;
    const response = await fetch(url);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new DownloadError(url, { cause });
  }
  throw new DownloadError(url);
}

const scripts = new Map<string, string>();

/** An address from which a worker can run one of the site's scripts. */
export function scriptAddress(url: string): string {
  const bytes = scripts.has(url) ? undefined : embedded(url);
  if (bytes) scripts.set(url, URL.createObjectURL(new Blob([bytes], { type: "text/javascript" })));
  return scripts.get(url) ?? url;
}

/** Where the third-party notices can be read. A single-file site has their text in a template. */
export const noticesAddress = (() => {
  const text = document.querySelector<HTMLTemplateElement>("template#notices")?.content.textContent;
  if (!text) return catalogue.notices;
  return URL.createObjectURL(new Blob([text], { type: "text/plain; charset=utf-8" }));
})();
