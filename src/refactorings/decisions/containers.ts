/** Lists of members, and tables that are keyed by them. */
import type { Node } from "web-tree-sitter";
import { inOrder } from "../../decisions/model.ts";
import { ancestorsOf, unwrapped } from "../jvm/program/syntax.ts";
import { declaredName, offsetsOf, withParentheses } from "./expressions.ts";
import type { Constant, Found, Lookup, Meanings, Syntax } from "./model.ts";

export function containerAt(
  candidate: Node,
  syntax: Syntax,
  meanings: Meanings,
): Found | undefined {
  const container = syntax.containerAt(candidate);
  if (!container) return undefined;
  const { kind, node, items, rejectsNull = false } = container;
  const namings = items.map((each) => meanings.memberAt(unwrapped(each)));
  const subject = namings.find(Boolean)?.subject;
  if (!subject) return undefined;
  const members = inOrder(
    subject,
    namings.flatMap((each) => each?.member ?? []),
  );
  const place = { node, subject, members, isExhaustive: false };
  if (kind === "table") return { kind, ...place };

  const others = items.filter((_, index) => namings[index]?.subject !== subject);
  const { constant, calls } = usesOf(node, syntax);
  const mayBeMembers = others.every(({ text }) => /^(null$|\.\.|\*)/.test(text));
  // Nothing asks it, and it is a row of data or the start of a list that grows.
  if (calls.length === 0 && (members.length < 2 || !mayBeMembers)) return undefined;
  return { kind, ...place, constant, calls, hasOthers: others.length > 0, rejectsNull };
}

/** The declaration whose value an expression is. */
export function holderOf(value: Node): Node | undefined {
  const { parent, previousSibling } = withParentheses(value);
  return previousSibling?.type === "=" && declaredName(parent) ? parent! : undefined;
}

function usesOf(list: Node, syntax: Syntax): { constant: Constant | undefined; calls: Lookup[] } {
  const holder = holderOf(list);
  if (!holder)
    return { constant: undefined, calls: [syntax.lookupOf(withParentheses(list)) ?? []].flat() };
  const name = declaredName(holder)!;
  const declaration = [holder, ...ancestorsOf(holder)].find(
    ({ type }) => !type.startsWith("variable_"),
  )!;
  const body = declaration.parent!;
  const file = list.tree.rootNode;
  // Outside its own type, the name may be that of something else.
  const home = body.parent?.type === "companion_object" ? body.parent.parent! : body;
  const owners = ["this", declaredName(ancestorsOf(declaration).find(declaredName))?.text];
  const uses = offsetsOf(name.text, body.type === "block" ? body : file)
    .filter((offset) => offset !== name.startIndex)
    .map((offset) => {
      const word = file.descendantForIndex(offset, offset + name.text.length)!;
      if (word.type !== "identifier" || offset < home.startIndex || offset > home.endIndex)
        return undefined;
      if (body.type === "block" && offset < name.startIndex) return undefined;
      if (!word.previousSibling?.type.endsWith(".")) return syntax.lookupOf(word);
      const isOwn = body.type !== "block" && owners.includes(word.parent!.firstChild!.text);
      return isOwn ? syntax.lookupOf(word.parent!) : undefined;
    });
  const calls = uses.filter((each) => each !== undefined);
  return { constant: { name, declaration, isOnlyAsked: calls.length === uses.length }, calls };
}
