/** Calls whose value is not used: checks of arguments, and printing a line. */
import type { Expression as Written, Statement } from "../model.ts";
import { negated, nothing, operation, wording } from "../syntax/forms.ts";
import type { Place } from "./place.ts";
import { callOf } from "./queries.ts";
import { refuse } from "./types.ts";

/** The statements that such a call stands for. */
export function effectOf(written: Written, place: Place): Statement[] {
  const { span } = written;
  const refusing = (test: Written, error: "argument" | "state", message: Written): Statement[] => [
    { kind: "if", test, whenTrue: [{ kind: "throw", error, message }], whenFalse: [] },
  ];
  const required = (value: Written): Statement[] => {
    const error =
      place.textOf(span).startsWith("checkNotNull") && place.language === "Kotlin"
        ? "state"
        : "argument";
    return refusing(
      operation(value, "==", nothing(span)),
      error,
      wording(`${place.frame.context.source.brief(value.span)} is null`, span),
    );
  };
  if (written.kind === "not-null") return required(written.operand);
  const { target, name = "", items = [] } = callOf(written) ?? {};
  const callee = [...(target ? (target.kind === "name" ? target.path : ["?"]) : []), name].join(
    ".",
  );
  const [first, second, third] = items;
  if (!first) return refuse(span);
  if (/^((System\.)?Console\.WriteLine|(System\.out\.)?println)$/.test(callee) && !second)
    return [{ kind: "print", value: { kind: "text", parts: [first], span } }];
  if (callee.endsWith("ArgumentNullException.ThrowIfNull")) return required(first);
  const isKotlin = place.language === "Kotlin" && /^(require|check)$/.test(callee);
  if ((isKotlin || /^(Preconditions\.)?check(Argument|State)$/.test(callee)) && !third) {
    const error = /require|Argument/.test(callee) ? "argument" : "state";
    const usual = wording(
      isKotlin ? (error === "state" ? "Check failed." : "Failed requirement.") : "",
      span,
    );
    const message = second?.kind === "lambda" ? second.body : (second ?? usual);
    return refusing(negated(first), error, { kind: "text", parts: [message], span });
  }
  // A project's own check is out of sight. Its name says what it does, and a notice says so.
  if (!/^(notNull|nonNull|noneNull|noNullElements)$/i.test(name) || first.kind !== "name")
    return refuse(span);
  place.differs(span, `\`${callee}\` is taken for a check that only refuses null`);
  return required(first);
}
