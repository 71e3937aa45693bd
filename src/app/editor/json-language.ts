import { languages } from "./monaco.ts";

/** Colours for JSON. Monaco's own support for it comes with another worker. */
export function registerJson(): void {
  languages.register({ id: "json" });
  languages.setLanguageConfiguration("json", {
    brackets: [
      ["{", "}"],
      ["[", "]"],
    ],
  });
  languages.setMonarchTokensProvider("json", {
    tokenizer: {
      root: [
        [/"(?:[^"\\]|\\.)*"(?=\s*:)/, "type"],
        [/"(?:[^"\\]|\\.)*"/, "string"],
        [/-?\d[\d.eE+-]*/, "number"],
        [/true|false|null/, "keyword"],
      ],
    },
  });
}
