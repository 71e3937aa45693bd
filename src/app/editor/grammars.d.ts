/** Monaco ships these modules without types. */
declare module "monaco-editor/languages/definitions/typescript/typescript" {
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}

declare module "monaco-editor/languages/definitions/csharp/csharp" {
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}

declare module "monaco-editor/languages/definitions/kotlin/kotlin" {
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}

declare module "monaco-editor/languages/definitions/java/java" {
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}
