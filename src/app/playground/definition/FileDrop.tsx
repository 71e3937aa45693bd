import { FileUp } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { EmptyState } from "../../ui/EmptyState.tsx";
import styles from "./file-drop.module.css";
import { openFiles } from "./open-file.ts";

/** Lets a file be dropped anywhere on the page. */
export function FileDrop(): ReactNode {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Caught on the way down, before an editor can insert the file's name.
      event.preventDefault();
      event.stopPropagation();
      setDragging(event.type === "dragover");
      if (event.type === "drop") void openFiles([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className={styles.overlay}>
      <EmptyState icon={FileUp} title="Drop to open">
        The file becomes the definition. It stays in your browser.
      </EmptyState>
    </div>
  );
}
