import { Fragment, type ReactElement, type ReactNode, useMemo } from "react";
import { CopyButton } from "../ui/CopyButton.tsx";
import styles from "./code-block.module.css";
import { CodeLine } from "./CodeLine.tsx";
import { highlightLines } from "./highlight.ts";

interface CodeBlockProps {
  readonly code: string;
  readonly language: string;
  /** Drawn in a bar under the code. */
  readonly footer?: ReactNode;
}

export function CodeBlock({ code, language, footer }: CodeBlockProps): ReactElement {
  const lines = useMemo(() => highlightLines(code.trimEnd(), language), [code, language]);
  return (
    <div className={styles.block}>
      <pre tabIndex={0}>
        <code>
          {lines.map((pieces, index) => (
            <Fragment key={index}>
              {index > 0 && "\n"}
              <CodeLine pieces={pieces} />
            </Fragment>
          ))}
        </code>
      </pre>
      <div className={styles.copy}>
        <CopyButton label="Copy" showLabel="never" variant="outline" text={code} />
      </div>
      {footer && <div className={styles.footer}>{footer}</div>}
    </div>
  );
}
