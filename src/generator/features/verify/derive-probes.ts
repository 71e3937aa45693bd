import ts from "typescript";
import { moved } from "../../../text/spans.ts";
import { projectOfFiles, type Project } from "../../1-load/project.ts";
import type { Definition } from "../../2-read/definition.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readHelper } from "../../2-read/helpers.ts";
import { isAmbient } from "../../2-read/members.ts";
import { readTable } from "../../2-read/tables.ts";
import type { EnumSummary } from "../../base/model/result.ts";
import { read } from "../../pipeline/read.ts";
import { readDefinition } from "../generate/read-definition.ts";
import { memberCases, OUT_OF_REACH, type Context, type Findings } from "./context.ts";
import { probeExports, probeHelper } from "./function-probes.ts";
import { viaInfoClass } from "./info-class.ts";
import { Scope, statementsIn, type Home } from "./paths.ts";
import type { Access, Column, Gap, MemberTable, Path, Probe, ProbePlan, Sample } from "./probe.ts";
import { standInFinder } from "./stand-ins.ts";
import { probeTable } from "./table-probes.ts";
import { unnamedSets } from "./unnamed-sets.ts";
import { withoutValueObjects } from "./unverifiable.ts";

export interface ProbeRequest {
  readonly isInPlace: boolean;
  /** From generating the same code. They say where each table and helper went. */
  readonly summaries: readonly EnumSummary[];
  /** The files whose statements are probed. */
  readonly probed: readonly string[];
  /** Where a file starts in the text that the spans of the summaries and of the plan refer to. */
  startOf(path: string): number;
}

export function deriveProbes(
  program: ts.Program,
  { fileName }: ts.SourceFile,
  summaries: readonly EnumSummary[],
): ProbePlan {
  const request = { isInPlace: false, summaries, probed: [fileName], startOf: () => 0 };
  return deriveProjectProbes(projectOfFiles(program, [fileName]), request).plan;
}

export function deriveProjectProbes(
  project: Project,
  { isInPlace, summaries, probed, startOf }: ProbeRequest,
): { plan: ProbePlan; homes: ReadonlyMap<string, Home> } {
  const { definition } = read(project, { isInPlace });
  const { enums, types } = definition;
  const scope = new Scope(project.shown);
  const paths = new Map<SourceEnum, Path>();
  for (const subject of enums) {
    const path = subject.ambientBlock
      ? undefined
      : scope.pathTo(subject.declarations[0], subject.name);
    if (path) paths.set(subject, path);
  }
  const summaryOf = ({ model, file }: SourceEnum): EnumSummary | undefined =>
    summaries.find(({ span }) => span.start === startOf(file.fileName) + model.nameSpan.start);
  const contextOf = (file: ts.SourceFile): Context => ({
    file,
    types,
    scope,
    isInPlace,
    paths,
    exported: exportsOf(file, types.checker),
    summaryOf: (subject) => withCellsMoved(summaryOf(subject), -startOf(file.fileName)),
  });

  const standInsOf = standInFinder(definition.ownFiles, types);
  const files = definition.ownFiles.filter(({ fileName }) => probed.includes(fileName));
  const findings = files.flatMap((file) => {
    const context = contextOf(file);
    return [
      ...enums
        .filter((each) => each.file === file)
        .map((each) => probeEnum(each, definition, context)),
      ...statementsIn(file).flatMap((each) => probeStatement(each, standInsOf(each), context)),
    ].map((each) => withSpansMoved(each, startOf(file.fileName)));
  });
  const columns = findings.flatMap((each) => each.columns ?? []);
  const plan: ProbePlan = {
    enums: [...paths.values()],
    probes: findings.flatMap((each) => each.probes ?? []),
    gaps: findings.flatMap((each) => each.gaps ?? []),
    memberTables: enums.map((own) => ({
      name: own.name,
      style: summaryOf(own)?.style ?? "plain",
      ...infoClassOf(summaryOf(own)),
      memberNames: own.model.members.map(({ name }) => name),
      columns: [
        ...columns.flatMap(({ subject, ...column }) => (subject === own ? column : [])),
        ...guardColumns(own, contextOf(own.file)),
      ],
    })),
    standIns: [...new Set(files.flatMap(standInsOf))],
  };
  return { plan, homes: scope.homes };
}

function probeStatement(
  statement: ts.Statement,
  standIns: readonly string[],
  context: Context,
): Findings[] {
  const { types } = context;
  const table = readTable(statement, types);
  const helper = table ? undefined : readHelper(statement, types);
  const own = table ? probeTable(table, context) : helper && probeHelper(helper, context);
  return [own ?? probeExports(statement, context)]
    .flat()
    .map((each) => withStandIns(each, standIns))
    .map((each) => withoutValueObjects(each, statement, types));
}

