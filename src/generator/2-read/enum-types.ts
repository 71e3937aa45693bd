/** Tells which of the enums a type stands for, or holds. */
import ts from "typescript";
import type { Member } from "../base/model/model.ts";
import { isWritten, propertyNameText, walk, withoutParentheses } from "../base/syntax/nodes.ts";
import type { SourceEnum } from "./enums.ts";

const { TypeFlags, SymbolFlags } = ts;
export const NULLISH: ts.TypeFlags = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;

/** A type with members of an enum among its alternatives. */
export interface EnumType {
  readonly subject: SourceEnum;
  readonly members: ReadonlySet<Member>;
  readonly isWhole: boolean;
  readonly hasNull: boolean;
  readonly hasUndefined: boolean;
  /** The other alternatives, apart from `null` and `undefined`. */
  readonly others: readonly ts.Type[];
}

export interface MemberReference {
  readonly subject: SourceEnum;
  readonly member: Member;
}

export class EnumTypes {
  readonly checker: ts.TypeChecker;
  /** Grows whenever an answer has an enum in it, which tells the code that has none. */
  sightings = 0;
  readonly #bySymbol: ReadonlyMap<ts.Symbol, SourceEnum>;
  readonly #byDeclaration: ReadonlyMap<ts.Node, SourceEnum>;
  readonly #known = new Map<ts.Type, EnumType | undefined>();
  #typesOfNodes = new Map<ts.Node, ts.Type>();
  #symbols = new Map<ts.Node, ts.Symbol | undefined>();
  readonly #typesOfSymbols = new Map<ts.Symbol, ts.Type>();

