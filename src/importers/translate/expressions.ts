/** Gives an expression its type and resolves its names, if it means the same in every language. */
import {
  BOOLEAN,
  conditional,
  isLiteral,
  isNull,
  narrowed,
  nothing,
  nullable,
  present,
} from "../../behaviour/build.ts";
import type { Expression } from "../../behaviour/model.ts";
import type { Expression as Written } from "../model.ts";
import { calledOf, namedOf } from "./calls.ts";
import { collectionOf } from "./collections.ts";
import { binaryOf, castOf, unaryOf } from "./operators.ts";
import type { Place } from "./place.ts";
import { joined } from "./text.ts";
import { commonType, constantOf, converted, isNothing, refuse } from "./types.ts";

export type Of<Kind> = Extract<Written, { kind: Kind }>;

/** Throws a `Refusal` for what does not cross. */
export function translated(written: Written, place: Place): Expression {
  return formOf(written, place) ?? refuse(written.span);
}

function formOf(written: Written, place: Place): Expression | undefined {
  switch (written.kind) {
    case "constant":
      return constantOf(written.value, place.frame.declaration, place.frame);
    case "name":
      return namedOf(written, place);
    case "call":
      return calledOf(written, place);
    case "unary":
      return unaryOf(written, place);
    case "binary":
      return binaryOf(written, place);
    case "cast":
      return castOf(written, place);
    case "conditional":
      return chosen(written, place);
    case "safe":
      return safely(written, place);
    case "not-null": {
      const operand = place.typed(written.operand);
      return isNothing(operand) ? undefined : present(operand);
    }
    case "text":
      return joined(
        written.parts.map((part) => place.typed(part)),
        written.span,
        place,
      );
    case "list":
      return collectionOf(written, place);
    default:
      return undefined;
  }
}

function chosen(
  { test, whenTrue, whenFalse }: Of<"conditional">,
  place: Place,
): Expression | undefined {
  const condition = place.as(BOOLEAN, test);
  // The compilers of the JVM have seen to it that some case matches.
  if (whenFalse.kind === "absent" && place.language !== "C#" && !isLiteral(condition, false))
    return place.typed(whenTrue);
  if (condition.kind !== "literal")
    return either(
      condition,
      place.given(condition, true).typed(whenTrue),
      place.given(condition, false).typed(whenFalse),
    );
  const taken = place.typed(condition.value ? whenTrue : whenFalse);
  if (taken.type.kind !== "int" && taken.type.kind !== "long") return taken;
  // The wider of two numbers gives the type, whichever is taken.
  const others = leavesOf(condition.value ? whenFalse : whenTrue).map((each) => place.typed(each));
  const type = commonType([taken, ...others]);
  return type && converted(taken, type);
}

function leavesOf(written: Written): Written[] {
  if (written.kind === "conditional")
    return [written.whenTrue, written.whenFalse].flatMap(leavesOf);
  return written.kind === "absent" || (written.kind === "block" && !written.value) ? [] : [written];
}

export function either(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression | undefined {
  const type = commonType([whenTrue, whenFalse]);
  return type && conditional(test, converted(whenTrue, type)!, converted(whenFalse, type)!);
}

function safely({ target, body }: Of<"safe">, place: Place): Expression {
  const receiver = place.typed(target);
  const result = place.bound("?", narrowed(receiver)).knowing(receiver).typed(body);
  return conditional(isNull(receiver), nothing(nullable(result.type)), result);
}
