/** The files of a C# program, and its types and members by name. There is no compiler behind it. */
import type { Node, Parser } from "web-tree-sitter";
import { nameOf, pathOf } from "../../../importers/csharp/types.ts";
import { childOf, childrenOf, fieldOf, partsOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { NamedText } from "../../../text/joined-text.ts";
import { parse, type Parsed } from "./parse.ts";
import { projectsOf, type Project } from "./projects.ts";
import { modifiersOf, parametersOf, resultTypeOf, TYPE_DECLARATIONS } from "./syntax.ts";
import { append } from "../../lists.ts";

export interface SourceFile extends NamedText, Parsed {
  readonly project: Project;
}

export type Access = "public" | "internal" | "private";

/** A type with all its parts. */
export interface TypeSymbol {
  readonly kind: "type";
  readonly name: string;
  readonly namespace: string;
  readonly fullName: string;
  readonly outer: TypeSymbol | undefined;
  readonly file: SourceFile;
  readonly parts: Node[];
  readonly members: MemberSymbol[];
}

export interface MemberSymbol {
  readonly kind: "member";
  readonly name: string;
  readonly owner: TypeSymbol;
  readonly nameNode: Node;
  /** The whole declaration. */
  readonly node: Node;
  readonly type: Node | undefined;
  readonly isMethod: boolean;
}

export class Program {
  readonly files: SourceFile[] = [];
  /** Files that are no C#, such as templates. */
  readonly #unread: readonly NamedText[];
  /** The types of each namespace. */
  readonly namespaces: Map<string, TypeSymbol[]> = new Map();
  readonly #types = new Map<string, TypeSymbol[]>();
  readonly #members = new Map<string, MemberSymbol[]>();
  readonly #typeAt = new Map<number, TypeSymbol>();
  readonly #fileAt = new Map<Node["tree"], SourceFile>();
  readonly #filesWith = new Map<string, SourceFile[]>();
  readonly #occurrences = new Map<string, Node[]>();

  constructor(texts: readonly NamedText[], parser: Parser) {
    const projectOf = projectsOf(texts);
    const isCode = ({ name }: NamedText): boolean => /\.cs$|^[^.]*$/i.test(name);
    this.#unread = texts.filter(
      (each) => !isCode(each) && !/\.(csproj|props|targets)$/.test(each.name),
    );
    const enums = new Set(texts.flatMap(({ text }) => text.match(/(?<=\benum\s+)\w+/g) ?? []));
    for (const { name, text } of texts.filter(isCode)) {
      const file = { name, text, ...parse(text, enums, parser), project: projectOf(name) };
      const { root } = file;
      this.files.push(file);
      this.#fileAt.set(root.tree, file);
      for (const word of new Set(text.match(WORD))) append(this.#filesWith, word, file);
      this.#declareAll(root, "", undefined, file);
    }
  }

  /** Frees the trees, which the garbage collector cannot. */
  close(): void {
    for (const { root } of this.files) root.tree.delete();
  }

  fileOf(node: Node): SourceFile {
    return this.#fileAt.get(node.tree)!;
  }

  get types(): TypeSymbol[] {
    return [...this.#types.values()].flat();
  }

  typesNamed(name: string): readonly TypeSymbol[] {
    return this.#types.get(name) ?? [];
  }

  membersNamed(name: string): readonly MemberSymbol[] {
    return this.#members.get(name) ?? [];
  }

  typeDeclaredBy(node: Node): TypeSymbol | undefined {
    return this.#typeAt.get(node.id);
  }

  filesWith(word: string): readonly SourceFile[] {
    return this.#filesWith.get(word) ?? [];
  }

  /** Every identifier with this text. */
  occurrences(word: string): readonly Node[] {
    if (!this.#occurrences.has(word))
      this.#occurrences.set(
        word,
        this.filesWith(word).flatMap((file) => this.occurrencesIn(file.root, word)),
      );
    return this.#occurrences.get(word)!;
  }

  occurrencesIn(scope: Node, word: string): Node[] {
    const { text, root } = this.fileOf(scope);
    const found: Node[] = [];
    for (
      let at = text.indexOf(word, scope.startIndex);
      at >= 0 && at < scope.endIndex;
      at = text.indexOf(word, at + 1)
    ) {
      if (/\w/.test(text[at - 1] ?? "") || /\w/.test(text[at + word.length] ?? "")) continue;
      const node = root.namedDescendantForIndex(at, at + word.length);
      if (node?.type === "identifier" && nameOf(node) === word) found.push(node);
    }
    return found;
  }

  /** The name of a file that has a word in a template, under an `#if` or amid syntax that the grammar does not know. */
  unseenUseOf(word: string): string | undefined {
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])${word}(?![\\p{L}\\p{N}_])`, "u");
    const hides = ({ text, hidden, root }: SourceFile): boolean =>
      [...hidden, ...(root.hasError ? root.descendantsOfType("ERROR").map(spanOf) : [])].some(
        ({ start, end }) => pattern.test(text.slice(start, end)),
      );
    return (this.#unread.find(({ text }) => pattern.test(text)) ?? this.filesWith(word).find(hides))
      ?.name;
  }

  #declareAll(
    body: Node | undefined,
    namespace: string,
    outer: TypeSymbol | undefined,
    file: SourceFile,
  ): void {
    for (const node of partsOf(body)) {
      const { type } = node;
      const name = fieldOf(node, "name");
      if (type === "file_scoped_namespace_declaration")
        namespace = pathOf(name?.text ?? "").join(".");
      else if (type === "namespace_declaration")
        this.#declareAll(
          fieldOf(node, "body"),
          dotted(namespace, ...pathOf(name?.text ?? "")),
          outer,
          file,
        );
      else if (type === "using_directive" && /^global using (?!static\b)[^=]*$/.test(node.text))
        file.project.usings.add(partsOf(node)[0]!.text);
      else if (type === "ERROR") this.#declareAll(node, namespace, outer, file);
      else if (name && TYPE_DECLARATIONS.includes(type))
        this.#declareType(node, nameOf(name), namespace, outer, file);
      else if (outer) this.#declareMember(node, outer);
    }
  }

  #declareType(
    node: Node,
    name: string,
    namespace: string,
    outer: TypeSymbol | undefined,
    file: SourceFile,
  ): void {
    const fullName = dotted(outer?.fullName ?? namespace, name);
    const isPartial = modifiersOf(node).includes("partial");
    let symbol = this.typesNamed(name).find(
      (each) => isPartial && each.fullName === fullName && each.file.project === file.project,
    );
    if (!symbol) {
      symbol = { kind: "type", name, namespace, fullName, outer, file, parts: [], members: [] };
      append(this.#types, name, symbol);
      if (!outer) append(this.namespaces, namespace, symbol);
    }
    symbol.parts.push(node);
    this.#typeAt.set(node.id, symbol);
    if (node.type === "record_declaration")
      for (const each of parametersOf(node))
        this.#add(symbol, each.name, each.node ?? node, each.type);
    this.#declareAll(fieldOf(node, "body"), namespace, symbol, file);
  }

  #declareMember(node: Node, owner: TypeSymbol): void {
    const variables = childOf(node, "variable_declaration");
    for (const each of childrenOf(variables, "variable_declarator"))
      this.#add(owner, fieldOf(each, "name"), node, fieldOf(variables, "type"));
    if (/^(method|property|event|enum_member)_declaration$/.test(node.type))
      this.#add(owner, fieldOf(node, "name"), node, resultTypeOf(node));
  }

  #add(owner: TypeSymbol, nameNode: Node | undefined, node: Node, type: Node | undefined): void {
    if (!nameNode) return;
    const isMethod = node.type === "method_declaration";
    const member = {
      kind: "member",
      name: nameOf(nameNode),
      owner,
      nameNode,
      node,
      type,
      isMethod,
    } as const;
    owner.members.push(member);
    append(this.#members, member.name, member);
  }
}

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

export function dotted(...names: string[]): string {
  return names.filter(Boolean).join(".");
}

/** Its own accessibility. `protected` counts as private, since moved code inherits from nothing. */
export function accessOf(symbol: TypeSymbol | MemberSymbol): Access {
  const modifiers = (symbol.kind === "type" ? symbol.parts : [symbol.node]).flatMap(modifiersOf);
  const outer = symbol.kind === "type" ? symbol.outer : symbol.owner;
  if (modifiers.includes("public")) return "public";
  if (modifiers.includes("internal")) return "internal";
  if (modifiers.some((each) => /^(private|protected|file)$/.test(each))) return "private";
  if (!outer) return "internal";
  const isOpen =
    /^(enum|interface)/.test(outer.parts[0]!.type) ||
    (symbol.kind === "member" && symbol.node.type === "parameter");
  return isOpen ? "public" : "private";
}

/** The least accessibility of a symbol and the types around it. */
export function reachOf(symbol: TypeSymbol | MemberSymbol): Access {
  const outer = symbol.kind === "type" ? symbol.outer : symbol.owner;
  const all = [accessOf(symbol), outer ? reachOf(outer) : "public"];
  return (["private", "internal"] as const).find((each) => all.includes(each)) ?? "public";
}
