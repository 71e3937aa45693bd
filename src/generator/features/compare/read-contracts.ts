/** From the compiler's program to the plain data that is compared. */
import ts from "typescript";
import { withinStack } from "../../1-load/depth.ts";
import { projectOfFiles } from "../../1-load/project.ts";
import { describeEnums } from "../../7-write/describe.ts";
import type { Emitted } from "../../7-write/emitted.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Style } from "../../base/model/model.ts";
import type { Diagnostic, Span } from "../../base/model/result.ts";
import { wireOf } from "../../base/model/wire.ts";
import { OMITTABLE_PARTS } from "../../base/tags/catalogue.ts";
import { setTagEdits } from "../../base/tags/set-tag.ts";
import { refactor } from "../../pipeline/refactor.ts";
import { allEnumsOf, readDefinition } from "../generate/read-definition.ts";
import type { EnumContract, Feature, Place } from "./contract.ts";
import { readLines } from "./read-lines.ts";

export interface Version {
  /** Empty if there are errors. */
  readonly enums: readonly EnumContract[];
  readonly errors: readonly Diagnostic[];
}

/** A file without an enum is an error: it is more likely the wrong file than a real version. */
export function readContracts(program: ts.Program, file: ts.SourceFile): Version {
  const reporter = new Reporter(file);
  const enums = withinStack(reporter, () => read(program, file, reporter)) ?? [];
  const errors = reporter.diagnostics.filter(({ severity }) => severity === "error");
  return { enums: errors.length > 0 ? [] : enums, errors };
}

function read(original: ts.Program, written: ts.SourceFile, reporter: Reporter): EnumContract[] {
  const reading = readDefinition(projectOfFiles(original, [written.fileName]));
  const { definition, findings } = reading;
  reporter.adopt(findings.all);
  if (findings.hasErrors) return [];
  const { analysis } = refactor(reading);
  return describeEnums(allEnumsOf(reading), definition, reporter).map((described) => {
    const { subject } = described;
    const isPlain = subject.ambientBlock
      ? subject.statedStyle === "plain"
      : !analysis.isClass(subject);
    const isExported = !!subject.ambientBlock || !!definition.exportsOf(subject).path;
    return { ...contractOf(described, isPlain ? "plain" : "class", written), isExported };
  });
}

function contractOf(
  described: Emitted,
  style: Style,
  written: ts.SourceFile,
): Omit<EnumContract, "isExported"> {
  const { subject, additions } = described;
  // Plain values are their own JSON, whatever the tag says.
  const model = style === "plain" ? { ...subject.model, json: "value" } : subject.model;
  const { flags, nameSpan } = model;
  const wire = wireOf(model, additions).written;
  const lines = readLines(subject);
  const spans = new Map(lines.map((line) => [line.name, line.nameSpan]));
  const placeOf = ({ start, end }: Span): Place => {
    const { line, character } = written.getLineAndCharacterOfPosition(start);
    return { start, end, line: line + 1, column: character + 1 };
  };
  const lacksTag = flags && !subject.tags.some(({ name }) => name === "flags");
  return {
    name: qualifiedName(subject.declarations[0]),
    place: placeOf(nameSpan),
    style,
    isFlags: flags !== undefined,
    isWide: flags?.isWide ?? false,
    isOpen: model.isOpen,
    ignoreCase: model.ignoreCase,
    ordersByValue: model.ordersByValue,
    json: style === "class" && model.omitted.has("json") ? "none" : model.json,
    members: model.members.map((member) => ({
      name: member.name,
      names: [member.name, ...member.otherNames],
      aliases: member.aliases,
      value: flags ? BigInt(member.value) : member.value,
      bit: flags?.bits.get(member),
      json: wire.get(member)!,
      place: placeOf(spans.get(member.name)!),
    })),
    features: featuresOf(described),
    lines,
    flagsTag: (lacksTag && setTagEdits(written, nameSpan.start, { tag: "flags", value: "" })) || [],
  };
}

function qualifiedName(declaration: ts.EnumDeclaration): string {
  const names: string[] = [];
  for (let node: ts.Node | undefined = declaration; node; node = node.parent) {
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) names.unshift(name.text);
  }
  return names.join(".");
}

function featuresOf({ subject: { model }, additions }: Emitted): Feature[] {
  const { fields, methods, groups } = additions;
  const named = (
    kind: Feature["kind"],
    names: readonly (string | false | undefined)[],
  ): Feature[] => names.flatMap((name) => (name ? { kind, name } : []));
  return [
    ...fields.map(({ name, isOptional }): Feature => ({ kind: "field", name, isOptional })),
    ...named("field", [
      model.members.some(({ display }) => display !== undefined) && "displayName",
      model.members.some(({ description }) => description !== undefined) && "description",
    ]),
    ...methods.map(({ name, requiredArguments }): Feature => ({
      kind: "method",
      name,
      requiredArguments,
    })),
    ...named("method", [
      ...groups.map(({ guard }) => guard),
      ...fields.flatMap(({ lookup }) => [lookup?.name, lookup?.tryName]),
    ]),
    ...named("part", [
      ...OMITTABLE_PARTS.filter((part) => part !== "json" && !model.omitted.has(part)),
      ...[...model.included].filter((part) => part !== "pure"),
    ]),
  ];
}
