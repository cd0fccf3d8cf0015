import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};
const SUB_PATH = "/some/sub-path/";

const packed = new Map();

function gzipOf(path) {
  const version = `${path} ${statSync(path).mtimeMs}`;
  if (!packed.has(version)) packed.set(version, gzipSync(readFileSync(path)));
  return packed.get(version);
}

/** Sends answers down one slow line, a piece of each in turn. */
function slowLine({ bytesPerSecond, latency }) {
  const piece = 2000;
  let freeAt = 0;
  return async (response, body) => {
    await wait(latency);
    for (let at = 0; at < body.length; at += piece) {
      const bytes = body.subarray(at, at + piece);
      // A timer is a little late, which must not count as time that the line was idle.
      freeAt = Math.max(freeAt, performance.now() - 5) + (1000 * bytes.length) / bytesPerSecond;
      await wait(freeAt - performance.now());
      response.write(bytes);
    }
    response.end();
  };
}

/** A plain static host on this machine, with the site under a sub-path and no special headers. */
export async function serve(folder, link = undefined) {
  const send = link ? slowLine(link) : (response, body) => response.end(body);
  const host = { folder, url: "", gzipped: new Map(), refuses: (_name) => false, stop: () => {} };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, host.url);
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    const path = join(host.folder, name);
    const isThere = pathname.startsWith(SUB_PATH) && existsSync(path) && statSync(path).isFile();
    if (!isThere || host.refuses(name)) return response.writeHead(404).end();
    const body = gzipOf(path);
    host.gzipped.set(name, body.length);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    return send(
      response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }),
      body,
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  host.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}

/** The Chromium that CHROMIUM names, or the one on the PATH. */
export function launch() {
  const name = process.env.CHROMIUM ?? "chromium";
  const executablePath = execFileSync("sh", ["-c", 'command -v "$0"', name]).toString().trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Waits until the figures on the page are those of its settings, with none still to come. */
export async function settled(page) {
  await page.locator(".view").waitFor();
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 130)));
  await page.locator("[aria-busy=true], .waiting").first().waitFor({ state: "detached" });
}

/** Runs in the page before all else. `answers` has each worker's times, with their journeys. */
export const WATCH_WORKERS = `{
  const [post, sent] = [Worker.prototype.postMessage, new Map()];
  [window.answers, window.lastAnswered] = [[], 0];
  const answered = ({ data, timeStamp }) => {
    if (sent.has(data.id)) window.answers.push(timeStamp - sent.get(data.id));
    sent.delete(data.id);
    window.lastAnswered = timeStamp;
  };
  window.isAnswering = () => sent.size > 0;
  Worker.prototype.postMessage = function (message, ...rest) {
    sent.set(message.id, performance.now());
    this.addEventListener("message", answered);
    post.call(this, message, ...rest);
  };
}`;

/** Waits until the watched workers have had nothing to do for a while. Gives how long they worked. */
export const workersAtRest = (page) =>
  page.evaluate(async () => {
    const began = performance.now();
    while (window.isAnswering() || performance.now() < Math.max(began, window.lastAnswered) + 1500)
      await new Promise((resolve) => setTimeout(resolve, 100));
    return window.lastAnswered - began;
  });

/** Parses an image in a blank tab, where the site's security policy does not bear on its styles. */
export async function readSvg(page, svg) {
  const blank = await page.context().newPage();
  const parsed = await blank.evaluate((text) => {
    const image = new DOMParser().parseFromString(text, "image/svg+xml");
    const tags = [...image.querySelectorAll("*")].map(({ tagName }) => tagName);
    return { text: image.documentElement.textContent, tags };
  }, svg);
  await blank.close();
  return parsed;
}

/** Drops real files or folders on the page, as the operating system would. */
export async function drop(page, ...files) {
  const browser = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", {
      type,
      x: 400,
      y: 400,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}
