// Makes the files of a site from the built page and the assessments.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { BINARY, spareName, TEXT } from "../../common/site-names.ts";
import type { Catalogue } from "../../web/catalogue.ts";

// Relative to the bundle, build/cli/leeway.mjs. The second has no scripts that load on demand.
const PAGE = new URL("page/", import.meta.url);
const WHOLE_PAGE = new URL("whole-page/", import.meta.url);

/** By path within the site. */
export type SiteFiles = Map<string, Uint8Array | string>;

export interface Content extends Omit<Catalogue, "stocks" | "version" | "notices"> {
  stocks: {
    id: string;
    label: string[];
    bytes: Uint8Array;
    /** With it, `bytes` has the first run alone. */
    split?: { index: string; further: Uint8Array[] };
  }[];
}

function digest(content: Uint8Array | string, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(content).digest(encoding);
}

const readBuilt = (name: string) => readFileSync(new URL(name, PAGE), "utf8");
const shortHash = (content: Uint8Array | string) => digest(content, "hex").slice(0, 12);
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
function assetsOf({ stocks, ...site }: Content, page: URL) {
  const names = readdirSync(new URL("assets", page)).map((name) => `assets/${name}`);
  const assets = new Map<string, Uint8Array>(
    names.map((name) => [name, readFileSync(new URL(name, page))]),
  );
  const catalogue: Catalogue = { ...site, stocks: [] };
  const add = (stem: string, content: Uint8Array, ending: string) => {
    const name = `assets/${stem}-${shortHash(content)}${ending}`;
    assets.set(name, content);
    return name;
  };
  for (const { id, label, bytes, split } of stocks) {
    const addRuns = (content: Uint8Array) => add(id, content, `.leeway${BINARY}`);
    catalogue.stocks.push({
      id,
      label,
      file: addRuns(bytes),
      split: split && {
        index: add(id, Buffer.from(split.index), `.json${TEXT}`),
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
export function siteFiles(content: Content): SiteFiles {
  const { assets, catalogue, add } = assetsOf(content, PAGE);
  const addBuilt = (stem: string, ending: string) =>
    add(stem, Buffer.from(readBuilt(stem + ending)), ending);
  catalogue.notices = addBuilt("third-party-notices", TEXT);
  const template = readBuilt("index.html").replace(
    "</head>",
    `<script src="./${addBuilt("old-browser", ".js")}"></script></head>`,
  );
  const offline = readBuilt("service-worker.js");
  const onDemand = catalogue.stocks.flatMap(({ split }) => split?.further ?? []);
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

/** One page with everything inside it, which needs no server. */
export function singleFile(content: Content): string {
  const { assets, catalogue } = assetsOf(content, WHOLE_PAGE);
  const take = (name: string) => {
    const path = `assets/${name.slice(name.lastIndexOf("/") + 1)}`;
    const bytes = Buffer.from(assets.get(path) ?? []);
    assets.delete(path);
    return bytes;
  };
  const dataUrl = (type: string, name: string) =>
    `data:${type};base64,${take(name).toString("base64")}`;
  let [script, style] = ["", ""];
  const template = readFileSync(new URL("index.html", WHOLE_PAGE), "utf8")
    .replace(/href="([^"]+\.svg)"/, (_, name) => `href="${dataUrl("image/svg+xml", name)}"`)
    .replace(/<script type="module"[^>]* src="([^"]+)"><\/script>/, (_, name) => {
      script = take(name)
        .toString()
        .replace(/<(?=\/script|!--)/gi, "\\x3c");
      return "";
    })
    .replace(/<link rel="stylesheet"[^>]* href="([^"]+)">/, (_, name) => {
      style = take(name)
        .toString()
        .replace(/url\(([^)]+\.woff2[^)]*)\)/g, (_, font) => `url(${dataUrl("font/woff2", font)})`);
      return "";
    });
  const files = [...assets.keys()].map(
    (path) =>
      `<script type="text/plain" data-file="${path.slice("assets/".length)}">${take(path).toString("base64")}</script>`,
  );
  const oldBrowser = readBuilt("old-browser.js");
  const notices = `<template id="notices">${escaped(readBuilt("third-party-notices.txt"))}</template>`;
  const byHash = (text: string) => `'sha256-${digest(text, "base64")}'`;
  const policy = securityPolicy({
    script: `${byHash(script)} ${byHash(oldBrowser)}`,
    style: byHash(style),
    worker: "blob:",
    connect: "'none'",
    font: "data:",
    img: "data:",
  });
  return fill(template, catalogue, policy)
    .replace("</head>", () => `<style>${style}</style><script>${oldBrowser}</script></head>`)
    .replace(
      /<\/body>(?=\s*<\/html>\s*$)/,
      () => `${[notices, ...files].join("\n")}\n<script type="module">${script}</script></body>`,
    );
}
