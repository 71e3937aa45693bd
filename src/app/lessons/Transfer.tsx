import { Download, Upload } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { findLesson } from "../../course/index.ts";
import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog, DialogActions } from "../ui/Dialog.tsx";
import { downloadText } from "../ui/download.ts";
import { showToast } from "../ui/toast.ts";
import {
  FILE_NAME,
  type Reading,
  readProgressFile,
  TOO_LARGE,
  writeProgressFile,
} from "./progress-file.ts";
import { progress, useRecords } from "./progress-store.ts";
import { applyImport, type ImportPlan, isStarted, planImport } from "./progress.ts";

const lessonCount = (count: number): string => `${count} ${count === 1 ? "lesson" : "lessons"}`;

async function read(file: File): Promise<Reading> {
  if (file.size > MAX_SOURCE_BYTES) return { problem: TOO_LARGE };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return { problem: "The browser may not read it." };
  return readProgressFile(new Uint8Array(bytes));
}

function finish(plan: ImportPlan, prefer: "mine" | "file"): void {
  applyImport(progress, plan, prefer);
  showToast({ message: `Imported ${lessonCount(plan.known.length)}.` });
  if (plan.unknownIds.length === 0) return;
  const ids = plan.unknownIds.join(", ").slice(0, 200);
  const count = lessonCount(plan.unknownIds.length);
  showToast({ tone: "error", message: `Left out ${count} that this course lacks: ${ids}.` });
}

/** Export and Import. An import asks before it replaces an attempt. */
export function Transfer(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [asking, setAsking] = useState<ImportPlan>();
  const hasWork = useRecords((records) => records.some(isStarted));

  async function importFile(file: File): Promise<void> {
    const reading = await read(file);
    if (reading.problem !== undefined) {
      const message = `Could not import ${file.name}. ${reading.problem} Nothing was changed.`;
      return void showToast({ tone: "error", message });
    }
    const plan = planImport(progress.read(), reading.records);
    if (plan.conflictIds.length > 0) setAsking(plan);
    else finish(plan, "mine");
  }

  function answer(prefer: "mine" | "file"): void {
    if (asking) finish(asking, prefer);
    setAsking(undefined);
  }

  return (
    <>
      <Button
        label="Import"
        icon={Upload}
        showLabel="wide"
        onClick={() => input.current?.click()}
      />
      <Button
        label="Export"
        icon={Download}
        showLabel="wide"
        disabled={!hasWork}
        onClick={() =>
          downloadText(FILE_NAME, writeProgressFile(progress.read().filter(isStarted)))
        }
      />
      <input
        ref={input}
        type="file"
        accept=".json,.txt"
        hidden
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) void importFile(file);
          // Otherwise picking the same file again would not count as a change.
          currentTarget.value = "";
        }}
      />
      {asking && (
        <Dialog title="Which attempts do you want?" onClose={() => setAsking(undefined)}>
          <p>
            Your code differs from the file's in{" "}
            {asking.conflictIds.map((id) => `“${findLesson(id)?.title}”`).join(", ")}. The rest is
            imported either way, and a lesson that is done stays done.
          </p>
          <DialogActions>
            <Button label="Keep mine" variant="primary" onClick={() => answer("mine")} />
            <Button
              label="Replace with the file's"
              variant="outline"
              onClick={() => answer("file")}
            />
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
