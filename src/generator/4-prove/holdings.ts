/** Tells which enums a type holds, at any depth. */
import ts from "typescript";
import { isForeign, reachedFrom } from "../1-load/import-graph.ts";
import type { Definition } from "../2-read/definition.ts";
import { asReference } from "../2-read/enum-types.ts";
import type { SourceEnum } from "../2-read/enums.ts";

/** A generic type can unfold without end, so one question looks into only this many of its forms. */
const MAX_FORMS = 20;
const NONE: ReadonlySet<SourceEnum> = new Set();

/**
 * - `data`: the values that are stored in it.
 * - `all`: those, and what its functions take and give.
 * - `public`: what another package can notice, which includes keys but nothing private.
 */
export type View = "data" | "all" | "public";

export class Holdings {
  readonly #definition: Definition;
  readonly #view: View;
  readonly #more: ReadonlyMap<ts.Type, ReadonlySet<ts.Type>> | undefined;
  readonly #known = new Map<ts.Type, ReadonlySet<SourceEnum>>();
  readonly #parts = new Map<ts.Type, readonly ts.Type[]>();

  /** `more` has further types that the values of a type may really be of. */
  constructor(
    definition: Definition,
    view: View,
    more?: ReadonlyMap<ts.Type, ReadonlySet<ts.Type>>,
  ) {
    this.#definition = definition;
    this.#view = view;
    this.#more = more;
  }

  of(root: ts.Type | undefined): ReadonlySet<SourceEnum> {
    if (!root) return NONE;
    if (this.#known.has(root)) return this.#known.get(root)!;
    const found = new Set<SourceEnum>();
    const forms = new Map<ts.Symbol | undefined, number>();
    const holders = new Set<ts.Type>();
    const owners = new Map<ts.Type, ts.Type[]>();
    let isWhole = true;
    const reached = reachedFrom([root], (type) => {
      const known = this.#known.get(type);
      for (const each of known ?? this.#definition.types.enumsOf(type)) {
        found.add(each);
        holders.add(type);
      }
      if (known) return [];
      const count = isInstantiated(type) ? (forms.get(type.symbol) ?? 0) + 1 : 0;
      if (count > 0) forms.set(type.symbol, count);
      if (count > MAX_FORMS) isWhole = false;
      const parts = count > MAX_FORMS ? (type.aliasTypeArguments ?? []) : this.#partsOf(type);
      for (const part of parts) {
        if (!owners.has(part)) owners.set(part, []);
        owners.get(part)!.push(type);
      }
      return parts;
    });
    // Most types hold nothing, and need never be looked into again.
    const filled = reachedFrom(holders, (type) => owners.get(type) ?? []);
    if (isWhole) for (const type of reached) if (!filled.has(type)) this.#known.set(type, NONE);
    this.#known.set(root, found);
    return found;
  }

  /** What the values and the types of these names hold. */
  ofSymbols(symbols: readonly ts.Symbol[]): Set<SourceEnum> {
    const { checker } = this.#definition.types;
    const { Alias, Module, Type, Value } = ts.SymbolFlags;
    const all = reachedFrom(symbols, (each) =>
      each.flags & Alias
        ? [checker.getAliasedSymbol(each)]
        : each.flags & Module && this.#isOwn(each)
          ? checker.getExportsOfModule(each)
          : [],
    );
    const types = [...all].flatMap((each) => [
      ...(each.flags & Value ? [checker.getTypeOfSymbol(each)] : []),
      ...(each.flags & Type ? [checker.getDeclaredTypeOfSymbol(each)] : []),
    ]);
    return new Set(types.flatMap((type) => [...this.of(type)]));
  }

  #partsOf(type: ts.Type): readonly ts.Type[] {
    if (!this.#parts.has(type))
      this.#parts.set(type, [...this.#ownPartsOf(type), ...(this.#more?.get(type) ?? [])]);
    return this.#parts.get(type)!;
  }

  #ownPartsOf(type: ts.Type): readonly ts.Type[] {
    const { checker } = this.#definition.types;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable)
      return [checker.getBaseConstraintOfType(type) ?? []].flat();
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const reference = asReference(type);
    if (reference && reference.target !== type)
      return [reference.target, ...checker.getTypeArguments(reference)];
    // A library knows none of our enums. They get into its types only as arguments.
    if (type.aliasTypeArguments && !this.#isOwn(type.aliasSymbol)) {
      const keyAt =
        this.#view === "public" ? -1 : ["Record", "Pick", "Omit"].indexOf(type.aliasSymbol!.name);
      return type.aliasTypeArguments.filter(
        (_, index) => keyAt < 0 || index !== Math.min(keyAt, 1),
      );
    }
    if (type.symbol && !this.#isOwn(type.symbol) && !isInstantiated(type)) return [];
    return checker.isTupleType(type) ? [] : this.#contentsOf(type);
  }

  #contentsOf(type: ts.Type): ts.Type[] {
    const { checker } = this.#definition.types;
    const isShown = (declaration: ts.Declaration | undefined): boolean =>
      this.#view !== "public" || !isPrivate(declaration);
    const bases = type.isClassOrInterface() ? (type.getBaseTypes() ?? []) : [];
    const properties = type
      .getProperties()
      .filter((each) => isShown(each.valueDeclaration) && (bases.length === 0 || this.#isOwn(each)))
      .filter(({ flags }) => this.#view !== "data" || !(flags & ts.SymbolFlags.Method));
    const signatures = (
      this.#view === "data" ? [] : [...type.getCallSignatures(), ...type.getConstructSignatures()]
    ).filter(({ declaration }) => isShown(declaration));
    return [
      ...[...properties, ...signatures.flatMap(({ parameters }) => parameters)].map((each) =>
        checker.getTypeOfSymbol(each),
      ),
      ...signatures.map(
        (each) => checker.getTypePredicateOfSignature(each)?.type ?? each.getReturnType(),
      ),
      ...checker.getIndexInfosOfType(type).map((each) => each.type),
      ...bases,
      ...(this.#view === "public" ? (type.aliasTypeArguments ?? []) : []),
    ];
  }

  #isOwn(symbol: ts.Symbol | undefined): boolean {
    const { program } = this.#definition;
    return !!symbol?.declarations?.some((each) => !isForeign(each.getSourceFile(), program));
  }
}

function isInstantiated(type: ts.Type): boolean {
  const flags = type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  return (flags & (ts.ObjectFlags.Instantiated | ts.ObjectFlags.Mapped)) !== 0;
}

function isPrivate(declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return false;
  const name = ts.getNameOfDeclaration(declaration);
  const hasKeyword = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  return !!hasKeyword || (!!name && ts.isPrivateIdentifier(name));
}
