import { type RefObject, useEffect } from "react";
import type { CodeEditorHandle } from "../../editor/index.ts";
import { useFiles } from "./files-store.ts";

/** Has an editor carry out the goal, which may have been set before the editor was drawn. */
export function useGoal(editor: RefObject<CodeEditorHandle | null>): void {
  const goal = useFiles((files) => files.goal);
  useEffect(() => {
    if (!goal || goal !== useFiles.getState().goal) return;
    if (goal.action === "place") editor.current?.place(goal.start);
    else editor.current?.[goal.action](goal);
    useFiles.setState({ goal: undefined });
  }, [editor, goal]);
}
