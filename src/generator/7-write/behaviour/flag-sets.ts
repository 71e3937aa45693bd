/** Bitwise code on sets of flags, whose results the checker takes for numbers. */
import ts from "typescript";
import { not, nullable } from "../../../behaviour/build.ts";
import { areSame, combined, isEmpty } from "../../../behaviour/flag-sets.ts";
import type { Expression, Type } from "../../../behaviour/model.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import {
  mayBeNegative,
  mayDifferInSign,
  mayHaveStrays,
  outgrowsNumbers,
} from "../../5-analyse/site/set-exactness.ts";
import { invertedIn, methodFor } from "../../5-analyse/site/set-operations.ts";
import { bareValue } from "../../base/syntax/nodes.ts";
import { unified } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";
import { refuse } from "./refusal.ts";

export class SetReader {
  readonly #reader: ExpressionReader;

  constructor(reader: ExpressionReader) {
    this.#reader = reader;
  }

  /** The type of the set that code gives. It is not read for that, since numbers are read otherwise. */
  typeOf(written: ts.Expression, seen: readonly ts.Node[] = []): Type | undefined {
    const { catalogue, variables } = this.#reader;
    const node = bareValue(written);
    if (seen.includes(node)) return undefined;
    const subject = catalogue.analysis.types.pure(catalogue.analysis.types.typeAt(node))?.subject;
    if (subject) return subject.model.flags && catalogue.types.ofEnum(subject, node);
    const declaration = ts.isIdentifier(node) ? this.#reader.declarationOf(node) : undefined;
    const type = declaration && variables.get(declaration)?.type;
    if (type) return type.kind === "flags" ? nullable(type, false) : undefined;
    const inner = ts.isConditionalExpression(node)
      ? [node.whenTrue, node.whenFalse]
      : ts.isBinaryExpression(node) && methodFor(node)
        ? [node.left, node.right]
        : [invertedIn(node) ?? catalogue.constantAt(declaration) ?? []].flat();
    return inner.reduce<Type | undefined>(
      (found, each) => found ?? this.typeOf(each, [...seen, node]),
      undefined,
    );
  }

  /** `a | b`, `a & b`, `a & ~b` or `a ^ b`, or what its assignment stores. */
  operation(node: ts.BinaryExpression): Expression | undefined {
    const type = methodFor(node) && this.typeOf(node);
    if (!type) return undefined;
    if (outgrowsNumbers(this.#subjectOf(type))) refuse(node, "JavaScript keeps 32 of its bits");
    const operator = node.operatorToken.getText()[0]!;
    const removed = operator === "&" ? invertedIn(node.right) : undefined;
    const [left, right] = [node.left, removed ?? node.right].map((each) =>
      this.#reader.as(type, each),
    );
    return combined(left!, removed ? "&~" : operator, right!);
  }

  /** Refuses code that asks about every bit of a set, if it may have more than flags. */
  checkWhole(type: Type, ...sets: ts.Expression[]): void {
    const subject = this.#subjectOf(type);
    const { analysis } = this.#reader.catalogue;
    if (mayHaveStrays(subject, sets, analysis))
      refuse(
        sets[0]!,
        `it can see the bits of ${subject.model.flags!.standIns[0]!.name} that no flag has`,
      );
    if (sets[1] && mayDifferInSign(subject, sets, analysis)) refuse(sets[0]!, SIGN);
  }

  same(type: Type, first: ts.Expression, second: ts.Expression): Expression | undefined {
    const sides = unified(this.#reader.maybe(first), this.#reader.maybe(second));
    this.checkWhole(type, first, second);
    return sides && areSame(...sides);
  }

  /** `set > 0`. */
  above(type: Type, set: ts.Expression, zero: ts.Expression): Expression | undefined {
    if (Number(evaluate(zero) ?? 1) !== 0) return undefined;
    this.checkWhole(type, set);
    const { analysis } = this.#reader.catalogue;
    if (mayBeNegative(this.#subjectOf(type), set, analysis)) refuse(set, SIGN);
    return not(isEmpty(this.#reader.as(type, set)));
  }

  #subjectOf(type: Type): SourceEnum {
    return this.#reader.catalogue.types.subjectOf(type)!;
  }
}

const SIGN = "bit 31 can make its numbers negative, which a set never is";
