/** What the owner of each enum should know of what became of it. */
import ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Proof } from "../4-prove/prove.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { findingAt, type Finding, type Place } from "../base/diagnostics/reporter.ts";
import { generatedStaticsOf } from "../base/model/naming.ts";
import { contains, hasModifier, isInside, isReference } from "../base/syntax/nodes.ts";
import type { Findings } from "./findings.ts";
import type { Verdict } from "./judge.ts";
import { placeOf } from "./ladder.ts";

export function reportOutcome(
  analysis: Analysis,
  tolerated: Verdict["tolerated"],
  { published, unseen }: Proof,
  findings: Findings,
): void {
  const { definition, obstacles } = analysis;
  const add = (subject: SourceEnum, finding: Finding | Finding[]): void =>
    findings.add(finding, subject.declarations[0]);
  const mend = (subject: SourceEnum, place: Place, reason: string): void =>
    add(subject, findingAt("mend-by-hand", place, { enum: subject.name, reason }));

  for (const { subject, node, reason } of [...obstacles, ...unseen])
    if (analysis.isClass(subject)) mend(subject, node, reason);
  for (const fault of tolerated)
    if (obstacles.every(({ subject }) => subject !== fault.subject))
      mend(fault.subject, placeOf(fault), fault.reason);
  for (const { subject, finding } of analysis.warnings) add(subject, finding);
  for (const subject of analysis.plan.folds.keys()) add(subject, renamedStatics(subject, analysis));
  if (!definition.isInPlace) return;

  for (const subject of definition.enums.filter((each) => analysis.isReplaced(each))) {
    const [declaration] = subject.declarations;
    const change = analysis.isClass(subject)
      ? "Its users now get objects where they had plain values"
      : "Its values stay, but it is no longer an `enum` and has no reverse keys";
    if (published.has(subject))
      add(subject, findingAt("public-enum", declaration.name, { enum: subject.name, change }));
    add(subject, borrowedValues(subject, analysis));
    const { options } = definition.project.dialectOf(subject.file.fileName);
    const isIsolated = options.isolatedModules || options.verbatimModuleSyntax;
    if (hasModifier(declaration, ts.SyntaxKind.ConstKeyword) && !isIsolated)
      findings.add(findingAt("lost-inlining", declaration.name, { enum: subject.name }));
  }
  if (definition.enums.length > 0) findings.add(missingModules(definition));
}

function renamedStatics(subject: SourceEnum, { definition }: Analysis): Finding[] {
  return generatedStaticsOf(subject.model).flatMap((name) => {
    const renamed = definition.namingOf(subject).static(name);
    const place =
      subject.declared.find((each) => each.name === name)?.node ?? subject.declarations[0];
    const what = `The generated ${subject.name}.${name}`;
    return renamed === name ? [] : findingAt("name-taken", place.name, { what, name, renamed });
  });
}

/** Generated code has each value written out, also one that was taken from other code. */
function borrowedValues({ declarations, symbol }: SourceEnum, { types }: Analysis): Finding[] {
  const isBorrowed = (node: ts.Node): boolean => {
    const used = ts.isIdentifier(node) && isReference(node) ? types.symbolAt(node) : undefined;
    const source = used === symbol ? undefined : used?.valueDeclaration;
    return !!source && !declarations.some((each) => isInside(source, each));
  };
  return declarations
    .flatMap(({ members }) => members.flatMap(({ initializer }) => initializer ?? []))
    .filter((each) => contains(each, isBorrowed))
    .map((each) => findingAt("borrowed-value", each, { source: each.getText() }));
}

function missingModules({ ownFiles, types }: Definition): Finding[] {
  const missing = ownFiles
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .filter((each) => each.importClause && !types.checker.getSymbolAtLocation(each.moduleSpecifier))
    .map(({ moduleSpecifier }) => moduleSpecifier)
    // A component or a picture is not a package that could be installed.
    .filter((each) => !/\.(vue|svelte|astro|json|s?css|svg|png|jpe?g)['"]$/.test(each.getText()));
  const [first] = missing;
  if (!first) return [];
  const others = new Set(missing.map((each) => each.getText())).size - 1;
  const modules = first.getText() + (others > 0 ? ` and ${others} more` : "");
  return [findingAt("missing-types", first, { modules })];
}
