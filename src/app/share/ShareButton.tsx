import { CodeXml, Link } from "lucide-react";
import { lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import { useStore } from "zustand";
import { Button } from "../ui/Button.tsx";
import { copyText } from "../ui/clipboard.ts";
import { showToast } from "../ui/toast.ts";
import { isEmbedded, onNavigate } from "./browser.ts";
import { LinkDialog } from "./LinkDialog.tsx";
import { copiedText, TOO_LARGE_TO_SHARE } from "./notice-text.ts";
import { OpenInSite } from "./OpenInSite.tsx";
import type { Session } from "./session.ts";
import styles from "./share.module.css";

const EmbedDialog = lazy(() => import("./EmbedDialog.tsx"));

interface ShareProps<State> {
  readonly session: Session<State>;
}

/** A page's buttons Embed and Share or, within an embed, its link to the site. */
export function ShareButton<State>(props: ShareProps<State>): ReactElement {
  if (isEmbedded()) return <OpenSession {...props} />;
  return (
    <>
      <EmbedButton {...props} />
      <CopyLinkButton {...props} />
    </>
  );
}

function OpenSession<State>({ session }: ShareProps<State>): ReactElement {
  const { source, starterUrl, isInitial, shareUrl } = useStore(session);
  // Progress counts only for the reader's own attempt, which a link with code is not.
  return <OpenInSite url={(source === "draft" && isInitial() && starterUrl) || shareUrl()} />;
}

function EmbedButton<State>({ session }: ShareProps<State>): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { shareUrl, starterUrl } = session.getState();
  useEffect(() => onNavigate(() => setOpen(false)), []);
  return (
    <>
      <span className={styles.shrinking}>
        <Button
          label="Embed"
          title="Embed in a slide or a blog post"
          icon={CodeXml}
          showLabel="wide"
          onClick={() => setOpen(true)}
        />
      </span>
      <Suspense>
        {isOpen && (
          <EmbedDialog shareUrl={shareUrl} starterUrl={starterUrl} onClose={() => setOpen(false)} />
        )}
      </Suspense>
    </>
  );
}

function CopyLinkButton<State>({ session }: ShareProps<State>): ReactElement {
  const [uncopied, setUncopied] = useState<string>();

  async function share(): Promise<void> {
    const url = session.getState().shareUrl();
    if (url === undefined) showToast({ tone: "error", message: TOO_LARGE_TO_SHARE });
    else if (await copyText(url)) showToast({ message: copiedText(url) });
    else setUncopied(url);
  }

  return (
    <>
      <Button
        label="Share"
        icon={Link}
        variant="primary"
        showLabel="wide"
        onClick={() => void share()}
      />
      {uncopied && <LinkDialog url={uncopied} onClose={() => setUncopied(undefined)} />}
    </>
  );
}
