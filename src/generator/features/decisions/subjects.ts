/** Finds the enums, `as const` objects and named unions that decisions can be about. */
import ts from "typescript";
import type { Member } from "../../../decisions/model.ts";
import { constObjectOf } from "../../base/syntax/const-object.ts";
import { isConst, propertyNameText, walk } from "../../base/syntax/nodes.ts";
import { spotOf } from "./describe.ts";
import type { Described, Subject } from "./model.ts";
import { literalsOf, partsOf, symbolAt } from "./values.ts";

/** A subject while its decisions are collected. */
export interface OpenSubject extends Subject {
  typeAlias: ts.TypeAliasDeclaration | undefined;
  readonly decisions: Described[];
}

export interface Naming {
  readonly subject: Subject;
  readonly member: Member;
}

export interface Subjects {
  readonly all: OpenSubject[];
  /** By the declaration of the enum, the constant or a type alias. */
  readonly declared: Map<ts.Node, Subject>;
  /** By the declaration of the member. */
  readonly members: Map<ts.Node, Naming>;
  /** The declarations that a union is made from, such as `LIST` in `(typeof LIST)[number]`. */
  readonly sources: Map<Subject, ReadonlySet<ts.Node>>;
}

export function findSubjects(nodes: readonly ts.Node[], checker: ts.TypeChecker): Subjects {
  const subjects: Subjects = {
    all: [],
    declared: new Map(),
    members: new Map(),
    sources: new Map(),
  };
  for (const node of nodes) {
    if (ts.isEnumDeclaration(node)) addEnum(node, subjects, checker);
    else if (ts.isVariableDeclaration(node)) addObject(node, subjects, checker);
  }
  for (const node of nodes) if (ts.isTypeAliasDeclaration(node)) addAlias(node, subjects, checker);
  return subjects;
}

function add(
  subjects: Subjects,
  head: Pick<Subject, "name" | "kind" | "declaration">,
  members: ReadonlyMap<ts.Node, Member>,
): Subject {
  const subject = {
    ...head,
    at: spotOf(head.declaration),
    typeAlias: undefined,
    members: [...members.values()],
    decisions: [],
  };
  subjects.all.push(subject);
  for (const [node, member] of members) subjects.members.set(node, { subject, member });
  return subject;
}

function addEnum(node: ts.EnumDeclaration, subjects: Subjects, checker: ts.TypeChecker): void {
  if (subjects.declared.has(node)) return;
  const parts = symbolAt(node.name, checker)?.declarations?.filter(ts.isEnumDeclaration) ?? [node];
  const members = new Map<ts.Node, Member>();
  for (const member of parts.flatMap((part) => part.members)) {
    const name = propertyNameText(member.name) ?? member.name.getText();
    members.set(member, { name, value: checker.getConstantValue(member) });
  }
  const subject = add(subjects, { name: node.name.text, kind: "enum", declaration: node }, members);
  for (const part of parts) subjects.declared.set(part, subject);
}

function addObject(
  node: ts.VariableDeclaration,
  subjects: Subjects,
  checker: ts.TypeChecker,
): void {
  const object = constObjectOf(node);
  const declaration = node.parent.parent;
  if (!object || object.properties.length < 2 || !isConst(node)) return;
  if (!ts.isIdentifier(node.name) || !ts.isVariableStatement(declaration)) return;
  const members = new Map<ts.Node, Member>();
  for (const property of object.properties) {
    if (!ts.isPropertyAssignment(property)) return;
    const name = propertyNameText(property.name);
    const type = checker.getTypeAtLocation(property.initializer);
    const values = type.flags & ts.TypeFlags.EnumLike ? undefined : literalsOf(type);
    if (name === undefined || values?.length !== 1) return;
    members.set(property, { name, value: values[0] });
  }
  const subject = add(subjects, { name: node.name.text, kind: "object", declaration }, members);
  subjects.declared.set(node, subject);
}

