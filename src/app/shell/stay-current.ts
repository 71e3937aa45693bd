/** The page's side of src/offline/service-worker.ts. */
import { isTouchDevice } from "../editor/needs-touch-editor.ts";
import { showToast } from "../ui/toast.ts";

const RELOAD = { label: "Reload", run: (): void => location.reload() };

/** Stores the site for use offline once `isIdle` resolves, and tells of a newer build. */
export async function stayCurrent(isIdle: Promise<unknown>): Promise<void> {
  const version = document.querySelector<HTMLMetaElement>('meta[name="build"]')?.content;
  if (!version) return;
  try {
    const scope = new URL(".", location.href).href;
    // While the lock is held, this build's files are kept. The tab's end releases it.
    const forever = (): Promise<never> => new Promise(() => {});
    navigator.locks.request(`enumsmith ${scope} ${version}`, { mode: "shared" }, forever).catch(
      // Storage is disabled, and so there are no files to keep.
      () => undefined,
    );
    navigator.serviceWorker.onmessage = ({ data }): void => {
      if (typeof data?.version !== "string" || data.version === version) return;
      showToast({ message: "A new version of Enumsmith is ready.", action: RELOAD });
    };
    await isIdle;
    const script = `service-worker.js${isTouchDevice() ? "?touch" : ""}`;
    const registration = await navigator.serviceWorker.register(script);
    document.addEventListener("visibilitychange", () => {
      // Offline there is nothing to find.
      if (!document.hidden) registration?.update().catch(() => undefined);
    });
  } catch {
    // Plain HTTP and some private windows have no service workers. The site works online.
  }
}

/** Without a stored copy, a part that loads late is gone once the server has another build. */
export function reportMissingParts(): void {
  addEventListener("vite:preloadError", () => {
    const message = "Part of Enumsmith could not be loaded. You are offline, or it was updated.";
    showToast({ message, tone: "error", action: RELOAD });
  });
}
