import { SquareArrowOutUpRight } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { CopyButton } from "../ui/CopyButton.tsx";
import { Dialog, DialogActions } from "../ui/Dialog.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { embedSnippet, type EmbedTheme, embedUrl } from "./embedding.ts";
import { linkWarnings } from "./link-warnings.ts";
import { TOO_LARGE_TO_SHARE } from "./notice-text.ts";
import type { SessionState } from "./session.ts";

export interface EmbedDialogProps extends Pick<SessionState<unknown>, "shareUrl" | "starterUrl"> {
  readonly onClose: () => void;
}

export default function EmbedDialog(props: EmbedDialogProps): ReactElement {
  const { shareUrl, starterUrl, onClose } = props;
  const [theme, setTheme] = useState<EmbedTheme>("system");
  // Whoever embeds a lesson has often solved it, and does not mean to hand out the answer.
  const [start, setStart] = useState("starter");
  const link = useMemo(
    () => (start === "starter" && starterUrl) || shareUrl(),
    [start, starterUrl, shareUrl],
  );
  if (link === undefined) {
    return (
      <Dialog title="Embed" onClose={onClose}>
        <p role="alert">{TOO_LARGE_TO_SHARE}</p>
      </Dialog>
    );
  }
  const url = embedUrl(link, theme);
  const snippet = embedSnippet(url, document.title);
  return (
    <Dialog title="Embed" onClose={onClose}>
      <p>Puts this into a slide or a blog post, where readers can edit it and try it out.</p>
      {starterUrl && (
        <label>
          Readers begin with
          <select value={start} onChange={({ target }) => setStart(target.value)}>
            <option value="starter">The starter code</option>
            <option value="own">The code in my editor</option>
          </select>
        </label>
      )}
      <label>
        Theme
        <select value={theme} onChange={({ target }) => setTheme(target.value as EmbedTheme)}>
          <option value="system">The reader's</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
      <label>
        HTML
        <textarea readOnly rows={4} value={snippet} onFocus={({ target }) => target.select()} />
      </label>
      {linkWarnings(url).map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <DialogActions>
        <LinkButton label="Preview" icon={SquareArrowOutUpRight} href={url} target="_blank" />
        <CopyButton label="Copy address" variant="outline" text={url} />
        <CopyButton label="Copy HTML" variant="primary" text={snippet} />
      </DialogActions>
    </Dialog>
  );
}
