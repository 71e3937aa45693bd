/** The faults of a collection as a whole. */
import ts from "typescript";
import { isIdentifier, literal } from "../../base/model/literals.ts";
import { constantOf } from "./constants.ts";
import { subclassesOf, type Collection, type Subclass } from "./model.ts";
import { instanceTypeOf, targetOf, type Reading } from "./read-members.ts";

export function checkCollection(collection: Collection, reading: Reading): void {
  const { name, tag, members, base } = collection;
  const { around, reporter } = reading;
  if (members.length === 0 && !reporter.hasErrors)
    reporter.report("no-subclass", tag, { where: "The code", base: base.name?.text ?? "the base" });
  for (const subclass of subclassesOf(collection)) {
    const { place, label, needsArguments, node } = subclass;
    if (needsArguments && !collection.isInjectable)
      reporter.report("constructor-arguments", place, { subclass: label, collection: name });
    if (around?.loadsOutput(node.getSourceFile()))
      reporter.report("collection-cycle", place, { subclass: label, collection: name });
  }
  checkUnique(members, "name", (member) => member.name, reading);
  for (const { field } of collection.lookups.filter(({ isMany }) => !isMany))
    checkUnique(members, field, ({ node }) => constantOf(node, field, reading.checker), reading);
  checkMemberType(collection, reading);
}

function checkUnique(
  members: readonly Subclass[],
  field: string,
  valueOf: (member: Subclass) => ReturnType<typeof constantOf>,
  { reporter }: Reading,
): void {
  const owners = new Map<unknown, Subclass>();
  for (const member of members) {
    const key = valueOf(member);
    if (key === undefined) continue;
    const first = owners.get(key)?.label;
    if (first === undefined) {
      owners.set(key, member);
      continue;
    }
    const value = typeof key === "boolean" ? String(key) : literal(key);
    const facts = { first, second: member.label, field, value };
    reporter.report("duplicate-subclass", member.place, facts);
  }
}

function checkMemberType(collection: Collection, { checker, file, reporter }: Reading): void {
  const { memberType: tag, node } = collection;
  if (!tag) return;
  const refuse = (problem: string): void =>
    reporter.report("bad-tag", tag, { tag: tag.name, problem });
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
  const symbol = isIdentifier(tag.text) && checker.resolveName(tag.text, file, meaning, false);
  if (!symbol)
    return refuse(`takes the name of a type that this file has, and "${tag.text}" is none.`);
  const target = targetOf(symbol, checker);
  if (target.declarations?.some(needsTypeArguments))
    return refuse(`cannot take ${tag.text}, which is generic. Name a type alias of it instead.`);
  const type = checker.getDeclaredTypeOfSymbol(target);
  const owners = isOpenBase(collection)
    ? subclassesOf(collection).map(
        ({ node, label }) => [instanceTypeOf(node, checker), label] as const,
      )
    : [[checker.getTypeAtLocation(node), node.name!.text] as const];
  const misfit = owners.find(([own]) => !checker.isTypeAssignableTo(own, type));
  if (misfit) refuse(`names ${tag.text}, which ${misfit[1]} does not implement.`);
}

function needsTypeArguments(node: ts.Node): boolean {
  const { typeParameters } = node as ts.InterfaceDeclaration;
  return !!typeParameters?.some((each) => !each.default);
}

/** No one type of a generic base is sure to fit every member, so their union stands in for it. */
export function isOpenBase({ node }: Collection): boolean {
  return node.typeParameters !== undefined;
}
