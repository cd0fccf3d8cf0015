// Tells a browser that is too old so. It is a part of web/early.ts, and must keep to ES5.

/**
 * A module that needs what Leeway's does. Its one function is: try, i32.const 0, i8x16.splat, drop,
 * catch_all, end; so vector instructions and exceptions. Compiling it also needs the browser to
 * know 'wasm-unsafe-eval' in the page's security policy.
 */
var PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 13, 1, 11, 0, 6, 64, 65, 0, 253,
  15, 26, 25, 11, 11,
];

function canRun(): boolean {
  try {
    return (
      // The newest features that the layout rests on.
      CSS.supports("selector(:has(a))") &&
      CSS.supports("height", "1dvh") &&
      WebAssembly.validate(new Uint8Array(PROBE)) &&
      Boolean(new WebAssembly.Module(new Uint8Array(PROBE)))
    );
  } catch {
    return false;
  }
}

// index.html has the sentence, and base.css shows it in place of the page.
if (!canRun()) document.documentElement.setAttribute("data-old-browser", "");

export {};
