import { ChevronRight, CircleCheck, CircleDashed, CircleX, Locate } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "../../ui/Button.tsx";
import { jumpTo } from "../problems/problem-actions.ts";
import type { Check, Verdict } from "./report.ts";
import styles from "./verify.module.css";

const ICONS = { agrees: CircleCheck, differs: CircleX, unchecked: CircleDashed };
const LABELS = { agrees: "Agrees", differs: "Differs", unchecked: "Not checked" };

export function VerdictIcon({ verdict }: { readonly verdict: Verdict }): ReactElement {
  const Icon = ICONS[verdict];
  return (
    <Icon
      size={15}
      role="img"
      aria-label={LABELS[verdict]}
      className={styles.icon}
      data-verdict={verdict}
    />
  );
}

interface CheckRowProps {
  readonly check: Check;
  readonly isOpenAtFirst: boolean;
  /** The check's span refers to an earlier text. */
  readonly isStale: boolean;
}

export function CheckRow({ check, isOpenAtFirst, isStale }: CheckRowProps): ReactElement {
  const { title, becomes, span, verdict, finding, cases } = check;
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  const line = (
    <>
      <ChevronRight size={14} aria-hidden className={styles.chevron} />
      <VerdictIcon verdict={verdict} />
      <span className={styles.words}>
        <code>
          {title}
          {becomes && <span className={styles.muted}> → {becomes}</span>}
        </code>{" "}
        <span className={styles.muted}>{finding}</span>
      </span>
    </>
  );
  return (
    <li>
      <div className={styles.head}>
        {cases.length > 0 ? (
          <button
            type="button"
            className={styles.line}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {line}
          </button>
        ) : (
          <div className={styles.line}>{line}</div>
        )}
        {span && !isStale && (
          <Button
            label={`Go to ${title}`}
            icon={Locate}
            showLabel="never"
            onClick={() => jumpTo(span)}
          />
        )}
      </div>
      {isOpen && cases.length > 0 && <Cases check={check} />}
    </li>
  );
}

function Cases({ check: { title, cases, compared } }: { readonly check: Check }): ReactElement {
  return (
    <div className={styles.cases}>
      <table aria-label={`Cases of ${title}`}>
        <thead>
          <tr>
            <th scope="col">Input</th>
            <th scope="col">Raw</th>
            <th scope="col">Generated</th>
          </tr>
        </thead>
        <tbody>
          {cases.map(({ input, raw, generated, agrees }, index) => (
            <tr key={index} data-agrees={agrees}>
              <td>
                {!agrees && <VerdictIcon verdict="differs" />}
                {input || "(none)"}
              </td>
              <td data-label="Raw">{raw}</td>
              <td data-label="Generated">{generated}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {compared > cases.length && (
        <p className={styles.muted}>
          And {(compared - cases.length).toLocaleString("en-US")} more.
        </p>
      )}
    </div>
  );
}
