/** Tells pasted C#, Java and Kotlin from TypeScript by their look alone. It loads no parser. */
import { isTypeScript, partsOf } from "../text/parts.ts";
import { languageOfFile, type LanguageName } from "./languages.ts";
import { codeOnly } from "./syntax/mask.ts";

/** This runs at every key press, and a file shows its language early. */
const SAMPLE_LENGTH = 200_000;

/** Most definitions say so after their first comments, which saves masking all the rest. */
const STARTS_AS_TYPESCRIPT = /^\s*(?:\/\/.*\n\s*|\/\*(?:(?!\*\/)[^]){0,2000}\*\/\s*){0,20}export /;
const TYPESCRIPT_OR_C = /^ ?(export |declare |const enum |import .* from |# ?include\b|typedef )/m;
/** None of the other languages has these, so they count with or without an enum. */
const ONLY_CSHARP = new RegExp(
  [
    /^ ?(global )?using (static )?[\w.]+;|^ ?namespace [\w.]+;|^ ?#(region|pragma|nullable) \w/,
    /\w\s?\{\s?get;|\bpartial (class|struct|record) \w|\bSmart(Flag)?Enum</,
    /\bstatic readonly [\w.]+(<[\w., ]+>)? @?\w+ ?[=;,]|\w\(this [\w.]+\?? \w+[,)]/,
    /\bpublic static (?!get |async |readonly )[\w.]+ @?\w+ ?=>\s?new\b/,
    /\bpublic ((sealed|abstract) )?class \w+(<\w+>)? ?: ?[\w.<>, ]+\s?\{/,
    /\bstatic (void|int) Main\(|\bConsole\.Write(Line)?\(/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "m",
);
const CSHARP_ENUM =
  /^ ?#if\b|\[[\w.]*Flags\w*(\(\))?\]|\benum @?\w+ ?:|\binternal enum\b|^ ?\[[A-Z]\w*(\(.*\))?\]\s*(public |enum |\w+ ?[,=])/m;
const JAVA =
  /^ ?(package [\w.]+;|import (static )?[\w.*]+;)|\benum \w+ implements\b|\benum \w+\s*\{\s*(@\w|\w+ ?[({]|[\w\s,]*;)/m;
const CSHARP_CLASS = /\bpublic static [\w.]+ @?\w+ ?=\s?new ?[\w.]* ?[({]/;

/**
 * `undefined` for TypeScript. The names of several files tell their language. Code that could be
 * TypeScript is taken for that, unless it is `known` to be in another language.
 */
export function detectLanguage(text: string, known?: LanguageName): LanguageName | undefined {
  const names = partsOf(text)?.map(({ name }) => name);
  if (names) return languageOfFiles(names);
  if (STARTS_AS_TYPESCRIPT.test(text)) return undefined;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const code = codeOnly(sample.replace(/`[^`]*`/g, "x"))
    .replace(/[^\S\r\n]+/g, " ")
    .replace(/ ?[\r\n]\s*/g, "\n");
  if (TYPESCRIPT_OR_C.test(code)) return undefined;
  if (known) return known;
  // C++ has `enum class` too, and ends it with a semicolon.
  if (/\benum class \w/.test(code))
    return /\benum class [^{}]{1,200}\{[^{};]*\};/.test(code) ? undefined : "kotlin";
  if (ONLY_CSHARP.test(code)) return "csharp";
  if (!/\benum @?[\p{L}_]/u.test(code)) return isCSharpClass(code) ? "csharp" : undefined;
  if (JAVA.test(code)) return "java";
  if (CSHARP_ENUM.test(code)) return "csharp";
  const body = /\b(?:public|private|protected|static) enum [^{}]{1,200}\{([^{}]*)/.exec(code)?.[1];
  if (body === undefined) return undefined;
  // A bare list of names is both. Java's are in capitals by custom.
  const isCSharp =
    /[=[]|\p{Ll}/u.test(body) || /\bnamespace \w/.test(code) || sample.includes("/// <");
  return isCSharp ? "csharp" : "java";
}

/** Files are TypeScript's if any one is, and else of the language that most are. Gradle's scripts count last. */
export function languageOfFiles(names: readonly string[]): LanguageName | undefined {
  if (names.some(isTypeScript)) return undefined;
  const sources = names.filter((name) => !name.endsWith(".gradle.kts"));
  const all = (sources.length > 0 ? sources : names).flatMap((name) => languageOfFile(name) ?? []);
  const countOf = (language: LanguageName): number =>
    all.filter((each) => each === language).length;
  return [...new Set(all)].sort((a, b) => countOf(b) - countOf(a))[0];
}

function isCSharpClass(code: string): boolean {
  const isOwnInstance = CSHARP_CLASS.test(code.replaceAll("static readonly ", "static "));
  return isOwnInstance && /\b(class|record|struct) \w/.test(code);
}
