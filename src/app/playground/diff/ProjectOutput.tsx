import { FileCheck, FileDown } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { useStore } from "zustand";
import { partPath } from "../../../compiler/workspace-paths.ts";
import { partsOf, plainName } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { downloadText } from "../../ui/download.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { showToast } from "../../ui/toast.ts";
import { currentText, showFile } from "../files/files-store.ts";
import { languageOf } from "../files/language-of.ts";
import { isCurrent } from "../follow-definition.ts";
import { useOrigin } from "../folder/origins.ts";
import { OutputEditor, type OutputEditorProps } from "../output/OutputEditor.tsx";
import { useOutputView, useShownPart } from "../output/output-view.ts";
import { Staleness } from "../output/Staleness.tsx";
import { session, showPanel } from "../store.ts";
import { changedFiles } from "./changed-files.ts";
import styles from "./diff.module.css";
import { FileDiff } from "./FileDiff.tsx";
import { patchOf } from "./patch.ts";

/** Of more files than this, the later ones start folded. */
const MAX_OPEN = 12;

function showWholeFile(name: string): void {
  const part = partsOf(currentText())?.find((each) => plainName(each.name) === name);
  if (part) showFile(part.name);
  useOutputView.setState("file", true);
}

/** The output of several files: a diff for each, or the whole of the one whose tab is chosen. */
export function ProjectOutput(props: OutputEditorProps): ReactElement {
  const { target, output, stale, cause } = props;
  const part = useShownPart(output);
  const origin = useOrigin();
  // A patch has to apply to the files on disk, and so it holds the user's own edits too.
  const opened = useStore(session, ({ asOpened }) => asOpened?.definition);
  const base = opened ?? output.source;
  const all = useMemo(() => partsOf(output.code) ?? [], [output.code]);
  const files = useMemo(() => changedFiles(partsOf(base) ?? [], all), [base, all]);
  // A file that the refactoring adds has no tab, and its diff is all of it.
  const tabs = new Set(partsOf(output.source)?.map(({ name }) => plainName(name)));
  const isEdited = base !== output.source;

  function download(): void {
    if (!isCurrent(output.source))
      return void showToast({
        tone: "error",
        message: "The patch would lack your last edit. Try again once the output has it.",
      });
    downloadText("enumsmith.patch", patchOf(files, origin?.originals));
    const caveat = origin ? "" : " It expects UTF-8 with LF line ends.";
    showToast({ message: `Run “git apply enumsmith.patch” in the project’s folder.${caveat}` });
  }

  return (
    <>
      <div className={styles.bar}>
        <div role="group" aria-label="View">
          {(["diff", "file"] as const).map((view) => (
            <Button
              key={view}
              label={view === "diff" ? "Diff" : "Whole file"}
              variant={(view === "file") === !!part ? "outline" : "quiet"}
              aria-pressed={(view === "file") === !!part}
              onClick={() => useOutputView.setState(view, true)}
            />
          ))}
        </div>
        <p>
          {part ? (
            <code>{part.name}</code>
          ) : (
            `${files.length} of ${all.length} files ${files.length === 1 ? "changes" : "change"}${isEdited ? ", with your edits" : ""}`
          )}
        </p>
        <Button
          label="Download patch"
          icon={FileDown}
          showLabel="wide"
          disabled={stale || files.length === 0}
          onClick={download}
        />
      </div>
      {part ? (
        <OutputEditor
          key={part.name}
          {...props}
          part={part}
          target={{
            ...target,
            path: partPath(target.path, part.name),
            language: languageOf(part.name),
          }}
        />
      ) : (
        <Staleness stale={stale} cause={cause}>
          {files.length === 0 ? (
            <EmptyState
              icon={FileCheck}
              title="No file changes"
              actions={
                <Button
                  label="Show problems"
                  variant="outline"
                  onClick={() => showPanel("problems")}
                />
              }
            >
              Problems names each enum that stays as it is, and says why.
            </EmptyState>
          ) : (
            <ul className={styles.files} aria-label="Changed files">
              {files.map((file, index) => (
                <FileDiff
                  key={file.name}
                  {...file}
                  isOpenAtFirst={index < MAX_OPEN}
                  onShowFile={tabs.has(file.name) ? showWholeFile : undefined}
                />
              ))}
            </ul>
          )}
        </Staleness>
      )}
    </>
  );
}
