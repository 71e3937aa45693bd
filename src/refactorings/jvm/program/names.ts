/**
 * What a name means at a place, and what type an expression has. There is no type checker: every
 * answer rests on declarations, and is empty where they do not tell.
 */
import type { Node } from "web-tree-sitter";
import { fieldOf } from "../../../importers/syntax/nodes.ts";
import type {
  CodeSymbol,
  Member,
  Program,
  SourceFile,
  TypeSymbol,
  VariableSymbol,
} from "./program.ts";
import {
  ancestorsOf,
  annotationName,
  holds,
  isThis,
  nameOf,
  unwrapped,
  type Use,
} from "./syntax.ts";

export interface Typed {
  readonly type: TypeSymbol;
  /** In Java anything may be null but a member, `this`, and what is annotated otherwise. */
  readonly isNullable: boolean;
}

/** Types and values have names of their own, and so have functions. */
export type Meaning = "type" | "value" | "function";

const NOT_NULL = /^(?:NotNull|NonNull|Nonnull)$/;
const COLLECTION = /^(?:(?:Mutable|Array|Enum)?(?:List|Set)|Collection|Iterable|Array)$/;

function fits(symbol: CodeSymbol, meaning: Meaning): boolean {
  if (symbol.is === "type") return true;
  const isFunction = symbol.is === "routine" && !symbol.isProperty;
  return meaning === (isFunction ? "function" : "value");
}

export function isNeverNull({ annotations }: Pick<CodeSymbol, "annotations">): boolean {
  return annotations.some((each) => NOT_NULL.test(annotationName(each)));
}

export class Names {
  readonly program: Program;
  /** What is being looked into, so that a cycle in the code ends. */
  readonly #open = new Set<CodeSymbol>();

  constructor(program: Program) {
    this.program = program;
  }

  /** What a name without a target means. Overloads come together. */
  lookUp(name: string, at: Node, meaning: Meaning): CodeSymbol[] {
    const file = this.program.fileOf(at);
    const local = this.#localAt(name, at, meaning);
    for (const type of this.program.typesAround(at)) {
      if (local && holds(type.node, local.node)) return [local];
      const found = this.inside(type, name, meaning);
      if (found.length > 0) return found;
    }
    return local ? [local] : this.inFile(name, file, meaning);
  }

