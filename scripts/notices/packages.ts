// The notices of npm packages, from their own licence files.

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Notice } from "./notice.ts";

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Vite's licence file goes on to list its own dependencies, which stay out of what it builds. */
const OTHERS_TERMS = /^# Licenses of bundled dependencies[\s\S]*/m;

function noticeOf(folder: string): Notice {
  const about = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { name, version, license, homepage, repository } = about;
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file to ship.`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  return {
    name: `${name} ${version}`,
    licence: license,
    source: homepage ?? repository?.url ?? repository ?? `the npm package ${name}`,
    text: texts.join("\n\n").replace(OTHERS_TERMS, "").replaceAll("\r\n", "\n"),
  };
}

/** One for each package that any of these files belongs to. */
export function packageNotices(bundled: string[]): Notice[] {
  const folders = bundled.flatMap(
    (path) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(resolve(path))?.[0] ?? [],
  );
  const notices = new Map([...new Set(folders)].map(noticeOf).map((one) => [one.name, one]));
  return [...notices.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}
