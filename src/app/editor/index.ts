export { CodeEditor } from "./CodeEditor.tsx";
export type { CodeEditorHandle, CodeEditorProps, EditorLanguage } from "./editor-props.ts";
