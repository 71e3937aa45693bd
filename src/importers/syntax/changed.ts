/** What code that is not evaluated may change. */
import type { Node } from "web-tree-sitter";
import type { Step } from "../model.ts";
import { codeOnly } from "./mask.ts";
import { spanOf } from "./nodes.ts";

const ASSIGNED =
  /(?<![\p{L}\p{N}_$])([\p{L}\p{N}_$]+)\s*(?:\[[^\][]*\]\s*)?(?:(?:[-+*/%&|^]|<<|>>>?|\?\?)?=(?![=>])|\+\+|--)|(?:\+\+|--|\b(?:ref|out)\s)\s*(?:this\.)?([\p{L}\p{N}_$]+)/gu;

/** The names that this code may assign to. It errs towards too many. */
function assignedIn(code: string): Set<string> {
  return new Set([...code.matchAll(ASSIGNED)].map((match) => match[1] ?? match[2]!));
}

export function otherStep(node: Node): Step {
  const mentions = new Set(node.text.match(/[\p{L}\p{N}_$]+/gu));
  const assigns = /\)\s*=[^=>]/.test(node.text) ? mentions : assignedIn(node.text);
  return {
    kind: "other",
    span: spanOf(node),
    assigns,
    mentions,
    mayReturn: mentions.has("return"),
  };
}

/** Those of the fields that are not final which this code may assign to. */
export function changedBy(code: readonly Node[], mutable: readonly string[]): Set<string> {
  if (mutable.length === 0) return new Set();
  const assigned = assignedIn(code.map(({ text }) => codeOnly(text)).join(";"));
  return new Set(mutable.filter((name) => assigned.has(name)));
}
