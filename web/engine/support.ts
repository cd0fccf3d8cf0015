// The mark that web/old-browser.ts leaves on a browser that cannot run the module.

const root = document.documentElement;

export const isBrowserTooOld = (): boolean => root.hasAttribute("data-old-browser");

/** A browser may pass that script's trial, and still be unable to compile the module. */
export function noteIfTooOld(error: unknown): void {
  if (/CompileError/.test(String(error))) root.setAttribute("data-old-browser", "");
}
