import type { Node } from "web-tree-sitter";
import { codeOnly } from "./mask.ts";
import { assignedIn } from "./nodes.ts";

/** Those of the fields that are not final which this code may assign to. */
export function changedBy(code: readonly Node[], mutable: readonly string[]): Set<string> {
  if (mutable.length === 0) return new Set();
  const assigned = assignedIn(code.map(({ text }) => codeOnly(text)).join(";"));
  return new Set(mutable.filter((name) => assigned.has(name)));
}
