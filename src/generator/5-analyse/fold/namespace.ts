/** A namespace that merges with an enum moves into the class if all that it holds can. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { usesOwnThis } from "../../2-read/helpers.ts";
import { isAmbient } from "../../2-read/members.ts";
import { soleConstant } from "../../base/syntax/nodes.ts";
import type { NamespaceItem } from "../site/plan.ts";
import { timingOf, type TimingScope } from "./timing.ts";

export interface Dissolved {
  readonly items: readonly NamespaceItem[];
  readonly hoisted: readonly ts.Statement[];
}

export function dissolve(scope: TimingScope): Dissolved | undefined {
  const { subject, site } = scope;
  const items: NamespaceItem[] = [];
  const values: ts.Node[] = [];
  for (const namespace of subject.namespaces) {
    const { body } = namespace;
    const isBeside = namespace.parent === subject.declarations[0].parent;
    if (!body || !ts.isModuleBlock(body) || !isBeside || isAmbient(namespace)) return undefined;
    for (const statement of body.statements) {
      const constant = soleConstant(statement);
      const name =
        ts.isFunctionDeclaration(statement) && statement.body ? statement.name : constant?.name;
      const isOverloaded = name && (site.types.symbolAt(name)?.declarations?.length ?? 0) > 1;
      if (!name || isOverloaded || usesOwnThis(statement) || subject.byName.has(name.text))
        return undefined;
      items.push({ statement, name });
      if (constant) values.push(constant.initializer);
    }
  }
  const { timing, hoisted } = timingOf(values, { ...scope, afterMembers: true });
  return items.length > 0 && timing === "now" ? { items, hoisted } : undefined;
}

/** Whether a namespace holds more than types. */
export function hasValues({ body }: ts.ModuleDeclaration): boolean {
  const isType = (node: ts.Node): boolean =>
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  return !!body && !(ts.isModuleBlock(body) && body.statements.every(isType));
}

/** Whether its namespaces add nothing to the enum's object that `typeof` could take for a member. */
export function mergesOnlyFunctions({ namespaces }: SourceEnum): boolean {
  return namespaces.every(
    ({ body }) => body && ts.isModuleBlock(body) && body.statements.every(ts.isFunctionDeclaration),
  );
}
