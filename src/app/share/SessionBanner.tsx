import { Info, TriangleAlert, X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { Button } from "../ui/Button.tsx";
import { isEmbedded } from "./browser.ts";
import { linkText, noticeText, sourceText, UNSTORED, type WorkName } from "./notice-text.ts";
import type { Session } from "./session.ts";
import styles from "./share.module.css";

interface BannerProps {
  readonly role: "status" | "alert";
  readonly text: string;
  readonly children: ReactNode;
}

function Banner({ role, text, children }: BannerProps): ReactElement {
  const Icon = role === "alert" ? TriangleAlert : Info;
  return (
    <div className={styles.banner} data-role={role}>
      <Icon size={15} aria-hidden />
      <p role={role}>{text}</p>
      <div className={styles.actions}>{children}</div>
    </div>
  );
}

function askBeforeLeaving(): () => void {
  const ask = (event: Event): void => event.preventDefault();
  addEventListener("beforeunload", ask);
  return () => removeEventListener("beforeunload", ask);
}

/** Says when the page shows something other than the draft, and what went wrong with a link or storage. */
export function SessionBanner<State>({
  session,
  work = "draft",
}: {
  readonly work?: WorkName;
  readonly session: Session<State>;
}): ReactElement | null {
  const source = useStore(session, (state) => state.source);
  const edits = useStore(session, (state) => state.edits);
  const notices = useStore(session, (state) => state.notices);
  const isUnstored = useStore(session, (state) => state.isUnstored);
  const isAtRisk = useStore(session, (state) => state.hasUnstoredEdits);
  useEffect(() => (isAtRisk ? askBeforeLeaving() : undefined), [isAtRisk]);
  const actions = session.getState();
  // An embed has no draft to speak of.
  const isAside = source !== "draft" && !isEmbedded();
  if (!isAside && notices.length === 0) return null;

  return (
    <div className={styles.banners}>
      {notices.map((notice, index) => (
        <Banner
          key={index}
          role={
            notice.kind === "draft-replaced" || notice.kind === "other-tab" ? "status" : "alert"
          }
          text={
            notice.kind === "bad-link" && isEmbedded()
              ? linkText(notice.problem)
              : noticeText(notice, work)
          }
        >
          {notice.kind === "draft-replaced" && <Button label="Undo" onClick={actions.undoKeep} />}
          {notice.kind === "other-tab" && (
            <Button label="Open this tab's version" onClick={actions.openDisplaced} />
          )}
          <Button
            label="Dismiss"
            icon={X}
            showLabel="never"
            onClick={() => actions.dismiss(notice)}
          />
        </Banner>
      ))}
      {isAside && (
        <Banner
          role="status"
          text={sourceText(source, edits === "shown", work) + (isUnstored ? ` ${UNSTORED}` : "")}
        >
          {edits === "shown" && <Button label="Show original" onClick={actions.showOriginal} />}
          {edits === "earlier" && (
            <Button label="Restore my changes" onClick={actions.showEarlierEdits} />
          )}
          <Button label={`Keep as my ${work}`} onClick={actions.keepAsDraft} />
          <Button label={`Back to my ${work}`} onClick={actions.backToDraft} />
        </Banner>
      )}
    </div>
  );
}
