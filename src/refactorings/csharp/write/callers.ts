/** Leads the users of a helper or table to its new place, and takes out or forwards the old declaration. */
import type { Node } from "web-tree-sitter";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
  spanOf,
} from "../../../importers/syntax/nodes.ts";
import { lineStartAt } from "../../../text/lines.ts";
import type { Helper } from "../fold/find.ts";
import { homeNameAt, type Home, type Item } from "../fold/plan.ts";
import type { Read } from "../fold/references.ts";
import type { TypeSymbol } from "../program/program.ts";
import { isPrimary, isWithin, modifiersOf, valueOf } from "../program/syntax.ts";
import type { Types } from "../program/types.ts";
import { extentOf, removal } from "../../editing/extents.ts";
import type { Draft } from "./draft.ts";

export function leadCallers(item: Item, home: Home, draft: Draft, types: Types): void {
  const { foldable, references, stays, isSplit, name } = item;
  if (stays) return;
  const isStatic = foldable.kind === "table" ? !isSplit : foldable.isNullable;
  if (!isStatic)
    return references.reads!.forEach((read) => leadRead(read, item, home, draft, types));
  for (const each of references.names) {
    const owner = movedAround(each, home) ? "" : `${homeNameAt(home, each, types)}.`;
    draft.add(each, { ...spanOf(each), code: owner + name });
  }
}

function movedAround(node: Node, { items }: Home): Item | undefined {
  return items.find(({ foldable }) => isWithin(node, foldable.symbol.node));
}

function leadRead(
  { kind, whole, arguments: [first, second] }: Read,
  { name }: Item,
  home: Home,
  draft: Draft,
  types: Types,
): void {
  const key = valueOf(first!);
  const member = {
    call: `${name}(`,
    index: name,
    TryGetValue: `TryGet${name}(`,
    ContainsKey: `Has${name}`,
  }[kind];
  const end = member.endsWith("(") ? (second?.startIndex ?? whole.endIndex - 1) : whole.endIndex;
  const around = movedAround(whole, home)?.foldable;
  // A case becomes a lambda in a static initializer, where there is no instance.
  const isOwn =
    around?.kind === "helper" &&
    !around.isNullable &&
    !around.cases &&
    key.text === around.receiver.name.text;
  if (isOwn) return draft.add(whole, { start: whole.startIndex, end, code: member });
  const isTight = isPrimary(key) && !/^(default|0)$/.test(key.text);
  const [open, close] = !home.isClass
    ? [`${homeNameAt(home, whole, types)}.Of(`, ")"]
    : isTight
      ? ["", ""]
      : ["(", ")"];
  draft.add(whole, { start: whole.startIndex, end: key.startIndex, code: open });
  draft.add(whole, { start: key.endIndex, end, code: `${close}.${member}` });
}

/** Call this once all that moves has been rendered. */
export function takeOut(homes: readonly Home[], draft: Draft, types: Types): void {
  const gone = new Set<Node>();
  for (const home of homes) {
    for (const item of home.items) {
      const { foldable, name, stays } = item;
      const { node, nameNode } = foldable.symbol;
      if (!stays) gone.add(node);
      else if (foldable.kind === "helper") forward(foldable, item, home, draft, types);
      else
        draft.add(node, {
          ...spanOf(partAfter(nameNode.parent!, "=")!),
          code: `${homeNameAt(home, node, types)}.${name}`,
        });
    }
  }
  const items = homes.flatMap((home) => home.items);
  const hosts = new Set(items.map(({ foldable }) => foldable.symbol.owner));
  const emptied = [...hosts].filter((host) => canGo(host, gone, items, [...hosts], types));
  for (const node of [...gone, ...emptied.flatMap(({ parts }) => parts)])
    draft.add(node, removal(node, gone, draft.program.fileOf(node).text));
}

function canGo(
  host: TypeSymbol,
  gone: ReadonlySet<Node>,
  items: readonly Item[],
  hosts: readonly TypeSymbol[],
  { names }: Types,
): boolean {
  const { program } = names;
  const [part, other] = host.parts as [Node, Node?];
  const isEmpty = fieldOf(part, "body")!.namedChildren.every((each) =>
    [...gone].some(
      (node) =>
        node.tree === each.tree &&
        extentOf(node).start <= each.startIndex &&
        each.endIndex <= extentOf(node).end,
    ),
  );
  if (other || !isEmpty || !modifiersOf(part).includes("static") || program.unseenUseOf(host.name))
    return false;
  const led = items.filter(({ stays }) => !stays).flatMap(({ references }) => references.names);
  const isNamed = program
    .occurrences(host.name)
    .some((each) => !isWithin(each, part) && !led.some((name) => isWithin(each, name)));
  // A `using` of a namespace without types is an error.
  const hasNeighbours =
    !!host.outer || program.namespaces.get(host.namespace)!.some((each) => !hosts.includes(each));
  return !isNamed && hasNeighbours;
}

function forward(
  { symbol, receiver, parameters, body, isNullable }: Helper,
  { name }: Item,
  home: Home,
  draft: Draft,
  types: Types,
): void {
  const { node } = symbol;
  const passed = parameters.map((each) =>
    [
      ...modifiersOf(each.node ?? each.name).filter((word) => /^(ref|out|in)$/.test(word)),
      each.name.text,
    ].join(" "),
  );
  const generics = partsOf(childOf(node, "type_parameter_list")).map(
    (each) => fieldOf(each, "name")!.text,
  );
  const owner = homeNameAt(home, node, types);
  const self = receiver.name.text;
  const target = isNullable ? owner : home.isClass ? self : `${owner}.Of(${self})`;
  const call = `${target}.${name}${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${[...(isNullable ? [self] : []), ...passed].join(", ")})`;
  const start = body.previousNamedSibling!.endIndex;
  const { text } = draft.program.fileOf(node);
  const isLong = start - lineStartAt(text, start) + call.length > 115;
  draft.add(node, { start, end: node.endIndex, code: isLong ? `\n  => ${call};` : ` => ${call};` });
  const async = childrenOf(node, "modifier").find(({ text }) => text === "async");
  if (async)
    draft.add(node, { start: async.startIndex, end: async.nextSibling!.startIndex, code: "" });
}
