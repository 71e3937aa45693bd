/** Who may name a declaration, and how. */
import type { Node } from "web-tree-sitter";
import type { Context } from "../context.ts";
import { qualifiedName, type CodeSymbol, type TypeSymbol } from "../program/program.ts";
import { holds, type Import } from "../program/syntax.ts";

export type Wanted = Omit<Import, "node">;

/** A declaration and the types around it, nearest first. */
export function chainOf(symbol: CodeSymbol): CodeSymbol[] {
  return symbol.owner ? [symbol, ...chainOf(symbol.owner)] : [symbol];
}

/** Whether it needs no instance of the type that declares it. */
export function isStatic({ is, owner, modifiers }: CodeSymbol): boolean {
  if (!owner || is === "type" || is === "member") return true;
  return owner.kind === "object" || owner.kind === "companion" || modifiers.includes("static");
}

function visibilityOf({ is, modifiers, owner }: CodeSymbol, { isKotlin }: Context): string {
  const written = modifiers.find((each) => /^(?:public|protected|private|internal)$/.test(each));
  return (
    written ?? (isKotlin || is === "member" || owner?.kind === "interface" ? "public" : "package")
  );
}

export function isPublic(symbol: CodeSymbol, context: Context): boolean {
  return chainOf(symbol).every((each) =>
    /^(?:public|protected)$/.test(visibilityOf(each, context)),
  );
}

/** Whether code in an enum may name a declaration. */
export function isAccessible(symbol: CodeSymbol, from: TypeSymbol, context: Context): boolean {
  const { modules, isKotlin } = context;
  const isInside = (outer: CodeSymbol): boolean =>
    outer.file === from.file && holds(outer.node, from.node);
  const isOpen = (each: CodeSymbol): boolean => {
    const visibility = visibilityOf(each, context);
    if (visibility === "public") return true;
    if (visibility === "internal") return modules.areSame(each.file, from.file);
    if (!isKotlin && visibility !== "private")
      return each.file.packageName === from.file.packageName;
    if (!each.owner) return each.file === from.file;
    const home = each.owner.kind === "companion" ? each.owner.owner! : each.owner;
    return isInside(isKotlin ? home : chainOf(each).at(-1)!);
  };
  return modules.sees(from.file, symbol.file) && chainOf(symbol).every(isOpen);
}

/** How a type is written at a place, and the import that this takes. */
export function typeNameAt(
  type: TypeSymbol,
  at: Node,
  context: Context,
): { text: string; wanted: Wanted[] } {
  const { names, program } = context;
  const found = names.lookUp(type.name, at, "type");
  if (found.includes(type)) return { text: type.name, wanted: [] };
  if (type.owner) {
    const outer = typeNameAt(type.owner, at, context);
    return type.kind === "companion" ? outer : { ...outer, text: `${outer.text}.${type.name}` };
  }
  const path = qualifiedName(type);
  const isTaken =
    found.length > 0 || program.fileOf(at).imports.some(({ name }) => name === type.name);
  return isTaken
    ? { text: path, wanted: [] }
    : { text: type.name, wanted: [{ path, name: type.name, isStatic: false }] };
}
