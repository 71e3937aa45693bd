import { Link } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "../ui/Button.tsx";
import { copyText } from "../ui/clipboard.ts";
import { showToast } from "../ui/toast.ts";
import { LinkDialog } from "./LinkDialog.tsx";
import { copiedText, TOO_LARGE_TO_SHARE } from "./notice-text.ts";
import type { Session } from "./session.ts";

export function ShareButton<State>({
  session,
}: {
  readonly session: Session<State>;
}): ReactElement {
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
