import type { ReactElement } from "react";
import { Dialog } from "../ui/Dialog.tsx";

interface LinkDialogProps {
  readonly url: string;
  readonly onClose: () => void;
}

/** Offers a link for copying by hand, when the browser refuses the clipboard. */
export function LinkDialog({ url, onClose }: LinkDialogProps): ReactElement {
  return (
    <Dialog title="Copy this link" onClose={onClose}>
      <p>The browser did not allow copying it for you.</p>
      <input aria-label="Link" readOnly value={url} onFocus={({ target }) => target.select()} />
    </Dialog>
  );
}
