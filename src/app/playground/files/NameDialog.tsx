import { type FormEvent, type ReactElement, useId, useState } from "react";
import type { Part } from "../../../text/joined-text.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogActions } from "../../ui/Dialog.tsx";
import { nameProblem } from "./edit-files.ts";
import { addFile, firstName, renameFile, sourceExtension } from "./file-actions.ts";
import { useParts } from "./files-store.ts";
import styles from "./files.module.css";

interface NameDialogProps {
  /** Without it, the dialog adds a file. */
  readonly renamed?: Part;
  readonly onClose: () => void;
}

export function NameDialog({ renamed, onClose }: NameDialogProps): ReactElement {
  const parts = useParts();
  const [written, setWritten] = useState(renamed?.name ?? "");
  const [problem, setProblem] = useState<string>();
  const extension = sourceExtension();
  const problemId = useId();
  const others = parts?.filter(({ name }) => name !== renamed?.name).map(({ name }) => name);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const name = written.trim().replace(/^[^.]*[^./]$/, `$&${extension}`);
    const found = nameProblem(name, others ?? [firstName()]);
    if (found) return setProblem(found);
    onClose();
    if (!renamed) addFile(name);
    else if (name !== renamed.name) void renameFile(renamed.name, name);
  }

  return (
    <Dialog title={renamed ? "Rename file" : "Add file"} onClose={onClose}>
      {renamed && extension === ".ts" && (
        <p>The imports in TypeScript files follow the new name.</p>
      )}
      {!parts && <p>The code that you have now becomes {firstName()}.</p>}
      <form className={styles.form} onSubmit={submit}>
        <label>
          File name
          <input
            value={written}
            placeholder={extension === ".ts" ? "src/order.ts" : `Order${extension}`}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            aria-invalid={problem !== undefined}
            aria-describedby={problem && problemId}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => {
              setWritten(target.value);
              setProblem(undefined);
            }}
          />
        </label>
        {problem && (
          <p id={problemId} role="alert" className={styles.problem}>
            {problem}
          </p>
        )}
        <DialogActions>
          <Button label={renamed ? "Rename" : "Add"} variant="primary" type="submit" />
        </DialogActions>
      </form>
    </Dialog>
  );
}