  #localAt(name: string, at: Node, meaning: Meaning): CodeSymbol | undefined {
    const { variables, routines, types } = this.program.fileOf(at);
    const isCallable = meaning === "function" && this.program.syntax.language === "kotlin";
    return [...variables, ...routines, ...types]
      .filter((each) => each.name === name && each.isLocal)
      .filter((each) =>
        each.is === "variable"
          ? (meaning === "value" || isCallable) &&
            each.scope.start <= at.startIndex &&
            at.endIndex <= each.scope.end
          : fits(each, meaning) && holds(each.node.parent!, at),
      )
      .sort((a, b) => a.node.startIndex - b.node.startIndex)
      .at(-1);
  }

  /** What a name means by a file's imports and package. */
  inFile(name: string, file: SourceFile, meaning: Meaning): CodeSymbol[] {
    const fitting = (paths: string[]): CodeSymbol[] =>
      paths.flatMap((path) => this.atPath(path)).filter((each) => fits(each, meaning));
    const explicit = file.imports.filter((each) => each.name === name).map(({ path }) => path);
    if (explicit.length > 0) return fitting(explicit);
    const near = this.program
      .topLevel(name)
      .filter((each) => each.file.packageName === file.packageName && fits(each, meaning))
      .filter((each) => each.file === file || !each.modifiers.includes("private"));
    // Two modules may each have a type of one name.
    const own = near.find((each) => each.file === file && each.is === "type");
    if (near.length > 0) return own ? [own] : near;
    return fitting(file.imports.filter((each) => !each.name).map(({ path }) => `${path}.${name}`));
  }

  /** What a name with its package means. */
  atPath(path: string): CodeSymbol[] {
    const parts = path.split(".");
    return parts.flatMap((name, index) => {
      if (index < parts.length - 1 && !/^\p{Lu}/u.test(name)) return [];
      const packageName = parts.slice(0, index).join(".");
      const found = this.program
        .topLevel(name)
        .filter(({ file }) => file.packageName === packageName);
      return parts
        .slice(index + 1)
        .reduce(
          (outer, inner) =>
            outer.flatMap((each) =>
              each.is === "type" ? each.symbols.filter((one) => one.name === inner) : [],
            ),
          found,
        );
    });
  }

  /** What a type declares or inherits, or has in its companion. */
  inside(type: TypeSymbol, name: string, meaning: Meaning): CodeSymbol[] {
    const own = type.symbols.filter((each) => each.name === name && fits(each, meaning));
    if (own.length > 0) return own;
    const companions = type.symbols.filter(
      (each): each is TypeSymbol => each.is === "type" && each.kind === "companion",
    );
    const further = (): CodeSymbol[] =>
      [...companions, ...this.supertypesOf(type)].flatMap((each) =>
        each ? this.inside(each, name, meaning) : [],
      );
    return this.#once(type, further) ?? [];
  }

  /** `undefined` stands for one that the program does not declare. */
  supertypesOf({ supertypes, node }: TypeSymbol): (TypeSymbol | undefined)[] {
    return supertypes.map((each) => this.typeNamed(each, node));
  }

  /** The type that a written type names. */
  typeNamed(written: Node, at: Node = written): TypeSymbol | undefined {
    const [first, ...rest] = this.program.syntax.typeNameOf(written)?.path ?? [];
    if (first === undefined) return undefined;
    const head = this.lookUp(first, at, "type");
    const found =
      head.length > 0 || rest.length === 0
        ? rest.reduce(
            (outer, name) =>
              outer.flatMap((each) => (each.is === "type" ? this.inside(each, name, "type") : [])),
            head,
          )
        : this.atPath([first, ...rest].join("."));
    return found.length === 1 && found[0]!.is === "type" ? found[0] : undefined;
  }

  /** What a use means, but for a Kotlin extension that is called on a target. */
  symbolsOf({ kind, nameNode, target }: Use): CodeSymbol[] {
    const name = nameOf(nameNode);
    const isType = nameNode.type === "type_identifier" || nameNode.parent!.type === "user_type";
    const meaning = isType ? "type" : kind === "name" ? "value" : "function";
    if (!target) return this.lookUp(name, nameNode, meaning);
    const outer = this.symbolOf(target);
    const type = outer?.is === "type" ? outer : this.typeOf(target)?.type;
    if (type) return this.inside(type, name, meaning);
    const isPath = !outer && /^[\w.]+$/.test(target.text);
    return isPath
      ? this.atPath(`${target.text}.${name}`).filter((each) => fits(each, meaning))
      : [];
  }

  /** The one thing that a name or a dotted path means. */
  symbolOf(expression: Node): CodeSymbol | undefined {
    const use = this.program.syntax.useOf(unwrapped(expression));
    const found = use?.kind === "name" ? this.symbolsOf(use) : [];
    // A Kotlin property with a getter is both a variable and a routine.
    return found.every(({ node }) => node.equals(found[0]!.node)) ? found[0] : undefined;
  }

  /** The member that an expression or the label of a case names. */
  memberOf(expression: Node): Member | undefined {
    if (expression.parent?.type === "switch_label" && expression.type === "identifier") {
      const choice = ancestorsOf(expression).find(({ type }) => type === "switch_expression")!;
      const type = this.typeOf(fieldOf(choice, "condition")!)?.type;
      return type?.members.find(({ name }) => name === expression.text);
    }
    const symbol = this.symbolOf(expression);
    return symbol?.is === "member" ? symbol : undefined;
  }

  /** The type of an expression, if the program declares it. */
  typeOf(expression: Node): Typed | undefined {
    const { syntax } = this.program;
    const node = unwrapped(expression);
    if (isThis(node)) return this.thisAt(node, node.namedChildren[0]?.text);
    const stated = syntax.statedTypeOf(node);
    if (stated) return this.#typed(stated, { annotations: [] });
    if (fieldOf(node, "operator")?.type === "!!") {
      const inner = this.typeOf(fieldOf(node, "argument")!);
      return inner && { ...inner, isNullable: false };
    }
    const use = syntax.useOf(node);
    if (!use || use.kind === "reference") return undefined;
    const target = use.nameNode.text === "valueOf" && use.target && this.symbolOf(use.target);
    if (
      target &&
      target.is === "type" &&
      target.kind === "enum" &&
      this.symbolsOf(use).length === 0
    )
      return { type: target, isNullable: false };
    const [first, ...rest] = this.symbolsOf(use).map((each) =>
      each.is === "type" && use.kind === "call"
        ? { type: each, isNullable: false }
        : this.declaredTypeOf(each),
    );
    if (!first || rest.some((each) => each?.type !== first.type)) return undefined;
    return {
      ...first,
      isNullable: use.isSafe || [first, ...rest].some((each) => each!.isNullable),
    };
  }

  /** The type of a parameter, a local, a property or a member, or that which a function returns. */
  declaredTypeOf(symbol: CodeSymbol): Typed | undefined {
    if (symbol.is === "member") return { type: symbol.owner, isNullable: false };
    if (symbol.is === "type" || symbol.modifiers.includes("vararg")) return undefined;
    const isMemberInTurn =
      symbol.is === "variable" && /\.values\(\)$/.test(symbol.source?.text ?? "");
    if (symbol.type && !isMemberInTurn) return this.#typed(symbol.type, symbol);
    const inferred =
      symbol.is === "variable" ? this.#once(symbol, () => this.#inferred(symbol)) : undefined;
    return inferred ?? (symbol.type && this.#typed(symbol.type, symbol));
  }

  /** What `this` is. In a Kotlin lambda it may be anything, unless it has a label. */
  thisAt(at: Node, label?: string): Typed | undefined {
    const { routines, types } = this.program.fileOf(at);
    for (const node of ancestorsOf(at)) {
      if (node.type === "lambda_literal" && !label) return undefined;
      const routine = routines.find((each) => each.receiver && each.node.equals(node));
      if (routine && (label ?? routine.name) === routine.name)
        return this.#typed(routine.receiver!, routine);
      const type = types.find((each) => each.body?.equals(node));
      if (type && (label ?? type.name) === type.name) {
        const isEntry = type.owner?.members.some((each) => each.node.equals(type.node));
        return { type: isEntry ? type.owner! : type, isNullable: false };
      }
    }
    return undefined;
  }

  #inferred({ value, source }: VariableSymbol): Typed | undefined {
    const { syntax } = this.program;
    if (value) {
      const typed = this.typeOf(value);
      return typed && { ...typed, isNullable: typed.isNullable || syntax.language === "java" };
    }
    const use = source && syntax.useOf(unwrapped(source));
    if (!use) return undefined;
    const target =
      /^(?:entries|values)$/.test(use.nameNode.text) && use.target && this.symbolOf(use.target);
    if (target && target.is === "type" && target.kind === "enum")
      return { type: target, isNullable: false };
    const [holder] = this.symbolsOf(use);
    const written = holder && "type" in holder && holder.type && syntax.typeNameOf(holder.type);
    const element = written && COLLECTION.test(written.path.at(-1)!) && written.arguments[0];
    return element ? this.#typed(element, { annotations: [] }) : undefined;
  }

  #typed(written: Node, holder: Pick<CodeSymbol, "annotations">): Typed | undefined {
    const { syntax } = this.program;
    const type = this.typeNamed(written);
    const isNullable =
      syntax.language === "java" ? !isNeverNull(holder) : !!syntax.typeNameOf(written)?.isNullable;
    return type && { type, isNullable };
  }

  #once<Result>(symbol: CodeSymbol, find: () => Result): Result | undefined {
    if (this.#open.has(symbol)) return undefined;
    this.#open.add(symbol);
    try {
      return find();
    } finally {
      this.#open.delete(symbol);
    }
  }
}
