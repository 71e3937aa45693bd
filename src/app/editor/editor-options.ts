import type { editor } from "./monaco.ts";

/** The font's size, the line's height and the padding are repeated for the preview in preview.css. */
export const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  fontSize: 13,
  lineHeight: 21,
  padding: { top: 12, bottom: 12 },
  lineDecorationsWidth: 6,
  tabSize: 2,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  // Each region is a decoration that every edit renews. Beyond these, the innermost do not fold.
  foldingMaximumRegions: 500,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    alwaysConsumeMouseWheel: false,
    // Otherwise a paste that brings a long line leaves the line numbers 10 pixels off their lines.
    ignoreHorizontalScrollbarInContentHeight: true,
  },
  // Models read this from the shared configuration, which takes only the dotted form.
  ...{ "bracketPairColorization.enabled": false },
  renderLineHighlightOnlyWhenFocus: true,
  wordBasedSuggestions: "off",
  quickSuggestions: { other: "on", strings: "on", comments: "off" },
  suggest: { showWords: false },
  // The page opens dropped files itself.
  dropIntoEditor: { enabled: false },
  // A text area works with more assistive technology than the experimental EditContext.
  editContext: false,
};
