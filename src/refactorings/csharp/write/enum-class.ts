/** The class that takes the place of an enum. */
import type { Node } from "web-tree-sitter";
import { emitReplacement } from "../../../generator/6-emit/csharp/emit-replacement.ts";
import { stringLiteral } from "../../../generator/6-emit/csharp/literals.ts";
import type {
  ReplacedMember,
  Replacement,
  ReplacementCode,
} from "../../../generator/6-emit/csharp/replacement.ts";
import { copied, joined, lines, type Code } from "../../../generator/base/model/code.ts";
import { childrenOf, fieldOf, isComment, spanOf } from "../../../importers/syntax/nodes.ts";
import { attributesOf, type EnumMember, type Subject } from "../enums.ts";
import type { Names } from "../program/names.ts";
import { attributeName, modifiersOf } from "../program/syntax.ts";
import { commentBehind, commentsAbove, extentOf } from "../../editing/extents.ts";
import { attributeText, GENERATOR_ATTRIBUTES, stringConverterOf } from "./attributes.ts";
import type { Asked, Contents } from "./contents.ts";
import { Draft } from "./draft.ts";

const NO_CONTENTS: Contents = { questions: [], moved: [], usings: [] };

/** The class before anything has moved into it. It tells what the parts of its API are called. */
export function bareClassOf(subject: Subject, names: Names, isLean: boolean): Replacement {
  return replacementOf(subject, NO_CONTENTS, names, isLean ? new Set() : undefined, []);
}

export function enumClassOf(
  subject: Subject,
  contents: Contents,
  names: Names,
  used: ReadonlySet<string> | undefined,
  included: readonly string[],
): ReplacementCode {
  return emitReplacement(
    replacementOf(subject, withStringValues(subject, contents), names, used, included),
  );
}

/** EnumClass.Generator gives each member a text, which is its name unless an attribute says otherwise. */
function withStringValues({ members }: Subject, contents: Contents): Contents {
  const textOf = ({ node }: EnumMember): string | undefined =>
    attributeText(node, "EnumMemberInfo", "StringValue");
  if (!members.some((each) => textOf(each) !== undefined)) return contents;
  const answerOf = (member: EnumMember): Code =>
    copied(stringLiteral(textOf(member) ?? member.name));
  const question: Asked = {
    type: "string",
    parameter: "stringValue",
    field: "_stringValue",
    answerOf,
  };
  const code =
    "/// <summary>Gets the text of the member.</summary>\npublic string StringValue => _stringValue ?? ToString();";
  return {
    ...contents,
    questions: [question, ...contents.questions],
    moved: [{ kind: "property", access: "public", isStatic: false, code }, ...contents.moved],
  };
}

function replacementOf(
  subject: Subject,
  { questions, moved }: Contents,
  names: Names,
  used: ReadonlySet<string> | undefined,
  included: readonly string[],
): Replacement {
  const { node, nameNode, entries, file, underlying, isFlags } = subject;
  const draft = new Draft(names.program);
  const copy = (each: Node): Code => draft.render(each, spanOf(each));
  const placed = new Set<number>();
  /** Its comments and attributes, and the comments amid its own tokens. */
  const before = (owner: Node): Code => {
    const inside = owner.children.flatMap((each) =>
      isComment(each) ? each : each.type.endsWith("_list") ? [] : each.descendantsOfType("comment"),
    );
    const comments = [...commentsAbove(owner), ...inside];
    for (const { id } of comments) placed.add(id);
    const lists = childrenOf(owner, "attribute_list").map((list) => {
      const all = childrenOf(list, "attribute");
      const kept = all.filter(
        (each) =>
          attributeName(each) !== "Flags" &&
          !stringConverterOf(each) &&
          !GENERATOR_ATTRIBUTES.test(attributeName(each)),
      );
      return kept.length === all.length
        ? copy(list)
        : kept.length > 0 && ["[", joined(kept.map(copy), ", "), "]"];
    });
    return lines(...comments.map(copy), ...lists);
  };
  const loose = fieldOf(node, "body")!.namedChildren.filter(isComment);
  const members = entries.map((entry, index): ReplacedMember => {
    const written = fieldOf(entry.node, "value");
    const behind = commentBehind(entry.node);
    const own = before(entry.node);
    const apart = loose.filter(
      ({ id, startIndex }) => !placed.has(id) && startIndex < entry.node.startIndex,
    );
    for (const { id } of [...apart, ...(behind ? [behind] : [])]) placed.add(id);
    const previous = entries[index - 1];
    const gap =
      previous && file.text.slice(extentOf(previous.node).end, extentOf(entry.node).start);
    return {
      identifier: entry.identifier,
      span: spanOf(entry.node),
      value: entry.value ?? BigInt(index),
      spelling:
        written?.descendantsOfType(["identifier", "comment"]).length === 0 &&
        !written.text.includes("\n")
          ? written.text
          : undefined,
      before: lines(...apart.map(copy), own),
      after: behind && copy(behind),
      isSetOff: /\n\s*\n/.test(gap ?? ""),
      jsonName: attributeText(entry.node, "JsonStringEnumMemberName"),
      enumMember: attributeText(entry.node, "EnumMember", "Value"),
      display:
        attributeText(entry.node, "Display", "Name") ?? attributeText(entry.node, "DisplayName"),
      description:
        attributeText(entry.node, "Description") ??
        attributeText(entry.node, "Display", "Description"),
      answers: entry.sameAs ? [] : questions.map(({ answerOf }) => answerOf(entry)),
    };
  });
  const hasOtherJson = names.importsAt(node).usings.some((each) => each.startsWith("Newtonsoft"));
  return {
    ...{ underlying, isFlags, members, questions, moved, used },
    identifier: nameNode.text,
    span: spanOf(nameNode),
    before: before(node),
    modifiers: modifiersOf(node).join(" "),
    stringConverter: attributesOf(node).map(stringConverterOf).find(Boolean),
    closing: lines(...loose.filter(({ id }) => !placed.has(id)).map(copy)),
    included: new Set(included),
    isHidden: (name) =>
      !!names.typeNamed([name], node) ||
      names.importsAt(node).aliases.has(name) ||
      (hasOtherJson && name.startsWith("Json")),
  };
}
