import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { csharp, java, kotlin } from "@codemirror/legacy-modes/mode/clike";
import { json, typescript } from "@codemirror/legacy-modes/mode/javascript";
import type { Extension } from "@codemirror/state";
import type { EditorLanguage } from "../editor-props.ts";

/** The parser takes these for names in a class whose heading it cannot read, such as `<out T>`. */
const MODIFIER = /^(static|readonly|private|protected|override|abstract)$/;

/** Colours a name as a type if it starts with a capital, as the desktop editor does. */
function define(parser: StreamParser<unknown>): StreamLanguage<unknown> {
  return StreamLanguage.define({
    ...parser,
    token(stream, state) {
      const style = parser.token(stream, state);
      const isName = /^(variable|def|property)/.test(style ?? "");
      if (!isName) return style;
      if (MODIFIER.test(stream.current())) return "keyword";
      return /^[A-Z]/.test(stream.current()) ? "type" : style;
    },
  });
}

export const LANGUAGES: Readonly<Record<EditorLanguage, Extension>> = {
  typescript: define(typescript),
  csharp: define(csharp),
  kotlin: define(kotlin),
  java: define(java),
  json: define(json),
  plaintext: [],
};
