/** C# in, C# out. This lists the phases. */
import type { Parser } from "web-tree-sitter";
import type { Refactoring, Request } from "../model.ts";

/** `parser` has the grammar of C#. Faults in the files come back as diagnostics. */
export function refactorCSharp(_request: Request, _parser: Parser): Refactoring {
  return { files: [], enums: [], diagnostics: [] };
}