  constructor(checker: ts.TypeChecker, enums: readonly SourceEnum[]) {
    this.checker = checker;
    this.#bySymbol = new Map(enums.map((subject) => [subject.symbol, subject]));
    this.#byDeclaration = new Map(
      enums.flatMap((subject) => subject.declarations.map((part) => [part, subject])),
    );
  }

  /** The same for only some of the enums. What the compiler has answered is shared. */
  only(enums: readonly SourceEnum[]): EnumTypes {
    if (enums.length === this.#bySymbol.size) return this;
    const fewer = new EnumTypes(this.checker, enums);
    fewer.#typesOfNodes = this.#typesOfNodes;
    fewer.#symbols = this.#symbols;
    return fewer;
  }

  typeAt(node: ts.Node): ts.Type {
    let type = this.#typesOfNodes.get(node);
    if (!type) this.#typesOfNodes.set(node, (type = this.checker.getTypeAtLocation(node)));
    return type;
  }

  /** The type that a variable or property was declared with, before any narrowing. */
  declaredTypeAt(node: ts.Node): ts.Type {
    const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    const symbol = isNamed ? this.symbolAt(node) : undefined;
    const holdsValue = SymbolFlags.Variable | SymbolFlags.Property | SymbolFlags.Accessor;
    if (!symbol || !(symbol.flags & holdsValue)) return this.typeAt(node);
    if (!this.#typesOfSymbols.has(symbol)) {
      this.#typesOfSymbols.set(
        symbol,
        this.#assignedTo(symbol) ?? this.checker.getTypeOfSymbol(symbol),
      );
    }
    return this.#typesOfSymbols.get(symbol)!;
  }

  /** The enum that `let x;` holds, if it is given nothing else. */
  #assignedTo(symbol: ts.Symbol): ts.Type | undefined {
    const declaration = symbol.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type)
      return undefined;
    const statement = declaration.parent.parent;
    if (!ts.isVariableStatement(statement) || !isAnything(this.checker.getTypeOfSymbol(symbol)))
      return undefined;
    if (declaration.initializer && !isNullish(this.typeAt(declaration.initializer)))
      return undefined;
    const subjects = new Set<SourceEnum | undefined>();
    walk(statement.parent, (node) => {
      if (!ts.isIdentifier(node) || node.text !== symbol.name || node === declaration.name) return;
      if (this.symbolAt(node) !== symbol) return;
      const type = this.typeAt(isWritten(node) ? node.parent : node);
      if (!isNullish(type)) subjects.add(this.pure(type)?.subject);
    });
    const [subject] = subjects;
    return subject && subjects.size === 1
      ? this.checker.getDeclaredTypeOfSymbol(subject.symbol)
      : undefined;
  }

  /** What a name refers to, through imports and exports. */
  symbolAt(node: ts.Node): ts.Symbol | undefined {
    if (!this.#symbols.has(node)) this.#symbols.set(node, this.#resolve(node));
    return this.#symbols.get(node);
  }

  #resolve(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (!symbol) return undefined;
    const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return checker.getExportSymbolOfSymbol(target);
  }

  /** The enum that a name such as `E` or `ns.E` refers to. */
  enumNamedBy(node: ts.Node): SourceEnum | undefined {
    const isName =
      ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
    const symbol = isName ? this.symbolAt(node) : undefined;
    return this.noted(symbol && this.#bySymbol.get(symbol));
  }

  /** The member in `E.A` or `E["A"]`. */
  memberNamedBy(expression: ts.Node): MemberReference | undefined {
    const node = withoutParentheses(expression as ts.Expression);
    let name: string | undefined;
    if (ts.isPropertyAccessExpression(node)) name = node.name.text;
    else if (!ts.isElementAccessExpression(node)) return undefined;
    else if (ts.isStringLiteralLike(node.argumentExpression)) name = node.argumentExpression.text;
    const subject = name === undefined ? undefined : this.enumNamedBy(node.expression);
    const member = subject?.byName.get(name!);
    return subject && member && { subject, member };
  }

  of(type: ts.Type): EnumType | undefined {
    if (!this.#known.has(type)) this.#known.set(type, this.#read(type));
    return this.noted(this.#known.get(type));
  }

  noted<Answer>(answer: Answer): Answer {
    if (answer) this.sightings++;
    return answer;
  }

  /** Like `of`, for a type that is nothing but the enum and perhaps `null` or `undefined`. */
  pure(type: ts.Type): EnumType | undefined {
    const found = this.of(type);
    return found?.others.length === 0 ? found : undefined;
  }

  /** Every enum among the alternatives of a type. */
  enumsOf(type: ts.Type): SourceEnum[] {
    const found = this.of(type);
    if (!found) return [];
    return [...new Set([found.subject, ...found.others.flatMap((other) => this.enumsOf(other))])];
  }

  #read(type: ts.Type): EnumType | undefined {
    let subject: SourceEnum | undefined;
    const members = new Set<Member>();
    const others: ts.Type[] = [];
    let nullish = 0;
    for (const part of this.#alternatives(type)) {
      const found = this.#membersOf(part);
      if (found && found.subject === (subject ??= found.subject)) {
        for (const member of found.members) members.add(member);
      } else if (part.flags & NULLISH) nullish |= part.flags;
      else others.push(part);
    }
    return (
      subject && {
        subject,
        members,
        others,
        isWhole: members.size === subject.model.members.length,
        hasNull: (nullish & TypeFlags.Null) !== 0,
        hasUndefined: (nullish & ~TypeFlags.Null) !== 0,
      }
    );
  }

  #alternatives(type: ts.Type): readonly ts.Type[] {
    if (type.isUnion()) return type.types.flatMap((part) => this.#alternatives(part));
    if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return [type];
    const constraint = this.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type && this.of(constraint)
      ? this.#alternatives(constraint)
      : [type];
  }

  #membersOf(type: ts.Type): { subject: SourceEnum; members: readonly Member[] } | undefined {
    if (type.isIntersection()) {
      return type.types.map((part) => this.#membersOf(part)).find((found) => found);
    }
    const declaration = type.flags & TypeFlags.EnumLike ? type.symbol.declarations?.[0] : undefined;
    if (!declaration || !ts.isEnumMember(declaration)) {
      const subject = declaration && this.#bySymbol.get(type.symbol);
      return subject && { subject, members: subject.model.members };
    }
    const subject = this.#byDeclaration.get(declaration.parent);
    const member = subject?.byName.get(propertyNameText(declaration.name) ?? "");
    return subject && member && { subject, members: [member] };
  }
}

export function isNullish(type: ts.Type): boolean {
  return type.isUnion() ? type.types.every(isNullish) : (type.flags & NULLISH) !== 0;
}

export function isAnything(type: ts.Type): boolean {
  return (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
}

/** Whether a type says nothing of what is inside a value: `any`, `unknown`, `object`, `Function` or `{}`. */
export function isOpaque(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(isOpaque);
  if (isAnything(type) || type.flags & TypeFlags.NonPrimitive) return true;
  if (type.getSymbol()?.name === "Function") return true;
  const isLiteralType = (type.getSymbol()?.flags ?? 0) & SymbolFlags.TypeLiteral;
  const isAnonymous = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous;
  return !!isLiteralType && !!isAnonymous && !type.symbol.members?.size;
}

export function isObject(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isObject) : (type.flags & TypeFlags.Object) !== 0;
}

export function alternativesOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The type as a use of a class, an interface or a tuple, which has a target and type arguments. */
export function asReference(type: ts.Type): ts.TypeReference | undefined {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? (type as ts.TypeReference) : undefined;
}

export function isPrimitive(type: ts.Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  const flags = StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;
  return alternativesOf(type).every((each) => each.flags & flags);
}
