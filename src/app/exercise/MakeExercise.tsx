import { ArrowLeft, SquareArrowOutUpRight } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { compiler } from "../../compiler/client.ts";
import { realBrowser } from "../share/browser.ts";
import { linkWarnings } from "../share/link-warnings.ts";
import { TOO_LARGE_TO_SHARE } from "../share/notice-text.ts";
import { Button } from "../ui/Button.tsx";
import { CopyButton } from "../ui/CopyButton.tsx";
import { Dialog, DialogActions } from "../ui/Dialog.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { Ticks } from "../ui/Ticks.tsx";
import { exerciseHash, MAX_TITLE_LENGTH } from "./exercise-link.ts";
import styles from "./exercise.module.css";
import { HelpFields } from "./HelpFields.tsx";
import { type Vetted, vetExercise } from "./vet-exercise.ts";
import { exerciseOf, useWriting } from "./writing.ts";

type Step =
  | { readonly kind: "writing"; readonly problem?: string }
  | { readonly kind: "trying" }
  | ({ readonly kind: "made"; readonly url: string } & Vetted);

interface MakeExerciseProps {
  readonly definition: string;
  readonly onClose: () => void;
}

export default function MakeExercise({ definition, onClose }: MakeExerciseProps): ReactElement {
  const { title, instructions } = useWriting();
  const [step, setStep] = useState<Step>({ kind: "writing" });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function make(): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setStep({ kind: "trying" });
    try {
      const exercise = exerciseOf(useWriting.getState(), definition);
      const hash = exerciseHash(exercise);
      if (hash === undefined) throw new Error(TOO_LARGE_TO_SHARE);
      const vetted = await vetExercise(exercise, { compiler, signal });
      setStep({ kind: "made", url: realBrowser.urlFor(hash), ...vetted });
    } catch (error) {
      setStep({ kind: "writing", problem: (error as Error).message });
    }
  }

  return (
    <Dialog title="Make an exercise" onClose={onClose}>
      {step.kind === "made" ? (
        <Made {...step} onBack={() => setStep({ kind: "writing" })} />
      ) : (
        <>
          <p>
            Learners get your definition and refactor it by hand. The checks come from what it does
            now, so making the link runs it, in the sandbox.
          </p>
          <form
            className={styles.form}
            onSubmit={(event) => {
              event.preventDefault();
              void make();
            }}
          >
            <label>
              Title
              <input
                required
                maxLength={MAX_TITLE_LENGTH}
                value={title}
                onChange={({ target }) => useWriting.setState({ title: target.value })}
              />
            </label>
            <label>
              Instructions, in Markdown
              <textarea
                rows={7}
                value={instructions}
                onChange={({ target }) => useWriting.setState({ instructions: target.value })}
              />
            </label>
            <HelpFields />
            {step.kind === "writing" && step.problem && (
              <p role="alert" className={styles.problem}>
                No exercise was made. <Ticks text={step.problem} />
              </p>
            )}
            <DialogActions>
              <Button
                type="submit"
                label={step.kind === "trying" ? "Trying the checks…" : "Make the link"}
                variant="primary"
                disabled={step.kind === "trying"}
              />
            </DialogActions>
          </form>
        </>
      )}
    </Dialog>
  );
}

interface MadeProps extends Vetted {
  readonly url: string;
  readonly onBack: () => void;
}

function Made({ url, goals, unchecked, onBack }: MadeProps): ReactElement {
  return (
    <>
      <p>The solution passes, and the untouched definition does not.</p>
      <Listing label="Goals" items={goals} />
      {unchecked.length > 0 && <Listing label="Not checked" items={unchecked} />}
      <label>
        Link for learners
        <input readOnly value={url} onFocus={({ target }) => target.select()} />
      </label>
      {linkWarnings(url).map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <DialogActions>
        <Button label="Edit" icon={ArrowLeft} onClick={onBack} />
        <LinkButton
          label="Preview"
          icon={SquareArrowOutUpRight}
          variant="outline"
          href={url}
          target="_blank"
        />
        <CopyButton label="Copy link" variant="primary" text={url} autoFocus />
      </DialogActions>
    </>
  );
}

function Listing(props: {
  readonly label: string;
  readonly items: readonly string[];
}): ReactElement {
  return (
    <div className={styles.listing}>
      <h3>{props.label}</h3>
      <ul aria-label={props.label}>
        {props.items.map((item, index) => (
          <li key={index}>
            <Ticks text={item} />
          </li>
        ))}
      </ul>
    </div>
  );
}
