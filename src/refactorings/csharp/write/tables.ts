/** A dictionary in the class: as each member's answer or, where code uses it whole, as it was written. */
import { braces } from "../../../generator/6-emit/csharp/layout.ts";
import type { Moved } from "../../../generator/6-emit/csharp/replacement.ts";
import { lines, type Code } from "../../../generator/base/model/code.ts";
import { print } from "../../../generator/base/model/print.ts";
import { childOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Table } from "../fold/find.ts";
import { isWithin } from "../program/syntax.ts";
import { commentsAbove, extentOf } from "../../editing/extents.ts";
import { asRemarks, commentsIn, type Tools } from "./contents.ts";

export function tableOf(
  { symbol, valueType, rows }: Table,
  { item, home, render, ask, api }: Tools,
): Moved[] {
  const { node, nameNode } = symbol;
  const { name, access, isSplit, references } = item;
  if (!isSplit) {
    const modifiers = {
      start: childOf(node, "modifier")!.startIndex,
      end: symbol.type!.startIndex,
    };
    const edits = [
      { ...modifiers, code: `${access} static readonly ` },
      { ...spanOf(nameNode), code: name },
    ];
    return [{ kind: "field", access, isStatic: true, code: render(extentOf(node), edits) }];
  }
  const type = print(render(spanOf(valueType))).text;
  const isComplete = rows.size === home.subject.members.length;
  const remarked = new Set<number>();
  const answers = new Map(
    [...rows].map(([member, row]) => {
      const all = commentsIn(node, extentOf(row.node));
      for (const { id } of all) remarked.add(id);
      return [
        member,
        [render(spanOf(row.value)), asRemarks(all.filter((each) => !isWithin(each, row.value)))],
      ];
    }),
  );
  const { field, parameter } = ask(
    name,
    isComplete ? type : `${type}?`,
    (member) => answers.get(member) ?? "null",
  );
  const has = isComplete ? api("IsKnown") : `${field} is not null`;
  const key = home.isClass ? "this" : "Value";
  const refusal = `throw new KeyNotFoundException($"The given key '{${key}}' was not present in the dictionary.")`;
  const comments = [
    ...commentsAbove(node),
    ...commentsIn(node, spanOf(node)).filter(({ id }) => !remarked.has(id)),
  ];
  const kinds = new Set(references.reads!.map(({ kind }) => kind));
  const declare = (kind: Moved["kind"], code: Code): Moved => ({
    kind,
    access,
    isStatic: false,
    code,
  });
  const parts = [
    (kinds.has("index") || kinds.size === 0) &&
      declare(
        "property",
        `${access} ${type} ${name}\n  => ${isComplete ? `${has} ? ${field} :` : `${field} ??`} ${refusal};`,
      ),
    kinds.has("ContainsKey") && declare("property", `${access} bool Has${name} => ${has};`),
    kinds.has("TryGetValue") &&
      declare(
        "method",
        braces(
          `${access} bool TryGet${name}(out ${type} ${parameter})`,
          `${parameter} = ${field}${isComplete ? "" : " ?? default!"};`,
          `return ${has};`,
        ),
      ),
  ].filter((each) => each !== false);
  const [first, ...others] = parts as [Moved, ...Moved[]];
  const code = lines(...comments.map((each) => render(spanOf(each))), first.code);
  return [{ ...first, code }, ...others];
}