function withCellsMoved(summary: EnumSummary | undefined, by: number): EnumSummary | undefined {
  if (!summary || by === 0) return summary;
  const fieldOrigins = summary.fieldOrigins.map((each) => ({
    ...each,
    cell: each.cell && moved(each.cell, by),
  }));
  return { ...summary, fieldOrigins };
}

function withSpansMoved({ probes, gaps, columns }: Findings, by: number): Findings {
  const placed = <Placed extends Gap | Probe>(each: Placed): Placed => ({
    ...each,
    span: moved(each.span, by),
  });
  return { probes: probes?.map(placed), gaps: gaps?.map(placed), columns };
}

function infoClassOf(summary: EnumSummary | undefined): Pick<MemberTable, "infoClass"> {
  return summary?.infoClass === undefined ? {} : { infoClass: summary.infoClass };
}

function withStandIns(findings: Findings, standIns: readonly string[]): Findings {
  if (standIns.length === 0) return findings;
  return { ...findings, probes: findings.probes?.map((probe) => ({ ...probe, standIns })) };
}

/** Reads a file that has been generated without an error. */
export function definitionIn(original: ts.Program, written: ts.SourceFile): Definition {
  return readDefinition(projectOfFiles(original, [written.fileName])).definition;
}

function exportsOf(file: ts.SourceFile, checker: ts.TypeChecker): Set<ts.Symbol> {
  const module = checker.getSymbolAtLocation(file);
  return new Set(
    (module ? checker.getExportsOfModule(module) : []).map((each) =>
      each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
    ),
  );
}

function probeEnum(subject: SourceEnum, definition: Definition, context: Context): Findings {
  const { name, model } = subject;
  const path = context.paths.get(subject);
  const place = { title: path?.join(".") ?? name, span: model.nameSpan };
  const declared = { ...place, reason: "It is only declared, so the raw code has no values." };
  if (!path)
    return { gaps: [subject.ambientBlock ? declared : { ...place, reason: OUT_OF_REACH }] };

  const value: Access = { kind: "value" };
  const info = context.scope.pathTo(
    subject.declarations[0],
    definition.namingOf(subject).beside("Info"),
  )!;
  const isClass = context.summaryOf(subject)?.style === "class";
  const note = (label: string): [string, Access] => [
    label,
    isClass ? { kind: "field", name: label } : { kind: "function", path: [...info, label] },
  ];
  const accesses: [string, Access][] = [["value", value]];
  if (isClass && model.flags) accesses.push(note("bit"), note("names"));
  if (model.members.some((each) => each.display !== undefined)) accesses.push(note("displayName"));
  if (model.members.some((each) => each.description !== undefined))
    accesses.push(note("description"));
  const task = { cases: memberCases(model.members, path), givesMembers: true };
  const columns = accesses.map(([label, access]) => ({ subject, label, access, ...task }));
  if (isAmbient(subject.declarations[0])) return { gaps: [declared], columns };
  if (model.entries.length === 0) return { columns };

  const signed = isClass ? signedEntries(subject) : new Map<string, Gap>();
  const cases = [
    ...model.entries.flatMap(({ name }): Sample | [] =>
      signed.has(name) ? [] : { kind: "member", of: path, name },
    ),
    ...unnamedSets(subject, path).filter(({ names }) => !names.some((name) => signed.has(name))),
  ].map((sample) => [sample]);
  return {
    probes: [{ ...place, kind: "enum", raw: value, generated: value, cases, givesMembers: false }],
    gaps: [...signed.values()],
    columns,
  };
}

/** Flags such as `1 << 31` and `~0`, whose value the class changes on purpose, by name. */
function signedEntries({ name: type, model, plainModel, byName }: SourceEnum): Map<string, Gap> {
  const gaps = new Map<string, Gap>();
  for (const { name, span, member } of plainModel === model ? [] : plainModel.entries) {
    const value = byName.get(name)?.value;
    if (value === member.value) continue;
    const reason = `Its value is meant to change: the raw enum has ${member.value}, which the class reads as ${value}.`;
    gaps.set(name, { title: `${type}.${name}`, span, reason });
  }
  return gaps;
}

function guardColumns(subject: SourceEnum, context: Context): Column[] {
  const path = context.paths.get(subject);
  if (!path) return [];
  return (context.summaryOf(subject)?.guards ?? []).map((name) => ({
    label: `${name}()`,
    access: { kind: "method", name, ...viaInfoClass(subject, context) },
    cases: memberCases(subject.model.members, path),
    givesMembers: true,
  }));
}
