/** How Java writes what moves into an enum. */
import type { Node } from "web-tree-sitter";
import {
  block,
  indented,
  isPresent,
  joined,
  lines,
  paragraphs,
  type Code,
} from "../../generator/base/model/code.ts";
import { childOf, childrenOf, fieldOf, partsOf, spanOf } from "../../importers/syntax/nodes.ts";
import { indentAt, startsLine } from "../../text/lines.ts";
import type { Edit } from "../editing/draft.ts";
import { extentOf } from "../editing/extents.ts";
import type { Body, Dialect, Field, Forwarding, Signature, Style } from "../jvm/dialect.ts";
import type { RoutineSymbol, TypeSymbol } from "../jvm/program/program.ts";
import { annotationName } from "../jvm/program/syntax.ts";

const VISIBILITY = { public: "public ", near: "", private: "private " } as const;
/** An override does not get these from what it overrides. */
const REPEATED = /^(?:SuppressWarnings|Deprecated|Nullable|NotNull|NonNull|Nonnull|CheckForNull)$/;

function headOf(
  { visibility, typeParameters, type, name, parameters, clause }: Signature,
  keyword = "",
): Code {
  const written = joined(
    parameters.map(({ code }) => code),
    ", ",
  );
  return [
    VISIBILITY[visibility],
    keyword,
    isPresent(typeParameters) && [typeParameters, " "],
    type,
    ` ${name}(`,
    written,
    ")",
    isPresent(clause) && [" ", clause],
  ];
}

function declared({ comments, annotations }: Signature, code: Code): Code {
  return lines(comments, ...annotations.map((each) => each.code), code);
}

export function method(signature: Signature, body: Code, isBraceBelow: boolean): Code {
  return declared(signature, [headOf(signature), isBraceBelow ? "\n" : " ", body]);
}

export function abstract(signature: Signature): Code {
  return declared(signature, [headOf(signature, "abstract "), ";"]);
}

function statementsOf({ value, statements }: Body): Code {
  return value ? ["return ", value, ";"] : statements;
}

export function override(signature: Signature, body: Body, style: Style): Code {
  const repeated = signature.annotations
    .filter(({ name }) => REPEATED.test(name))
    .map(({ code }) => code);
  return lines("@Override", ...repeated, style.block(headOf(signature), statementsOf(body)));
}

export function accessor(field: Field, style: Style): Code {
  return declared(field, style.block(headOf(field), `return ${field.field};`));
}

function declarationsOf({ body }: TypeSymbol, type: string): Node[] {
  return childrenOf(childOf(body, "enum_body_declarations"), type);
}

/** Lombok then makes a parameter of each final field. */
function hasGeneratedConstructor({ annotations }: TypeSymbol): boolean {
  return annotations.some((each) => /^(?:All|Required)ArgsConstructor$/.test(annotationName(each)));
}

function parametersOf(maker: Node): Node[] {
  return partsOf(fieldOf(maker, "parameters"));
}

export function fixedArguments(subject: TypeSymbol): number | undefined {
  const index = declarationsOf(subject, "constructor_declaration")
    .flatMap(parametersOf)
    .findIndex(({ type }) => type === "spread_parameter");
  return index < 0 ? undefined : index;
}

/** Where constructors differ in length, each member keeps the one that it had. */
export function takesField(subject: TypeSymbol, name: string): boolean {
  const all = declarationsOf(subject, "constructor_declaration");
  if (all.length === 0)
    return !subject.annotations.some((each) => annotationName(each) === "NoArgsConstructor");
  const words = all.flatMap(({ text }) => text.split(/[^\w$]+/));
  const areDistinct =
    new Set(all.map((each) => parametersOf(each).length)).size === all.length &&
    fixedArguments(subject) === undefined;
  return (
    (all.length === 1 || areDistinct) &&
    !hasGeneratedConstructor(subject) &&
    !words.includes(name) &&
    !words.includes("return")
  );
}

export const fields: Dialect["fields"] = (subject, added, style) => {
  const { indent } = style;
  const declarations = lines(
    ...added.map(({ type, field }) => ["private final ", type, ` ${field};`]),
  );
  const parameters = joined(
    added.map(({ type, field }) => [type, ` ${field}`]),
    ", ",
  );
  const assignments = lines(...added.map(({ field }) => `this.${field} = ${field};`));
  const written = declarationsOf(subject, "constructor_declaration");
  const lastField = declarationsOf(subject, "field_declaration").findLast(
    (each) => !/\bstatic\b/.test(childOf(each, "modifiers")?.text ?? ""),
  );
  const made =
    written.length === 0 &&
    !hasGeneratedConstructor(subject) &&
    style.block([`${subject.name}(`, parameters, ")"], assignments);
  const at = (offset: number, code: Code): Edit => ({ start: offset, end: offset, code, indent });
  const extended = (list: Node, code: Code): Edit => {
    const last = partsOf(list).at(-1);
    if (last?.type === "spread_parameter") return at(last.startIndex, [code, ", "]);
    return at(last?.endIndex ?? list.startIndex + 1, [last && ", ", code]);
  };
  const edits = lastField
    ? [at(extentOf(lastField).end, ["\n", paragraphs(declarations, made)])]
    : [];
  for (const maker of written) {
    const body = fieldOf(maker, "body")!;
    const passed = fieldOf(childOf(body, "explicit_constructor_invocation"), "arguments");
    edits.push(extended(fieldOf(maker, "parameters")!, parameters));
    if (passed) {
      edits.push(extended(passed, added.map(({ field }) => field).join(", ")));
      continue;
    }
    const [first] = body.namedChildren;
    if (first && !startsLine(subject.file.text, first.startIndex))
      edits.push({
        start: body.startIndex + 1,
        end: first.startIndex,
        code: indented("\n"),
        indent,
      });
    const start = body.lastChild!.previousSibling!.endIndex;
    edits.push({
      start,
      end: body.endIndex - 1,
      code: [indented(["\n", assignments]), "\n"],
      indent,
    });
  }
  return { edits, first: !lastField && paragraphs(declarations, made) };
};

export function forward(
  { body, type, file, nameNode }: RoutineSymbol,
  { subject, access, whenNull }: Forwarding,
): Edit[] {
  const call = `${subject}.${access}`;
  let code: Code = `${type!.text === "void" ? "" : "return "}${call};`;
  if (whenNull?.constant !== undefined)
    code = `return ${subject} ${whenNull.constant ? "== null ||" : "!= null &&"} ${call};`;
  else if (whenNull) {
    const test = `if (${subject} == null)`;
    code =
      type!.text === "void"
        ? [block(test, whenNull.statements), block(" else", code)]
        : lines(block(test, statementsOf(whenNull)), code);
  }
  return [
    { ...spanOf(body!), code: block("", code), indent: indentAt(file.text, nameNode.startIndex) },
  ];
}
