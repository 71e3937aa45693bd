/** What the names of a C# program mean to the finder. */
import type { Node, Parser } from "web-tree-sitter";
import type { NamedText } from "../../../text/joined-text.ts";
import { memberNamedBy, subjectOf, type Subject } from "../../csharp/enums.ts";
import { Names } from "../../csharp/program/names.ts";
import { Program, type SourceFile } from "../../csharp/program/program.ts";
import { memberNameOf } from "../../csharp/program/syntax.ts";
import { Types } from "../../csharp/program/types.ts";
import { spotOf } from "../find.ts";
import type { Enum, Meanings, Naming } from "../model.ts";

export class CSharpMeanings implements Meanings {
  readonly program: Program;
  readonly types: Types;
  readonly files: readonly SourceFile[];
  readonly enums: readonly Enum[];
  /** All that the engine knows of each. */
  readonly declared: Map<Enum, Subject> = new Map();

  constructor(texts: readonly NamedText[], parser: Parser) {
    this.program = new Program(texts, parser);
    this.types = new Types(new Names(this.program));
    this.files = this.program.files;
    for (const symbol of this.program.types) {
      if (symbol.parts[0]!.type !== "enum_declaration") continue;
      const declared = subjectOf(symbol);
      const { name, node, nameNode, file } = declared;
      const members = declared.members.map((each) => ({ name: each.name }));
      this.declared.set({ name, node, members, at: spotOf(nameNode, file) }, declared);
    }
    this.enums = [...this.declared.keys()];
  }

  fileOf(node: Node): SourceFile {
    return this.program.fileOf(node);
  }

  memberAt(node: Node): Naming | undefined {
    for (const { owner } of this.program.membersNamed(memberNameOf(node))) {
      const subject = this.enumDeclaredBy(owner.parts[0]);
      const declared = subject && this.declared.get(subject)!;
      const entry = declared && memberNamedBy(node, declared, this.types.names);
      if (entry) return { subject, member: subject.members[declared.members.indexOf(entry)]! };
    }
    return undefined;
  }

  enumDeclaredBy(node: Node | undefined): Enum | undefined {
    return node?.type === "enum_declaration"
      ? this.enums.find((each) => each.node.id === node.id)
      : undefined;
  }

  hiddenIn({ root }: { root: Node }): number[] {
    const { hidden, text } = this.fileOf(root);
    return hidden
      .filter(({ start, end }) =>
        this.enums.some(({ name }) => text.slice(start, end).includes(`${name}.`)),
      )
      .map(({ start }) => start);
  }

  close(): void {
    this.program.close();
  }
}
