import type { ReactElement } from "react";
import { FOREIGN_PART_NAMES, type PartEntry } from "../../../generator/base/tags/parts.ts";
import { updateSession, useSession } from "../store.ts";
import styles from "./output.module.css";

/** The optional parts of a target, for every class of the output. */
export function PartChoice({ parts }: { readonly parts: readonly PartEntry[] }): ReactElement {
  const chosen = useSession("include") ?? [];
  function toggle(toggled: string): void {
    const include = FOREIGN_PART_NAMES.filter(
      (name) => chosen.includes(name) !== (name === toggled),
    );
    updateSession({ include: include.length > 0 ? include : undefined });
  }
  return (
    <div role="group" aria-label="Optional parts" className={styles.parts}>
      <span aria-hidden>Include</span>
      {parts.map((part) => (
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
