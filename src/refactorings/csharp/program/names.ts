/** What a name means where it stands. What the program does not declare is `undefined`. */
import type { Node } from "web-tree-sitter";
import { nameOf, pathOf } from "../../../importers/csharp/types.ts";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { dotted, type MemberSymbol, type Program, type TypeSymbol } from "./program.ts";
import { append } from "../../lists.ts";
import { sees } from "./projects.ts";
import { above, FUNCTIONS, isSame, lastName, parametersOf, TYPE_DECLARATIONS } from "./syntax.ts";

export interface LocalSymbol {
  readonly kind: "local";
  readonly name: string;
  readonly nameNode: Node;
  /** `var` and a lambda's bare parameter have none. */
  readonly type: Node | undefined;
  readonly scope: Node;
}

export type NamedSymbol = LocalSymbol | MemberSymbol | TypeSymbol;

/** The `using` directives and the namespace at a place. */
export interface Imports {
  readonly namespace: string;
  readonly usings: readonly string[];
  readonly statics: readonly string[];
  readonly aliases: ReadonlyMap<string, string>;
}

const LOCALS =
  `variable_declarator parameter implicit_parameter parameter_list foreach_statement declaration_pattern
  declaration_expression recursive_pattern var_pattern catch_declaration tuple_pattern local_function_statement
  type_parameter from_clause let_clause join_clause parenthesized_variable_designation`.split(
    /\s+/,
  );

const SCOPES = [
  ...FUNCTIONS,
  ...TYPE_DECLARATIONS,
  ..."block switch_body switch_expression_arm for_statement using_statement catch_clause query_expression compilation_unit".split(
    " ",
  ),
];

export class Names {
  readonly program: Program;
  readonly #locals = new Map<number, Map<string, LocalSymbol[]>>();
  readonly #imports = new Map<number, Imports>();
  readonly #bases = new Map<TypeSymbol, TypeSymbol[]>();

  constructor(program: Program) {
    this.program = program;
  }

  /** An identifier that has nothing before it, in an expression. */
  resolve(identifier: Node): NamedSymbol | undefined {
    const name = nameOf(identifier);
    const local = this.local(identifier);
    if (local) return local;
    const statics = this.importsAt(identifier).statics.flatMap(
      (each) => this.typeNamed(pathOf(each), identifier) ?? [],
    );
    for (const owner of [...this.typesAround(identifier), ...statics]) {
      const [member] = this.membersOf(owner, name);
      if (member) return member;
    }
    return this.typeNamed([name], identifier);
  }

