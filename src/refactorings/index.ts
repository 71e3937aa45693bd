/** The languages that are refactored in themselves. Each is also the name of a target. */
import type { Parser } from "web-tree-sitter";
import type { LanguageName } from "../importers/languages.ts";
import { refactorCSharp } from "./csharp/refactor.ts";
import { JAVA_DIALECT } from "./java/dialect.ts";
import { refactorJvm } from "./jvm/refactor.ts";
import { KOTLIN_DIALECT } from "./kotlin/dialect.ts";
import type { Refactoring, Request } from "./model.ts";

/** `parser` has the language's grammar. */
export type Engine = (request: Request, parser: Parser) => Refactoring;

export const ENGINES: Readonly<Partial<Record<LanguageName, Engine>>> = {
  csharp: refactorCSharp,
  java: (request, parser) => refactorJvm(JAVA_DIALECT, request, parser),
  kotlin: (request, parser) => refactorJvm(KOTLIN_DIALECT, request, parser),
};
