/** Collects the edits of one file. */
import type { Node } from "web-tree-sitter";
import { type Code, indented, leavesOf } from "../../../generator/base/model/code.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import { basesOf, hasModifier, type Mention } from "../../../importers/csharp/libraries/forms.ts";
import { Source } from "../../../importers/diagnostics.ts";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import type { ParsedFile, Program } from "./program.ts";

const USINGS: Readonly<Record<string, RegExp>> = {
  System:
    /(?<![\w.])(StringCompar\w+|I(Equatable|Comparable|Parsable|FormatProvider|Formattable)|HashCode|Func|Convert|(Argument\w*|Format)Exception)\b/,
  "System.Collections.Generic":
    /\b(IReadOnlyList|IEnumerable|Dictionary|(Equality)?Comparer)<|\bKeyNotFound/,
  "System.Diagnostics.CodeAnalysis": /\[(return: )?(NotNull|MaybeNull)/,
  "System.Globalization": /(?<![\w.])CultureInfo\b/,
  "System.Linq": /\.(ToDictionary|Where|Select|Aggregate|FirstOrDefault)\(/,
  "System.Numerics": /\bBigInteger\b/,
  "System.Text.Json": /(?<![\w.])Utf8JsonReader\b/,
  "System.Text.Json.Serialization": /(?<![\w.])JsonConverter</,
};

export class Changes {
  readonly edits: Edit[] = [];
  readonly file: ParsedFile;
  readonly program: Program;
  readonly source: Source;
  readonly isLean: boolean;

  constructor(file: ParsedFile, program: Program, isLean: boolean) {
    this.file = file;
    this.program = program;
    this.source = new Source(file.text);
    this.isLean = isLean;
  }

  replace(span: Span, code: Code, more: readonly string[] = []): void {
    const text = leavesOf(code)
      .filter((leaf) => typeof leaf === "string")
      .join("");
    const usings = Object.keys(USINGS).filter((name) => USINGS[name]!.test(text));
    const edit = { start: span.start, end: span.end, code, usings: [...usings, ...more] };
    // Two edits that start at one place would have no order.
    const index = this.edits.findIndex(({ start, end }) => start === span.start && end === start);
    const earlier = this.edits[index];
    if (!earlier) this.edits.push(edit);
    else
      this.edits[index] = {
        ...edit,
        code: [earlier.code, code],
        usings: [...earlier.usings!, ...edit.usings],
      };
  }

  insert(offset: number, code: Code, usings?: readonly string[]): void {
    this.replace({ start: offset, end: offset }, code, usings);
  }

  /** Removes a node with the white space after it. */
  remove(node: Node): void {
    const { text } = this.file;
    let end = node.endIndex;
    while (/\s/.test(text[end] ?? "")) end++;
    // What follows may be a directive, or lie at another depth.
    if (/[#}]/.test(text[end] ?? "")) end = node.endIndex;
    this.replace({ start: node.startIndex, end }, "");
  }

  removeModifier(node: Node | undefined, word: string): void {
    for (const each of childrenOf(node, "modifier")) if (each.text === word) this.remove(each);
  }

  makePartial(type: Node): void {
    const keyword = childOf(type, "record", "class", "struct")!;
    if (!hasModifier(type, "partial")) this.insert(keyword.startIndex, "partial ");
  }

  removeAttributes(attributes: readonly Mention[]): void {
    const ids = new Set(attributes.map(({ node }) => node.id));
    const lists = new Map(attributes.map(({ node }) => [node.parent!.id, node.parent!]));
    for (const list of lists.values()) {
      const kept = childrenOf(list, "attribute").filter(({ id }) => !ids.has(id));
      if (kept.length === 0) this.remove(list);
      else this.#removeItems(childrenOf(list, "attribute"), ids);
    }
  }

  removeBases(type: Node, bases: readonly Mention[]): void {
    const list = childOf(type, "base_list");
    if (!list || bases.length === 0) return;
    const ids = new Set(bases.map(({ node }) => node.id));
    const all = basesOf(type).map(({ node }) => node);
    if (all.length > bases.length) this.#removeItems(all, ids);
    else this.replace({ start: list.previousSibling!.endIndex, end: list.endIndex }, "");
  }

  /** Removes some items of a list with their commas. At least one stays. */
  #removeItems(items: readonly Node[], ids: ReadonlySet<number>): void {
    const firstKept = items.findIndex(({ id }) => !ids.has(id));
    for (const [index, item] of items.entries()) {
      if (!ids.has(item.id)) continue;
      const span =
        index < firstKept
          ? { start: item.startIndex, end: items[index + 1]!.startIndex }
          : { start: items[index - 1]!.endIndex, end: item.endIndex };
      this.replace(span, "");
    }
  }

  /**
   * Makes each constructor assign what it passed to a base class that is going. Returns the initial
   * values that the properties need in its place, where the constructor is a primary one.
   */
  assignInPlaceOfBase(type: Node, properties: readonly string[]): string[] {
    const valuesIn = (list: Node | undefined): (string | undefined)[] =>
      properties.map((property, index) => {
        const passed = partsOf(list);
        const isIt = (each: Node): boolean =>
          fieldOf(each, "name")?.text === property.toLowerCase();
        return partsOf(passed.find(isIt) ?? passed[index]).at(-1)?.text;
      });
    for (const constructor of childrenOf(fieldOf(type, "body"), "constructor_declaration")) {
      const call = childOf(constructor, "constructor_initializer");
      const body = fieldOf(constructor, "body");
      if (!call || !body || !childOf(call, "base")) continue;
      const values = valuesIn(childOf(call, "argument_list"));
      const steps = properties.map((property, index) => `${property} = ${values[index]};`);
      const start = call.previousSibling!.endIndex;
      this.replace({ start, end: call.endIndex }, "");
      if (body.type !== "block") {
        const [only] = partsOf(body);
        this.replace({ start: body.startIndex, end: only!.startIndex }, `{ ${steps.join(" ")} `);
        this.insert(constructor.endIndex, " }");
      } else if (body.text.includes("\n"))
        this.insert(body.startIndex + 1, indented(steps.map((step) => `\n${step}`)));
      else this.insert(body.startIndex + 1, ` ${steps.join(" ")}`);
    }
    const list = childOf(type, "base_list");
    const primary = childOf(list, "argument_list") ?? childOf(partsOf(list)[0], "argument_list");
    return valuesIn(primary).map((value) => (value === undefined ? "" : ` = ${value};`));
  }
}
