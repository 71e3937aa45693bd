import type { ReactElement } from "react";
import { CSHARP_PARTS } from "../../../generator/base/tags/parts.ts";
import { updateSession, useSession } from "../store.ts";
import styles from "./output.module.css";

/** The optional parts of C#, for every class of the output. */
export function PartChoice(): ReactElement {
  const chosen = useSession("include") ?? [];
  function toggle(toggled: string): void {
    const include = CSHARP_PARTS.map(({ name }) => name).filter(
      (name) => chosen.includes(name) !== (name === toggled),
    );
    updateSession({ include: include.length > 0 ? include : undefined });
  }
  return (
    <div role="group" aria-label="Optional parts" className={styles.parts}>
      <span aria-hidden>Include</span>
      {CSHARP_PARTS.map((part) => (
        <label key={part.name} title={`Needs the package ${part.package}`}>
          <input
            type="checkbox"
            checked={chosen.includes(part.name)}
            onChange={() => toggle(part.name)}
          />
          {part.label}
        </label>
      ))}
    </div>
  );
}
