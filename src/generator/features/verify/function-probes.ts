/** Probes helpers, and whatever else the definition exports. */
import ts from "typescript";
import type { Helper } from "../../2-read/helpers.ts";
import { hasModifier, spanOf } from "../../base/syntax/nodes.ts";
import { memberCases, OUT_OF_REACH, type Context, type Findings } from "./context.ts";
import { nonMembers, staysImportable, viaInfoClass } from "./info-class.ts";
import type { Access, Probe, Sample } from "./probe.ts";
import { casesFor, mayHoldMembers } from "./signatures.ts";

export function probeHelper(helper: Helper, context: Context): Findings {
  const { subject, statement, name, fn, accepts } = helper;
  const path = context.scope.pathTo(statement, name.text);
  const enumPath = context.paths.get(subject);
  if (!path || !enumPath) return gap(name, OUT_OF_REACH);

  const isBeside = [subject.declarations[0].parent, ...subject.namespaces.map(({ body }) => body)];
  const method = isBeside.includes(statement.parent)
    ? context.summaryOf(subject)?.methods.find(({ origin }) => origin === name.text)
    : undefined;
  const raw: Access = { kind: "function", path };
  const generated: Access = method
    ? { kind: "method", name: method.name, ...viaInfoClass(subject, context) }
    : raw;
  const needsArguments = fn.parameters
    .slice(1)
    .some((each) => !each.dotDotDotToken && !context.types.checker.isOptionalParameter(each));
  const column = {
    subject,
    label: `${method?.name ?? name.text}()`,
    access: generated,
    cases: memberCases(accepts.members, enumPath),
    givesMembers: true,
  };
  const strangers = method && nonMembers(subject, context);
  const head = { kind: "helper", title: path.join("."), raw, generated } as const;
  const { probes = [], gaps } = probeCalls(name, head, context, strangers);
  const isOffered = method && staysImportable(name, subject, context);
  return {
    probes: [
      ...probes,
      ...(isOffered ? probes.map((probe) => ({ ...probe, generated: raw })) : []),
    ],
    gaps,
    columns: needsArguments ? [] : [column],
  };
}

/** For a statement that is neither an enum, a table nor a helper. */
export function probeExports(statement: ts.Statement, context: Context): Findings[] {
  const names = namesIn(statement);
  const isDefault = hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  const isNameless = ts.isExportAssignment(statement)
    ? !ts.isIdentifier(statement.expression)
    : isDefault && names.length === 0 && !ts.isInterfaceDeclaration(statement);
  if (isNameless) {
    const reason = "It has no name to call it by.";
    return [{ gaps: [{ title: "export default", span: spanOf(statement), reason }] }];
  }
  return names.flatMap((name) => {
    const path = context.scope.pathTo(statement, name.text);
    const symbol = context.types.symbolAt(name);
    const isOverload = symbol?.valueDeclaration !== name.parent;
    if (!path || isOverload || (path.length === 1 && !context.exported.has(symbol))) return [];
    const type = context.types.typeAt(name);
    if (ts.isClassDeclaration(statement))
      return gap(name, "A class is checked only through the code that uses it.");
    const kind = type.getCallSignatures().length > 0 ? "function" : "constant";
    const access: Access = { kind, path };
    const head = { kind, title: path.join("."), raw: access, generated: access } as const;
    if (kind === "function") return probeCalls(name, head, context);
    const givesMembers = mayHoldMembers(type, context);
    return { probes: [{ ...head, span: spanOf(name), cases: [[]], givesMembers }] };
  });
}

function probeCalls(
  name: ts.Identifier,
  head: Pick<Probe, "kind" | "title" | "raw" | "generated">,
  context: Context,
  strangers?: readonly Sample[],
): Findings {
  const signatures = context.types.typeAt(name).getCallSignatures();
  const found = signatures.map((signature) => casesFor(signature, context, { strangers }));
  const cases = found.flatMap((each) => ("cases" in each ? each.cases : []));
  const givesMembers = signatures.some((each) => mayHoldMembers(each.getReturnType(), context));
  const span = spanOf(name);
  return {
    probes: cases.length > 0 ? [{ ...head, span, cases, givesMembers }] : [],
    gaps: found.flatMap((each) => ("reason" in each ? { title: head.title, span, ...each } : [])),
  };
}

function gap(name: ts.Identifier, reason: string): Findings {
  return { gaps: [{ title: name.text, span: spanOf(name), reason }] };
}

function namesIn(node: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(node)) return [node];
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return [...node.elements].flatMap(namesIn);
  const isNamed =
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node);
  return isNamed && node.name ? namesIn(node.name) : [];
}
