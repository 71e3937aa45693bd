import { CircleAlert, SquareArrowOutUpRight } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { CodeEditor } from "../../editor/index.ts";
import { definitionHash } from "../../playground/definition-link.ts";
import { openingOf } from "../../playground/output/opening.ts";
import { useGenerated } from "../../playground/use-generated.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { LinkButton } from "../../ui/LinkButton.tsx";
import styles from "./workshop.module.css";

interface GeneratorVersionProps {
  readonly attempt: string;
  /** The starter, with a plain enum. */
  readonly plain: string;
}

/** What the generator makes of the attempt, or of the starter once the attempt has no enum left. */
export function GeneratorVersion({ attempt, plain }: GeneratorVersionProps): ReactElement {
  const ofAttempt = useGenerated("/workshop-attempt/definition.ts", attempt, { lean: true });
  const ofStarter = useGenerated("/workshop-starter/definition.ts", plain, { lean: true });
  const shown = ofAttempt && ofAttempt.code === undefined ? ofStarter : ofAttempt;
  const href = useMemo(() => shown && definitionHash(shown.source), [shown]);
  const opening = useMemo(() => shown && openingOf(shown, undefined), [shown]);
  if (!shown) {
    return (
      <div className={styles.note}>
        <p role="status">Generating…</p>
      </div>
    );
  }

  const error = ofAttempt?.diagnostics.find(({ severity }) => severity === "error");
  const reason =
    error?.code === "no-enum"
      ? "Your code has no plain enum"
      : `Your code has an error on line ${error?.line}`;
  if (shown.code === undefined) {
    return (
      <EmptyState icon={CircleAlert} title="There is nothing to generate">
        {error?.code === "no-enum"
          ? "The generator starts from a plain enum, and this code has none."
          : `Line ${error?.line}: ${error?.message}`}
      </EmptyState>
    );
  }
  return (
    <>
      <div className={styles.note}>
        <p>
          {shown === ofAttempt
            ? "What Enumsmith makes of your code. It keeps the behaviour, bugs included."
            : `${reason}, so this is made from a plain version of the starter.`}
        </p>
        {href && (
          <LinkButton
            label="Open in playground"
            icon={SquareArrowOutUpRight}
            showLabel="wide"
            href={href}
          />
        )}
      </div>
      <CodeEditor
        path="/workshop-generated/generated.ts"
        label="Generator's version"
        readOnly
        value={shown.code}
        opening={opening}
      />
    </>
  );
}
