import ts from "typescript";
import type { TextEdit } from "../../generator/base/model/result.ts";
import type { Failure, NewMember } from "./check.ts";
import { copyMember, stringOf } from "./copy-member.ts";
import { classOf, type ClassMember, makingOf, membersOf, staticsOf } from "./members.ts";
import { missingExport } from "./structure.ts";
import {
  contains,
  descendants,
  exported,
  nameOf,
  nameSpanOf,
  referencesIn,
  type Subject,
} from "./subject.ts";

/** The insertions with which a colleague would add a member, or why there is nowhere to add it. */
export function addMember(subject: Subject, member: NewMember): TextEdit[] | Failure {
  const declaration = exported(subject, member.to);
  if (!declaration) return missingExport(member.to);
  const owner = classOf(declaration);
  const siblings: readonly ts.NamedDeclaration[] = ts.isEnumDeclaration(declaration)
    ? declaration.members
    : ((owner && staticsOf(subject, owner)) ?? []);
  const namesake = siblings.find((each) => nameOf(each) === member.name);
  if (namesake) {
    const message = "The code has one already. Rename or remove it, so that this can be tried.";
    return { message, span: nameSpanOf(namesake) };
  }
  const edits = ts.isEnumDeclaration(declaration)
    ? addToEnum(declaration, member)
    : owner && addToClass(subject, owner, member);
  const message = `\`${member.to}\` declares no member \`${member.like}\` to model a new one on.`;
  return edits ?? { message, span: nameSpanOf(declaration) };
}

function insert(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

function addToEnum({ members }: ts.EnumDeclaration, member: NewMember): TextEdit[] | undefined {
  const model = members.find((each) => nameOf(each) === member.like);
  if (!model) return undefined;
  const isText = model.initializer && ts.isStringLiteralLike(model.initializer);
  const value = member.value ?? (isText ? member.name : undefined);
  const text = value === undefined ? member.name : `${member.name} = ${JSON.stringify(value)}`;
  const next = members.find((each) => member.before && nameOf(each) === member.before);
  return [next ? insert(next.getStart(), `${text}, `) : insert(members.at(-1)!.end, `, ${text}`)];
}

function addToClass(
  subject: Subject,
  owner: ts.ClassLikeDeclaration,
  member: NewMember,
): TextEdit[] | undefined {
  const members = membersOf(subject, owner);
  const model = members.find((each) => nameOf(each) === member.like);
  if (!model) return undefined;

  const isEveryName = (names: readonly (string | undefined)[]): boolean =>
    names.length === members.length && members.every((each) => names.includes(nameOf(each)));
  const quoted = JSON.stringify(member.name);
  const last = members.findLast(({ kind }) => kind === model.kind)!;

  /** Whoever adds a member also adds it to the list of members, and to the type of its names. */
  function extend(node: ts.Node): TextEdit | undefined {
    if (ts.isUnionTypeNode(node)) {
      const names = node.types.map((type) => ts.isLiteralTypeNode(type) && stringOf(type.literal));
      if (isEveryName(names.map((name) => name || undefined)))
        return insert(node.end, ` | ${quoted}`);
    } else if (ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node)) {
      const like = node.members.find((each) => nameOf(each) === member.like);
      if (like && isEveryName(node.members.map(nameOf)))
        return insert(like.getStart(), `${copyMember(like, member).replace(/[,;]$/, "")}; `);
    } else if (ts.isArrayLiteralExpression(node) && node.elements.length > 0) {
      const end = node.elements.at(-1)!.end;
      if (ts.isAsExpression(node.parent) && isEveryName(node.elements.map(stringOf)))
        return insert(end, `, ${quoted}`);
      const listed = node.elements
        .filter((element) => ts.isPropertyAccessExpression(element) || ts.isIdentifier(element))
        .flatMap((element) => referencesIn(subject, element));
      const isInFunction = ts.findAncestor(node, ts.isFunctionLike) !== undefined;
      const isList = isInFunction
        ? contains(owner, node.getStart())
        : node.getSourceFile() !== owner.getSourceFile() || node.getStart() >= last.end;
      if (isList && members.every((each) => listed.includes(each)))
        return insert(end, `, ${owner.name?.text ?? member.to}.${member.name}`);
    }
    return undefined;
  }

  const copy =
    (member.bare && withoutMaker(subject, owner, members, member)) || copyMember(model, member);
  const keywords = ts.isVariableDeclaration(model) ? "export const " : "";
  return [
    insert(last.end, `;\n${keywords}${copy};`),
    ...subject.files.flatMap(descendants).flatMap((node) => extend(node) ?? []),
  ];
}

/**
 * Where members differ in their factory or subclass, that choice is their answer. So a member that
 * gives none is made from the class itself.
 */
function withoutMaker(
  { program }: Subject,
  owner: ts.ClassLikeDeclaration,
  members: readonly ClassMember[],
  { to, name }: NewMember,
): string | undefined {
  const makings = members.map(({ initializer }) => makingOf(initializer)!);
  if (new Set(makings.map(({ expression }) => expression.getText())).size === 1) return undefined;
  const checker = program.getTypeChecker();
  const first = owner.members.find(ts.isConstructorDeclaration)?.parameters[0];
  const type = first && checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(first));
  const given = type === checker.getStringType() ? JSON.stringify(name) : "";
  const base = owner.name?.text ?? to;
  const isField = members.every(ts.isPropertyDeclaration);
  // A subclass may call a protected constructor, and must supply what is abstract.
  const made = `new (class extends ${base} { constructor() { super(${given}); } })()`;
  return `${isField ? "static readonly " : ""}${name}: ${base} = ${made}`;
}