  /** The local variable or parameter that an identifier names or declares. */
  local(identifier: Node): LocalSymbol | undefined {
    const { root } = this.program.fileOf(identifier);
    if (!this.#locals.has(root.id)) this.#locals.set(root.id, localsIn(root));
    const at = identifier.startIndex;
    return this.#locals
      .get(root.id)!
      .get(nameOf(identifier))
      ?.filter(({ scope }) => scope.startIndex <= at && at < scope.endIndex)
      .sort((a, b) => b.scope.startIndex - a.scope.startIndex || nearer(a, b, at))[0];
  }

  /** Innermost first. */
  typesAround(node: Node): TypeSymbol[] {
    const part = above(node, TYPE_DECLARATIONS);
    const all: TypeSymbol[] = [];
    for (let each = part && this.program.typeDeclaredBy(part); each; each = each.outer)
      all.push(each);
    return all;
  }

  /** Its own and those that it inherits from types of the program. */
  membersOf(owner: TypeSymbol, name: string): MemberSymbol[] {
    const named = this.program.membersNamed(name);
    if (named.length === 0) return [];
    return this.#lineage(owner).flatMap((each) => named.filter((member) => member.owner === each));
  }

  #lineage(owner: TypeSymbol): TypeSymbol[] {
    if (!this.#bases.has(owner)) {
      const all = [owner];
      this.#bases.set(owner, all);
      for (const base of owner.parts.flatMap((part) => partsOf(childOf(part, "base_list")))) {
        const found = this.typeNamed(pathOf((fieldOf(base, "type") ?? base).text), owner.parts[0]!);
        all.push(...(found ? this.#lineage(found) : []).filter((each) => !all.includes(each)));
      }
    }
    return this.#bases.get(owner)!;
  }

  typeNamed(path: readonly string[], at: Node): TypeSymbol | undefined {
    const { namespace, usings, statics, aliases } = this.importsAt(at);
    const alias = aliases.get(path[0]!);
    const wanted = alias ? [...pathOf(alias), ...path.slice(1)] : path;
    const { project } = this.program.fileOf(at);
    const candidates = this.program
      .typesNamed(wanted.at(-1)!)
      .filter(({ file }) => sees(project, file.project));
    if (candidates.length === 0) return undefined;
    const outward = namespace
      .split(".")
      .map((_, index, all) => dotted(...all.slice(0, index + 1)))
      .reverse();
    const prefixes = [
      ...this.typesAround(at)
        .flatMap((each) => this.#lineage(each))
        .map(({ fullName }) => fullName),
      ...outward,
      "",
      // A `using` inside a namespace may be relative to it.
      ...[...usings, ...project.usings, ...statics].flatMap((each) => [
        each,
        ...outward.map((outer) => dotted(outer, each)),
      ]),
    ];
    for (const prefix of prefixes) {
      const matches = candidates.filter(({ fullName }) => fullName === dotted(prefix, ...wanted));
      const found = matches.find(({ file }) => file.project === project) ?? matches[0];
      if (found) return found;
    }
    return undefined;
  }

  /** The type that a whole name stands for, if it is nothing but a dotted name. */
  typeAt(name: Node): TypeSymbol | undefined {
    const isPath = lastName(name) && /^[@\p{L}\p{N}_.:\s]+(<[^]*>)?$/u.test(name.text);
    return isPath ? this.typeNamed(pathOf(name.text), name) : undefined;
  }

  /** The shortest way to name a type at a place. */
  spell(type: TypeSymbol, at: Node): string {
    const path = type.fullName.split(".");
    const own = fieldOf(type.parts[0], "name")!.text;
    for (let start = path.length - 1; start > 0; start--)
      if (this.typeNamed(path.slice(start), at) === type)
        return dotted(...path.slice(start, -1), own);
    return dotted(...path.slice(0, -1), own);
  }

  importsAt(node: Node): Imports {
    const block = above(node, ["namespace_declaration"]);
    const holder = block ?? this.program.fileOf(node).root;
    if (!this.#imports.has(holder.id)) {
      const outer = block && this.importsAt(block);
      const body = block ? fieldOf(block, "body") : holder;
      const name = fieldOf(block ?? childOf(holder, "file_scoped_namespace_declaration"), "name");
      const own = childrenOf(body, "using_directive").map((each) => ({
        alias: fieldOf(each, "name")?.text,
        isStatic: !!childOf(each, "static"),
        target:
          partsOf(each)
            .at(-1)
            ?.text.replace(/^global::/, "") ?? "",
      }));
      const targets = (isStatic: boolean): string[] =>
        own.filter((each) => !each.alias && each.isStatic === isStatic).map(({ target }) => target);
      this.#imports.set(holder.id, {
        namespace: dotted(outer?.namespace ?? "", ...pathOf(name?.text ?? "")),
        usings: [...(outer?.usings ?? []), ...targets(false)],
        statics: [...(outer?.statics ?? []), ...targets(true)],
        aliases: new Map([
          ...(outer?.aliases ?? []),
          ...own.flatMap(({ alias, target }) => (alias ? [[alias, target] as const] : [])),
        ]),
      });
    }
    return this.#imports.get(holder.id)!;
  }
}

/** Of two declarations in one block, as in the patterns of two cases, the last before the use. */
function nearer(a: LocalSymbol, b: LocalSymbol, at: number): number {
  const distance = ({ nameNode: { startIndex } }: LocalSymbol): number =>
    startIndex <= at ? at - startIndex : 2 ** 40;
  return distance(a) - distance(b);
}

function localsIn(root: Node): Map<string, LocalSymbol[]> {
  const locals = new Map<string, LocalSymbol[]>();
  for (const node of root.descendantsOfType(LOCALS)) {
    const scope = node.type === "foreach_statement" ? node : above(node, SCOPES);
    if (!scope || isMember(node, scope)) continue;
    const written = fieldOf(node.type === "variable_declarator" ? node.parent : node, "type");
    const type = written?.type === "implicit_type" ? undefined : written;
    for (const nameNode of namesIn(node))
      append(locals, nameOf(nameNode), {
        kind: "local",
        name: nameOf(nameNode),
        nameNode,
        type,
        scope,
      } as const);
  }
  return locals;
}

function isMember(node: Node, scope: Node): boolean {
  if (node.type === "variable_declarator") return TYPE_DECLARATIONS.includes(scope.type);
  return (
    scope.type === "record_declaration" &&
    parametersOf(scope).some((each) => isSame(each.node, node))
  );
}

function namesIn(node: Node): Node[] {
  if (node.type === "implicit_parameter") return [node];
  if (/^(let|join)_clause$/.test(node.type)) return childrenOf(node, "identifier").slice(0, 1);
  return node
    .childrenForFieldName(node.type === "foreach_statement" ? "left" : "name")
    .filter(({ type }) => type === "identifier");
}
