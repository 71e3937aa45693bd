import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import { LANGUAGES } from "../../../importers/languages.ts";
import { placeInPart } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { definitionEditor, useSession, useSourceLanguage } from "../store.ts";
import { ConvertButton } from "./ConvertButton.tsx";
import styles from "./import.module.css";
import { dismiss, undo, useImport } from "./store.ts";

const MAX_SHOWN = 100;

/** Offers to convert C#, Java or Kotlin, and then says what could not be carried over. */
export function ImportBar(): ReactElement | null {
  const definition = useSession("definition");
  const language = useSourceLanguage();
  const attempt = useImport((state) => state.attempt);
  const done = attempt?.definition === definition ? attempt : undefined;
  const pending =
    attempt?.original === definition && attempt.status !== "converted" ? attempt : undefined;
  if (!done && !language) return null;

  const { label } = LANGUAGES[done?.language ?? language!];
  const { summary, diagnostics = [], status } = done ?? pending ?? {};
  const isBad = status === "failed" || diagnostics.some(({ severity }) => severity === "error");
  const leaving = (action: () => void) => (): void => {
    definitionEditor.current?.focus();
    action();
  };
  return (
    <section aria-label="Import" className={styles.bar} data-tone={isBad ? "warning" : undefined}>
      <div className={styles.line}>
        <p role="status">
          {summary ??
            (status === "working" ? `Reading the ${label}…` : `This looks like ${label}.`)}
        </p>
        {done ? (
          <>
            <Button label="Undo" onClick={leaving(() => undo(done))} />
            <Button label="Dismiss" icon={X} showLabel="never" onClick={leaving(dismiss)} />
          </>
        ) : (
          <ConvertButton language={language!} />
        )}
      </div>
      {diagnostics.length > 0 && (
        <Remarks
          diagnostics={diagnostics}
          label={label}
          source={attempt!.original}
          open={isBad || diagnostics.length <= 3}
        />
      )}
    </section>
  );
}

interface RemarksProps {
  readonly diagnostics: readonly Diagnostic[];
  readonly label: string;
  readonly source: string;
  readonly open: boolean;
}

function Remarks({ diagnostics, label, source, open }: RemarksProps): ReactElement {
  const { length } = diagnostics;
  const errorsFirst = diagnostics.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  return (
    <details className={styles.remarks} open={open}>
      <summary>
        {length} {length === 1 ? "remark" : "remarks"} on the {label}
      </summary>
      {/* It scrolls, so the keyboard must reach it. */}
      <ul tabIndex={0} aria-label="Remarks">
        {errorsFirst.slice(0, MAX_SHOWN).map(({ start, line, severity, message }, index) => (
          <li key={index} data-severity={severity}>
            <span>{placeInPart(source, start) ?? `Line ${line}`}</span>
            <span>
              <Ticks text={message} />
            </span>
          </li>
        ))}
        {length > MAX_SHOWN && <li>{length - MAX_SHOWN} more</li>}
      </ul>
    </details>
  );
}
