/** What a helper or table needs in order to mean the same in another class, or why it cannot. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import { spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import {
  accessOf,
  type MemberSymbol,
  type SourceFile,
  type TypeSymbol,
} from "../program/program.ts";
import { sees } from "../program/projects.ts";
import {
  callOf,
  isField,
  isInitialized,
  isSame,
  modifiersOf,
  qualifierOf,
  wholeName,
} from "../program/syntax.ts";
import { isExtension, type Types } from "../program/types.ts";
import type { Foldable } from "./find.ts";
import { COMMON_METHODS, frameworkNamespaceOf } from "./framework-names.ts";

/** Where a class stands. */
export interface Place {
  /** It has the scope of this declaration. */
  readonly beside: TypeSymbol;
  /** The names that the class has itself, which would hide others. */
  readonly taken: ReadonlySet<string>;
}

export interface Carriage {
  /** Each is what follows `using`. */
  readonly usings: ReadonlySet<string>;
  /** Names that need their type before them there. */
  readonly edits: readonly (Edit & { readonly callee?: MemberSymbol })[];
  /** What it uses that is out of reach there, unless that moves too. */
  readonly needs: ReadonlySet<MemberSymbol>;
}

/** A string is the reason why it cannot move. */
export function carriageOf(
  { symbol, kind }: Foldable,
  { beside, taken }: Place,
  types: Types,
): Carriage | string {
  const { names } = types;
  const { program } = names;
  const source = program.fileOf(symbol.node);
  const { project } = beside.file;
  const imports = names.importsAt(symbol.node);
  const usings = new Set<string>();
  const edits: Carriage["edits"][number][] = [];
  const needs = new Set<MemberSymbol>();
  const around = new Set<TypeSymbol>();
  for (let each = beside.outer; each; each = each.outer) around.add(each);

  const isInReach = (used: TypeSymbol | MemberSymbol): boolean => {
    const outer = used.kind === "type" ? used.outer : used.owner;
    const { file } = used.kind === "type" ? used : used.owner;
    const access = accessOf(used);
    const isOpen =
      access === "public" ||
      (access === "internal" ? file.project === project : !!outer && around.has(outer));
    return isOpen && sees(project, file.project) && (!outer || isInReach(outer));
  };
  /** How the class names a type, with the `using` that this takes. */
  const spelled = (type: TypeSymbol): string => {
    if (type.outer && !around.has(type.outer)) return `${spelled(type.outer)}.${type.name}`;
    const there = names.typeNamed([type.name], beside.parts[0]!);
    if (there && there !== type) return type.fullName;
    if (!type.outer && type.namespace) usings.add(type.namespace);
    return type.name;
  };
  const qualify = (node: Node, text: string, callee?: MemberSymbol): void => {
    if (text !== nameOf(node))
      edits.push({ ...spanOf(node), code: text, ...(callee && { callee }) });
  };
  /** A name from a library. Which `using` brings it is not known, unless it is the framework's. */
  const borrow = (name: string): string | undefined => {
    const namespace = frameworkNamespaceOf(name);
    const alias = imports.aliases.get(name);
    const isImported =
      namespace &&
      (imports.usings.includes(namespace) ||
        source.project.usings.has(namespace) ||
        source.project.isNullable === undefined);
    if (!alias && isImported) return void usings.add(namespace);
    if (source.project !== project)
      return `it uses \`${name}\`, which the project of ${beside.name} may not have`;
    const libraries = imports.usings.filter((each) => !isOwnNamespace(each, source, types));
    const all = alias
      ? [`${name} = ${alias}`]
      : [...libraries, ...imports.statics.map((each) => `static ${each}`)];
    for (const each of all) usings.add(each);
    return undefined;
  };

  const check = (node: Node): string | undefined => {
    const name = nameOf(node);
    const whole = wholeName(node);
    if (isSame(node, symbol.nameNode) || isLabel(node) || name === "nameof" || name === "_")
      return undefined;
    if (qualifierOf(whole)) {
      const meant = types.meanings(node);
      const candidates = meant ?? program.membersNamed(name);
      const members = candidates.filter((each) => each.kind === "member");
      const hidden = members.filter(
        (each) => !isInReach(each) && (meant || each.owner === symbol.owner),
      );
      for (const each of hidden) needs.add(each);
      if (!callOf(whole) || meant?.length || names.typeAt(qualifierOf(whole)!)) return undefined;
      const extensions = members
        .filter(isExtension)
        .filter(({ owner }) => sees(source.project, owner.file.project));
      const visible = extensions.filter(
        ({ owner }) => names.typeNamed([owner.name], node) === owner,
      );
      for (const each of visible)
        if (isInReach(each)) spelled(each.owner);
        else needs.add(each);
      if (frameworkNamespaceOf(name))
        return imports.usings.includes(frameworkNamespaceOf(name)!) ? borrow(name) : undefined;
      return COMMON_METHODS.test(name) || members.length > 0 ? undefined : borrow(name);
    }
    if (imports.aliases.has(name) && !names.local(node)) return borrow(name);
    const isType =
      isField(whole, "type") ||
      isField(whole, "returns") ||
      /_type$|^type_argument_list$/.test(whole.parent!.type);
    const meant =
      isType && !names.local(node) ? names.typeNamed([name], node) : names.resolve(node);
    if (meant?.kind === "local") return undefined;
    if (meant?.kind === "member") {
      const isConstant =
        meant.node.type === "enum_member_declaration" || modifiersOf(meant.node).includes("const");
      if (kind === "table" && !isConstant && !meant.isMethod)
        return `its values read \`${name}\`, which is set at another time`;
      if (meant.owner.parts[0]!.childForFieldName("type_parameters"))
        return `it uses \`${name}\` of a generic class`;
      if (!isInReach(meant)) needs.add(meant);
      if (!around.has(meant.owner) || taken.has(name))
        qualify(
          node,
          `${isInReach(meant) ? spelled(meant.owner) : meant.owner.name}.${node.text}`,
          meant,
        );
      return undefined;
    }
    if (taken.has(name) && !isType) return `\`${name}\` would mean something else in the class`;
    if (!meant) return isNamespaceStart(name, types) ? undefined : borrow(name);
    if (!isInReach(meant))
      return `it uses \`${name}\`, which cannot be reached from ${beside.name}`;
    return void qualify(node, spelled(meant));
  };
  for (const node of symbol.node.descendantsOfType("identifier")) {
    const reason = check(node);
    if (reason) return reason;
  }
  return { usings, edits, needs };
}

/** Whether an identifier names an argument or a part of something else, and is not looked up in scope. */
function isLabel(node: Node): boolean {
  const parent = node.parent!;
  if (/^(argument|attribute_argument|tuple_element)$/.test(parent.type))
    return isField(node, "name");
  if (
    /^(subpattern|with_initializer|labeled_statement|anonymous_object_creation_expression)$/.test(
      parent.type,
    )
  )
    return /^[:=]$/.test(node.nextSibling?.type ?? "");
  return isInitialized(node);
}

function isOwnNamespace(namespace: string, { project }: SourceFile, { names }: Types): boolean {
  return (
    !namespace.startsWith("System") &&
    names.program.namespaces.get(namespace)?.some((each) => sees(project, each.file.project)) ===
      true
  );
}

function isNamespaceStart(name: string, { names }: Types): boolean {
  return (
    name === "System" ||
    [...names.program.namespaces.keys()].some((each) => each.split(".")[0] === name)
  );
}
