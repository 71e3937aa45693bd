import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { isIdentifier, literal } from "../base/model/literals.ts";
import type { Value } from "../base/model/model.ts";
import type { Fix } from "../base/model/result.ts";

/** A second name that does not refer to the first one may have got its value by accident. */
export function checkDuplicateValues(subject: SourceEnum, reporter: Reporter): void {
  const { declared, byName, constObject, model } = subject;
  if (model.flags) return;
  const largest = declared.reduce((most, { value }) => Math.max(most, Number(value) || 0), 0);
  for (const { node, name, value, notes } of declared) {
    const first = byName.get(name)!.name;
    const { initializer } = node;
    const isReference =
      initializer && (ts.isIdentifier(initializer) || ts.isPropertyAccessExpression(initializer));
    const isOldName = notes.tags.some((tag) => tag.name === "deprecated");
    if (first === name || isReference || isOldName) continue;

    const assign = (title: string, text: string): Fix => ({
      title,
      edits: [{ start: node.name.end, end: node.end, text: `${constObject ? ":" : " ="} ${text}` }],
    });
    const own: Value = typeof value === "string" ? name : Math.floor(largest) + 1;
    const isFree = typeof value !== "bigint" && declared.every((other) => other.value !== own);
    reporter.report("duplicate-value", node, { member: name, first }, [
      ...(isFree ? [assign(`Give ${name} the value ${literal(own)}`, literal(own))] : []),
      ...(isIdentifier(first) && !constObject
        ? [assign(`Make ${name} another name for ${first}`, first)]
        : []),
    ]);
  }
}
