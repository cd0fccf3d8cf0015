// Writes a site without ever replacing or removing a file that Leeway did not write.

import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { SiteFiles } from "../../common/site.ts";
import { RECORD, recordOf } from "../../common/site-names.ts";
import { atPath, refuseToReplace as refuse, targetOfTemporary, writeWhole } from "../files.ts";

const OWN_NAME = /^(index\.html|service-worker\.js|\.nojekyll|assets\/\w[\w.-]*)$/;

/** Nothing if the folder is not an earlier site. */
function earlierFiles(folder: string): string[] | undefined {
  try {
    const { generator, files } = JSON.parse(fs.readFileSync(join(folder, RECORD), "utf8"));
    return generator === "Leeway" ? files.filter((name: string) => OWN_NAME.test(name)) : undefined;
  } catch {
    return undefined;
  }
}

/** What a publish that was killed left half written, in the folder and among its assets. */
function leftovers(folder: string): string[] {
  return ["", "assets/"].flatMap((part) => {
    const path = join(folder, part);
    if (!fs.existsSync(path) || !fs.statSync(path).isDirectory()) return [];
    return atPath(path, () => fs.readdirSync(path)).flatMap((name) => {
      const target = targetOfTemporary(name);
      return target && (target === RECORD || OWN_NAME.test(part + target)) ? part + name : [];
    });
  });
}

function refuseUnlessEmpty(folder: string): void {
  if (!fs.statSync(folder).isDirectory()) refuse(folder, "this is a file");
  const ours = leftovers(folder);
  if (atPath(folder, () => fs.readdirSync(folder)).some((name) => !ours.includes(name)))
    refuse(folder, "this folder is not empty and is not an earlier Leeway site");
}

function remove(folder: string, names: string[]): void {
  for (const name of names) atPath(name, () => fs.rmSync(join(folder, name), { force: true }));
}

/** If it is interrupted, the earlier site still works: its files go only after the new page is in. */
export function writeSite(folder: string, files: SiteFiles): void {
  const earlier = earlierFiles(folder);
  if (fs.existsSync(folder) && !earlier) refuseUnlessEmpty(folder);
  for (const name of files.keys()) {
    const path = join(folder, name);
    if (!earlier?.includes(name) && fs.existsSync(path)) refuse(path, "this file is not Leeway's");
  }

  const record = (names: Iterable<string>) => writeWhole(join(folder, RECORD), recordOf(names));
  atPath(folder, () => fs.mkdirSync(folder, { recursive: true }));
  remove(folder, leftovers(folder));
  record([...(earlier ?? []), ...files.keys()]);
  atPath(folder, () => fs.mkdirSync(join(folder, "assets"), { recursive: true }));
  for (const [name, content] of files) writeWhole(join(folder, name), content);
  remove(folder, earlier?.filter((name) => !files.has(name)) ?? []);
  record(files.keys());
}

/** `target` is the file, or a folder for it. Returns the file's path. */
export function writeSingleFile(target: string, html: string): string {
  const path = /\.html?$/i.test(target) ? target : join(target, "index.html");
  if (
    earlierFiles(dirname(path))?.includes("index.html") &&
    path === join(dirname(path), "index.html")
  ) {
    refuse(path, "this is the page of a site of several files");
  }
  if (fs.existsSync(path)) {
    const start = atPath(path, () => fs.readFileSync(path, "latin1")).slice(0, 4000);
    if (!start.includes('<meta name="generator" content="Leeway"'))
      refuse(path, "this file is not Leeway's");
  } else if (path !== target && fs.existsSync(target)) {
    refuseUnlessEmpty(target);
  }
  if (path !== target) remove(target, leftovers(target));
  atPath(target, () => fs.mkdirSync(dirname(path), { recursive: true }));
  writeWhole(path, html);
  return path;
}
