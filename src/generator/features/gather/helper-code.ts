/** The helper: a switch that answers every member, and is false for anything else. */
import ts from "typescript";
import type { Member } from "../../../decisions/model.ts";
import type { Definition } from "../../2-read/definition.ts";
import { alternativesOf, isNullish } from "../../2-read/enum-types.ts";
import { wordsOf } from "../../base/model/field-name.ts";
import { block, copied, indented, lines, list, type Code } from "../../base/model/code.ts";
import { access, isIdentifier, literal } from "../../base/model/literals.ts";
import { freeName } from "../../base/model/naming.ts";
import { isExported, walk } from "../../base/syntax/nodes.ts";
import type { Subject } from "../decisions/model.ts";
import type { Gathering } from "./model.ts";

export function helperCode(gathering: Gathering, { project, types }: Definition): Code {
  const { subject, members, name, existing, home, isGuard, routes } = gathering;
  const style = styleOf(home);
  const self = typeNameOf(subject);
  const parameter = existing?.fn.parameters[0]!.name.getText() ?? parameterNameOf(subject);
  const { declared, isWider, isNullable } = parameterTypeOf(gathering, types.checker);
  const valueOf = ({ name, value }: Member): string =>
    subject.kind === "union" ? style.quoted(String(value)) : subject.name + access(name);
  const typeOf = (member: Member): string =>
    subject.kind === "object" ? `typeof ${valueOf(member)}` : valueOf(member);
  const cases = (all: readonly Member[], answer: boolean): Code =>
    all.length > 0 && [
      lines(...all.map((each) => copied(`case ${valueOf(each)}:`))),
      indented(`\nreturn ${answer}${style.end}`),
    ];

  const tested = isWider ? freeName("member", (each) => each === parameter) : parameter;
  const rest = isNullable ? "null | undefined" : "never";
  const outside = existing?.isInverted ?? false;
  const local = freeName("unknown", (each) => each === parameter);
  const hasSatisfies = project.dialectOf(home.fileName).version >= 500;
  // A statement that starts with `type` would be read as an alias.
  const check = hasSatisfies
    ? `${tested === "type" ? "(type)" : tested} satisfies ${rest}${style.end}`
    : `const ${local}: ${rest} = ${tested}${style.end}\nvoid ${local}${style.end}`;
  const fallback = lines(
    "// A new member does not compile until it has a case above.",
    check,
    `return ${outside}${style.end}`,
  );
  const body = lines(
    isWider && `const ${tested} = ${parameter} as ${self}${style.end}`,
    block(
      `switch (${tested})`,
      cases(members, !outside),
      cases(
        subject.members.filter((each) => !members.includes(each)),
        outside,
      ),
      hasSatisfies ? ["default:", indented(["\n", fallback])] : block("default:", fallback),
    ),
  );
  const isShared =
    routes.size > 0 || isExported(existing?.statement ?? subject.typeAlias ?? subject.declaration);
  const optional = existing?.fn.parameters[0]!.questionToken ? "?" : "";
  const result =
    isGuard && !outside ? `${parameter} is ${members.map(typeOf).join(" | ")}` : "boolean";
  const head = list("(", [copied(`${parameter}${optional}: ${declared}`)], `): ${result}`);
  const keyword = isShared && ts.isExternalModule(home) ? "export " : "";
  // A constant stays one, as the file has its functions.
  return existing && ts.isArrowFunction(existing.fn)
    ? [block([`${keyword}const ${name} = `, head, " =>"], body), style.end]
    : block([`${keyword}function ${name}`, head], body);
}

function typeNameOf({ name, kind, typeAlias }: Subject): string {
  return (
    typeAlias?.name.text ?? (kind === "object" ? `(typeof ${name})[keyof typeof ${name}]` : name)
  );
}

function parameterNameOf({ name }: Subject): string {
  const word = wordsOf(name).at(-1)!;
  return isFreeWord(word) && word !== name ? word : "value";
}

/** Whether a function or a variable can be called this. */
export function isFreeWord(word: string): boolean {
  const token = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, word).scan();
  const isReserved =
    token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
  return isIdentifier(word) && !isReserved && !/^(await|arguments|eval)$/.test(word);
}

/** The type of the members, and whatever else the copies test. */
function parameterTypeOf(
  { subject, copies, existing }: Gathering,
  checker: ts.TypeChecker,
): { declared: string; isWider: boolean; isNullable: boolean } {
  const { declaration, typeAlias } = subject;
  const values = new Set<unknown>(subject.members.map(({ value }) => value));
  const own = checker.getTypeAtLocation(
    ts.isVariableStatement(declaration) ? (typeAlias ?? declaration) : declaration,
  );
  const tested = [
    ...copies.flatMap(({ uses }) => uses.map((use) => use.tested)),
    ...(existing?.fn.parameters ?? []),
  ];
  const given = tested
    .map((node) => checker.getTypeAtLocation(node))
    .flatMap((type) => alternativesOf(checker.getBaseConstraintOfType(type) ?? type));
  const { Any, Never, Null, Undefined, Void, StringLike, NumberLike, EnumLike } = ts.TypeFlags;
  const isOwn = (type: ts.Type): boolean =>
    subject.kind === "enum" || type.flags & EnumLike
      ? checker.isTypeAssignableTo(type, own)
      : type.isLiteral() && values.has(type.value);
  const others = given.filter(
    (type) => !(type.flags & (Any | Never)) && !isNullish(type) && !isOwn(type),
  );
  const wider = new Set(
    others.map(({ flags }) =>
      flags & StringLike ? "string" : flags & NumberLike ? "number" : "unknown",
    ),
  );
  const has = (all: readonly ts.Type[], flags: ts.TypeFlags): boolean =>
    all.some((type) => type.flags & flags);
  const isOptional = !!existing?.fn.parameters[0]!.questionToken;
  const absent = [
    ...(has(given, Null) && !has(alternativesOf(own), Null) ? ["null"] : []),
    ...(has(given, Undefined | Void) && !has(alternativesOf(own), Undefined) && !isOptional
      ? ["undefined"]
      : []),
  ];
  const isCovered = [...values].every((value) => wider.has(typeof value as "string"));
  const declared = wider.has("unknown")
    ? "unknown"
    : [...(isCovered ? [] : [typeNameOf(subject)]), ...wider, ...absent].join(" | ");
  const ownIsNullable = alternativesOf(own).some(isNullish);
  return {
    declared,
    isWider: wider.size > 0,
    isNullable: absent.length > 0 || isOptional || ownIsNullable,
  };
}

export function styleOf(file: ts.SourceFile): { end: string; quoted(text: string): string } {
  const simple = file.statements.filter(
    (each) =>
      ts.isImportDeclaration(each) ||
      ts.isVariableStatement(each) ||
      ts.isTypeAliasDeclaration(each),
  );
  const end = simple.length === 0 || simple.some((each) => each.getText().endsWith(";")) ? ";" : "";
  let quote: string | undefined;
  walk(file, (node) => {
    if (ts.isStringLiteral(node)) quote ??= node.getText().charAt(0);
    return quote === undefined;
  });
  return {
    end,
    quoted: (text) =>
      quote === "'" && !/['"]/.test(text) ? literal(text).replaceAll('"', "'") : literal(text),
  };
}
