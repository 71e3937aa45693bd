import { memo, type ReactElement } from "react";
import { Badge } from "../../ui/Badge.tsx";
import styles from "./members.module.css";
import type { MemberGrid } from "./read-members.ts";

export const MemberGridTable = memo(function MemberGridTable({
  grid: { name, style, infoClass, count, labels, rows },
}: {
  readonly grid: MemberGrid;
}): ReactElement {
  if (labels.length === 0) {
    return (
      <p className={styles.note}>
        <code>{name}</code> is private to a function or a namespace, or only declared in one, so its
        members cannot be read.
      </p>
    );
  }
  return (
    <div className={styles.grid}>
      <table aria-label={`Members of ${name}`}>
        <thead>
          <tr>
            <th scope="col">
              <span className={styles.name}>{name}</span>{" "}
              {style === "plain" && <Badge>plain</Badge>}
            </th>
            {labels.map((label, index) => (
              <th key={index} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name}>
              <th scope="row">{row.name}</th>
              {row.cells.map(({ kind, text }, index) => (
                <td key={index} data-kind={text === "true" || text === "false" ? text : kind}>
                  <div>{text}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {infoClass && (
        <p className={styles.note}>
          Fields and methods are on <code>{infoClass}.of(value)</code>.
        </p>
      )}
      {count === 0 && <p className={styles.note}>It has no members yet.</p>}
      {count > rows.length && (
        <p className={styles.note}>
          The first {rows.length} of {count.toLocaleString("en-US")} members.
        </p>
      )}
    </div>
  );
});
