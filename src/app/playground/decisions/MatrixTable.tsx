import { Combine } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Matrix } from "../../../decisions/matrix.ts";
import { Button } from "../../ui/Button.tsx";
import styles from "./matrix.module.css";
import { MatrixRow } from "./MatrixRow.tsx";
import { canGather, firstRows, headingOf, isRepeated } from "./wording.ts";

interface MatrixTableProps {
  readonly matrix: Matrix;
  readonly source: string;
  readonly isAdding: boolean;
  readonly onGather: (members: readonly string[]) => void;
}

/** How many cells are drawn at first, and with each request for more. */
const CELLS = 3000;

export function MatrixTable({
  matrix,
  source,
  isAdding,
  onGather,
}: MatrixTableProps): ReactElement {
  const { name, members, groups } = matrix;
  const [pages, setPages] = useState(1);
  const limit = pages * Math.ceil(CELLS / (members.length + 10));
  const hidden = groups.flatMap(({ rows }) => rows).length - limit;
  return (
    <div className={styles.scroller}>
      <table
        className={styles.matrix}
        aria-label={`Decisions on ${name}`}
        data-crowded={members.length > 8}
      >
        <thead>
          <tr>
            <th scope="col">Place</th>
            {members.map((member) => (
              <th key={member} scope="col" className={styles.member} title={member}>
                <span>{member || '""'}</span>
              </th>
            ))}
            {isAdding && (
              <th scope="col" className={styles.added}>
                New member
              </th>
            )}
            <th scope="col" className={styles.code}>
              Code
            </th>
          </tr>
        </thead>
        {firstRows(groups, limit).map(([group, rows], index) => {
          const heading = headingOf(group, groups[index - 1]);
          const isShort = rows.some(({ lacks }) => lacks.length > 0);
          const tone = isRepeated(group) ? "repeat" : isShort ? "short" : group.role;
          return (
            <tbody key={JSON.stringify([group.role, group.members])} data-tone={tone}>
              {heading && (
                <tr className={styles.heading}>
                  <th scope="rowgroup" colSpan={members.length + (isAdding ? 3 : 2)}>
                    <div>
                      {heading}
                      {canGather(group) && (
                        <Button
                          label="Gather…"
                          title="Turn this set into one helper that a new member must answer"
                          icon={Combine}
                          variant="outline"
                          onClick={() => onGather(group.members)}
                        />
                      )}
                    </div>
                  </th>
                </tr>
              )}
              {rows.map((row, place) => (
                <MatrixRow key={place} {...{ row, members, source, isAdding }} group={group} />
              ))}
            </tbody>
          );
        })}
      </table>
      {hidden > 0 && (
        <div className={styles.more}>
          <Button
            label={`Show more (${hidden} left)`}
            variant="outline"
            onClick={() => setPages(pages + 1)}
          />
        </div>
      )}
    </div>
  );
}
