/** A member of a class is no constant, so patterns match its name. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { memberNamedBy } from "../enums.ts";
import { isMemberPattern } from "../program/parse.ts";
import { above, isField, qualifierOf } from "../program/syntax.ts";
import { brief, type Inquiry, type Value } from "./inquiry.ts";

/** The grammar reads `A | B` as one constant, and `(A, B)` as a tuple of expressions. */
export function isConstantPattern(node: Node): boolean {
  if (isMemberPattern(node)) return true;
  let each = node;
  for (;;) {
    const parent = each.parent!;
    if (
      parent.type === "constant_pattern" ||
      (parent.type === "is_expression" && isField(each, "right"))
    )
      return true;
    const isLeading =
      /^(binary|conditional)_expression$/.test(parent.type) &&
      parent.startIndex === node.startIndex;
    if (!isLeading && !/^(tuple_expression|argument|parenthesized_expression)$/.test(parent.type))
      return false;
    each = parent;
  }
}

const CHOOSERS = [
  "switch_statement",
  "switch_expression",
  "is_pattern_expression",
  "is_expression",
];

export function memberPattern(node: Node, inquiry: Inquiry): void {
  const chooser = above(node, CHOOSERS)!;
  const subject = partsOf(chooser)[0]!;
  const type = inquiry.types.of(subject);
  const canonical = `${qualifierOf(node)!.text}.${memberNamedBy(node, inquiry.subject, inquiry.names)!.identifier}`;
  const name = inquiry.api("Name");
  if (
    /^\s*[|&^+-](?![|&])/.test(
      inquiry.program.fileOf(node).text.slice(node.endIndex, node.endIndex + 80),
    )
  )
    return inquiry.doubt(node, `\`${brief(node.parent!)}\` needs a constant`);
  completeSwitch(chooser, inquiry);
  if (!inquiry.isOwn(type) || !isFlat(chooser, inquiry))
    return inquiry.rewrite(node, `${qualifierOf(node)!.text} { ${name}: nameof(${canonical}) }`);

  const between = /^\s+is(\s+not)?\s+$/.exec(
    chooser.text.slice(subject.endIndex - chooser.startIndex, node.startIndex - chooser.startIndex),
  );
  const outer = fieldOf(chooser.parent, "operator")?.type ?? "";
  if (between && chooser.endIndex === node.endIndex && !/^[=!]=$/.test(outer))
    return inquiry.replace(node, subject.endIndex, node.startIndex, between[1] ? " != " : " == ");
  inquiry.suffix(subject, `${type!.isNullable ? "?" : ""}.${name}`);
  inquiry.rewrite(node, `nameof(${canonical})`);
}

function patternsOf(chooser: Node): Node[] {
  if (chooser.type.startsWith("is_")) return partsOf(chooser).slice(1);
  const arms = [
    ...childrenOf(chooser, "switch_expression_arm"),
    ...childrenOf(fieldOf(chooser, "body"), "switch_section"),
  ];
  return arms.filter((each) => !childOf(each, "default")).map((each) => partsOf(each)[0]!);
}

/** Whether its patterns are nothing but members, so that it can choose by the name alone. */
function isFlat(chooser: Node, { subject, names }: Inquiry): boolean {
  const isMembers = (pattern: Node): boolean =>
    /^(or|and|negated|parenthesized|constant)_pattern$/.test(pattern.type)
      ? partsOf(pattern).every(isMembers)
      : pattern.type === "discard" || !!memberNamedBy(pattern, subject, names);
  return patternsOf(chooser).every(isMembers);
}

/** The compiler cannot see that names are complete, so the switch says what it did for any other. */
function completeSwitch(chooser: Node, inquiry: Inquiry): void {
  const last = childrenOf(chooser, "switch_expression_arm").at(-1);
  if (!last || patternsOf(chooser).some(({ text }) => /^(_|var \w+)$/.test(text))) return;
  const { text } = inquiry.program.fileOf(last);
  const gap = /\r?\n[ \t]*$/.exec(text.slice(chooser.startIndex, last.startIndex))?.[0] ?? " ";
  const arm = "_ => throw new System.Runtime.CompilerServices.SwitchExpressionException()";
  inquiry.replace(last, last.endIndex, last.endIndex, `,${gap.includes("\n") ? "\n" : " "}${arm}`);
}

/** A value is matched. Members in the patterns are found by their own mention. */
export function matched({ node, type, isCertain }: Value, inquiry: Inquiry): void {
  const parent = node.parent!;
  const check = (pattern: Node): void => {
    const written = fieldOf(pattern, "type");
    const name = fieldOf(pattern, "name");
    const isOpen = /^(\{\s*\}|var)\s*\w*$/.test(pattern.text);
    if (/^(or|and|negated|parenthesized)_pattern$/.test(pattern.type))
      return partsOf(pattern).forEach(check);
    if (isOpen && name)
      return inquiry.followLocal(
        name,
        { ...type, isNullable: type.isNullable && !!written },
        isCertain,
      );
    if (
      isOpen ||
      /^(_|null)\b/.test(pattern.text) ||
      (pattern.type === "declaration_pattern" && inquiry.holds(inquiry.types.written(written)))
    )
      return;
    const isMember = new RegExp(`^([\\w.]+\\.)?${inquiry.subject.name}\\.`).test(pattern.text);
    const isOther = !isCertain && /^(["']|true|false|\p{Lu})/u.test(pattern.text);
    if (!isMember && !isOther)
      inquiry.doubt(
        pattern,
        `the pattern \`${brief(pattern)}\` would not mean the same with a class`,
      );
  };
  (parent.type === "subpattern" ? partsOf(parent).slice(1) : patternsOf(parent)).forEach(check);
}
