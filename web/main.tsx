import { effect } from "@preact/signals";
import { render } from "preact";
import { catalogue } from "./engine/site.ts";
import { isBrowserTooOld } from "./engine/support.ts";
import { printAsBriefing } from "./export/Briefing.tsx";
import { language, translated } from "./language/current.ts";
import { workOffline } from "./offline/register.ts";
import { followAddress } from "./state/address.ts";
import { lookAhead } from "./state/look-ahead.ts";
import { isLive } from "./state/opening.ts";
import { presenting, steady } from "./state/store.ts";
import { App } from "./views/App.tsx";
import "./styles/index.css";

const root = document.documentElement;

effect(() => {
  root.lang = language.value;
  root.classList.toggle("presenting", presenting.value);
  if (!presenting.value && document.fullscreenElement) void document.exitFullscreen();
});

effect(() => {
  const about = steady.value?.about;
  const site = translated(catalogue.title, catalogue);
  const title = about ? `${translated(about.name, about)} – ${site}` : site;
  if (document.title !== title) document.title = title;
});

const stopPresenting = () => {
  presenting.value = false;
};
document.addEventListener("fullscreenchange", () => document.fullscreenElement || stopPresenting());
addEventListener(
  "keydown",
  (event) => event.key === "Escape" && !event.defaultPrevented && stopPresenting(),
);

if (!isBrowserTooOld()) followAddress();
const app = document.getElementById("app") as HTMLElement;
app.replaceChildren();
render(<App />, app);
lookAhead();
printAsBriefing(document.getElementById("briefing") as HTMLElement);

// Storing the site would take the line from the draws, so it waits for them.
const unsubscribe = isLive.subscribe((isSo) => {
  if (!isSo) return;
  queueMicrotask(unsubscribe);
  void workOffline();
});
