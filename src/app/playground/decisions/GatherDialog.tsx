import {
  type FormEvent,
  type ReactElement,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import type { GatherPreview } from "../../../decisions/preview.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog, DialogActions } from "../../ui/Dialog.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { FileDiff } from "../diff/FileDiff.tsx";
import styles from "./decisions.module.css";
import { applyGathering, propose, type Proposal } from "./gathering.ts";
import { counted, placeOf } from "./wording.ts";

interface GatherDialogProps {
  readonly subject: string;
  readonly members: readonly string[];
  readonly onClose: () => void;
}

const TYPING_PAUSE_MS = 250;
const FILES_OPEN_AT_FIRST = 8;

export function GatherDialog({ subject, members, onClose }: GatherDialogProps): ReactElement {
  const [written, setWritten] = useState<string>();
  const [proposal, setProposal] = useState<Proposal>();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const form = useRef<HTMLFormElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const refusalId = useId();
  const as = written?.trim() || undefined;
  const { preview, refusal } = proposal ?? {};
  const isFresh = proposal !== undefined && proposal.as === as;

  useEffect(() => {
    const ask = (): void =>
      void propose({ enum: subject, members, as }).then((next) => next && setProposal(next));
    pause.current = setTimeout(ask, as === undefined ? 0 : TYPING_PAUSE_MS);
    return () => clearTimeout(pause.current);
  }, [subject, members, as]);

  // The suggestion may arrive just as the user starts to type, and must then give way.
  const suggested = written === undefined ? preview?.name : undefined;
  useLayoutEffect(() => {
    if (suggested && field.current === document.activeElement) field.current?.select();
  }, [suggested]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    clearTimeout(pause.current);
    const final = isFresh ? proposal : await propose({ enum: subject, members, as });
    // The dialog may have been closed meanwhile.
    if (!final || !form.current) return;
    if (!final.preview?.files.length) return setProposal(final);
    // The editor cannot take the focus from behind a modal dialog.
    flushSync(onClose);
    applyGathering(final.source, final.preview);
  }

  return (
    <Dialog title={`Gather ${members.join(", ")}`} onClose={onClose}>
      <p>
        The copies become calls of one helper beside <code>{subject}</code>. It answers for every
        member, so a new one does not compile until it has an answer too.
      </p>
      <form ref={form} className={styles.form} onSubmit={submit}>
        <label>
          Name
          <input
            ref={field}
            value={written ?? suggested ?? ""}
            placeholder={preview?.name}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            aria-invalid={refusal !== undefined}
            aria-describedby={refusal && refusalId}
            onChange={({ target }) => setWritten(target.value)}
          />
        </label>
        {refusal !== undefined && (
          <p id={refusalId} role="alert">
            <Ticks text={refusal} />
          </p>
        )}
        {preview && <Preview {...preview} />}
        {!proposal && <p role="status">Working out the change…</p>}
        <DialogActions>
          <Button label="Cancel" onClick={() => form.current?.closest("dialog")?.close()} />
          <Button
            label="Apply"
            variant="primary"
            type="submit"
            disabled={!proposal || (isFresh && !preview?.files.length)}
          />
        </DialogActions>
      </form>
    </Dialog>
  );
}

function Preview({ name, count, files, left, notes }: GatherPreview): ReactElement {
  return (
    <>
      {files.length > 0 && (
        <ul className={styles.diff} aria-label="Changed files">
          {files.map(({ name, before, after }, index) => (
            <FileDiff
              key={name}
              {...{ name, before, after }}
              isOpenAtFirst={index < FILES_OPEN_AT_FIRST}
            />
          ))}
        </ul>
      )}
      <p role="status">
        {count > 0
          ? `${counted(count, "place")} will call it.`
          : left.length > 0
            ? "No place can be rewritten."
            : `${name} is this set's helper already, and no other place spells the set out.`}
        {left.length > 0 && ` ${left.length} will stay:`}
      </p>
      {left.length > 0 && (
        <ul className={styles.left} aria-label="Places that stay">
          {left.map((place, index) => (
            <li key={index}>
              <code>{placeOf(place)}</code>: <Ticks text={place.reason} />
            </li>
          ))}
        </ul>
      )}
      {notes.map((note) => (
        <p key={note}>Note: {note}</p>
      ))}
    </>
  );
}
