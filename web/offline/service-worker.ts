// Every file of a site but its page has its content's hash in its name, so a stored copy is always
// right. The page itself is fetched afresh when the network answers, which is how a new
// deployment is picked up.

import { BINARY, spareName } from "../../common/site-names.ts";

/** `leeway publish` puts this at the top of the script. */
declare const SITE: { version: string; files: string[] };
const worker = self as unknown as ServiceWorkerGlobalScope;

/** A meeting room's network may connect and then never answer. */
const PATIENCE_MS = 3000;

const { scope } = worker.registration;
const PAGE = `${scope}index.html`;
const PREFIX = `leeway ${scope} `;
const CACHE = PREFIX + SITE.version;

/** A file that the host refuses is fetched by its spare name, and kept under its own. */
async function keep(cache: Cache, name: string): Promise<void> {
  const spare = spareName(name);
  for (const address of spare ? [name, spare] : [name]) {
    const response = await fetch(address).catch(() => undefined);
    // Some hosts answer for a file that they refuse with a page.
    if (response?.ok && !response.headers.get("Content-Type")?.includes("html"))
      return cache.put(name, response);
  }
  if (!name.endsWith(".svg")) throw new Error(`${name} could not be fetched.`); // the icon may go
}

async function store(): Promise<void> {
  const page = await fetch(PAGE, { cache: "no-cache" });
  // A host part-way through a deployment may still serve the old page, whose files are not these.
  const html = await page.text();
  if (!page.ok || !html.includes(SITE.version)) throw new Error("The page is of another version.");
  const cache = await caches.open(CACHE);
  await Promise.all(SITE.files.map((name) => keep(cache, name)));
  await cache.put(
    PAGE,
    new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }),
  );
  await worker.skipWaiting();
}

/** The previous version's files stay, for pages that are still open on it. */
async function takeOver(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage(SITE.version);
}

async function freshPage(request: Request): Promise<Response> {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise<undefined>((resolve) =>
    setTimeout(() => resolve(undefined), PATIENCE_MS),
  );
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match(PAGE, { cacheName: CACHE })) ?? fresh;
}

/** Further runs and the kit are not stored in advance, but each is kept once it has been seen. */
async function asset(request: Request): Promise<Response> {
  const stored = await caches.match(request, { ignoreVary: true });
  if (stored) return stored;
  const response = await fetch(request);
  if (response.status === 200 && request.url.endsWith(BINARY)) {
    const copy = response.clone();
    caches
      .open(CACHE)
      .then((cache) => cache.put(request, copy))
      .catch(() => {});
  }
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (request.method !== "GET") return;
  if (address === scope || address === PAGE) {
    event.respondWith(freshPage(request));
  } else if (address.startsWith(`${scope}assets/`)) {
    event.respondWith(asset(request));
  }
});
