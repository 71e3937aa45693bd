/** Monaco ships these modules without types. */
declare module "monaco-editor/languages/definitions/typescript/typescript" {
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}

declare module "monaco-editor/languages/definitions/csharp/csharp" {
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}
