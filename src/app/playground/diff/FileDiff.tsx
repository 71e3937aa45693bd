import { ChevronDown, ChevronRight, FileCode } from "lucide-react";
import { memo, type ReactElement, useMemo, useState } from "react";
import { CodeLine } from "../../markdown/CodeLine.tsx";
import { highlightLines } from "../../markdown/highlight.ts";
import { Button } from "../../ui/Button.tsx";
import { languageOf } from "../files/language-of.ts";
import type { ChangedFile } from "./changed-files.ts";
import { diffRows, type DiffRow } from "./diff-rows.ts";
import styles from "./diff.module.css";

/** Drawing more at once would stall typing. */
const ROWS_AT_ONCE = 400;
const SIGNS = { same: " ", removed: "−", added: "+" };

interface FileDiffProps extends ChangedFile {
  readonly isOpenAtFirst: boolean;
  readonly onShowFile?: (name: string) => void;
}

export const FileDiff = memo(function FileDiff(props: FileDiffProps): ReactElement {
  const { name, before, after, isOpenAtFirst, onShowFile } = props;
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const hunks = useMemo(() => diffRows(before ?? "", after ?? ""), [before, after]);
  const rows = hunks.flat();
  const count = (kind: DiffRow["kind"]): number => rows.filter((row) => row.kind === kind).length;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <li className={styles.file}>
      <div className={styles.head}>
        <button
          type="button"
          className={styles.toggle}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <Chevron size={14} aria-hidden />
          <code>{name}</code>
          {before === undefined && <span>new</span>}
          {after === undefined && <span>deleted</span>}
          <span data-kind="added">+{count("added")}</span>
          <span data-kind="removed">−{count("removed")}</span>
        </button>
        {after !== undefined && onShowFile && (
          <Button
            label={`Show all of ${name}`}
            icon={FileCode}
            showLabel="never"
            onClick={() => onShowFile(name)}
          />
        )}
      </div>
      {isOpen &&
        firstRows(hunks, limit).map((hunk, index) => <Hunk key={index} name={name} rows={hunk} />)}
      {isOpen && rows.length > limit && (
        <Button
          label={`Show ${rows.length - limit} more lines`}
          onClick={() => setLimit(Infinity)}
        />
      )}
    </li>
  );
});

function firstRows(hunks: readonly DiffRow[][], limit: number): DiffRow[][] {
  let left = limit;
  return hunks
    .map((rows) => rows.slice(0, Math.max(0, (left -= rows.length) + rows.length)))
    .filter((rows) => rows.length > 0);
}

function Hunk({
  name,
  rows,
}: {
  readonly name: string;
  readonly rows: readonly DiffRow[];
}): ReactElement {
  const lines = highlightLines(rows.map(({ text }) => text).join("\n"), languageOf(name));
  return (
    <div className={styles.hunk}>
      {rows.map(({ kind, line }, index) => {
        const Text = kind === "added" ? "ins" : kind === "removed" ? "del" : "span";
        return (
          <div key={index} data-kind={kind} data-gutter={`${line} ${SIGNS[kind]}`}>
            <Text>
              <CodeLine pieces={lines[index]!} />
            </Text>
          </div>
        );
      })}
    </div>
  );
}
