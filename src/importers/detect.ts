/** Tells pasted C#, Java and Kotlin from TypeScript by their look alone. It loads no parser. */
import type { LanguageName } from "./languages.ts";
import { codeOnly } from "./syntax/mask.ts";

/** This runs at every key press, and a file shows its language early. */
const SAMPLE_LENGTH = 200_000;

/** Most definitions say so after their first comments, which saves masking all the rest. */
const STARTS_AS_TYPESCRIPT = /^\s*(?:\/\/.*\n\s*|\/\*(?:(?!\*\/)[^]){0,2000}\*\/\s*){0,20}export /;
const TYPESCRIPT_OR_C = /^ ?(export |declare |const enum |import .* from |# ?include\b|typedef )/m;
const SMART_ENUM =
  /\bSmart(Flag)?Enum<|\bpublic static (readonly )?(?!readonly )[\w.]+ @?\w+ ?(\{[^{}]{0,30}\} ?)?=>?\s?new ?[\w.]* ?[({]/;
const CSHARP =
  /^ ?(using (static )?[\w.]+;|namespace [\w.]+;|#(region|pragma|if|nullable)\b)|\[[\w.]*Flags\w*(\(\))?\]|\benum @?\w+ ?:|\binternal enum\b|^ ?\[[A-Z]\w*(\(.*\))?\]\s*(public |enum |\w+ ?[,=])/m;
const JAVA =
  /^ ?(package [\w.]+;|import (static )?[\w.*]+;)|\benum \w+ implements\b|\benum \w+\s*\{\s*(@\w|\w+ ?[({]|[\w\s,]*;)/m;

/** `undefined` for TypeScript, and for anything that could be. */
export function detectLanguage(text: string): LanguageName | undefined {
  if (STARTS_AS_TYPESCRIPT.test(text)) return undefined;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const code = codeOnly(sample.replace(/`[^`]*`/g, "x"))
    .replace(/[^\S\r\n]+/g, " ")
    .replace(/ ?[\r\n]\s*/g, "\n");
  if (TYPESCRIPT_OR_C.test(code)) return undefined;
  // C++ has `enum class` too, and ends it with a semicolon.
  if (/\benum class \w/.test(code))
    return /\benum class [^{}]{1,200}\{[^{};]*\};/.test(code) ? undefined : "kotlin";
  if (!/\benum @?[\p{L}_]/u.test(code))
    return SMART_ENUM.test(code) && /\b(class|record|struct) \w/.test(code) ? "csharp" : undefined;
  if (JAVA.test(code)) return "java";
  if (CSHARP.test(code)) return "csharp";
  const body = /\b(?:public|private|protected|static) enum [^{}]{1,200}\{([^{}]*)/.exec(code)?.[1];
  if (body === undefined) return undefined;
  // A bare list of names is both. Java's are in capitals by custom.
  const isCSharp =
    /[=[]|\p{Ll}/u.test(body) || /\bnamespace \w/.test(code) || sample.includes("/// <");
  return isCSharp ? "csharp" : "java";
}
