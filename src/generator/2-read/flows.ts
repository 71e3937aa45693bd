/** Follows enums that are inside arrays, objects and functions, where `.value` cannot reach. */
import ts from "typescript";
import {
  alternativesOf,
  asReference,
  isAnything,
  isNullish,
  isObject,
  isOpaque,
  type EnumTypes,
} from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";
import type { References } from "./references.ts";

/** How many properties and type arguments deep an enum is looked for. */
const DEPTH = 5;
const DECLARED = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeLiteral;

type Enums = ReadonlySet<SourceEnum>;
const NONE: Enums = new Set();

export class Flows {
  readonly #program: ts.Program;
  readonly #types: EnumTypes;
  readonly #references: References;
  readonly #checker: ts.TypeChecker;
  readonly #inside = new Map<ts.Type, Enums[]>();
  readonly #exposed = new Map<ts.Type, Enums[]>();
  readonly #compared = new Map<ts.Type, Map<ts.Type, Enums>>();

  constructor(program: ts.Program, types: EnumTypes, references: References) {
    this.#program = program;
    this.#types = types;
    this.#references = references;
    this.#checker = types.checker;
  }

  /** The enums in a type's data, and in the signatures of its functions. */
  inside(type: ts.Type, depth = DEPTH): Enums {
    if (isThis(type)) return this.inside(type.getConstraint()!, depth);
    const known = this.#inside.get(type) ?? [];
    this.#inside.set(type, known);
    return this.#noted(
      (known[depth] ??= union([
        new Set(this.#types.enumsOf(type)),
        ...(depth > 0 ? this.#partsOf(type) : []).map((part) => this.inside(part, depth - 1)),
      ])),
    );
  }

  /**
   * The enums that untyped code can be expected to read in a value, or to have put there: those in its
   * data, and in the methods that untyped code calls by name. An inner object with methods is reached
   * through them, so what it holds is not followed further.
   */
  exposed(type: ts.Type, depth = DEPTH, isOutermost = true): Enums {
    if (isThis(type)) return this.exposed(type.getConstraint()!, depth, isOutermost);
    const known = this.#exposed.get(type) ?? [];
    this.#exposed.set(type, known);
    return this.#noted(
      (known[isOutermost ? DEPTH + 1 : depth] ??= union([
        new Set(this.#types.enumsOf(type)),
        ...(depth > 0 ? this.#dataOf(type, isOutermost) : []).map((part) =>
          this.exposed(part, depth - 1, isOutermost && type.isUnionOrIntersection()),
        ),
      ])),
    );
  }

  /** The enums whose members are turned into text along with an array. An object in it hides its own. */
  listed(type: ts.Type, depth = DEPTH): Enums {
    const lists = alternativesOf(type).filter(
      (each) => depth > 0 && isObject(each) && this.#checker.isArrayLikeType(each),
    );
    const elements = lists.flatMap((each) => each.getNumberIndexType() ?? []);
    return this.#noted(
      union(
        elements.flatMap((each) => [
          new Set(this.#types.enumsOf(each)),
          this.listed(each, depth - 1),
        ]),
      ),
    );
  }

  /** The enums that one type has where the other has a primitive or `any`. */
  lost(from: ts.Type, to: ts.Type, depth = DEPTH): Enums {
    if (from === to || depth < 0) return NONE;
    const known = this.#compared.get(from) ?? new Map<ts.Type, Enums>();
    this.#compared.set(from, known);
    if (!known.has(to)) known.set(to, NONE).set(to, this.#compare(from, to, depth));
    return this.#noted(known.get(to)!);
  }

  /** Like `lost`, for what two functions are called with. */
  lostInParameters(from: ts.Type, to: ts.Type, depth = DEPTH): Enums {
    const [given] = from.getCallSignatures();
    const [asked] = to.getNonNullableType().getCallSignatures();
    if (!given) return NONE;
    return union(
      given.parameters.map((_, index) => {
        const parameter = given.getTypeParameterAtPosition(index);
        if (!asked) return isOpaque(to) ? this.exposed(parameter) : NONE;
        if (index >= asked.parameters.length) return NONE;
        return this.lost(asked.getTypeParameterAtPosition(index), parameter, depth - 1);
      }),
    );
  }

  isFromLibrary(declaration: ts.Node | undefined): boolean {
    return !!declaration && this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  #noted(enums: Enums): Enums {
    if (enums.size > 0) this.#types.sightings++;
    return enums;
  }

  #compare(from: ts.Type, to: ts.Type, depth: number): Enums {
    if (isOpaque(to)) return isOpaque(from) ? NONE : this.exposed(from);
    if (isAnything(from) || from.flags & ts.TypeFlags.NonPrimitive) return this.exposed(to);
    const targets = alternativesOf(to).filter(isObject);
    const nested = alternativesOf(from)
      .filter(isObject)
      .flatMap((source) => {
        if (targets.includes(source)) return [];
        const fitting =
          targets.length > 1 &&
          targets.find((each) => this.#checker.isTypeAssignableTo(source, each));
        return (fitting ? [fitting] : targets).map((each) =>
          this.#compareObjects(source, each, depth),
        );
      });
    return union([this.#missingIn(from, to), this.#missingIn(to, from), ...nested]);
  }

  #missingIn(one: ts.Type, other: ts.Type): Enums {
    const isPrimitive = (type: ts.Type): boolean =>
      !isObject(type) &&
      !isNullish(type) &&
      !(type.flags & (ts.TypeFlags.Never | ts.TypeFlags.Instantiable));
    const enums = this.#types.enumsOf(one);
    if (enums.length === 0 || !alternativesOf(other).some(isPrimitive)) return NONE;
    return new Set(enums.filter((each) => !this.#types.enumsOf(other).includes(each)));
  }

  #compareObjects(from: ts.Type, to: ts.Type, depth: number): Enums {
    const checker = this.#checker;
    const [given, asked] = [this.#argumentsOf(from), this.#argumentsOf(to)];
    if (given && asked && (from as ts.TypeReference).target === (to as ts.TypeReference).target) {
      return union(given.map((each, index) => this.lost(each, asked[index] ?? each, depth - 1)));
    }
    if (this.#isBuiltIn(from) && this.#isBuiltIn(to)) {
      const [inFrom, inTo] = [this.exposed(from), this.exposed(to)];
      const isEmpty = given?.every(({ flags }) => flags & ts.TypeFlags.Never) ?? true;
      const differing = [...inFrom, ...inTo].filter((each) => inFrom.has(each) !== inTo.has(each));
      return isEmpty || !asked?.length ? NONE : new Set(differing);
    }
    const [source] = from.getCallSignatures();
    const [target] = to.getCallSignatures();
    if (source && target) {
      const results = this.lost(source.getReturnType(), target.getReturnType(), depth - 1);
      return union([this.lostInParameters(from, to, depth), results]);
    }
    if (this.#isBuiltIn(to)) return NONE;
    const index = to.getStringIndexType() ?? to.getNumberIndexType();
    const ownIndex = from.getStringIndexType() ?? from.getNumberIndexType();
    const indexed = from
      .getProperties()
      .filter(({ name }) => to.getStringIndexType() || !Number.isNaN(Number(name)));
    const values = index
      ? [...indexed.map((each) => checker.getTypeOfSymbol(each)), ownIndex ?? index]
      : [];
    return union([
      ...values.map((value) => this.lost(value, index!, depth - 1)),
      ...to.getProperties().map((property) => {
        const own = checker.getPropertyOfType(from, property.name);
        const type = own ? checker.getTypeOfSymbol(own) : ownIndex;
        return type ? this.lost(type, checker.getTypeOfSymbol(property), depth - 1) : NONE;
      }),
    ]);
  }

  #dataOf(type: ts.Type, isOutermost: boolean): readonly ts.Type[] {
    const isMethod = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Method) !== 0;
    const isOwn = isObject(type) && !type.isIntersection() && !this.#isBuiltIn(type);
    const isDeclared = isOwn && !!(type.symbol?.flags & DECLARED);
    if (!isDeclared || !type.getProperties().some(isMethod)) return this.#partsOf(type);
    const isReached = (each: ts.Symbol): boolean =>
      !isMethod(each) || this.#references.isCalledUntyped(each.name);
    const data = isOutermost ? type.getProperties().filter(isReached) : [];
    return data.map((each) => this.#checker.getTypeOfSymbol(each));
  }

  #partsOf(type: ts.Type): readonly ts.Type[] {
    if (type.isUnionOrIntersection()) return type.types.filter(isObject);
    if (!isObject(type) || type.symbol?.flags & ts.SymbolFlags.Enum) return [];
    if (this.#isBuiltIn(type)) return this.#argumentsOf(type) ?? [];
    const signatures = type.getCallSignatures();
    const data = type.getProperties().filter((each) => !isPrivateMethod(each));
    return [
      ...signatures.map((signature) => signature.getReturnType()),
      ...[...signatures.flatMap(({ parameters }) => parameters), ...data].map((symbol) =>
        this.#checker.getTypeOfSymbol(symbol),
      ),
      ...this.#checker.getIndexInfosOfType(type).map((info) => info.type),
    ];
  }

  #isBuiltIn(type: ts.Type): boolean {
    const isInterface = !!type.symbol && (type.symbol.flags & ts.SymbolFlags.Interface) !== 0;
    return (
      this.#checker.isTupleType(type) ||
      (isInterface && this.isFromLibrary(type.symbol.declarations?.[0]))
    );
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] | undefined {
    const reference = asReference(type);
    return reference && this.#checker.getTypeArguments(reference);
  }
}

function union(sets: readonly Enums[]): Enums {
  const filled = sets.filter(({ size }) => size > 0);
  return filled.length <= 1 ? (filled[0] ?? NONE) : new Set(filled.flatMap((set) => [...set]));
}

function isThis(type: ts.Type): boolean {
  return type.isTypeParameter() && !!(type.symbol.flags & ts.SymbolFlags.Class);
}

function isPrivateMethod({ flags, valueDeclaration }: ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !!(flags & ts.SymbolFlags.Method) && !!(modifiers & ts.ModifierFlags.Private);
}