/** An alias is a union of its own, the type of an object's values, or neither. */
function addAlias(
  node: ts.TypeAliasDeclaration,
  subjects: Subjects,
  checker: ts.TypeChecker,
): void {
  if (node.typeParameters || !maySpellUnion(node.type)) return;
  const type = checker.getTypeAtLocation(node.name);
  const values = literalsOf(type);
  if (!values || values.length < 2) return;
  if (partsOf(type).some(({ flags }) => flags & ts.TypeFlags.EnumLike)) return;

  const { sources, words } = originOf(node, checker);
  const object = subjects.all.find(
    (each) =>
      each.kind === "object" &&
      [...sources].some((source) => subjects.declared.get(source) === each) &&
      values.every((value) => each.members.some((member) => member.value === value)),
  );
  if (object) {
    if (object.members.every(({ value }) => values.includes(value!))) object.typeAlias ??= node;
    subjects.declared.set(node, object);
    return;
  }
  if (values.some((value) => typeof value !== "string")) return;
  if (isCutFromAnother(node, values, sources, checker)) return;
  const rank = (value: string | number): number => words.get(String(value)) ?? words.size;
  const subject: OpenSubject = {
    at: spotOf(node),
    name: node.name.text,
    kind: "union",
    declaration: node,
    typeAlias: node,
    members: values
      .toSorted((a, b) => rank(a) - rank(b))
      .map((value) => ({ name: String(value), value })),
    decisions: [],
  };
  subjects.all.push(subject);
  subjects.declared.set(node, subject);
  subjects.sources.set(subject, sources);
}

/** Spares the checker the aliases of objects and functions. The keys of an interface are no enum. */
function maySpellUnion(node: ts.TypeNode): boolean {
  if (ts.isParenthesizedTypeNode(node)) return maySpellUnion(node.type);
  if (ts.isUnionTypeNode(node)) return node.types.every(maySpellUnion);
  if (ts.isTypeOperatorNode(node)) return ts.isTypeQueryNode(node.type);
  return (
    ts.isLiteralTypeNode(node) ||
    ts.isTypeReferenceNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isTemplateLiteralTypeNode(node) ||
    node.kind === ts.SyntaxKind.UndefinedKeyword
  );
}

/** `Exclude<Status, "new">` and `Status | null` are ways to speak of `Status`. */
function isCutFromAnother(
  node: ts.TypeAliasDeclaration,
  values: readonly (string | number)[],
  sources: ReadonlySet<ts.Node>,
  checker: ts.TypeChecker,
): boolean {
  return [...sources].some((source) => {
    if (source === node || !ts.isTypeAliasDeclaration(source)) return false;
    const others = new Set(literalsOf(checker.getTypeAtLocation(source.name)));
    return values.every((value) => others.has(value));
  });
}

/** The checker orders a union by when it first met each string, so the order comes from the text. */
function originOf(
  alias: ts.TypeAliasDeclaration,
  checker: ts.TypeChecker,
): { sources: Set<ts.Node>; words: Map<string, number> } {
  const sources = new Set<ts.Node>();
  const words = new Map<string, number>();
  const follow = (declaration: ts.Node): void => {
    if (sources.has(declaration)) return;
    if (declaration.getSourceFile().fileName.includes("/node_modules/")) return;
    sources.add(declaration);
    walk(declaration, (node) => {
      const isKey = ts.isIdentifier(node) && ts.isObjectLiteralElement(node.parent);
      if ((isKey || ts.isStringLiteralLike(node)) && !words.has(node.text))
        words.set(node.text, words.size);
      const name = ts.isSpreadElement(node) ? node.expression : typeNameIn(node);
      for (const each of (name && symbolAt(name, checker)?.declarations) ?? [])
        if (ts.isTypeAliasDeclaration(each) || ts.isVariableDeclaration(each)) follow(each);
    });
  };
  follow(alias);
  return { sources, words };
}

/** The name in `Name` or `typeof name`. */
export function typeNameIn(node: ts.Node): ts.EntityName | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  return ts.isTypeQueryNode(node) ? node.exprName : undefined;
}
