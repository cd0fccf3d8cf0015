// Runs before the page's own script. It is built for ES5, and must use nothing newer.

import "./old-browser.ts";
import type { Catalogue } from "../common/catalogue.ts";

// The opening view of the stock in the address is fetched beside that script, and not after it.
var site: Catalogue = JSON.parse(document.getElementById("catalogue")?.textContent ?? "");
var named = /[#&]stock=([^&]*)/.exec(location.hash);
var stock = site.stocks.filter((one) => one.id === named?.[1])[0] ?? site.stocks[0];
var link = document.createElement("link");
if (site.version && stock) {
  link.rel = "preload";
  link.as = "fetch";
  link.crossOrigin = "anonymous";
  link.href = stock.opening;
  document.head.appendChild(link);
}
