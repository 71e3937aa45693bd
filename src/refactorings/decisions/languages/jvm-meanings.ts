/** What the names of a Java or Kotlin program mean to the finder. */
import type { Node } from "web-tree-sitter";
import { Names } from "../../jvm/program/names.ts";
import type { Program, SourceFile, TypeSymbol } from "../../jvm/program/program.ts";
import { spotOf } from "../find.ts";
import type { Enum, Meanings, Naming } from "../model.ts";

export class JvmMeanings implements Meanings {
  readonly program: Program;
  readonly names: Names;
  /** Only those that may declare an enum or name a member. */
  readonly files: readonly SourceFile[];
  readonly enums: readonly Enum[];
  readonly declared: Map<Enum, TypeSymbol> = new Map();
  /** The names of the members, and those that imports give them. */
  readonly #words = new Set<string>();

  constructor(program: Program) {
    this.program = program;
    this.names = new Names(program);
    for (const symbol of program.enums) {
      const { name, node, nameNode, file } = symbol;
      const members = symbol.members.map((each) => ({ name: each.name }));
      this.declared.set({ name, node, members, at: spotOf(nameNode, file) }, symbol);
      for (const each of members) this.#words.add(each.name);
    }
    this.enums = [...this.declared.keys()];
    this.files = [...new Set(["enum", ...this.#words].flatMap((word) => program.filesWith(word)))];
    for (const { name, path } of this.files.flatMap(({ imports }) => imports))
      if (name && this.#words.has(path.split(".").at(-1)!)) this.#words.add(name);
  }

  fileOf(node: Node): SourceFile {
    return this.program.fileOf(node);
  }

  memberAt(node: Node): Naming | undefined {
    const word = (node.childCount > 0 ? node.lastChild! : node).text.replaceAll("`", "");
    const symbol = this.#words.has(word) ? this.names.memberOf(node) : undefined;
    const subject = this.enumOf(symbol?.owner);
    return subject && { subject, member: subject.members[symbol!.owner.members.indexOf(symbol!)]! };
  }

  enumOf(symbol: TypeSymbol | undefined): Enum | undefined {
    return symbol && this.enums.find((each) => this.declared.get(each) === symbol);
  }

  /** Where the value's type is not known: the only enum that has all the labels, if they are no constants. */
  enumOfLabels(tested: Node, labels: readonly Node[]): Enum | undefined {
    const bare = labels.filter(({ type }) => type === "identifier");
    if (this.program.syntax.language !== "java" || bare.length === 0) return undefined;
    const typed = this.names.typeOf(tested);
    if (typed) return this.enumOf(typed.type);
    const [only, second] = this.enums.filter(({ members }) =>
      bare.every(({ text }) => members.some(({ name }) => name === text)),
    );
    const isForeign = (): boolean => {
      const use = this.program.syntax.useOf(tested);
      const [holder] = use ? this.names.symbolsOf(use) : [];
      return (
        (!!holder && "type" in holder && !!holder.type) ||
        this.names.symbolOf(bare[0]!)?.is === "variable"
      );
    };
    return only && !second && !isForeign() ? only : undefined;
  }

  close(): void {
    this.program.close();
  }
}
