// Fitting the page to the room that it has.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";

const narrow = matchMedia("(max-width: 61.99rem)");

/** One column, with the controls docked under the thumb. The style sheets use the same width. */
export const isNarrow = signal(narrow.matches);
narrow.addEventListener("change", () => {
  isNarrow.value = narrow.matches;
});

/**
 * For an effect that measures. It runs before the frame is painted, but after all the rest of an
 * update, so that the page is laid out once.
 */
export function useMeasuring(effect: () => void, causes: unknown[]): void {
  useLayoutEffect(() => queueMicrotask(effect), causes);
}

/**
 * Raises an element's `data-squeeze` through "", "1", "12"… until its content fits its width, or
 * for `most` steps. The style sheet says what each step gives up.
 */
export function useSqueeze<Element extends HTMLElement>(most: number) {
  const box = useRef<Element>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const squeeze = () => {
      for (let level = 0; level <= most; level++) {
        element.dataset.squeeze = "123456".slice(0, level);
        if (element.scrollWidth <= element.clientWidth) break;
      }
    };
    squeeze();
    const listening = new AbortController();
    const changes = new MutationObserver(squeeze);
    changes.observe(element, { subtree: true, childList: true, characterData: true });
    changes.observe(document.documentElement, { attributeFilter: ["class"] });
    addEventListener("resize", squeeze, listening);
    document.fonts.addEventListener("loadingdone", squeeze, listening);
    return () => {
      changes.disconnect();
      listening.abort();
    };
  }, [most]);
  return box;
}

/** Keeps a custom property of the page at an element's height, so that others can fill the rest. */
export function useHeightAs<Element extends HTMLElement>(property: string) {
  const box = useRef<Element>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const measure = () =>
      document.documentElement.style.setProperty(property, `${element.offsetHeight}px`);
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    return () => observer.disconnect();
  }, [property]);
  return box;
}
