/**
 * The parts of a generated API that some code names. That code need not compile, and may be half
 * typed, so this goes by names. A part too many does no harm.
 */
import ts from "typescript";
import type { EnumModel, Naming } from "../base/model/model.ts";
import { builtInMembersOf, generatedStaticsOf } from "../base/model/naming.ts";

export interface Mentions {
  /** What is read from each name, as `parse` is from `Suit`. An import's own name stands for its alias. */
  readonly ofOwner: ReadonlyMap<string, ReadonlySet<string>>;
  /** What is read from anything. */
  readonly properties: ReadonlySet<string>;
  /** The names that stand as types, with `<` after those that have arguments. */
  readonly types: ReadonlySet<string>;
  /** The values that are passed on whole, so that anything may be read from them. */
  readonly passed: ReadonlySet<string>;
}

export function mentionsIn(text: string): Mentions {
  const file = ts.createSourceFile("uses.tsx", text, ts.ScriptTarget.Latest, true, kindOf(text));
  const ofOwner = new Map<string, Set<string>>();
  const [properties, types, passed] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const aliases = new Map<string, string>();
  const nameOf = (node: ts.Node | undefined): string => {
    if (node && ts.isIdentifier(node)) return aliases.get(node.text) ?? node.text;
    if (node && ts.isQualifiedName(node)) return node.right.text;
    return node && ts.isPropertyAccessExpression(node) ? node.name.text : "";
  };
  const read = (owner: ts.Node | undefined, name: string): void => {
    properties.add(name);
    ofOwner.set(nameOf(owner), (ofOwner.get(nameOf(owner)) ?? new Set<string>()).add(name));
  };
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    if (ts.isImportSpecifier(node) && node.propertyName)
      aliases.set(node.name.text, node.propertyName.text);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  for (const node of pending) {
    if (ts.isPropertyAccessExpression(node)) read(node.expression, node.name.text);
    if (ts.isQualifiedName(node)) read(node.left, node.right.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      read(node.expression, node.argumentExpression.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      read(node.parent.parent.initializer, (node.propertyName ?? node.name).getText());
    if (iterates(node)) properties.add("iterator");
    if (ts.isImportSpecifier(node)) types.add(nameOf(node.name));
    if (ts.isTypeReferenceNode(node)) {
      types.add(nameOf(node.typeName) + (node.typeArguments ? "<" : ""));
      if (ts.isQualifiedName(node.typeName)) types.add(`${nameOf(node.typeName.left)}<`);
    }
    if (isPassed(node)) passed.add(nameOf(node));
  }
  if (/\.from\(|new Set\b/.test(text)) properties.add("iterator");
  return { ofOwner, properties, types, passed };
}

function kindOf(text: string): ts.ScriptKind {
  return /<\/\w|\/>/.test(text) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
}

function iterates(node: ts.Node): boolean {
  if (ts.isYieldExpression(node)) return node.asteriskToken !== undefined;
  return ts.isForOfStatement(node) || ts.isSpreadElement(node) || ts.isArrayBindingPattern(node);
}

function isPassed(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  if (ts.isVariableDeclaration(parent))
    return parent.initializer === node && ts.isIdentifier(parent.name);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node;
  return ts.isShorthandPropertyAssignment(parent) || ts.isArrayLiteralExpression(parent);
}

/** What is named of one enum's class, or of its `…Info`. */
export function partsNamed(model: EnumModel, naming: Naming, mentions: Mentions): string[] {
  const { ofOwner, properties, types, passed } = mentions;
  const isRead = (name: string): boolean =>
    [model.name, naming.beside("Info")].some((owner) => {
      const read = ofOwner.get(owner);
      return passed.has(owner) || read?.has(owner === model.name ? naming.static(name) : name);
    });
  return [
    ...[...generatedStaticsOf(model), ...INFO_PARTS].filter(isRead),
    ...[...builtInMembersOf(model), "iterator", "isKnown"].filter((name) => properties.has(name)),
    ...["Name", "ParseOptions"].filter((suffix) => types.has(naming.beside(suffix))),
    ...(types.has(`${model.name}<`) ? ["memberTypes"] : []),
  ];
}

const INFO_PARTS = "names count nameOf isDefined has displayName description".split(" ");
