import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from "react";
import { hangingIndent } from "../editor/hanging-indent.ts";
import { CopyButton } from "../ui/CopyButton.tsx";
import styles from "./code-block.module.css";
import { CodeLine } from "./CodeLine.tsx";
import { highlightLines, type Piece } from "./highlight.ts";

interface CodeBlockProps {
  readonly code: string;
  readonly language: string;
  /** Drawn in a bar under the code. */
  readonly footer?: ReactNode;
}

function hangOf(line: readonly Piece[]): CSSProperties {
  return { "--hang": `${hangingIndent(line[0]?.text ?? "")}ch` } as CSSProperties;
}

export function CodeBlock({ code, language, footer }: CodeBlockProps): ReactElement {
  const lines = useMemo(() => highlightLines(code.trimEnd(), language), [code, language]);
  return (
    <div className={styles.block}>
      <pre tabIndex={0} data-language={language}>
        <code>
          {lines.map((pieces, index) => (
            <span key={index} className={styles.line} style={hangOf(pieces)}>
              <CodeLine pieces={pieces} />
              {index < lines.length - 1 && "\n"}
            </span>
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
