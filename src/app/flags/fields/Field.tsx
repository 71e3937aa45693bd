import { type ReactElement, useEffect, useEffectEvent, useId, useMemo, useState } from "react";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { shorten } from "../bit-text.ts";
import { changeValue } from "../change-value.ts";
import type { Description } from "../class/answers.ts";
import shared from "../flags.module.css";
import type { IdFormat } from "../readers/ids.ts";
import type { Slot } from "../store.ts";
import styles from "./fields.module.css";
import { ID, type Notation } from "./notations.ts";

interface FieldProps {
  readonly notation: Notation;
  readonly set: Description;
  readonly format: IdFormat;
  readonly slot?: Slot;
}

/** What the user typed. It stays until the set changes by other means. */
interface Typed {
  readonly text: string;
  /** The set that the page showed once the text had been read. */
  readonly value: bigint;
  readonly format: IdFormat;
  readonly problem?: string | undefined;
  readonly note?: string | undefined;
}

export function Field({ notation, set, format, slot }: FieldProps): ReactElement {
  const id = useId();
  const written = useMemo(() => notation.write(set, format), [notation, set, format]);
  const [typed, setTyped] = useState<Typed>();
  const [hasFocus, setHasFocus] = useState(false);
  const [seen, setSeen] = useState(set.value);
  if (seen !== set.value) {
    setSeen(set.value);
    if (!hasFocus && typed?.value !== set.value) setTyped(undefined);
  }

  function read(text: string): void {
    changeValue(async (type, before) => {
      const reading = await notation.read(text, type, format);
      setTyped((now) => (now?.text === text ? { text, format, value: before, ...reading } : now));
      return reading.problem === undefined ? reading.value : undefined;
    }, slot);
  }

  // Choosing another format converts an id that was read, and retries one that was not.
  const readAgain = useEffectEvent(() => notation === ID && typed?.problem && read(typed.text));
  useEffect(() => void readAgain(), [format]);

  const message = typed?.problem ?? typed?.note;
  const isConverted = notation === ID && typed && !typed.problem && typed.format !== format;
  // Once left, text that needs no remark gives way to the usual spelling.
  const isKept = !isConverted && (hasFocus || message !== undefined);
  const Box = notation.wraps ? "textarea" : "input";
  return (
    <>
      <label htmlFor={id}>{notation.label}</label>
      <Box
        id={id}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        className={shared.code}
        aria-invalid={typed?.problem !== undefined}
        aria-describedby={`${id}-message`}
        value={typed && isKept ? typed.text : written}
        onChange={({ target: { value: text } }) => {
          setTyped((now) => ({ value: set.value, ...now, text, format }));
          read(text);
        }}
        onFocus={() => {
          if (!isKept) setTyped(undefined);
          setHasFocus(true);
        }}
        onBlur={() => setHasFocus(false)}
        onKeyDown={(event) => {
          if (event.key === "Escape") setTyped(undefined);
          if (event.key === "Enter") event.preventDefault();
        }}
      />
      <CopyButton label={`Copy ${notation.label}`} showLabel="never" text={written} />
      <p
        id={`${id}-message`}
        aria-live="polite"
        className={styles.message}
        data-problem={typed?.problem !== undefined}
      >
        {isConverted ? (
          <>
            Converted.{" "}
            <button type="button" onClick={() => read(typed.text)}>
              Read {shorten(typed.text, 16)} in this format instead
            </button>
          </>
        ) : (
          message && shorten(message, 200)
        )}
      </p>
    </>
  );
}
