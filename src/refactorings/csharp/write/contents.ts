/** What moves into a class: a question for each switch and table, each member's answer, and the declarations. */
import type { Node } from "web-tree-sitter";
import type { Moved, Question } from "../../../generator/6-emit/csharp/replacement.ts";
import { copied, type Code } from "../../../generator/base/model/code.ts";
import { lowerFirst } from "../../../generator/base/model/naming.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import type { Edit } from "../edits.ts";
import type { EnumMember } from "../enums.ts";
import type { Home, Item } from "../fold/plan.ts";
import type { TypeSymbol } from "../program/program.ts";
import type { Types } from "../program/types.ts";
import type { Draft } from "./draft.ts";
import { methodOf } from "./methods.ts";
import { tableOf } from "./tables.ts";

export interface Asked extends Question {
  answerOf(member: EnumMember): Code;
}

export interface Contents {
  readonly questions: readonly Asked[];
  readonly moved: readonly Moved[];
  readonly usings: readonly string[];
}

/** What one helper or table is written with. */
export interface Tools {
  readonly item: Item;
  readonly home: Home;
  readonly draft: Draft;
  readonly types: Types;
  /** The enums that become classes. */
  readonly classes: ReadonlySet<TypeSymbol>;
  /** A span of its code, as it is in the class. */
  render(span: Span, more?: readonly Edit[]): Code;
  /** Gives a question its names. */
  ask(name: string, type: string, answerOf: Asked["answerOf"]): Question;
  /** The name that a part of the class's API has. */
  api(name: string): string;
}

const RESERVED =
  `name value member members ordinal isKnown displayName description items values names base bool byte case
  char class const decimal default delegate double enum event fixed float in int interface internal is lock long namespace new
  null object operator out override params private public ref return short static string struct switch this true false
  uint ulong using virtual void`.split(/\s+/);

export function contentsOf(
  home: Home,
  shared: Pick<Tools, "draft" | "types" | "classes" | "api">,
): Contents {
  const questions: Asked[] = [];
  const usings = new Set<string>();
  const gone = new Set(
    home.items.filter(({ stays }) => !stays).map(({ foldable }) => foldable.symbol),
  );
  const ask: Tools["ask"] = (name, type, answerOf) => {
    const isFree = (each: string): boolean =>
      !RESERVED.includes(each) && questions.every(({ parameter }) => parameter !== each);
    const wanted = [name.replace(/^Get(?=\p{Lu})/u, ""), name].map(lowerFirst);
    let parameter = wanted.find(isFree) ?? `${wanted[0]}Answer`;
    for (let count = 2; !isFree(parameter); count++) parameter = `${wanted[0]}${count}`;
    questions.push({ type, parameter, field: `_${parameter}`, answerOf });
    return questions.at(-1)!;
  };
  const moved = home.items.flatMap((item) => {
    const { foldable, carriage } = item;
    for (const each of carriage.usings) usings.add(each);
    // The uses of what has moved along are led to it already.
    const edits = carriage.edits.filter(({ callee }) => !callee || !gone.has(callee));
    const render: Tools["render"] = (span, more = []) =>
      shared.draft.render(foldable.symbol.node, span, [...more, ...edits]);
    const tools = { ...shared, item, home, render, ask };
    return foldable.kind === "helper" ? methodOf(foldable, tools) : tableOf(foldable, tools);
  });
  if (questions.some(({ type }) => /^(Func|Action)\b/.test(type))) usings.add("System");
  if (home.items.some(({ isSplit }) => isSplit)) usings.add("System.Collections.Generic");
  return { questions, moved, usings: [...usings] };
}

/** Comments that lose their line, kept beside an answer. */
export function asRemarks(comments: readonly Node[]): Code {
  const text = comments.map((each) =>
    each.text
      .replace(/^\/[/*]+|\*\/$/g, "")
      .replaceAll("*/", "* /")
      .replace(/\s+/g, " ")
      .trim(),
  );
  return text.length > 0 && copied(` /* ${text.join(" ")} */`);
}

export function commentsIn(node: Node, ...spans: Span[]): Node[] {
  return node
    .descendantsOfType("comment")
    .filter((each) =>
      spans.some(({ start, end }) => start <= each.startIndex && each.endIndex <= end),
    );
}
