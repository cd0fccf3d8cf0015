import { readdirSync } from "node:fs";
import { join } from "node:path";
import { launch, serve, settled } from "../helpers/browser.ts";
import { loadEngine, readFolder, root } from "../helpers/engine.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";
import { openFormatFiles, syntheticStock } from "../helpers/synthetic.ts";
import { ms, quantile } from "./timing.ts";

/**
 * Runs in the page. Each move starts just after a frame, as a pointer's does. Its figures are
 * `ready` when the chosen row shows the new TAC, which the fan does in the same update, and
 * `painted` when the frame that holds them is done.
 */
const MOVE_SLIDER = `async ({ moves, waitsForPaint }) => {
  const slider = document.querySelector(".slider input");
  const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const log = { ready: [], painted: [], frames: [] };
  let frame = 0;
  let counting = requestAnimationFrame(function count() {
    frame++;
    counting = requestAnimationFrame(count);
  });
  for (let move = 0; move < moves; move++) {
    if (waitsForPaint) await afterFrame();
    window.moved = (window.moved ?? 0) + 1; // never the same TAC twice running, nor a recent one
    const tac = 1 + Math.floor(((window.moved * 0.618034) % 1) * (slider.max - 1));
    const [start, firstFrame] = [performance.now(), frame];
    await new Promise((resolve) => {
      const changes = new MutationObserver(() => {
        if (document.querySelector("tr.chosen .tonnes").textContent.replace(/\\D/g, "") !== String(tac)) return;
        changes.disconnect();
        resolve();
      });
      changes.observe(document.querySelector(".view"), { subtree: true, childList: true, characterData: true });
      slider.value = tac;
      slider.dispatchEvent(new Event("input"));
    });
    if (!waitsForPaint) continue;
    log.ready.push(performance.now() - start);
    await afterFrame();
    log.painted.push(performance.now() - start);
    log.frames.push(frame - firstFrame);
  }
  cancelAnimationFrame(counting);
  return log;
}`;

const VIEWPORT = { width: 1920, height: 1080 };
const SHIPPED = readdirSync(join(root, "public/assessments")).flatMap(
  (name) => name.match(/^.*(?=\.leeway$)/) ?? [],
);
const spread = (values) => `${ms(quantile(values, 0.5))} (95%: ${ms(quantile(values, 0.95))})`;
const move = (page, moves, waitsForPaint) =>
  page.evaluate(`(${MOVE_SLIDER})(${JSON.stringify({ moves, waitsForPaint })})`);

/** 1.6 Mbit/s with 150 ms to each answer, for the page and its workers alike, and then no limit. */
export async function firstView() {
  const browser = await launch();
  const results = {};
  for (const id of SHIPPED) {
    const timed = async (link) => {
      const host = await serve(join(root, "dist"), link);
      const page = await browser.newPage({
        viewport: { width: 390, height: 844 },
        serviceWorkers: "block",
      });
      const now = async () => [
        await page.evaluate(() => performance.now()),
        [...host.gzipped.values()].reduce((a, b) => a + b),
      ];
      await page.goto(`${host.url}#stock=${id}`, { waitUntil: "commit" });
      await page.waitForFunction(
        () =>
          document.querySelector(".fan svg") &&
          document.querySelector("tr.chosen") &&
          !document.querySelector("[aria-busy=true], .waiting"),
      );
      const [shown] = await now();
      await move(page, 1, false);
      const [live, bytes] = await now();
      await page.close();
      host.stop();
      return { shown, live, bytes };
    };
    await timed(); // the host compresses each file once
    const [slow, fast] = [await timed({ bytesPerSecond: 200_000, latency: 150 }), await timed()];
    const seconds = (value) => `${(value / 1000).toFixed(2)} s`;
    results[id] = {
      "status, chart and table": seconds(slow.shown),
      "live slider": seconds(slow.live),
      fetched: `${(slow.bytes / 1e6).toFixed(2)} MB`,
      "with no delay": `${seconds(fast.shown)}, ${seconds(fast.live)}`,
    };
  }
  console.log("The first view at 1.6 Mbit/s");
  console.table(results);
  await browser.close();
}

export async function sliderToPaint() {
  const [browser, host, engine] = await Promise.all([
    launch(),
    serve(join(root, "dist")),
    loadEngine(),
  ]);
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: "block" });
  const results = {};
  const measure = async (name) => {
    await settled(page);
    const horizon = page.locator(".ask select").first();
    await horizon.selectOption(
      await horizon.locator("option", { hasText: "(10 years)" }).getAttribute("value"),
    );
    await settled(page);
    await move(page, 40, true);
    const { ready, painted, frames } = await move(page, 150, true);
    results[name] = {
      "to new figures": spread(ready),
      "to painted": spread(painted),
      "in the next frame": `${Math.round((100 * frames.filter((count) => count === 1).length) / frames.length)}%`,
    };
  };
  for (const id of SHIPPED) {
    await page.goto("about:blank");
    await page.goto(`${host.url}#stock=${id}`);
    await measure(id);
  }
  const others = {
    // The largest has four areas with movement, and the next has four seasons.
    ...Object.fromEntries(
      (lacksReferenceData ? [] : ["swordfish-indian-2020", "northern-hake-2020"]).map((name) => [
        name,
        readFolder(referenceData(`ss3/${name}`)),
      ]),
    ),
    "made up, two fleets": openFormatFiles(syntheticStock({ draws: 1000, fleets: 2 })),
  };
  for (const [name, files] of Object.entries(others)) {
    const settings = { path: "settings.json", bytes: Buffer.from(JSON.stringify({ name })) };
    const buffer = Buffer.from(engine.open(files, name, { settings }).save());
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name: "a.leeway", mimeType: "application/zip", buffer });
    await page.getByRole("heading", { name }).waitFor();
    await measure(name);
  }
  console.log(
    `The slider at a ten-year horizon, in Chromium ${browser.version()} with no graphics card`,
  );
  console.table(results);

  const tools = await page.context().newCDPSession(page);
  const held = async () => {
    await tools.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [
      await tools.send("Runtime.getHeapUsage"),
      await tools.send("Memory.getDOMCounters"),
    ];
    return `${(usedSize / 1e6).toFixed(1)} MB, ${nodes} nodes`;
  };
  await move(page, 1000, false); // until the JavaScript engine has finished compiling
  const before = await held();
  await move(page, 3000, false);
  console.log(`The page's heap before and after 3,000 moves: ${before}; ${await held()}\n`);
  await browser.close();
  host.stop();
}
