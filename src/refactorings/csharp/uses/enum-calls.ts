/** The static methods of `System.Enum` become those of the class. */
import type { Node } from "web-tree-sitter";
import { fieldOf } from "../../../importers/syntax/nodes.ts";
import { argumentsIn, isPrimary, lastName, qualifierOf, valueOf } from "../program/syntax.ts";
import { named } from "../program/types.ts";
import type { Inquiry } from "./inquiry.ts";

/** `false` if the call is none of them, or has a form that the class lacks. */
export function enumCall(call: Node, inquiry: Inquiry): boolean {
  const callee = fieldOf(call, "function");
  if (!callee || !/^(System\.)?Enum$/.test(qualifierOf(callee)?.text ?? "")) return false;
  const method = lastName(callee)!.text;
  const all = argumentsIn(call);
  const hasTypeof = all.length > 0 && valueOf(all[0]!).type === "typeof_expression";
  const given = all.slice(hasTypeof ? 1 : 0);
  const [first] = given;
  const self = inquiry.nameAt(call);
  if (given.some((each) => fieldOf(each, "name") && fieldOf(each, "name")!.text !== "ignoreCase"))
    return false;
  const start = (code: string): void =>
    inquiry.replace(call, call.startIndex, first!.startIndex, code);

  if (method === "GetValues" || method === "GetNames") {
    inquiry.rewrite(call, `${self}.${inquiry.api(method.slice(3))}`);
    if (method === "GetValues") inquiry.follow(call, named("[]", inquiry.own));
    return true;
  }
  if (!first) return false;
  if (method === "Parse" || (method === "TryParse" && !hasTypeof)) {
    start(`${self}.${inquiry.api(method)}(`);
    const result = valueOf(given.at(-1)!);
    if (method === "Parse") inquiry.follow(call, inquiry.own);
    else if (result.type === "declaration_expression")
      inquiry.followLocal(fieldOf(result, "name")!, inquiry.own);
    return true;
  }
  const type = inquiry.types.of(valueOf(first));
  if (method !== "IsDefined" || !type || type.isNullable) return false;
  const isNumber = type.name === inquiry.subject.underlying;
  if (!isNumber && !inquiry.isOwn(type)) return false;
  if (isNumber) inquiry.used.add("casts");
  const [open, close] = isPrimary(valueOf(first)) ? ["", ""] : ["(", ")"];
  start(isNumber ? `((${self})${open}` : open);
  inquiry.replace(
    call,
    first.endIndex,
    call.endIndex,
    `${close}${isNumber ? ")" : ""}.${inquiry.api("IsKnown")}`,
  );
  return true;
}
