/** The files of one language and what they declare. A file is parsed when it is first looked into. */
import type { Node, Parser, Tree } from "web-tree-sitter";
import { languageOfFile } from "../../../importers/languages.ts";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import type { NamedText } from "../../../text/joined-text.ts";
import { append } from "../../lists.ts";
import {
  holds,
  type Declared,
  type Import,
  type Routine,
  type Syntax,
  type TypeSyntax,
  type Variable,
} from "./syntax.ts";

export interface SourceFile extends NamedText {
  readonly root: Node;
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Outer ones first. */
  readonly types: readonly TypeSymbol[];
  /** Its top-level types, functions and properties. */
  readonly symbols: readonly CodeSymbol[];
  readonly routines: readonly RoutineSymbol[];
  readonly variables: readonly VariableSymbol[];
}

interface Placed {
  readonly file: SourceFile;
  /** The nearest type around it. */
  readonly owner: TypeSymbol | undefined;
  /** Declared within a function, so that no other file can name it. */
  readonly isLocal: boolean;
}

export interface TypeSymbol extends TypeSyntax, Placed {
  readonly is: "type";
  /** An enum's members, in their order. */
  readonly members: readonly Member[];
  /** All that it declares, members too. */
  readonly symbols: readonly CodeSymbol[];
}

export interface Member extends Declared, Placed {
  readonly is: "member";
  readonly owner: TypeSymbol;
}

export type RoutineSymbol = Routine & Placed & { readonly is: "routine" };
export type VariableSymbol = Variable & Placed & { readonly is: "variable" };
export type CodeSymbol = TypeSymbol | Member | RoutineSymbol | VariableSymbol;

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const CONTAINER =
  /^(?:source_file|program|class_parameters|formal_parameters|enum_body_declarations|(?:class|enum_class|enum|interface|annotation_type)_body)$/;

export class Program {
  readonly syntax: Syntax;
  /** The files of other kinds, which are only searched for names. */
  readonly others: readonly NamedText[];
  readonly #parser: Parser;
  readonly #texts: readonly NamedText[];
  readonly #byWord = new Map<string, NamedText[]>();
  readonly #parsed = new Map<NamedText, SourceFile>();
  readonly #byTree = new Map<Tree, SourceFile>();
  readonly #named = new Map<string, CodeSymbol[]>();

  /** A file without an extension is taken to be of the language. Call `close` when done. */
  constructor(files: readonly NamedText[], syntax: Syntax, parser: Parser) {
    this.syntax = syntax;
    this.#parser = parser;
    const isOwn = ({ name }: NamedText): boolean =>
      !name.endsWith(".gradle.kts") &&
      (languageOfFile(name) === syntax.language || !/\.\w+$/.test(name));
    this.#texts = files.filter(isOwn);
    this.others = files.filter((each) => !isOwn(each));
    for (const each of this.#texts)
      for (const word of new Set(each.text.match(WORD))) append(this.#byWord, word, each);
  }

  close(): void {
    for (const tree of this.#byTree.keys()) tree.delete();
  }

  get files(): SourceFile[] {
    return this.#texts.map((each) => this.#read(each));
  }

  get enums(): TypeSymbol[] {
    return this.filesWith("enum").flatMap(({ types }) =>
      types.filter(({ kind }) => kind === "enum"),
    );
  }

  /** The files in which a word stands, if only in a comment. None is parsed for this. */
  textsWith(word: string): readonly NamedText[] {
    return this.#byWord.get(word.match(WORD)?.[0] ?? "") ?? [];
  }

  filesWith(word: string, isWanted: (text: NamedText) => boolean = () => true): SourceFile[] {
    return this.textsWith(word)
      .filter(isWanted)
      .map((each) => this.#read(each));
  }

  hasPackage(name: string): boolean {
    const header = new RegExp(`^package ${name.replace(/\W/g, ".")}(?![\\w.])`, "m");
    return this.textsWith(name.split(".").at(-1)!).some(({ text }) => header.test(text));
  }

  fileOf(node: Node): SourceFile {
    return this.#byTree.get(node.tree)!;
  }

  /** The top-level declarations of a name, in every package. */
  topLevel(name: string): CodeSymbol[] {
    let found = this.#named.get(name);
    if (!found) {
      const escaped = name.replace(/[^\p{L}\p{N}_]/gu, ".");
      const head = new RegExp(
        `\\b(?:class|interface|enum|record|object|fun|val|var)\\s(?:[^\\n(={]*[\\s.\`])?${escaped}(?![\\w$])`,
        "u",
      );
      found = this.textsWith(name)
        .filter(
          (each) =>
            this.#parsed.has(each) || (head.test(each.text) && head.test(codeOnly(each.text))),
        )
        .flatMap((each) => this.#read(each).symbols.filter((symbol) => symbol.name === name));
      this.#named.set(name, found);
    }
    return found;
  }

  /** The types around a node, nearest first. */
  typesAround(node: Node): TypeSymbol[] {
    return this.fileOf(node)
      .types.filter((each) => encloses(each, node))
      .reverse();
  }

  #read(text: NamedText): SourceFile {
    let file = this.#parsed.get(text);
    if (!file) {
      file = readFile(text, this.syntax, this.#parser);
      this.#parsed.set(text, file);
      this.#byTree.set(file.root.tree, file);
    }
    return file;
  }
}

/** The arguments of an anonymous class lie outside it. */
function encloses({ kind, body, node }: TypeSymbol, inner: Node): boolean {
  return holds(kind === "anonymous" ? (body ?? node) : node, inner) && !node.equals(inner);
}

function readFile({ name, text }: NamedText, syntax: Syntax, parser: Parser): SourceFile {
  const root = syntax.parse(text, parser);
  const types: TypeSymbol[] = [];
  const routines: RoutineSymbol[] = [];
  const variables: VariableSymbol[] = [];
  const symbols: CodeSymbol[] = [];
  const packageName = syntax.packageOf(root);
  const imports = syntax.importsOf(root);
  const file = { name, text, root, packageName, imports, types, routines, variables, symbols };
  const lists = new Map<TypeSymbol | undefined, CodeSymbol[]>([[undefined, symbols]]);
  const placed = (node: Node, isLocal = !CONTAINER.test(node.parent?.type ?? "")): Placed => ({
    file,
    owner: types.findLast((each) => encloses(each, node)),
    isLocal,
  });
  const add = <Added extends CodeSymbol>(list: Added[], symbol: Added): void => {
    list.push(symbol);
    if (!symbol.isLocal && symbol.name) lists.get(symbol.owner)!.push(symbol);
  };
  for (const each of syntax.typesIn(root)) {
    const members: Member[] = [];
    const own: CodeSymbol[] = [];
    const type: TypeSymbol = { ...each, ...placed(each.node), is: "type", members, symbols: own };
    lists.set(type, own);
    add(types, type);
    for (const entry of each.entries)
      add(members, { ...entry, is: "member", file, owner: type, isLocal: false });
  }
  for (const each of syntax.variablesIn(root))
    add(variables, { ...each, ...placed(each.node, each.kind !== "property"), is: "variable" });
  for (const each of syntax.routinesIn(root))
    add(routines, { ...each, ...placed(each.node), is: "routine" });
  return file;
}

/** With its package and the types around it. */
export function qualifiedName({ name, owner, file }: CodeSymbol): string {
  const before = owner ? qualifiedName(owner) : file.packageName;
  return before ? `${before}.${name}` : name;
}
