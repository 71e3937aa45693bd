import { FolderOpen } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { MAX_SOURCE_BYTES } from "../../../generator/base/model/limits.ts";
import { decodeSource, TOO_LARGE } from "../../../text/decode.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogActions } from "../../ui/Dialog.tsx";
import { showToast } from "../../ui/toast.ts";
import { setBaseline } from "./baseline.ts";
import styles from "./compare.module.css";

interface EarlierDialogProps {
  readonly initialText: string;
  readonly onClose: () => void;
}

/** Takes the earlier version as pasted text or as a file. */
export function EarlierDialog({ initialText, onClose }: EarlierDialogProps): ReactElement {
  const [text, setText] = useState(initialText);
  const [refusal, setRefusal] = useState<string>();
  const input = useRef<HTMLInputElement>(null);

  function accept(earlier: string, origin: string): void {
    setBaseline({ text: earlier, origin });
    onClose();
  }

  function acceptPasted(): void {
    if (new Blob([text]).size > MAX_SOURCE_BYTES) setRefusal(TOO_LARGE.message);
    else accept(text, "the pasted version");
  }

  async function open(file: File): Promise<void> {
    const refuse = (reason: string): void => setRefusal(`Could not open ${file.name}. ${reason}`);
    if (file.size > MAX_SOURCE_BYTES) return refuse(TOO_LARGE.message);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return refuse("It is a folder, or the browser may not read it.");
    const decoded = decodeSource(new Uint8Array(bytes));
    if (!decoded.ok) return refuse(decoded.message);
    if (decoded.notice) showToast({ tone: "error", message: decoded.notice });
    accept(decoded.text, file.name);
  }

  return (
    <Dialog title="Compare with an earlier version" onClose={onClose}>
      <p>Paste the definition as it was when your data was stored, or open its file.</p>
      <label className={styles.earlier}>
        Earlier version
        <textarea
          rows={12}
          spellCheck={false}
          placeholder="export enum Status { … }"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      {refusal && (
        <div role="alert" className={styles.refusal}>
          {refusal}
        </div>
      )}
      <DialogActions>
        <Button
          label="Open a file"
          icon={FolderOpen}
          variant="outline"
          onClick={() => input.current?.click()}
        />
        <Button label="Compare" variant="primary" disabled={!text.trim()} onClick={acceptPasted} />
      </DialogActions>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) void open(file);
          currentTarget.value = "";
        }}
      />
    </Dialog>
  );
}
