import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { sliderSteps } from "../../web/state/range.ts";
import { launch, serve, settled, WATCH_WORKERS, workersAtRest } from "../helpers/browser.ts";
import { loadEngine, readFolder, root } from "../helpers/engine.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";
import { openFormatFiles, syntheticStock } from "../helpers/synthetic.ts";
import { ms, quantile } from "./timing.ts";

const FRAME = 1000 / 60;

/**
 * Runs in the page. Each move starts just after a frame, as a pointer's does. Its figures are
 * `ready` when the chosen row shows the new TAC, which the fan does in the same update, and
 * `painted` when the frame that holds them is done. It is `inTime` if that is the next frame, and is
 * done before the one after is due.
 */
const MOVE_SLIDER = `async ({ moves, waitsForPaint, steps }) => {
  const slider = document.querySelector(".slider input");
  const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const log = { ready: [], painted: [], inTime: [] };
  let [frame, began] = [0, 0];
  let counting = requestAnimationFrame(function count(time) {
    [frame, began] = [frame + 1, time];
    counting = requestAnimationFrame(count);
  });
  for (let move = 0; move < moves; move++) {
    if (waitsForPaint) await afterFrame();
    window.moved = (window.moved ?? 0) + 1; // never the same TAC twice running, nor a recent one
    const along = (window.moved * 0.618034) % 1;
    const tac = steps ? steps[Math.floor(along * steps.length)] : 1 + Math.floor(along * (slider.max - 1));
    const [start, firstFrame, due] = [performance.now(), frame, began + 2 * ${FRAME}];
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
    log.inTime.push(frame - firstFrame === 1 && performance.now() < due);
  }
  cancelAnimationFrame(counting);
  return log;
}`;

/**
 * Runs in the page. It notes each TAC that the pointer asks for, and the TAC that each frame shows.
 * A real pointer's moves wait for the start of a frame. A debugger's do not, so they are held here.
 */
const WATCH_DRAG = `{
  const slider = document.querySelector(".slider input");
  const tacIn = (text) => text.replace(/\\D/g, "");
  const [moves, frames] = [[], []];
  let [held, asked] = [undefined, tacIn(slider.ariaValueText)];
  const hold = (event) => {
    if (!event.isTrusted) return;
    event.stopPropagation();
    held = slider.value;
  };
  addEventListener("input", hold, true);
  let watching = requestAnimationFrame(function watch(began) {
    watching = requestAnimationFrame(watch);
    const frame = { began };
    frames.push(frame);
    if (held !== undefined) {
      [slider.value, held] = [held, undefined];
      slider.dispatchEvent(new Event("input"));
    }
    // An observer of sizes is called after the frame's last callback, and just before it is painted.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const tac = tacIn(slider.ariaValueText);
      if (tac !== asked) moves.push({ tac, frame: frames.length - 1 });
      asked = tac;
      frame.tac = tacIn(document.querySelector(".view:not(.overdue) tr.chosen .tonnes")?.textContent ?? "");
      scheduler.postTask(() => (frame.painted = performance.now()), { priority: "user-blocking" });
    });
    observer.observe(slider);
  });
  window.endDrag = () => {
    cancelAnimationFrame(watching);
    removeEventListener("input", hold, true);
    return { moves, frames };
  };
}`;

/**
 * Drags a pointer from one end of the slider to the other, with a move for each frame however far
 * the page lags. A move's `delay` is from the start of its frame to the painting of its TAC, or of
 * a later one.
 */
async function drag(page, tools, steps) {
  const { x, y, width, height } = await page.locator(".slider input").boundingBox();
  // Playwright's own mouse runs a script in the page with every move.
  const point = (type, step) =>
    tools.send("Input.dispatchMouseEvent", {
      ...{ type, button: "left", buttons: 1, clickCount: 1 },
      ...{ x: x + (0.03 + (0.94 * step) / steps) * width, y: y + height / 2 },
    });
  await point("mousePressed", 0);
  await settled(page);
  await page.evaluate(WATCH_DRAG);
  // Each is sent half way between two frames, so that no frame gets two and the next none.
  const framed = await page.evaluate(
    "new Promise(requestAnimationFrame).then((time) => performance.timeOrigin + time)",
  );
  const [start, sent] = [framed - performance.timeOrigin + FRAME / 2, []];
  for (let step = 1; step <= steps; step++) {
    await wait(start + step * FRAME - performance.now());
    sent.push(point("mouseMoved", step));
  }
  await Promise.all(sent);
  await settled(page);
  const { moves, frames } = await page.evaluate("endDrag()");
  await point("mouseReleased", steps);
  return moves.flatMap(({ tac, frame }) => {
    const shown = frames.slice(frame).find((one) => Number(one.tac) >= Number(tac));
    const { began } = frames[frame];
    const [delay, isDrawn] = [shown.painted - began, shown.tac === tac];
    const inTime = isDrawn && frames.indexOf(shown) <= frame + 1 && delay < 2 * FRAME;
    // The moves of frames that were dropped are merged into this one, and count as late.
    const dropped = Math.round((began - (frames[frame - 1]?.began ?? began)) / FRAME) - 1;
    const merged = Array.from({ length: dropped }, (_, i) => ({ delay: delay + (i + 1) * FRAME }));
    return [...merged, { delay, isDrawn, inTime }];
  });
}

const VIEWPORT = { width: 1920, height: 1080 };
const SHIPPED = readdirSync(join(root, "public/assessments")).flatMap(
  (name) => name.match(/^.*(?=\.leeway$)/) ?? [],
);
const spread = (values) => `${ms(quantile(values, 0.5))} (95%: ${ms(quantile(values, 0.95))})`;
const share = (values) => `${Math.round((100 * values.filter(Boolean).length) / values.length)}%`;
const move = (page, moves, waitsForPaint, steps = undefined) =>
  page.evaluate(`(${MOVE_SLIDER})(${JSON.stringify({ moves, waitsForPaint, steps })})`);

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
  const tools = await page.context().newCDPSession(page);
  await page.addInitScript(WATCH_WORKERS);
  const [atOnce, ahead] = [{}, {}];
  const measure = async (name) => {
    await settled(page);
    const horizon = page.locator(".ask select").first();
    await horizon.selectOption(
      await horizon.locator("option", { hasText: "(10 years)" }).getAttribute("value"),
    );
    await settled(page);
    await move(page, 40, true);
    const timed = async (steps) => {
      const dragged = await drag(page, tools, 180);
      await page.evaluate("answers.length = 0");
      const { painted, inTime } = await move(page, 150, true, steps);
      return {
        "a jump to painted": spread(painted),
        "jumps in time": share(inTime),
        "a drag to painted": spread(dragged.map((one) => one.delay)),
        drawn: share(dragged.map((one) => one.isDrawn)),
        "drag in time": share(dragged.map((one) => one.inTime)),
      };
    };
    atOnce[name] = { ...(await timed()), "in the worker": spread(await page.evaluate("answers")) };
    const ready = `${((await workersAtRest(page)) / 1000).toFixed(1)} s`;
    const top = Number(await page.locator(".slider input").getAttribute("max"));
    ahead[name] = {
      ...(await timed(sliderSteps(top).filter(Number.isInteger))),
      "ready in": ready,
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
  console.log("Jumps to anywhere on it, and a pointer's drag from end to end in three seconds");
  console.log("With nothing worked out ahead");
  console.table(atOnce);
  console.log("Once the page has projected the slider's steps");
  console.table(ahead);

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
