/** The names and types that the parts of a generated collection share. */
import ts from "typescript";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { freeName } from "../../base/model/naming.ts";
import { isOpenBase } from "./check.ts";
import { subclassesOf, type Collection, type Scope } from "./model.ts";

export interface Context {
  readonly collection: Collection;
  readonly scope: Scope;
  /** `this`, or the name of the class. */
  readonly self: string;
  /** `static `, or nothing. */
  readonly modifier: string;
  /** The type that has the fields of the lookups. */
  readonly base: string;
  /** The type that callers get. */
  readonly shown: string;
  /** What the indexes hold: a member, or a function that makes one. */
  readonly entry: string;
  /** An array of every entry. */
  readonly entries: string;
  /** Whether the accessors hold the entries. Otherwise `#members` does. */
  readonly isDirect: boolean;
  readonly values: string;
  /** Takes a name for a generated property, which gives way to members. */
  claim(wanted: string): string;
}

export function contextOf(collection: Collection, scope: Scope, reporter: Reporter): Context {
  const { name, tag, node, memberType, isFresh, isInjectable } = collection;
  // The members' classes are imported first, so that they keep their names.
  subclassesOf(collection).forEach((each) => scope.classOf(each));
  const taken = new Set([
    "constructor",
    "prototype",
    ...collection.members.map(({ name }) => name),
  ]);
  const claim = (wanted: string): string => {
    const renamed = freeName(wanted, (each) => taken.has(each));
    if (renamed !== wanted)
      reporter.report("name-taken", tag, { what: `${name}.${wanted}`, name: wanted, renamed });
    taken.add(renamed);
    return renamed;
  };
  const self = isInjectable ? "this" : name;
  const base = isOpenBase(collection)
    ? scope.free(`${name}Member`)
    : scope.typeOf(baseNameOf(node), tag);
  const entry = isFresh ? `() => ${base}` : base;
  const isDirect = !isFresh && !memberType;
  const values = claim("values");
  return {
    collection,
    scope,
    self,
    modifier: isInjectable ? "" : "static ",
    base,
    shown: memberType ? scope.typeOf(memberType.text, memberType) : base,
    entry,
    entries: isDirect
      ? `${self}.${values}`
      : `${scope.global("Object")}.values<${entry}>(${self}.#members)`,
    isDirect,
    values,
    claim,
  };
}

/** An alias that only repeats a name is seen through. */
function baseNameOf(node: Collection["node"]): string {
  const type = ts.isTypeAliasDeclaration(node) && node.type;
  const isBare = type && ts.isTypeReferenceNode(type) && !type.typeArguments;
  return isBare && ts.isIdentifier(type.typeName) ? type.typeName.text : node.name!.text;
}
