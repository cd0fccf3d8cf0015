import { catalogue } from "../engine/site.ts";
import { notify } from "../state/notices.ts";

/** Keeps a copy of the site for use offline, and says when a newer one has been published. */
export async function workOffline(): Promise<void> {
  if (catalogue.version === undefined) return;
  try {
    navigator.serviceWorker.onmessage = ({ data }) => {
      if (data === catalogue.version) return;
      const action = { label: (m: { reload: string }) => m.reload, run: () => location.reload() };
      notify({ kind: "warning", text: (m) => m.newVersion, action });
    };
    const registration = await navigator.serviceWorker.register("service-worker.js");
    document.addEventListener("visibilitychange", () => registration?.update().catch(() => {}));
  } catch {
    // Plain HTTP, private windows and some frames have no service workers. The page works without.
  }
}
