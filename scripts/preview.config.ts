// What `npm start` serves dist/ with. Vite's own --open prints a stack trace where there is no browser.

import { spawn } from "node:child_process";
import { defineConfig } from "vite";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

/** BROWSER names the program to use, or is "none". */
function openInBrowser(address: string): void {
  const opener = process.env.BROWSER || (OPENERS[process.platform] ?? "xdg-open");
  if (opener === "none") return;
  const giveUp = () => console.log(`No browser could be opened. Open ${address} in one yourself.`);
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", giveUp)
    .on("exit", (status) => status && giveUp())
    .unref();
}

export default defineConfig({
  plugins: [
    {
      name: "open-in-browser",
      configurePreviewServer(server) {
        const printUrls = server.printUrls;
        server.printUrls = () => {
          printUrls();
          const [address] = server.resolvedUrls?.local ?? [];
          if (address) openInBrowser(address);
        };
      },
    },
  ],
});
