/** An enum inside `declare namespace` describes code elsewhere. Its class follows the block. */
import type { Emitted } from "./assemble.ts";
import type { Reporter } from "./diagnostics/reporter.ts";
import type { Code } from "./emit/code.ts";
import { emitClass } from "./emit/typescript/class.ts";
import { NO_ADDITIONS } from "./fold/additions.ts";
import { namingOf } from "./naming.ts";
import type { SourceEnum } from "./read/enums.ts";
import type { References } from "./rewrite/references.ts";

export function ambientClasses(
  ambient: readonly SourceEnum[],
  taken: ReadonlySet<string>,
  references: References,
  reporter: Reporter,
): (Emitted & { readonly code: Code })[] {
  const names = new Set(taken);
  return ambient.flatMap((subject) => {
    const { name, model } = subject;
    const isFree = !names.has(name);
    const outcome = isFree
      ? "Its class is at the end of the file."
      : "It gets no class, because the name is taken.";
    reporter.report("ambient-enum", model.nameSpan, { enum: name, outcome });
    if (!isFree) return [];
    names.add(name);
    const naming = namingOf(subject, { declaration: true, reachable: true }, references);
    return {
      subject,
      model,
      style: "class",
      additions: NO_ADDITIONS,
      code: emitClass(model, NO_ADDITIONS, naming),
    };
  });
}
