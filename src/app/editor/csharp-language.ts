import { language } from "monaco-editor/languages/definitions/csharp/csharp";
import { languages } from "./monaco.ts";

/** Monaco's C# grammar, with a capitalised name coloured as a type, as it is in TypeScript. */
export function registerCSharp(): void {
  const { root = [], qualified = [] } = language.tokenizer;
  const typeName: languages.IMonarchLanguageRule = [/[A-Z]\w*/, "type.identifier"];
  languages.setMonarchTokensProvider("csharp", {
    ...language,
    tokenizer: {
      ...language.tokenizer,
      root: [typeName, [/record\b/, "keyword"], ...root],
      qualified: [typeName, ...qualified],
    },
  });
}
