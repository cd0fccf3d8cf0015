import { fixture, readFolder } from "./engine.ts";

const asFile = (path, json) => ({ path, bytes: new TextEncoder().encode(JSON.stringify(json)) });

export const settingsOf = (policy) => asFile("settings.json", { policy });

/**
 * The synthetic stock of two fleets, which starts in 2025 and has no noise on recruitment, with
 * more keys in its stock.json. With `isPoint`, it has its first draw alone.
 */
export function managedFiles(keys = {}, { isPoint = false } = {}) {
  return readFolder(fixture("open/two-fleets")).flatMap(({ path, bytes }) => {
    const text = new TextDecoder().decode(bytes);
    if (path === "stock.json") return asFile(path, { ...JSON.parse(text), ...keys });
    if (path !== "draws.csv") return [];
    const lines = text.split("\n").slice(0, isPoint ? 2 : undefined);
    return { path, bytes: new TextEncoder().encode(lines.join("\n")) };
  });
}
