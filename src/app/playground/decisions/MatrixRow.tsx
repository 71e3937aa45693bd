import { ShieldCheck, VolumeX } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import type { Row, RowGroup } from "../../../decisions/matrix.ts";
import { moveFocusAmongSiblings } from "../../ui/arrow-keys.ts";
import { isCurrent } from "../follow-definition.ts";
import { jumpTo } from "../problems/problem-actions.ts";
import styles from "./matrix.module.css";
import { placeOf } from "./wording.ts";

interface MatrixRowProps {
  readonly row: Row;
  readonly members: readonly string[];
  readonly group: RowGroup;
  /** The text that the row's span refers to. */
  readonly source: string;
  readonly isAdding: boolean;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const places = event.currentTarget.closest("table")!.querySelectorAll("th[scope=row] button");
  moveFocusAmongSiblings(event, "vertical", [...places]);
}

function markOf(member: string, { role, members }: RowGroup, { lacks }: Row): string {
  if (role === "helper") return members.includes(member) ? "yes" : "no";
  return members.includes(member) ? "named" : lacks.includes(member) ? "missing" : "none";
}

export function MatrixRow({ row, members, group, source, isAdding }: MatrixRowProps): ReactElement {
  const { owner, excerpt, isExhaustive, span } = row;
  const Outcome = isExhaustive ? ShieldCheck : VolumeX;
  return (
    // The button's click arrives here too, so the whole row leads to the line.
    <tr className={styles.row} onClick={() => isCurrent(source) && jumpTo(span)}>
      <th scope="row">
        <button type="button" title={placeOf(row)} onKeyDown={moveFocus}>
          {owner && <b>{owner}</b>} <span>{placeOf(row)}</span>
        </button>
      </th>
      {members.map((member) => {
        const mark = markOf(member, group, row);
        return (
          <td key={member} className={styles.cell} data-mark={mark}>
            {mark !== "none" && <span className="visually-hidden">{mark}</span>}
          </td>
        );
      })}
      {isAdding && (
        <td className={styles.added} data-checked={isExhaustive}>
          <Outcome size={13} aria-hidden /> {isExhaustive ? "Compile error" : "Silent"}
        </td>
      )}
      <td className={styles.code}>
        <div>{excerpt}</div>
      </td>
    </tr>
  );
}
