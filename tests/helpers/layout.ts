import { settled } from "./browser.ts";
import { layoutFaults, SCREENS } from "./geometry.ts";

/** The faults of the page that is open, on each screen and in each language. */
export async function faultsEverywhere(page) {
  const faults = [];
  const address = new URL(page.url());
  const keys = new URLSearchParams(address.hash.slice(1));
  for (const language of ["en", "fr"]) {
    for (const [screen, size] of Object.entries(SCREENS)) {
      keys.set("lang", language);
      keys.set("present", screen === "projector" ? "1" : "0");
      address.hash = String(keys);
      await page.setViewportSize(size);
      await page.goto(address.href);
      await settled(page);
      faults.push(...(await layoutFaults(page)).map((fault) => `${language} ${screen}: ${fault}`));
    }
  }
  return faults;
}
