/** Takes out of Monaco what no editor of the page can show, and a bundler cannot know to drop. */
import type { Plugin } from "vite";

/** Monaco's API names both, though the page draws its diffs itself. */
const DIFF_EDITOR = /\/monaco-editor\/.*\/(diffEditorWidget|multiDiffEditorWidget)\.js$/;

export function trimMonaco(): Plugin {
  return {
    name: "trim-monaco",
    apply: "build",
    load: {
      filter: { id: DIFF_EDITOR },
      handler(id) {
        const name = DIFF_EDITOR.exec(id)![1]!.replace(/^./, (first) => first.toUpperCase());
        return `export class ${name} {
          constructor() { throw new Error("The diff editor is left out of this build."); }
        }`;
      },
    },
  };
}
