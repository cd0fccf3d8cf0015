import { notify } from "../state/notices.ts";

/** A name that every file system accepts. */
export function fileName(...parts: string[]): string {
  const plain = parts.join(" ").normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    plain
      .match(/[\p{L}\d]+/gu)
      ?.join("-")
      .slice(0, 80) ?? "leeway"
  );
}

export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(content),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The older way to the clipboard, which still works in frames and without HTTPS. */
function copyByEvent(flavours: Record<string, string>): boolean {
  const fill = (event: ClipboardEvent) => {
    event.preventDefault();
    for (const [type, text] of Object.entries(flavours)) event.clipboardData?.setData(type, text);
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}

/** `flavours` holds the same content by media type. */
export async function copy(flavours: Record<string, string>): Promise<void> {
  let isCopied = true;
  try {
    const blobs = Object.entries(flavours).map(([type, text]) => [
      type,
      new Blob([text], { type }),
    ]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    isCopied = copyByEvent(flavours);
  }
  notify(
    isCopied
      ? { kind: "done", text: (m) => m.copied }
      : { kind: "error", text: (m) => m.copyFailed },
  );
}
