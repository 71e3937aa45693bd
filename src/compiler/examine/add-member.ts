import ts from "typescript";
import { applyEdits } from "../../generator/refactors/apply-edits.ts";
import type { TextEdit } from "../../generator/result.ts";
import type { Failure, Literal, NewMember } from "./check.ts";
import { missingExport } from "./structure.ts";
import { descendants, exported, nameSpanOf, referencesIn, spanOf } from "./subject.ts";
import type { Subject } from "./subject.ts";

/** The insertions with which a colleague would add a member, or why there is nowhere to add it. */
export function addMember(subject: Subject, member: NewMember): TextEdit[] | Failure {
  const declaration = exported(subject, member.to);
  if (!declaration) return missingExport(member.to);
  const owner = classOf(declaration);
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

  /** Whoever adds a member also adds it to the class's own list, and to the type of its names. */
  function extend(node: ts.Node): TextEdit | undefined {
    if (ts.isUnionTypeNode(node)) {
      const names = node.types.map((type) => ts.isLiteralTypeNode(type) && stringOf(type.literal));
      if (isEveryName(names.map((name) => name || undefined)))
        return insert(node.end, ` | ${quoted}`);
    } else if (ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node)) {
      const like = node.members.find((each) => nameOf(each) === member.like);
      if (like && isEveryName(node.members.map(nameOf)))
        return insert(like.getStart(), `${copy(like, member).replace(/[,;]$/, "")}; `);
    } else if (ts.isArrayLiteralExpression(node) && node.elements.length > 0) {
      const end = node.elements.at(-1)!.end;
      if (ts.isAsExpression(node.parent) && isEveryName(node.elements.map(stringOf)))
        return insert(end, `, ${quoted}`);
      const listed = referencesIn(subject, node);
      const isInside = node.pos >= owner.pos && node.end <= owner.end;
      if (isInside && members.every((each) => listed.includes(each) && node.pos >= each.end))
        return insert(end, `, ${owner.name?.text ?? member.to}.${member.name}`);
    }
    return undefined;
  }

  return [
    insert(members.at(-1)!.end, `;\n${copy(model, member)};`),
    ...descendants(subject.file).flatMap((node) => extend(node) ?? []),
  ];
}

function stringOf(node: ts.Node): string | undefined {
  return ts.isStringLiteralLike(node) ? node.text : undefined;
}

function literalOf(node: ts.Node): Literal | undefined {
  return ts.isNumericLiteral(node) ? Number(node.text) : stringOf(node);
}

function holds(node: ts.Node, literal: Literal): boolean {
  return descendants(node).some((each) => literalOf(each) === literal);
}

/** The text of a declaration, changed to be that of the new member. */
function copy(model: ts.NamedDeclaration, member: NewMember): string {
  const { like, name, replacing = [], without, bare } = member;
  const replacements = new Map<Literal | undefined, Literal>([[like, name], ...replacing]);
  const isLeftOut = (part: ts.Node): boolean =>
    bare
      ? !holds(part, like)
      : without !== undefined && !ts.isObjectLiteralExpression(part) && holds(part, without);

  function print(node: ts.Node): string {
    if (node === model.name) return name;
    const replacement = replacements.get(literalOf(node));
    if (replacement !== undefined) return JSON.stringify(replacement);
    if (bare && ts.isClassExpression(node))
      return `class ${node.heritageClauses?.[0]?.getText() ?? ""} {}`;

    const isCall = ts.isNewExpression(node) || ts.isCallExpression(node);
    const parts: ts.NodeArray<ts.Node> | undefined = isCall
      ? node.arguments
      : ts.isObjectLiteralExpression(node)
        ? node.properties
        : undefined;
    const edits: TextEdit[] = [];
    ts.forEachChild(node, (child) => {
      if (!parts?.includes(child)) edits.push({ ...spanOf(child), text: print(child) });
    });
    if (parts) {
      const kept = parts.filter((part) => !isLeftOut(part));
      edits.push({ start: parts.pos, end: parts.end, text: kept.map(print).join(", ") });
    }
    const origin = node.getStart();
    return applyEdits(
      node.getText(),
      edits.map(({ start, end, text }) => ({ start: start - origin, end: end - origin, text })),
    );
  }
  return print(model);
}
