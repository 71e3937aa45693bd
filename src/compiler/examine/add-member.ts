import ts from "typescript";
import type { TextEdit } from "../../generator/base/model/result.ts";
import type { Failure, NewMember } from "./check.ts";
import { copyMember, stringOf } from "./copy-member.ts";
import { missingExport } from "./structure.ts";
import { descendants, exported, nameSpanOf, referencesIn, type Subject } from "./subject.ts";

/** The insertions with which a colleague would add a member, or why there is nowhere to add it. */
export function addMember(subject: Subject, member: NewMember): TextEdit[] | Failure {
  const declaration = exported(subject, member.to);
  if (!declaration) return missingExport(member.to);
  const owner = classOf(declaration);
  const siblings: readonly ts.NamedDeclaration[] =
    (ts.isEnumDeclaration(declaration) ? declaration : owner)?.members ?? [];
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

function classOf(declaration: ts.Declaration): ts.ClassLikeDeclaration | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return node && ts.isClassLike(node) ? node : undefined;
}

function insert(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

function nameOf({ name }: ts.NamedDeclaration): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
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
  const checker = subject.program.getTypeChecker();
  const classSymbol = checker.getTypeAtLocation(owner).symbol;
  const isInstance = (type: ts.Type): boolean => {
    if (type.symbol === classSymbol) return true;
    const declared = type.symbol && checker.getDeclaredTypeOfSymbol(type.symbol);
    const bases = declared?.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
    return bases.some(isInstance);
  };
  const members = owner.members
    .filter(ts.isPropertyDeclaration)
    .filter((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Static)
    .filter((each) => each.initializer && (nameOf(each) === member.like || holdsInstance(each)));
  function holdsInstance(property: ts.PropertyDeclaration): boolean {
    const isMade = ts.isNewExpression(property.initializer!);
    const isCalled = ts.isCallExpression(property.initializer!);
    return (isMade || isCalled) && isInstance(checker.getTypeAtLocation(property));
  }
  const model = members.find((each) => nameOf(each) === member.like);
  if (!model) return undefined;

  const isEveryName = (names: readonly (string | undefined)[]): boolean =>
    names.length === members.length && members.every((each) => names.includes(nameOf(each)));
  const quoted = JSON.stringify(member.name);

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
        .filter(ts.isPropertyAccessExpression)
        .flatMap((element) => referencesIn(subject, element));
      const isInClass = node.pos >= owner.pos && node.end <= owner.end;
      const isList = isInClass || !ts.findAncestor(node, ts.isFunctionLike);
      if (isList && members.every((each) => listed.includes(each) && node.pos >= each.end))
        return insert(end, `, ${owner.name?.text ?? member.to}.${member.name}`);
    }
    return undefined;
  }

  return [
    insert(members.at(-1)!.end, `;\n${copyMember(model, member)};`),
    ...descendants(subject.file).flatMap((node) => extend(node) ?? []),
  ];
}
