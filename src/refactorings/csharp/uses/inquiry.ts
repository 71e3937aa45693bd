/** One enum's search: the values still to follow, and what the class would take. */
import { shortened } from "../../../importers/diagnostics.ts";
import { childrenOf, fieldOf, partsOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import { isObsolete, type Subject } from "../enums.ts";
import type { LocalSymbol, Names } from "../program/names.ts";
import { type Program, type SourceFile } from "../program/program.ts";
import { append } from "../../lists.ts";
import { bare, isPrimary, isSame, qualifierOf, wholeName } from "../program/syntax.ts";
import { mentions, typeOfSymbol, type Type, type Types } from "../program/types.ts";
import type { Node } from "web-tree-sitter";

/** An expression whose type is the enum, or holds it. */
export interface Value {
  readonly node: Node;
  readonly type: Type;
  /** Otherwise it only has the name of such a thing, and nothing may be rewritten for its sake. */
  readonly isCertain: boolean;
}

/** Why the enum has to stay. */
export interface Doubt {
  readonly node: Node;
  readonly reason: string;
}

export class Inquiry {
  readonly subject: Subject;
  readonly types: Types;
  readonly names: Names;
  readonly program: Program;
  /** The enum as a type. */
  readonly own: Type;
  readonly doubts: Doubt[] = [];
  readonly edits: Map<SourceFile, Edit[]> = new Map();
  /** The names of the class's API that the code needs. */
  readonly used: Set<string> = new Set();
  /** A map's iterator also visits what is added meanwhile. */
  readonly values: Map<number, Value> = new Map();
  /** Where reflection could meet a value: a field, a property or a parameter of a public method. */
  exposure: Node | undefined;
  /** A parameter of a constructor or an action, which a framework fills with `default` if it has no value. */
  boundParameter: Node | undefined;
  /** A dictionary keyed by it, which configuration does not fill for a class. */
  boundKey: Node | undefined;
  readonly #apiName: (name: string) => string;

  constructor(subject: Subject, types: Types, apiName: (name: string) => string) {
    this.subject = subject;
    this.types = types;
    this.names = types.names;
    this.program = types.names.program;
    this.own = typeOfSymbol(subject.symbol);
    this.#apiName = apiName;
  }

  isOwn(type: Type | undefined): boolean {
    return type?.symbol === this.subject.symbol;
  }

  holds(type: Type | undefined): boolean {
    return mentions(type, this.subject.symbol);
  }

  /** A part of the API, by the name that it has in this class. */
  api(name: string): string {
    this.used.add(name);
    return this.#apiName(name);
  }

  nameAt(node: Node): string {
    return this.names.spell(this.subject.symbol, node);
  }

  doubt(node: Node, reason: string): void {
    this.doubts.push({ node, reason });
  }

  /** Doubts a name that stands in code which the tree does not have. */
  checkUnseen(word: string): void {
    const place = this.program.unseenUseOf(word);
    if (place)
      this.doubt(this.subject.nameNode, `${place} uses \`${word}\` in code that is not read`);
  }

  follow(node: Node, type: Type | undefined, isCertain = true): void {
    if (this.holds(type) && !this.values.has(node.id))
      this.values.set(node.id, { node, type: type!, isCertain });
  }

  followLocal(nameNode: Node, type: Type | undefined, isCertain = true): void {
    for (const use of this.usesOf(this.names.local(nameNode))) this.follow(use, type, isCertain);
  }

  usesOf(local: LocalSymbol | undefined): Node[] {
    if (!local) return [];
    return this.program
      .occurrencesIn(local.scope, local.name)
      .filter((each) => !isSame(each, local.nameNode) && !qualifierOf(wholeName(each)))
      .filter(
        (each) => !isSame(fieldOf(each.parent, "name"), each) && this.names.local(each) === local,
      );
  }

  replace(at: Node, start: number, end: number, code: string, isCertain = true): void {
    if (!isCertain)
      return this.doubt(
        at,
        `\`${brief(at)}\` would have to be rewritten, but its type is not certain`,
      );
    const file = this.program.fileOf(at);
    const isKnown = this.edits
      .get(file)
      ?.some((each) => each.start === start && each.end === end && each.code === code);
    if (!isKnown) append(this.edits, file, { start, end, code });
  }

  rewrite(node: Node, code: string, isCertain = true): void {
    const { start, end } = spanOf(node);
    this.replace(node, start, end, code, isCertain);
  }

  /** Puts a member access after an expression. */
  suffix(node: Node, code: string, isCertain = true): void {
    const { start, end } = spanOf(node);
    if (!isPrimary(node)) this.replace(node, start, start, "(", isCertain);
    this.replace(node, end, end, isPrimary(node) ? code : `)${code}`, isCertain);
  }

  /** An expression stands where the enum is wanted. There `0` and `default` were its zero. */
  receive(expression: Node | undefined, type: Type, isCertain = true): void {
    if (!expression) return;
    const node = bare(expression);
    const [element] = type.items;
    const each = (nodes: (Node | undefined)[], as = type): void =>
      nodes.forEach((one) => this.receive(one, as, isCertain));
    if (node.type === "conditional_expression") return each(partsOf(node).slice(1));
    if (node.type === "binary_expression" && fieldOf(node, "operator")!.type === "??")
      return each(partsOf(node).slice(1));
    if (node.type === "switch_expression")
      return each(childrenOf(node, "switch_expression_arm").map((arm) => partsOf(arm).at(-1)));
    if (!this.isOwn(type)) {
      const zero =
        this.holds(type) &&
        node.descendantsOfType(["integer_literal", "default_expression"]).find(isZero);
      const isListing =
        /^(collection|initializer|(implicit_)?(object|array)_creation)_expression$/.test(node.type);
      const isKeyOnly =
        type.items.length === 2 && this.isOwn(element) && !this.holds(type.items[1]);
      if (zero && isListing && !isKeyOnly)
        this.doubt(zero, `\`${zero.text}\` may stand for a member here`);
      return;
    }
    const isDefault = node.text === "default" || /^new\s*\(\s*\)$/.test(node.text);
    if (isDefault ? type.isNullable : !isZero(node)) return;
    this.rewrite(node, this.zeroAt(node), isCertain);
  }

  /** What `default` was, as code at a place. */
  zeroAt(node: Node): string {
    const zero = this.subject.members.find((each) => each.value === 0n && !isObsolete(each));
    if (!zero) this.used.add("casts");
    return zero ? `${this.nameAt(node)}.${zero.identifier}` : `(${this.nameAt(node)})0`;
  }
}

function isZero({ text }: Node): boolean {
  return /^(default|0+|0[xb]0+)[ul]*$/i.test(text);
}

/** A node on one line, cut short for a message. */
export function brief({ text }: Node): string {
  return shortened(text);
}
