/** Diagnostics from the generator's catalogue, at places in C# files. */
import type { Node } from "web-tree-sitter";
import {
  DIAGNOSTICS,
  type DiagnosticCode,
  type Entry,
} from "../../generator/base/diagnostics/catalogue.ts";
import type { Facts } from "../../generator/base/diagnostics/reporter.ts";
import { Source } from "../../importers/diagnostics.ts";
import { spanOf } from "../../importers/syntax/nodes.ts";
import type { FileDiagnostic } from "../model.ts";
import type { Program } from "./program/program.ts";

export function diagnosticAt<Code extends DiagnosticCode>(
  program: Program,
  node: Node,
  code: Code,
  facts: Facts<Code>,
): FileDiagnostic {
  const { name, text } = program.fileOf(node);
  const { severity, message }: Entry = DIAGNOSTICS[code];
  const values: Readonly<Record<string, string | number>> = facts;
  const filled = message.replace(/\{(\w+)\}/g, (_, blank: string) => String(values[blank]));
  return {
    file: name,
    code,
    severity,
    message: filled,
    fixes: [],
    ...new Source(text).place(spanOf(node)),
  };
}
