/** Methods with code: abstract where every member has its own. A default becomes an overload. */
import { lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import type { EnumContext } from "../jvm/context.ts";
import { routinesWith, type WrittenRoutines } from "../jvm/routines.ts";
import { isToString, shorterCountsOf } from "../typed/routines.ts";
import { preamble } from "./comments.ts";
import { Java } from "./dialect.ts";
import { escaped } from "./literals.ts";

export function writeRoutines(context: EnumContext): WrittenRoutines {
  return routinesWith(context, { escaped, hasAccessors: true }, (routine, names) => {
    const { identifier, parameters, result, body, overrides, isPrivate, isStatic, span } = routine;
    const java = new Java(names);
    const head = (count = parameters.length, modifier = isStatic ? "static " : ""): string => {
      const declared = parameters
        .slice(0, count)
        .map(({ name, type }) => `${java.type(type)} ${names.variable(name)}`);
      const type = result ? java.type(result) : "void";
      return `${isPrivate ? "private" : "public"} ${modifier}${type} ${identifier}(${declared.join(", ")})`;
    };
    const method = (first: string, code: readonly string[]): string =>
      java.block([first], code).join("\n");
    const declaration = body
      ? method(head(), java.statements(body))
      : `${head(undefined, "abstract ")};`;
    const overloads = shorterCountsOf(routine).map((count) => {
      const passed = parameters.map(({ name, usual }, at) =>
        at < count ? names.variable(name) : java.expression(usual!),
      );
      return method(head(count), [
        `${result ? "return " : ""}${identifier}(${passed.join(", ")});`,
      ]);
    });
    const answers = [...overrides].map(
      ([member, own]) =>
        [
          member,
          lines(`@${context.library("Override")}`, method(head(), java.statements(own))),
        ] as const,
    );
    const notes = result?.isNullable ? ["@return {@code null} if there is none"] : [];
    const code = lines(
      preamble(routine.comments, context, ...notes),
      isToString(routine) && `@${context.library("Override")}`,
      declaration,
    );
    return {
      code: traced(span, paragraphs(code, ...overloads)),
      answers: new Map<string, Code>(answers),
    };
  });
}
