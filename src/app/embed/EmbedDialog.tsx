import { SquareArrowOutUpRight } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { realBrowser } from "../share/browser.ts";
import type { PlaygroundState } from "../share/index.ts";
import { linkWarnings } from "../share/link-warnings.ts";
import { TOO_LARGE_TO_SHARE } from "../share/notice-text.ts";
import type { ThemeChoice } from "../shell/theme.ts";
import { CopyButton } from "../ui/CopyButton.tsx";
import { Dialog, DialogActions } from "../ui/Dialog.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { embedHash, embedSnippet } from "./embed-link.ts";

interface EmbedDialogProps {
  readonly state: PlaygroundState;
  readonly onClose: () => void;
}

export default function EmbedDialog({ state, onClose }: EmbedDialogProps): ReactElement {
  const [theme, setTheme] = useState<ThemeChoice>("system");
  const hash = useMemo(() => embedHash(state, theme), [state, theme]);
  if (hash === undefined) {
    return (
      <Dialog title="Embed" onClose={onClose}>
        <p role="alert">{TOO_LARGE_TO_SHARE}</p>
      </Dialog>
    );
  }
  const url = realBrowser.urlFor(hash);
  const snippet = embedSnippet(url);
  return (
    <Dialog title="Embed" onClose={onClose}>
      <p>
        Puts this definition and its output into a slide or a blog post, where readers can edit and
        run it.
      </p>
      <label>
        Theme
        <select value={theme} onChange={({ target }) => setTheme(target.value as ThemeChoice)}>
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
