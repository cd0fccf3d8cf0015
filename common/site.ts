// Makes the files of a site from the built page and the assessments, for the command and the page.

import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";
import type { SiteStock } from "../web/engine/site-stock.ts";
import type { Catalogue, ModuleName } from "./catalogue.ts";
import { BINARY, RECORD, recordOf, spareName, TEXT } from "./site-names.ts";

/** By path within the site. */
export type SiteFiles = Map<string, Uint8Array | string>;

export interface Content extends Pick<Catalogue, "title" | "notes" | "translations"> {
  stocks: (SiteStock & { id: string })[];
}

/**
 * The page as built. Every site carries it, so that any site can make another. In the zip,
 * "whole-page" is the build with no scripts that load on demand. An empty file stands for a
 * module, or for that of the same name in "page".
 */
export interface Kit {
  zip: Uint8Array;
  modules: Record<ModuleName, Uint8Array>;
}

function unpacked({ zip, modules }: Kit) {
  const members = unzipSync(zip);
  const inPage = (name: string) => members[`page/${name}`] ?? new Uint8Array();
  const assetsOf = (build: string) =>
    Object.entries(members).flatMap(([path, bytes]): [string, Uint8Array][] => {
      if (!path.startsWith(`${build}/assets/`)) return [];
      const name = path.slice(build.length + 1);
      const module = /(viewer|workshop)-.*\.wasm$/.exec(name)?.[1] as ModuleName | undefined;
      return [[name, module ? modules[module] : bytes.length > 0 ? bytes : inPage(name)]];
    });
  const readBuilt = (name: string, build = "page") =>
    strFromU8(members[`${build}/${name}`] ?? new Uint8Array());
  return { assetsOf, inPage, readBuilt };
}

function base64(bytes: Uint8Array): string {
  const piece = 3 * 4096;
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += piece)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + piece))));
  return pieces.join("");
}

const shortHash = (content: Uint8Array | string) => bytesToHex(sha256(content)).slice(0, 12);
const escaped = (text: string) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** Nothing may come from another host, and no text in the page can ever run as script. */
function securityPolicy(
  sources: Record<"script" | "style" | "worker" | "connect" | "font" | "img", string>,
): string {
  const allowed = {
    ...sources,
    script: `${sources.script} 'wasm-unsafe-eval'`,
    img: `${sources.img} blob:`,
  };
  const rules = Object.entries(allowed).map(([kind, source]) => `${kind}-src ${source}`);
  return ["default-src 'none'", ...rules, "base-uri 'none'", "form-action 'none'"].join("; ");
}

/** Every file but the page, each named by its content. */
function catalogued({ stocks, ...site }: Content, kit: Kit, built: [string, Uint8Array][]) {
  const assets = new Map(built);
  const add = (stem: string, content: Uint8Array, ending: string) => {
    const name = `assets/${stem}-${shortHash(content)}${ending}`;
    assets.set(name, content);
    return name;
  };
  const { title, notes } = site;
  const catalogue: Catalogue = {
    title,
    notes,
    translations: site.translations,
    kit: add("kit", kit.zip, BINARY),
    stocks: [],
  };
  for (const { id, label, translations, opening, bytes, lean, split } of stocks) {
    for (const [language, texts] of Object.entries(translations)) {
      const known = catalogue.translations;
      catalogue.translations = { ...known, [language]: { ...texts, ...known[language] } };
    }
    const addRuns = (content: Uint8Array) => add(id, content, `.leeway${BINARY}`);
    const addJson = (text: string) => add(id, strToU8(text), `.json${TEXT}`);
    catalogue.stocks.push({
      id,
      label,
      opening: addJson(opening),
      file: addRuns(bytes),
      lean: lean && add(id, lean, `.lean${BINARY}`),
      split: split && {
        comparison: addJson(split.comparison),
        further: split.further.map(addRuns),
      },
    });
  }
  return { assets, catalogue, add };
}

/** Replacements are functions, so that a "$" in the user's text stays a dollar sign. */
function fill(template: string, catalogue: Catalogue, policy: string): string {
  const json = JSON.stringify(catalogue).replaceAll("<", "\\u003c");
  return template
    .replace("%policy%", () => policy)
    .replace(/<title>Leeway<\/title>/, () => `<title>${escaped(catalogue.title)}</title>`)
    .replace(/(<script [^>]*id="catalogue">)\{\}/, (_, tag) => tag + json);
}

