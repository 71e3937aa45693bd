export { CodeEditor } from "./CodeEditor.tsx";
export type { CodeEditorHandle, Opening, CodeEditorProps, EditorLanguage } from "./editor-props.ts";
