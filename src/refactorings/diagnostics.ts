/** Diagnostics from the generator's catalogue, at places in the files of an engine. */
import type { Node } from "web-tree-sitter";
import { DIAGNOSTICS, type DiagnosticCode } from "../generator/base/diagnostics/catalogue.ts";
import type { Entry } from "../generator/base/diagnostics/entry.ts";
import type { Facts } from "../generator/base/diagnostics/reporter.ts";
import { isStackOverflow, Source } from "../importers/diagnostics.ts";
import { spanOf } from "../importers/syntax/nodes.ts";
import { filled } from "../text/filled.ts";
import type { NamedText } from "../text/joined-text.ts";
import type { FileDiagnostic, Refactoring } from "./model.ts";

export function diagnosticAt<Code extends DiagnosticCode>(
  program: { fileOf(node: Node): NamedText },
  node: Node,
  code: Code,
  facts: Facts<Code>,
): FileDiagnostic {
  const { name, text } = program.fileOf(node);
  const { severity, message }: Entry = DIAGNOSTICS[code];
  return {
    file: name,
    code,
    severity,
    message: filled(message, facts),
    fixes: [],
    ...new Source(text).place(spanOf(node)),
  };
}

/** The answer to code that is nested too deeply to be walked. Any other error is thrown on. */
export function tooDeep(error: unknown, { name, text }: NamedText): Refactoring {
  if (!isStackOverflow(error)) throw error;
  const source = new Source(text);
  source.report("import-too-deep", { start: 0, end: 0 }, {});
  return {
    files: [],
    enums: [],
    diagnostics: source.diagnostics.map((each) => ({ ...each, file: name })),
  };
}

/** The first error in an enum, or in an `ERROR` that may have swallowed one. Elsewhere the grammar may be at fault. */
export function damagedEnumIn(suspects: readonly Node[]): Node | undefined {
  const firstIn = (node: Node): Node => {
    const inner = node.isError
      ? undefined
      : node.children.find((each) => each.hasError || each.isMissing);
    return inner ? firstIn(inner) : node;
  };
  const damaged = suspects.find((each) => each.hasError && /\benum\b/.test(each.text));
  return damaged && firstIn(damaged);
}
