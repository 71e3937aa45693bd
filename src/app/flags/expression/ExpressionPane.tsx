import { ArrowUpToLine } from "lucide-react";
import { Fragment, type ReactElement, useCallback, useRef } from "react";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { shorten } from "../bit-text.ts";
import { setValue } from "../change-value.ts";
import type { RunningClass } from "../class/running-class.ts";
import shared from "../flags.module.css";
import { updateSession, useLoaded, useSession, useValue } from "../store.ts";
import { useAnswer } from "../use-answer.ts";
import { Waiting } from "../Waiting.tsx";
import { calculate } from "./calculate.ts";
import styles from "./expression.module.css";
import { StepTable } from "./StepTable.tsx";
import { IDENTIFIER, type ExpressionError } from "./syntax.ts";

/** How many characters are shown on each side of a mistake. */
const CONTEXT = 28;

export function ExpressionPane(): ReactElement {
  const type = useLoaded((loaded) => loaded.type);
  if (type) return <Expression type={type} />;
  return (
    <Pane label="Expression" heading="Expression">
      <Waiting>Once the definition has flags, combine them here step by step.</Waiting>
    </Pane>
  );
}

function Expression({ type }: { readonly type: RunningClass }): ReactElement {
  const text = useSession("expression");
  const value = useValue();
  const input = useRef<HTMLInputElement>(null);
  const calculation = useAnswer(
    useCallback(() => calculate(text, type, value), [text, type, value]),
  );
  const last = calculation?.steps.at(-1);
  const result = typeof last?.result === "object" ? last.result.value : undefined;
  const write = (expression: string): void => {
    updateSession({ expression });
    input.current?.focus();
  };

  return (
    <Pane
      label="Expression"
      heading="Expression"
      actions={
        <Button
          label="Use as value"
          icon={ArrowUpToLine}
          disabled={result === undefined}
          onClick={() => result !== undefined && setValue(result)}
        />
      }
    >
      <div className={styles.line}>
        <input
          ref={input}
          type="text"
          aria-label="Expression"
          aria-invalid={calculation?.error !== undefined}
          aria-describedby="expression-mistake"
          placeholder="Flags, numbers, | & ^ ~ and method calls"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          className={shared.code}
          value={text}
          onChange={({ target }) => updateSession({ expression: target.value })}
        />
      </div>
      <div id="expression-mistake" aria-live="polite">
        {calculation?.error && (
          <Mistake text={calculation.text} error={calculation.error} onFix={write} />
        )}
      </div>
      {text.trim() === "" && <Ideas type={type} onChoose={write} />}
      {calculation && last && (
        <>
          <StepTable steps={calculation.steps} type={type} />
          <div role="group" aria-label="Equivalent code" className={styles.equivalent}>
            <span>Code</span>
            <code tabIndex={0}>
              {last.code.split(/(?<=\()|(?=\.)/).map((part, at) => (
                <Fragment key={at}>
                  {part}
                  <wbr />
                </Fragment>
              ))}
            </code>
            <CopyButton label="Copy code" showLabel="never" text={last.code} />
          </div>
        </>
      )}
    </Pane>
  );
}

interface MistakeProps {
  readonly text: string;
  readonly error: ExpressionError;
  readonly onFix: (text: string) => void;
}

function Mistake({ text, error, onFix }: MistakeProps): ReactElement {
  const { message, span, suggestion } = error;
  const [before, after] = [text.slice(0, span.start), text.slice(span.end)];
  const lead = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  const wrong = shorten(text.slice(span.start, span.end), CONTEXT);
  return (
    <div className={styles.mistake}>
      <pre aria-hidden>
        {`${lead}${wrong}${shorten(after, CONTEXT)}\n${" ".repeat(lead.length)}`}
        <b>{"^".repeat(wrong.length || 1)}</b>
      </pre>
      <p>
        <span>
          Column {span.start + 1}: {shorten(message, 200)}
        </span>
        {suggestion !== undefined && (
          <Button
            label={`${wrong ? "Change to" : "Add"} ${shorten(suggestion, 40)}`}
            variant="outline"
            onClick={() => onFix(before + suggestion + after)}
          />
        )}
      </p>
    </div>
  );
}

interface IdeasProps {
  readonly type: RunningClass;
  readonly onChoose: (text: string) => void;
}

function Ideas({ type, onChoose }: IdeasProps): ReactElement {
  const [first = "1", second = "2"] = type.flags
    .slice(0, 20)
    .map(({ name }) => name)
    .filter((name) => IDENTIFIER.test(name));
  const ideas = [
    `(${first} | ${second}) & ~${second}`,
    `value.toggle(${first})`,
    `value.has(${second})`,
  ];
  return (
    <div className={styles.ideas}>
      <p>
        Each step is drawn as a row of bits. <code>value</code> is the set in the grid. Try one:
      </p>
      {ideas.map((idea) => (
        <Button key={idea} label={idea} variant="outline" onClick={() => onChoose(idea)} />
      ))}
    </div>
  );
}
