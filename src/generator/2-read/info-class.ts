import ts from "typescript";
import { siblingsOf } from "../base/syntax/nodes.ts";
import type { SourceEnum } from "./enums.ts";

/** Whether an earlier run has put a class beside the enum. */
export function hasInfoClass({ name, declarations }: SourceEnum): boolean {
  return siblingsOf(declarations[0]).some(
    (each) =>
      ts.isClassDeclaration(each) &&
      each.name?.text.replace(/^\$+/, "") === `${name}Info` &&
      each.members.some((member) => member.name?.getText() === "of"),
  );
}
