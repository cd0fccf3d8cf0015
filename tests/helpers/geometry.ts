// The page's layout, judged by where its text and its main parts are drawn.

export const SCREENS = {
  phone: { width: 390, height: 844 },
  laptop: { width: 1366, height: 768 },
  projector: { width: 1920, height: 1080 },
};

/** Runs in the page. Gives each fault in words. */
function faultsInPage(leastType) {
  const faults = [];
  const boxOf = (element) => element.getBoundingClientRect();
  const meets = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const spills = (a, b, isUpright) =>
    a.left < b.left - 1 ||
    a.right > b.right + 1 ||
    (isUpright && (a.top < b.top - 1 || a.bottom > b.bottom + 1));
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");

  const labels = [];
  const walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [element, text] = [node.parentElement, node.data.trim()];
    const isSeen = text && element.checkVisibility({ visibilityProperty: true });
    if (!isSeen || element.closest(".visually-hidden, select, .toasts")) continue;
    if (element.closest("thead")?.offsetHeight === 1) continue;
    const size =
      Number.parseFloat(getComputedStyle(element).fontSize) *
      (element.getScreenCTM ? Math.hypot(element.getScreenCTM().a, element.getScreenCTM().b) : 1);
    if (size < leastType) faults.push(`"${text}" is ${size} px`);
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const middle = (top + bottom) / 2;
      const box = { left, right, top: middle - 0.4 * size, bottom: middle + 0.4 * size };
      let scrolled = null;
      for (let outer = element; outer && !scrolled; outer = outer.parentElement) {
        const { overflowX, position } = getComputedStyle(outer);
        if (overflowX === "auto") scrolled = outer;
        else if (overflowX === "hidden" || outer.matches(".card, button, nav, .bar, .status")) {
          if (spills(box, boxOf(outer), true)) faults.push(`"${text}" is cut off or spills`);
        }
        if (position === "fixed") break;
      }
      // What scrolls or floats is compared only with what moves with it.
      const layer = element.closest("nav, .dials, thead, .scroller, .lower");
      if (!scrolled || meets(box, boxOf(scrolled))) labels.push({ text, box, layer, element });
    }
  }
  for (const [i, one] of labels.entries()) {
    for (const other of labels.slice(0, i)) {
      if (one.layer === other.layer && meets(one.box, other.box))
        faults.push(`"${one.text}" overlaps "${other.text}"`);
    }
  }

  // The past and the plan. Only the horizon's value, in white on its own ground, may be on them.
  for (const line of document.querySelectorAll(".fan path[fill=none]:not([stroke-dasharray])")) {
    const toScreen = line.getScreenCTM();
    const points = Array.from({ length: 1 + line.getTotalLength() / 2 }, (_, i) =>
      line.getPointAtLength(2 * i).matrixTransform(toScreen),
    );
    for (const { text, box, element } of labels) {
      const isWithin = ({ x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom;
      if (element.getAttribute("fill") !== "#fff" && points.some(isWithin))
        faults.push(`a line runs through "${text}"`);
    }
  }

  for (const whole of document.querySelectorAll(".tac-value input, .scroller:has(.summary)")) {
    if (whole.scrollWidth > whole.clientWidth + 1)
      faults.push(`${whole.className || "the TAC"} is too narrow`);
  }
  const [chart, dials] = [".fan .plot > svg", ".dials"].map((one) => document.querySelector(one));
  if (chart) {
    const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    const covers = [dials, document.querySelector("nav")].map(boxOf);
    if (spills(boxOf(chart), screen, true) || covers.some((cover) => meets(cover, boxOf(chart))))
      faults.push("the chart is not wholly in view");
    if (spills(covers[0], screen, true) || meets(...covers))
      faults.push("the controls are not wholly in view");
  }
  return [...new Set(faults)];
}

/** Nothing on a projector may be under 22 px, as the mock-ups' notes say. */
export async function layoutFaults(page) {
  await page.evaluate(async () => {
    await document.fonts.ready;
    // A change of size reaches the charts in three frames.
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
  const isPresented = (await page.locator(".presenting").count()) > 0;
  // The transpiler may wrap inner functions in a helper that the page does not have.
  return page.evaluate(`((__name) => (${faultsInPage})(${isPresented ? 22 : 11.9}))((f) => f)`);
}
