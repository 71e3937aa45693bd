/** An enum inside `declare namespace` describes code elsewhere. Its class follows the block. */
import ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { namingOf } from "../2-read/naming.ts";
import { emitClass } from "../6-emit/typescript/class.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Code } from "../base/model/code.ts";
import { NO_ADDITIONS } from "../base/model/model.ts";
import type { Emitted } from "./emitted.ts";

export function ambientClasses(
  file: ts.SourceFile,
  ambient: readonly SourceEnum[],
  definition: Definition,
  reporter: Reporter,
): (Emitted & { readonly code: Code })[] {
  const { types, references } = definition;
  if (ambient.length === 0) return [];
  const names = topLevelNames(file, types.checker);
  return ambient.flatMap((subject) => {
    const { name } = subject;
    const used = definition.isLean(subject) ? new Set(definition.askedOf(subject)) : undefined;
    const model = { ...subject.model, used };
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

function topLevelNames(file: ts.SourceFile, checker: ts.TypeChecker): Set<string> {
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
  const declared = checker
    .getSymbolsInScope(file, meaning)
    .filter((each) => each.declarations?.some((node) => node.getSourceFile() === file));
  return new Set(declared.map(({ name }) => name));
}
