import type ts from "typescript";
import { brief } from "../../base/diagnostics/brief.ts";

/** Ends the reading of a body at the first code that would mean something else in another language. */
export class Untranslatable extends Error {
  readonly node: ts.Node;

  constructor(node: ts.Node, reason = `\`${brief(node.getText())}\` has no exact counterpart`) {
    super(reason);
    this.node = node;
  }
}

export function refuse(node: ts.Node, reason?: string): never {
  throw new Untranslatable(node, reason);
}
