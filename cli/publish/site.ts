// Makes the files of a site from the built page and the assessments.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type { Catalogue } from "../../web/catalogue.ts";

/** Relative to the bundle, build/cli/leeway.mjs. */
const PAGE = new URL("page/", import.meta.url);

/** By path within the site. */
export type SiteFiles = Map<string, Uint8Array | string>;

export interface Content extends Omit<Catalogue, "stocks" | "version"> {
  stocks: { id: string; label: string[]; bytes: Uint8Array }[];
}

function digest(content: Uint8Array | string, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(content).digest(encoding);
}

const shortHash = (content: Uint8Array | string) => digest(content, "hex").slice(0, 12);
const readPage = (name: string) => readFileSync(new URL(name, PAGE));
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
function assetsOf({ stocks, ...site }: Content) {
  const names = readdirSync(new URL("assets", PAGE)).map((name) => `assets/${name}`);
  const assets = new Map<string, Uint8Array>(names.map((name) => [name, readPage(name)]));
  const catalogue: Catalogue = { ...site, stocks: [] };
  for (const { id, label, bytes } of stocks) {
    const file = `assets/${id}-${shortHash(bytes)}.leeway`;
    assets.set(file, bytes);
    catalogue.stocks.push({ id, label, file });
  }
  return { assets, catalogue };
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
  const { assets, catalogue } = assetsOf(content);
  const template = readPage("index.html").toString();
  const offline = readPage("service-worker.js").toString();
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
  return new Map<string, Uint8Array | string>([
    ...assets,
    [".nojekyll", ""], // GitHub Pages then serves the files as they are
    [
      "service-worker.js",
      `const SITE = ${JSON.stringify({ version, files: [...assets.keys()] })};\n${offline}`,
    ],
    ["index.html", fill(template, { ...catalogue, version }, policy)],
  ]);
}

/** One page with everything inside it, which needs no server. */
export function singleFile(content: Content): string {
  const { assets, catalogue } = assetsOf(content);
  const take = (name: string) => {
    const path = `assets/${name.slice(name.lastIndexOf("/") + 1)}`;
    const bytes = Buffer.from(assets.get(path) ?? []);
    assets.delete(path);
    return bytes;
  };
  const dataUrl = (type: string, name: string) =>
    `data:${type};base64,${take(name).toString("base64")}`;
  let [script, style] = ["", ""];
  const template = readPage("index.html")
    .toString()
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
        .replace(/url\(([^)]+\.woff2)\)/g, (_, font) => `url(${dataUrl("font/woff2", font)})`);
      return "";
    });
  const files = [...assets.keys()].map(
    (path) =>
      `<script type="text/plain" data-file="${path.slice("assets/".length)}">${take(path).toString("base64")}</script>`,
  );
  const byHash = (text: string) => `'sha256-${digest(text, "base64")}'`;
  const policy = securityPolicy({
    script: byHash(script),
    style: byHash(style),
    worker: "blob:",
    connect: "'none'",
    font: "data:",
    img: "data:",
  });
  return fill(template, catalogue, policy)
    .replace("</head>", () => `<style>${style}</style></head>`)
    .replace(
      /<\/body>(?=\s*<\/html>\s*$)/,
      () => `${files.join("\n")}\n<script type="module">${script}</script></body>`,
    );
}
