import { join } from "node:path";
import { launch, serve, settled } from "../helpers/browser.ts";
import { loadEngine, root } from "../helpers/engine.ts";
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
  const log = { ready: [], painted: [], frames: [], longTasks: [] };
  const tasks = new PerformanceObserver((list) => log.longTasks.push(...list.getEntries().map((e) => e.duration)));
  tasks.observe({ type: "longtask" });
  let frame = 0;
  let counting = requestAnimationFrame(function count() {
    frame++;
    counting = requestAnimationFrame(count);
  });
  for (let move = 0; move < moves; move++) {
    if (waitsForPaint) await afterFrame();
    const tac = 1 + ((move * 97) % (slider.max - 1));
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
  tasks.disconnect();
  return log;
}`;

export async function sliderToPaint() {
  const [browser, host] = await Promise.all([launch(), serve(join(root, "dist"))]);
  const megabytes = () =>
    `${([...host.gzipped.values()].reduce((a, b) => a + b) / 1e6).toFixed(2)} MB`;
  const viewport = { width: 1920, height: 1080 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  await page.goto(host.url);
  await settled(page);
  const firstView = megabytes();
  const stored = await browser.newPage();
  await stored.goto(host.url);
  await stored.evaluate("navigator.serviceWorker.ready.then(() => true)");
  const offline = megabytes();
  await stored.close();

  const stock = (await loadEngine()).open(
    openFormatFiles(syntheticStock({ draws: 1000, fleets: 2 })),
    "",
  );
  const file = { name: "a.leeway", mimeType: "application/zip", buffer: Buffer.from(stock.save()) };
  await page.locator("input[type=file]").first().setInputFiles(file);
  await page.getByRole("heading", { name: "Synthetic flounder" }).waitFor();
  await settled(page);
  const move = (moves, waitsForPaint) =>
    page.evaluate(`(${MOVE_SLIDER})(${JSON.stringify({ moves, waitsForPaint })})`);
  await move(100, true);
  const { ready, painted, frames, longTasks } = await move(300, true);

  const tools = await page.context().newCDPSession(page);
  const held = async () => {
    await tools.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [
      await tools.send("Runtime.getHeapUsage"),
      await tools.send("Memory.getDOMCounters"),
    ];
    return `${(usedSize / 1e6).toFixed(1)} MB, ${nodes} nodes`;
  };
  await move(3000, false); // until the JavaScript engine has finished compiling
  const before = await held();
  await move(10_000, false);
  const spread = (values) => `${ms(quantile(values, 0.5))} (95%: ${ms(quantile(values, 0.95))})`;
  console.log(
    `The page in Chromium ${browser.version()} (1,000 draws, two fleets, no graphics card)`,
  );
  console.table({
    "Slider to new fan and row": spread(ready),
    "Slider to painted": spread(painted),
    "Moves shown in the next frame": `${frames.filter((count) => count === 1).length} of ${frames.length}`,
    "Main-thread tasks over 50 ms": String(longTasks.length),
    "Heap before 10,000 moves": before,
    "Heap after them": await held(),
    "First view, gzipped": firstView,
    "With the offline copy": offline,
  });
  await browser.close();
  host.stop();
}
