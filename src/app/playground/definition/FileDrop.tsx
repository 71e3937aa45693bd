import { FileUp } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { EmptyState } from "../../ui/EmptyState.tsx";
import styles from "./file-drop.module.css";
import { openDropped } from "./open-file.ts";

/** Lets files or a folder be dropped anywhere on the page. */
export function FileDrop(): ReactNode {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Caught on the way down, before an editor can insert the file's name.
      event.preventDefault();
      event.stopPropagation();
      // Leaving one element for another, such as the overlay, does not end the drag.
      setDragging(
        event.type === "dragleave" ? event.relatedTarget !== null : event.type !== "drop",
      );
      if (event.type === "drop") void openDropped(event.dataTransfer);
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className={styles.overlay}>
      <EmptyState icon={FileUp} title="Drop to open">
        A file, several files or a folder become the definition. They stay in your browser.
      </EmptyState>
    </div>
  );
}
