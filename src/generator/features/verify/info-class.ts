/** What changes for the probes where tables and helpers moved into a class beside the values. */
import type ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Context } from "./context.ts";
import type { Path, Sample } from "./probe.ts";

/** To spread into the access of a field or a method. Empty where the members themselves have it. */
export function viaInfoClass(subject: SourceEnum, context: Context): { readonly via?: Path } {
  const name = context.summaryOf(subject)?.infoClass;
  if (name === undefined || !context.paths.has(subject)) return {};
  return { via: context.scope.pathTo(subject.declarations[0], name)! };
}

/** Whether a table or a helper that has moved is still exported, and must be probed there too. */
export function staysImportable(
  name: ts.Identifier,
  subject: SourceEnum,
  context: Context,
): boolean {
  const hasMovedBeside = context.summaryOf(subject)?.infoClass !== undefined;
  return hasMovedBeside && !context.isInPlace && context.exported.has(context.types.symbolAt(name));
}

/** Values that stay primitives may come from outside, so `of` must answer for these too. */
export function nonMembers(subject: SourceEnum, context: Context): Sample[] {
  if (context.summaryOf(subject)?.infoClass === undefined) return [];
  const values = subject.model.members.map(({ value }) => value);
  const taken = new Set(values.map(String));
  let [text, number] = ["other", -1];
  while (taken.has(text)) text += "?";
  while (taken.has(String(number))) number--;
  const strangers: Record<string, Sample> = {
    string: { kind: "literal", value: text },
    number: { kind: "literal", value: number },
    bigint: { kind: "bigint", digits: String(number) },
  };
  const kinds = new Set(values.map((value) => typeof value));
  return [
    ...[...kinds].flatMap((kind) => strangers[kind] ?? []),
    { kind: "undefined" },
    { kind: "literal", value: null },
  ];
}
