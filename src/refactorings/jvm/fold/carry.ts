/** Makes each name in a helper mean in the enum what it meant where it stood, or says why it cannot. */
import type { Node } from "web-tree-sitter";
import { childOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../../editing/draft.ts";
import type { Context } from "../context.ts";
import type { Meaning } from "../program/names.ts";
import { qualifiedName, type CodeSymbol, type TypeSymbol } from "../program/program.ts";
import { ancestorsOf, holds, isThis, type Use, type Word } from "../program/syntax.ts";
import { chainOf, isAccessible, isStatic, typeNameAt, type Wanted } from "./access.ts";
import type { Foldable } from "./find.ts";
import { Reach, Refusal } from "./reach.ts";

export interface Carried {
  readonly edits: readonly Edit[];
  readonly imports: readonly Wanted[];
}

/** What else moves. */
export interface Company {
  /** Whether a name is part of a call that is led to a member. */
  isLed(node: Node): boolean;
  /** Whether a Kotlin extension is a member of the same name afterwards. */
  isMemberNow(symbol: CodeSymbol): boolean;
}

/** Kotlin calls these without naming them. */
const OPERATOR =
  /^(?:[gs]etValue|provideDelegate|plus|minus|times|div|rem|contains|get|set|invoke|iterator|compareTo|rangeTo|component\d)$/;

/** `parts` are the nodes that move. A string is the reason why they cannot. */
export function carry(
  foldable: Foldable,
  parts: readonly Node[],
  company: Company,
  context: Context,
): Carried | string {
  const carrier = new Carrier(foldable, company, context);
  try {
    for (const part of parts) carrier.take(part);
    return carrier;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** Whether `this` at a node may be another than that of the function around it. */
export function isNested(node: Node, within: Node): boolean {
  return ancestorsOf(node).some(
    (each) =>
      /^(?:lambda_literal|class_body|anonymous_function|function_declaration)$/.test(each.type) &&
      holds(within, each) &&
      !each.equals(within),
  );
}

class Carrier implements Carried {
  readonly edits: Edit[] = [];
  readonly imports: Wanted[] = [];
  readonly #foldable: Foldable;
  readonly #target: TypeSymbol;
  readonly #reach: Reach;
  readonly #company: Company;
  readonly #context: Context;

  constructor(foldable: Foldable, company: Company, context: Context) {
    this.#foldable = foldable;
    this.#target = foldable.target;
    this.#reach = new Reach(foldable, this.imports, context);
    this.#company = company;
    this.#context = context;
  }

  take(part: Node): void {
    const { syntax, isKotlin } = this.#context;
    for (const node of part.descendantsOfType([
      "this",
      "this_expression",
      "super",
      "super_expression",
    ]))
      if (!node.parent!.type.endsWith(`${node.type}_expression`)) this.#takeThis(node);
    for (const word of syntax.wordsIn(part)) {
      const use = word.node.type === "string_content" ? undefined : syntax.useAt(word.node);
      if (this.#company.isLed(word.node) || (!use && word.node.type !== "string_content")) continue;
      if (use?.target) this.#takeSelected(word, use);
      else this.#takeBare(word, use);
    }
    if (!isKotlin || !/\bby\b|\bin\b|[-+*/%[]|\bval \(/.test(part.text)) return;
    for (const each of this.#foldable.symbol.file.imports)
      if (OPERATOR.test(each.name ?? "") && (!/Value$/.test(each.path) || /\bby\b/.test(part.text)))
        this.#reach.import(each);
  }

  #takeThis(node: Node): void {
    const { symbol, kind } = this.#foldable;
    const label = childOf(node, "identifier");
    if (kind === "extension" && isThis(node) && (label?.text ?? symbol.name) === symbol.name) {
      if (label) this.edits.push({ ...spanOf(label), code: this.#target.name });
      return;
    }
    const isInner = ancestorsOf(node).some(
      (each) => each.type === "class_body" && holds(symbol.node, each),
    );
    const isOuter = chainOf(symbol).some(
      ({ name }) => name === (label ?? node.previousNamedSibling)?.text,
    );
    if (symbol.owner && (isOuter || (!isInner && !label)))
      throw new Refusal(`it uses \`${node.text}\` of its class`);
  }

  #takeSelected({ name, node }: Word, use: Use): void {
    const { names, isKotlin, program } = this.#context;
    const { file } = this.#foldable.symbol;
    const found = names.symbolsOf(use);
    if (found.length > 0) return this.#reach.check(found, node);
    if (!isKotlin) {
      const isHidden = (each: CodeSymbol): boolean =>
        each.name === name &&
        !each.isLocal &&
        each.owner?.kind !== "anonymous" &&
        !isAccessible(each, this.#target, this.#context) &&
        (each.file === file || !each.modifiers.includes("private"));
      const hidden = program
        .filesWith(
          name,
          ({ name: path }) => path.replace(/[^/]*$/, "") === file.name.replace(/[^/]*$/, ""),
        )
        .some(({ routines, variables }) => [...routines, ...variables].some(isHidden));
      const isLibrary = /^\p{Lu}\w*$/u.test(use.target!.text) && !names.symbolOf(use.target!);
      if (hidden && !isLibrary)
        throw new Refusal(`it may use a \`${name}\` that ${this.#target.name} cannot see`);
      return;
    }
    const meaning = use.kind === "name" ? "value" : "function";
    const isExtension = (each: CodeSymbol): boolean => each.is === "routine" && !!each.receiver;
    const near = program
      .typesAround(node)
      .flatMap((type) => names.inside(type, name, meaning))
      .filter(isExtension);
    const extensions =
      near.length > 0 ? near : names.inFile(name, file, meaning).filter(isExtension);
    const needed = extensions.filter((each) => !this.#company.isMemberNow(each));
    if (needed.some((each) => !isStatic(each)))
      throw new Refusal(`it uses \`${name}\` of its class`);
    this.#reach.check(needed, node);
    const imported = file.imports.filter((each) => each.name === name);
    if (extensions.length === 0) {
      for (const each of imported) this.#reach.import(each);
      if (imported.length === 0 && !this.#context.dialect.builtIn.test(name))
        this.#reach.importWildcards();
    }
    for (const each of needed)
      if (!names.lookUp(name, this.#target.body!, meaning).includes(each))
        this.imports.push({ path: qualifiedName(each), name, isStatic: false });
  }

  #takeBare(word: Word, use: Use | undefined): void {
    const { names, dialect, isKotlin } = this.#context;
    const { symbol, kind } = this.#foldable;
    const { name, node } = word;
    const target = this.#target;
    const isType = node.type === "type_identifier" || node.parent!.type === "user_type";
    const meaning: Meaning = isType
      ? "type"
      : (use?.kind ?? "name") === "name"
        ? "value"
        : "function";
    const found = names.lookUp(name, node, meaning);
    const [first] = found;
    if (node.parent!.type === "switch_label" && (first?.is !== "variable" || names.memberOf(node)))
      return;
    if (
      first?.file === symbol.file &&
      holds(symbol.node, first.node) &&
      first !== symbol &&
      !first.node.equals(symbol.node)
    ) {
      if (kind !== "table" && this.#foldable.parameter?.node.equals(first.node))
        this.#takeSubject(word);
      return;
    }
    const declares = (list: Node | undefined): boolean =>
      !!list?.namedChildren.some((each) => each.namedChildren.some(({ text }) => text === name));
    if (isType && symbol.is === "routine" && declares(symbol.typeParameters)) return;
    if (
      isType &&
      chainOf(symbol)
        .slice(1)
        .some((each) => declares(childOf(each.node, "type_parameters")))
    )
      throw new Refusal(`it uses \`${name}\` of its class`);
    const isInherited = !isType && dialect.inherited.test(name);
    const ofEnum = names.inside(target, name, meaning);
    const isOfReceiver =
      ofEnum.some((each) => !isStatic(each)) ||
      (isInherited && !/^(?:entries|values|valueOf)$/.test(name));
    if (kind === "extension" && isOfReceiver) return;
    if (found.length > 0 && found.every((each) => this.#company.isMemberNow(each))) return;
    if (found.some((each) => !isStatic(each)))
      throw new Refusal(`it uses \`${name}\` of its class`);

    const selected = first === target && use ? this.#context.syntax.useOf(node.parent!) : undefined;
    if (
      selected?.target?.equals(node) &&
      names.memberOf(selected.node) &&
      !isNested(node, symbol.node) &&
      !names.lookUp(selected.nameNode.text, node, "value").some(({ isLocal }) => isLocal)
    )
      return void this.edits.push({
        start: word.start,
        end: selected.nameNode.startIndex,
        code: "",
      });

    const there = names.lookUp(name, target.body!, meaning);
    if (first && there.includes(first)) return this.#reach.check(found, node);
    const imported = symbol.file.imports.filter((each) => each.name === name);
    const isHome = chainOf(symbol).includes(target);
    const isTaken =
      there.length > 0 ||
      (isInherited && !isHome) ||
      target.file.imports.some(
        (each) =>
          each.name === name &&
          !imported.some(({ path }) => path === each.path) &&
          (!first || each.path !== qualifiedName(first)),
      );
    this.#reach.check(found, node);
    const isExtension = first?.is === "routine" && !!first.receiver;
    if (
      first?.owner &&
      !isExtension &&
      use?.kind !== "reference" &&
      (imported.length === 0 || isTaken)
    ) {
      const { text, wanted } = typeNameAt(first.owner, target.body!, this.#context);
      this.imports.push(...wanted);
      this.edits.push({
        start: word.start,
        end: word.end,
        code: use ? `${text}.${node.text}` : `{${text}.${name}}`,
      });
    } else if (isTaken) throw new Refusal(`\`${name}\` means something else in ${target.name}`);
    else if (first)
      this.imports.push(
        imported[0] ?? { path: qualifiedName(first), name, isStatic: !isKotlin && !!first.owner },
      );
    else if (imported.length > 0) for (const each of imported) this.#reach.import(each);
    else if (!dialect.builtIn.test(name) && !isInherited) this.#takeUnknown(word);
  }

  /** A name that neither the program nor an import declares. */
  #takeUnknown({ name, start }: Word): void {
    const { names, modules } = this.#context;
    const { symbol } = this.#foldable;
    const hasUnknownBase = (type: TypeSymbol, depth = 0): boolean =>
      depth < 20 &&
      names.supertypesOf(type).some((each) => !each || hasUnknownBase(each, depth + 1));
    const heirs = chainOf(symbol).filter(
      (each) => each.is === "type" && !chainOf(this.#target).includes(each) && hasUnknownBase(each),
    );
    if (heirs.length > 0) throw new Refusal(`its class may inherit \`${name}\``);
    const isNear =
      symbol.file.packageName === this.#target.file.packageName &&
      modules.areSame(symbol.file, this.#target.file);
    const isQualified = /^[a-z]+(?:\.[a-z]\w*)+\.[A-Z]/.test(
      symbol.file.text.slice(start, start + 200),
    );
    const mayBeGenerated = isQualified
      ? !modules.areSame(symbol.file, this.#target.file)
      : !isNear && /^\p{Lu}/u.test(name);
    if ((isQualified || !this.#reach.importWildcards()) && mayBeGenerated)
      throw new Refusal(`it uses \`${name}\`, whose declaration is not in sight`);
  }

  #takeSubject({ node, start, end }: Word): void {
    const { syntax, names, isKotlin } = this.#context;
    const parent = node.parent!;
    if (parent.type === "assignment_expression" && parent.firstChild!.equals(node))
      throw new Refusal(`it assigns to \`${node.text}\``);
    const isInner = isNested(node, this.#foldable.symbol.node);
    const { name } = this.#target;
    const self = !isInner ? "this" : isKotlin ? `this@${name}` : `${name}.this`;
    if (node.type === "string_content")
      return void this.edits.push({ start, end, code: isInner ? `{${self}}` : self });
    const use = syntax.useOf(parent);
    const isPlain =
      !isInner &&
      use?.target?.equals(node) &&
      use.kind !== "reference" &&
      !names
        .lookUp(use.nameNode.text, node, use.kind === "call" ? "function" : "value")
        .some(({ isLocal }) => isLocal) &&
      !this.#company.isLed(use.nameNode);
    this.edits.push(
      isPlain ? { start, end: use!.nameNode.startIndex, code: "" } : { start, end, code: self },
    );
  }
}
