import { type ReactElement, Suspense, useLayoutEffect, useState } from "react";
import { entryOf } from "../pages.ts";
import { isEmbedded } from "../share/browser.ts";
import { useRoute } from "../share/use-route.ts";
import { Loading } from "../ui/Loading.tsx";
import { Toasts } from "../ui/Toasts.tsx";
import { EmbedBar } from "./EmbedBar.tsx";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { Header } from "./Header.tsx";
import { HeaderSlot } from "./header-slot.ts";
import { NotFound } from "./NotFound.tsx";
import { PAGE_LABELS } from "./PageLinks.tsx";
import styles from "./shell.module.css";

export function App(): ReactElement {
  const route = useRoute();
  const entry = entryOf(route);
  const label = entry ? PAGE_LABELS[entry.page] : "Page not found";
  const View = entry?.View ?? NotFound;
  const [slot, setSlot] = useState<HTMLElement | null>(null);

  // Before the effects of the page, which may name the tab more closely.
  useLayoutEffect(() => {
    document.title = `${label} · Enumsmith`;
  }, [label]);

  return (
    <div className={styles.app}>
      {isEmbedded() ? (
        <EmbedBar slotRef={setSlot} />
      ) : (
        <Header current={route.page} slotRef={setSlot} />
      )}
      <main className={styles.main}>
        <HeaderSlot value={slot}>
          <ErrorBoundary key={route.page}>
            <Suspense fallback={<Loading>Loading…</Loading>}>
              <View />
            </Suspense>
          </ErrorBoundary>
        </HeaderSlot>
      </main>
      <Toasts />
    </div>
  );
}
