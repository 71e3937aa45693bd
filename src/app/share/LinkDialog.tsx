import { useEffect, useId, useRef, type ReactElement } from "react";
import { Button } from "../ui/Button.tsx";
import styles from "./share.module.css";

interface LinkDialogProps {
  readonly url: string;
  readonly onClose: () => void;
}

/** Offers a link for copying by hand, when the browser refuses the clipboard. */
export function LinkDialog({ url, onClose }: LinkDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} className={styles.dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>Copy this link</h2>
      <p>The browser did not allow copying it for you.</p>
      <form method="dialog">
        <input aria-label="Link" readOnly value={url} onFocus={({ target }) => target.select()} />
        <Button label="Done" type="submit" variant="outline" />
      </form>
    </dialog>
  );
}
