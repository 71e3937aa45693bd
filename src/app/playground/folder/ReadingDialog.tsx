import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogActions } from "../../ui/Dialog.tsx";
import styles from "./folder.module.css";
import type { Reading } from "./reading-store.ts";

export function ReadingDialog({ reading }: { readonly reading: Reading }): ReactElement {
  const { name, done, total, cancel } = reading;
  return (
    <Dialog title={`Opening ${name}`} onClose={cancel}>
      <p>
        {total === undefined ? "Listing the files." : `Read ${done} of ${total} files.`} They stay
        in your browser.
      </p>
      <progress
        className={styles.progress}
        aria-label="Files read"
        max={total}
        value={total && done}
      />
      <DialogActions>
        <Button label="Cancel" variant="outline" onClick={cancel} />
      </DialogActions>
    </Dialog>
  );
}
