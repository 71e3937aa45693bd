/** What is left where a helper stood: a call of the member, or nothing. */
import type { Node } from "web-tree-sitter";
import { fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { removal } from "../../editing/extents.ts";
import { isPublic } from "../fold/access.ts";
import { declarationsOf, type Helper } from "../fold/find.ts";
import { takesNull } from "../fold/obstacles.ts";
import type { Item } from "../fold/plan.ts";
import { qualifiedName, type CodeSymbol, type TypeSymbol } from "../program/program.ts";
import { holds } from "../program/syntax.ts";
import type { Draft } from "./draft.ts";
import { bodyOf } from "./members.ts";

/** `more` are other declarations that go. */
export function takeOut(items: readonly Item[], more: readonly Node[], draft: Draft): void {
  const { program, names } = draft.context;
  const gone = [...more];
  const symbols: CodeSymbol[] = [];
  for (const item of items) {
    const { foldable, forwards } = item;
    if (foldable.kind === "own") continue;
    if (forwards && foldable.kind !== "table") forward(item, foldable, draft);
    else {
      symbols.push(foldable.symbol);
      gone.push(...declarationsOf(foldable));
    }
  }
  const emptied = [...new Set(symbols.map(({ owner }) => owner))].filter(
    (each): each is TypeSymbol => !!each && canGo(each, gone, items, draft),
  );
  symbols.push(...emptied);
  const all = new Set([...gone, ...emptied.map(({ node }) => node)]);
  for (const node of all) draft.add(node, removal(node, all, program.fileOf(node).text));
  for (const path of symbols.map(qualifiedName))
    if (
      names
        .atPath(path)
        .every((each) =>
          symbols.some(({ node }) => node.tree === each.node.tree && node.equals(each.node)),
        )
    )
      draft.gone.add(path);
}

function forward({ name, isProperty }: Item, helper: Helper, draft: Draft): void {
  const { context } = draft;
  const { routine, parameter, cases } = helper;
  const rest = routine.parameters
    .filter((each) => each !== parameter)
    .map(({ nameNode, modifiers }, index, all) => {
      const isSpread = context.isKotlin && modifiers.includes("vararg");
      const isNamed =
        context.isKotlin && all.slice(0, index).some((each) => each.modifiers.includes("vararg"));
      return `${isNamed ? `${nameNode.text} = ` : ""}${isSpread ? "*" : ""}${nameNode.text}`;
    });
  const answer = takesNull(helper, context) ? cases?.whenNull : undefined;
  const constant = typeof answer?.value === "boolean" ? answer.value : undefined;
  const edits = context.dialect.forward(routine, {
    subject: parameter?.nameNode.text ?? "this",
    access: isProperty ? name : `${name}(${rest.join(", ")})`,
    whenNull: answer && { ...bodyOf(answer, [], draft), constant },
  });
  for (const edit of edits) draft.add(routine.node, edit);
}

/** A class that only held helpers goes with the last of them, unless anything still names it. */
function canGo(
  host: TypeSymbol,
  gone: readonly Node[],
  items: readonly Item[],
  { context }: Draft,
): boolean {
  const { program, syntax, modules } = context;
  const isIn = (nodes: readonly Node[], node: Node): boolean =>
    nodes.some((each) => each.tree === node.tree && holds(each, node));
  const isIdle = (node: Node): boolean =>
    node.type === "constructor_declaration" &&
    node.text.startsWith("private") &&
    partsOf(fieldOf(node, "body")).every(({ type }) => type === "throw_statement");
  const isEmpty = partsOf(host.body).every((each) => isIn(gone, each) || isIdle(each));
  const isHolder =
    /^(?:object|companion)$/.test(host.kind) ||
    (host.node.type === "class_declaration" && !context.isKotlin);
  if (!isEmpty || !isHolder || host.supertypes.length + host.annotations.length > 0) return false;
  const outer = host.kind === "companion" ? host.owner! : host;
  if (
    (isPublic(host, context) && modules.isPublished(host.file)) ||
    program.others.some(({ text }) => text.includes(outer.name))
  )
    return false;
  // A companion is named by its class, and may be extended.
  if (host.kind === "companion")
    return !program
      .textsWith(outer.name)
      .some(({ text }) => text.includes(`${outer.name}.${host.name}`));
  const led = items.flatMap(({ references }) => references.flatMap(({ use }) => use.target ?? []));
  return program
    .filesWith(host.name)
    .every(
      ({ root, imports, text }) =>
        !imports.some(({ name, path }) => !name && path === qualifiedName(host)) &&
        !new RegExp(`(?:@see|@link\\w*) ${host.name}\\b|\\[${host.name}\\b`).test(text) &&
        syntax
          .wordsIn(root)
          .every(
            ({ name, node }) =>
              name !== host.name ||
              isIn([host.node, ...led, ...imports.map((each) => each.node)], node),
          ),
    );
}
