/** The error that a failed lookup throws. */
import { lines, type Code } from "../../base/model/code.ts";
import { CHOICES_SHOWN } from "../../base/model/limits.ts";
import type { EnumModel, Naming } from "../../base/model/model.ts";

/** An array in generated code, cut to the length that an error shows. */
export function choicesOf({ members }: EnumModel, array: string): string {
  return members.length > CHOICES_SHOWN ? `${array}.slice(0, ${CHOICES_SHOWN})` : array;
}

/** Throws, given the input as `shown`. */
export function refuseLines(model: EnumModel, naming: Naming, kind: string, choices: string): Code {
  const more = model.members.length > CHOICES_SHOWN ? ", ..." : "";
  const message = `Unknown ${model.name} ${kind} \${shown}. Expected one of: \${choices}${more}`;
  return lines(
    `const choices = ${choices}.join(", ");`,
    `throw new ${naming.global("RangeError")}(\`${message}\`);`,
  );
}
