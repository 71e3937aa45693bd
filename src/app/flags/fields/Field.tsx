import { type ReactElement, useEffect, useEffectEvent, useId, useMemo, useState } from "react";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { changeValue } from "../change-value.ts";
import type { Description } from "../class/answers.ts";
import shared from "../flags.module.css";
import type { IdFormat } from "../readers/ids.ts";
import styles from "./fields.module.css";
import { ID, type Notation } from "./notations.ts";

interface FieldProps {
  readonly notation: Notation;
  readonly set: Description;
  readonly format: IdFormat;
}

/** What the user typed. It stays until the set changes by other means. */
interface Typed {
  readonly text: string;
  /** The set that the page showed once the text had been read. */
  readonly value: bigint;
  readonly problem?: string | undefined;
  readonly note?: string | undefined;
}

export function Field({ notation, set, format }: FieldProps): ReactElement {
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
      setTyped((now) => (now?.text === text ? { text, value: before, ...reading } : now));
      return reading.problem === undefined ? reading.value : undefined;
    });
  }

  // People paste an id first and find its format afterwards, so a pasted id is read again.
  const readAgain = useEffectEvent(() => notation === ID && typed && read(typed.text));
  useEffect(() => void readAgain(), [format]);

  const message = typed?.problem ?? typed?.note;
  // Once left, text that needs no remark gives way to the usual spelling.
  const isKept = hasFocus || message !== undefined || notation === ID;
  return (
    <>
      <label htmlFor={id}>{notation.label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        className={shared.code}
        aria-invalid={typed?.problem !== undefined}
        aria-describedby={`${id}-message`}
        value={typed && isKept ? typed.text : written}
        onChange={({ target: { value: text } }) => {
          setTyped((now) => ({ value: set.value, ...now, text }));
          read(text);
        }}
        onFocus={() => {
          if (!isKept) setTyped(undefined);
          setHasFocus(true);
        }}
        onBlur={() => setHasFocus(false)}
        onKeyDown={({ key }) => key === "Escape" && setTyped(undefined)}
      />
      <CopyButton label={`Copy ${notation.label}`} showLabel="never" text={written} />
      <p
        id={`${id}-message`}
        aria-live="polite"
        className={styles.message}
        data-problem={typed?.problem !== undefined}
      >
        {message}
      </p>
    </>
  );
}
