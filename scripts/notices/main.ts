// Writes the third-party notices of the page, which every site carries, and of the whole package.
// The bundlers have listed what they took in.

import { readFileSync, writeFileSync } from "node:fs";
import { moduleNotices } from "./module.ts";
import { noticesText } from "./notice.ts";
import { packageNotices } from "./packages.ts";

const read = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const inPage: string[] = read("build/page-inputs.json");
const inCommand = Object.keys(read("build/command-inputs.json").inputs);
const compiled = moduleNotices();

for (const [folder, bundled] of [
  ["build/page", inPage],
  ["build/cli", [...inPage, ...inCommand]],
] as const) {
  const text = noticesText([...packageNotices([...bundled]), ...compiled]);
  writeFileSync(`${folder}/third-party-notices.txt`, text);
}
