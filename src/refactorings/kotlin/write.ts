/** How Kotlin writes what moves into an enum. */
import {
  block,
  copied,
  indented,
  isPresent,
  joined,
  lines,
  list,
  type Code,
} from "../../generator/base/model/code.ts";
import { childOf, childrenOf, spanOf } from "../../importers/syntax/nodes.ts";
import { indentAt } from "../../text/lines.ts";
import type { Edit } from "../editing/draft.ts";
import type { Body, Dialect, Field, Forwarding, Signature } from "../jvm/dialect.ts";
import type { RoutineSymbol, TypeSymbol } from "../jvm/program/program.ts";

const VISIBILITY = { public: "", near: "internal ", private: "private " } as const;
/** An override does not get these from what it overrides. */
const REPEATED = /^(?:Composable|ReadOnlyComposable|Suppress\w*|OptIn|Deprecated|RequiresApi)$/;
/** On a property, these belong to its getter. */
const OF_GETTER = /^(?:Composable|ReadOnlyComposable|Throws|ColorInt|\w+Res)$/;

function annotationsOf({ annotations, isProperty }: Signature, only: RegExp = /./): Code[] {
  return annotations
    .filter(({ name }) => only.test(name))
    .map(({ name, code }) =>
      isProperty && OF_GETTER.test(name) && name !== "Throws" ? `@get:${name}` : code,
    );
}

function headOf(signature: Signature, keywords: readonly string[], hasDefaults: boolean): Code {
  const { name, isProperty, typeParameters, parameters, type, clause } = signature;
  const written = parameters.map(({ code, fallback }) => [
    code,
    hasDefaults && isPresent(fallback) && [" = ", fallback],
  ]);
  return [
    keywords.map((each) => `${each} `),
    isProperty ? "val " : "fun ",
    isPresent(typeParameters) && [typeParameters, " "],
    name,
    !isProperty && list("(", written, ")"),
    isPresent(type) && [": ", type],
    isPresent(clause) && [" ", clause],
  ];
}

function keywordsOf({ modifiers }: Signature, kept: RegExp): string[] {
  return modifiers.filter((each) => kept.test(each));
}

function declared(signature: Signature, keywords: readonly string[], rest?: Code): Code {
  const head = [VISIBILITY[signature.visibility], headOf(signature, keywords, true), rest];
  return lines(signature.comments, ...annotationsOf(signature), head);
}

export function method(signature: Signature, body: Code): Code {
  const rest = signature.isProperty ? indented(["\nget() ", body]) : [" ", body];
  return declared(signature, keywordsOf(signature, /^(?:suspend|inline|operator|infix)$/), rest);
}

export function abstract(signature: Signature): Code {
  return declared(signature, [
    "abstract",
    ...keywordsOf(signature, /^(?:override|suspend|operator|infix)$/),
  ]);
}

export function override(signature: Signature, { value, statements }: Body): Code {
  const head = headOf(signature, ["override", ...keywordsOf(signature, /^suspend$/)], false);
  const opening = [head, signature.isProperty && " get()"];
  return lines(
    ...annotationsOf(signature, REPEATED),
    value ? [opening, " = ", value] : block(opening, statements),
  );
}

export const fields: Dialect["fields"] = (
  subject: TypeSymbol,
  added: readonly Field[],
  { indent },
) => {
  const { node, nameNode, file } = subject;
  const written = added.map((each) =>
    lines(each.comments, [
      annotationsOf(each).map((one) => [one, " "]),
      VISIBILITY[each.visibility],
      headOf(each, keywordsOf(each, /^override$/), false),
    ]),
  );
  const parameters = childOf(childOf(node, "primary_constructor"), "class_parameters");
  const old = childrenOf(parameters, "class_parameter");
  const last = old.at(-1);
  const outer = indentAt(file.text, node.startIndex);
  const hasComments = added.some(({ comments }) => isPresent(comments));
  if (last && last.startPosition.row > parameters!.startPosition.row) {
    const end = parameters!.lastChild!.previousSibling!.endIndex;
    const hasComma = last.nextSibling?.type === ",";
    const comma = { start: last.endIndex, end: last.endIndex, code: !hasComma && "," };
    const code = ["\n", joined(written, ",\n"), hasComma && ","];
    return {
      edits: [
        comma,
        { start: end, end, code, indent: indentAt(file.text, last.startIndex) || indent },
      ],
      first: undefined,
    };
  }
  const all = [...old.map(({ text }) => copied(text, true)), ...written];
  const isStacked = hasComments || all.length > 2;
  const code = isStacked
    ? ["(", indented(["\n", joined(all, ",\n"), ","]), "\n)"]
    : list("(", all, ")");
  const hasOwn = parameters && parameters.namedChildCount > old.length;
  const edit =
    hasOwn && last
      ? { start: last.endIndex, end: last.endIndex, code: written.map((each) => [", ", each]) }
      : {
          ...(parameters
            ? spanOf(parameters)
            : { start: nameNode.endIndex, end: nameNode.endIndex }),
          code,
        };
  return { edits: [{ ...edit, indent: outer }], first: undefined };
};

export function forward(routine: RoutineSymbol, { subject, access, whenNull }: Forwarding): Edit[] {
  const { body, receiver, node, name, type, isProperty } = routine;
  const call = `${subject}.${access}`;
  const isPlain = subject === "this" && !whenNull && routine.parameters.length === 0;
  let code: Code = ["= ", isPlain ? access : call];
  if (whenNull?.constant !== undefined) code = `= ${subject}?.${access} ?: ${whenNull.constant}`;
  else if (whenNull?.value) code = [`= if (${subject} == null) `, whenNull.value, ` else ${call}`];
  else if (whenNull)
    code = block("", [
      block(`if (${subject} == null)`, whenNull.statements),
      block(" else", `${type ? "return " : ""}${call}`),
    ]);
  const isShadowed =
    receiver && !whenNull && (isProperty ? access === name : access.startsWith(`${name}(`));
  const at = { start: node.startIndex, end: node.startIndex };
  const suppress =
    isShadowed && !routine.annotations.some(({ text }) => text.startsWith("@Suppress("));
  return [
    ...(suppress ? [{ ...at, code: '@Suppress("EXTENSION_SHADOWED_BY_MEMBER")\n' }] : []),
    { ...spanOf(body!.parent!), code },
  ];
}