/** The page comes last, so that writing the files in order never leaves it without its assets. */
export function siteFiles(content: Content, kit: Kit): SiteFiles {
  const { assetsOf, inPage, readBuilt } = unpacked(kit);
  const { assets, catalogue, add } = catalogued(content, kit, assetsOf("page"));
  const addBuilt = (stem: string, ending: string) => add(stem, inPage(stem + ending), ending);
  catalogue.notices = addBuilt("third-party-notices", TEXT);
  const template = readBuilt("index.html").replace(
    "</head>",
    `<script src="./${addBuilt("early", ".js")}"></script></head>`,
  );
  const offline = readBuilt("service-worker.js");
  const onDemand = [
    catalogue.kit,
    ...catalogue.stocks.flatMap(({ lean, split }) => [lean, ...(split?.further ?? [])]),
  ];
  const files = [...assets.keys()].filter((name) => !onDemand.includes(name));
  const version = shortHash(JSON.stringify([catalogue, [...assets.keys()], template, offline]));
  const self = "'self'";
  const policy = securityPolicy({
    script: self,
    style: self,
    worker: self,
    connect: self,
    font: self,
    img: self,
  });
  const spares = [...assets].flatMap(([name, bytes]) => {
    const spare = spareName(name);
    return spare ? [[spare, bytes] as const] : [];
  });
  return new Map<string, Uint8Array | string>([
    ...assets,
    ...spares,
    [".nojekyll", ""], // GitHub Pages then serves the files as they are
    ["service-worker.js", `const SITE = ${JSON.stringify({ version, files })};\n${offline}`],
    ["index.html", fill(template, { ...catalogue, version }, policy)],
  ]);
}

/** The folder that the command writes, as a zip. Only what is not yet compressed is deflated. */
export function zippedSite(content: Content, kit: Kit): Uint8Array {
  const files = siteFiles(content, kit);
  files.set(RECORD, recordOf(files.keys()));
  const members: Zippable = {};
  for (const [name, file] of files) {
    const bytes = typeof file === "string" ? strToU8(file) : file;
    members[name] = [bytes, { level: bytes[0] === 0x50 && bytes[1] === 0x4b ? 0 : 4 }];
  }
  return zipSync(members);
}

/** One page with everything inside it, which needs no server. */
export function singleFile(content: Content, kit: Kit): string {
  const { assetsOf, readBuilt } = unpacked(kit);
  const { assets, catalogue } = catalogued(content, kit, assetsOf("whole-page"));
  const take = (name: string) => {
    const path = `assets/${name.slice(name.lastIndexOf("/") + 1)}`;
    const bytes = assets.get(path) ?? new Uint8Array();
    assets.delete(path);
    return bytes;
  };
  const dataUrl = (type: string, name: string) => `data:${type};base64,${base64(take(name))}`;
  let [script, style] = ["", ""];
  const template = readBuilt("index.html", "whole-page")
    .replace(/href="([^"]+\.svg)"/, (_, name) => `href="${dataUrl("image/svg+xml", name)}"`)
    .replace(/<script type="module"[^>]* src="([^"]+)"><\/script>/, (_, name) => {
      script = strFromU8(take(name)).replace(/<(?=\/script|!--)/gi, "\\x3c");
      return "";
    })
    .replace(/<link rel="stylesheet"[^>]* href="([^"]+)">/, (_, name) => {
      style = strFromU8(take(name)).replace(
        /url\(([^)]+\.woff2[^)]*)\)/g,
        (_, font) => `url(${dataUrl("font/woff2", font)})`,
      );
      return "";
    });
  const files = [...assets.keys()].map(
    (path) =>
      `<script type="text/plain" data-file="${path.slice("assets/".length)}">${base64(take(path))}</script>`,
  );
  const early = readBuilt("early.js");
  const notices = `<template id="notices">${escaped(readBuilt("third-party-notices.txt"))}</template>`;
  const byHash = (text: string) => `'sha256-${base64(sha256(text))}'`;
  const policy = securityPolicy({
    script: `${byHash(script)} ${byHash(early)}`,
    style: byHash(style),
    worker: "blob:",
    connect: "'none'",
    font: "data:",
    img: "data:",
  });
  return fill(template, catalogue, policy)
    .replace("</head>", () => `<style>${style}</style><script>${early}</script></head>`)
    .replace(
      /<\/body>(?=\s*<\/html>\s*$)/,
      () => `${[notices, ...files].join("\n")}\n<script type="module">${script}</script></body>`,
    );
}
