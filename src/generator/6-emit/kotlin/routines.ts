/** Methods with code: abstract where every member has its own, and in the companion if static. */
import { lines, traced, type Code } from "../../base/model/code.ts";
import type { EnumContext } from "../jvm/context.ts";
import { routinesWith, type WrittenRoutines } from "../jvm/routines.ts";
import { isToString } from "../typed/routines.ts";
import { preamble } from "./comments.ts";
import { Kotlin } from "./dialect.ts";
import { escaped } from "./literals.ts";

export function writeRoutines(context: EnumContext): WrittenRoutines {
  return routinesWith(context, { escaped, hasAccessors: false }, (routine, names) => {
    const { identifier, parameters, result, body, overrides, isPrivate, span } = routine;
    const kotlin = new Kotlin(names);
    const head = (modifier: string): string => {
      const declared = parameters.map(({ name, type, usual }) => {
        const fallback = usual && modifier !== "override " ? ` = ${kotlin.expression(usual)}` : "";
        return `${names.variable(name)}: ${kotlin.type(type)}${fallback}`;
      });
      return `${modifier}fun ${identifier}(${declared.join(", ")})${result ? `: ${kotlin.type(result)}` : ""}`;
    };
    const inherits = isToString(routine) ? "override " : "";
    const modifier = inherits || (isPrivate ? "private " : overrides.size > 0 ? "open " : "");
    const declaration = body
      ? kotlin.function(head(modifier), body).join("\n")
      : head(`abstract ${inherits}`);
    const answers = [...overrides].map(
      ([member, own]) => [member, kotlin.function(head("override "), own).join("\n")] as const,
    );
    const code = traced(span, lines(preamble(routine.comments, context), declaration));
    return { code, answers: new Map<string, Code>(answers) };
  });
}
