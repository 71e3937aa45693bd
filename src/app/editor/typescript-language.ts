import { language } from "monaco-editor/languages/definitions/typescript/typescript";
import { languages } from "./monaco.ts";

/** Monaco's TypeScript grammar, with tags picked out in doc comments: they are our options. */
export function registerTypeScript(): void {
  const jsdoc: languages.IMonarchLanguageRule[] = [
    [/\*\//, "comment.doc", "@pop"],
    // A bare at sign would name an attribute of the grammar. An e-mail address is taken whole below.
    [/[@][a-zA-Z]\w*/, "comment.tag"],
    [/[^\s*]+|\s+|\*/, "comment.doc"],
  ];
  languages.setMonarchTokensProvider("typescript", {
    ...language,
    tokenizer: { ...language.tokenizer, jsdoc },
  });
}
