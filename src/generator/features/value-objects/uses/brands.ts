import ts from "typescript";
import { alternativesOf, asReference, NULLISH } from "../../../2-read/enum-types.ts";
import type { ValueObject } from "../model/value-object.ts";
import { BRAND } from "./drafts.ts";

/** How far into objects a value object is looked for. A generic type can go on for ever. */
const MAX_DEPTH = 5;

/** The alternatives other than `null` and `undefined`. */
export function presentIn(type: ts.Type): ts.Type[] {
  return alternativesOf(type).filter(({ flags }) => !(flags & (NULLISH | ts.TypeFlags.Never)));
}

export function isUnchecked({ flags }: ts.Type): boolean {
  return !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}

/** Tells which value object a type of the branded draft stands for, or holds. */
export class Brands {
  readonly checker: ts.TypeChecker;
  readonly #models: readonly ValueObject[];
  readonly #inside = new Map<ts.Type, ValueObject | undefined>();

  constructor(checker: ts.TypeChecker, models: readonly ValueObject[]) {
    this.checker = checker;
    this.#models = models;
  }

  typeOf(node: ts.Node): ts.Type {
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    return this.checker.getTypeAtLocation(isShorthand ? node.parent : node);
  }

  /** The value objects among a type's alternatives. */
  among(type: ts.Type): ValueObject[] {
    return [...new Set(presentIn(type).flatMap((each) => this.#of(each) ?? []))];
  }

  /** The value object, if the type is nothing else but perhaps missing. */
  pure(type: ts.Type): ValueObject | undefined {
    const [first, other] = new Set(presentIn(type).map((each) => this.#of(each) ?? null));
    return other === undefined ? (first ?? undefined) : undefined;
  }

  /** A value object among a type's items or properties. */
  inside(type: ts.Type): ValueObject | undefined {
    if (!this.#inside.has(type)) this.#inside.set(type, this.#search(type));
    return this.#inside.get(type);
  }

  #search(root: ts.Type): ValueObject | undefined {
    const seen = new Set([root]);
    let level = [root];
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      level = level.flatMap(presentIn).flatMap((type) => this.#partsOf(type));
      level = level.filter((type) => !seen.has(type) && seen.add(type));
      const [found] = level.flatMap((type) => this.among(type));
      if (found) return found;
    }
    return undefined;
  }

  #partsOf(type: ts.Type): readonly ts.Type[] {
    const { checker } = this;
    if (type.isIntersection()) return type.types.flatMap((each) => this.#partsOf(each));
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const reference = asReference(type);
    const items = reference ? checker.getTypeArguments(reference) : [];
    const indexed = checker.getIndexInfosOfType(type).map((info) => info.type);
    const isLibrary = type.symbol?.declarations?.every(
      (node) => ts.isInterfaceDeclaration(node) && node.getSourceFile().isDeclarationFile,
    );
    const properties = isLibrary || checker.isTupleType(type) ? [] : type.getProperties();
    return [...items, ...indexed, ...properties.map((each) => checker.getTypeOfSymbol(each))];
  }

  #of(type: ts.Type): ValueObject | undefined {
    const brand = this.checker.getApparentType(type).getProperty(BRAND);
    const name = brand && this.checker.getTypeOfSymbol(brand);
    return name?.isStringLiteral()
      ? this.#models.find((model) => model.name === name.value)
      : undefined;
  }
}
