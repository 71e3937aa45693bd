import ts from "typescript";
import { spanOf } from "../../generator/base/syntax/nodes.ts";
import type { Check, Construct, DeclarationKind, Failure, StructureCheck } from "./check.ts";
import { findEscape } from "./escapes.ts";
import {
  descendants,
  errorSpanOf,
  errorsOf,
  exported,
  nameSpanOf,
  reachOf,
  referencesIn,
  textOf,
  type Subject,
} from "./subject.ts";

const KINDS: Record<DeclarationKind, string> = { class: "a class", enum: "an enum" };

export function missingExport(name: string): Failure {
  return { message: `The code exports nothing called \`${name}\`.` };
}

/** `original` is the module before any member was added to it. */
export function checkStructure(
  check: StructureCheck & Pick<Check, "after">,
  subject: Subject,
  original: Subject,
): Failure | undefined {
  if (check.kind === "type-checks") return firstError(subject);
  if (check.kind === "keeps-types") return findEscape(subject);
  const name = check.kind === "declares" ? check.name : (check.within ?? check.after?.to);
  const declaration = name === undefined ? undefined : exported(subject, name);
  if (!declaration) return missingExport(name ?? "");
  const span = nameSpanOf(declaration);

  switch (check.kind) {
    case "declares": {
      const [expected, actual] = [KINDS[check.as], kindOf(declaration)];
      if (actual === expected) return undefined;
      return {
        message: `\`${name}\` must be ${expected}.`,
        expected,
        actual,
        span,
      };
    }
    case "uses": {
      const isUsed = reachOf(subject, declaration)
        .flatMap((node) => referencesIn(subject, node))
        .some((used) => pathOf(used) === check.member);
      return isUsed
        ? undefined
        : { message: `\`${name}\` does not use \`${check.member}\`.`, span };
    }
    case "avoids": {
      const found = reachOf(subject, declaration)
        .flatMap(descendants)
        .find((node) => isConstruct(node, check.construct));
      const what = check.construct === "switch" ? "`switch`" : "cast";
      return found && { message: `\`${name}\` relies on a ${what}.`, span: spanOf(found) };
    }
    case "breaks": {
      if (countErrors(subject, check.within) > countErrors(original, check.within))
        return undefined;
      const where = check.within ? ` in \`${check.within}\`` : "";
      const message = `The compiler has nothing new to say${where}.`;
      return { message, expected: "a compile error", actual: "no new error", span };
    }
  }
}

function firstError(subject: Subject): Failure | undefined {
  const errors = errorsOf(subject);
  if (!errors[0]) return undefined;
  const count = errors.length === 1 ? "an error" : `${errors.length} errors`;
  return {
    message: `The compiler reports ${count}.`,
    expected: "no error",
    actual: textOf(errors[0]),
    span: errorSpanOf(errors[0]),
  };
}

function countErrors(subject: Subject, within: string | undefined): number {
  const declaration = within === undefined ? undefined : exported(subject, within);
  const places = declaration ? reachOf(subject, declaration) : [subject.file];
  return errorsOf(subject).filter(({ start = 0 }) =>
    places.some(({ pos, end }) => pos <= start && start < end),
  ).length;
}

function kindOf(declaration: ts.Declaration): string {
  const node = (ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration;
  if (ts.isClassLike(node)) return KINDS.class;
  if (ts.isEnumDeclaration(node))
    return ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const ? "a const enum" : KINDS.enum;
  if (ts.isFunctionLike(node)) return "a function";
  return ts.isVariableDeclaration(declaration) ? "a variable" : "a type";
}

/** `Class.member`, for a member of a class. */
function pathOf(declaration: ts.Declaration): string | undefined {
  const owner = ts.findAncestor(declaration.parent, ts.isClassLike);
  const [left, right] = [owner, declaration].map((node) => ts.getNameOfDeclaration(node));
  return left && right && `${left.getText()}.${right.getText()}`;
}

function isConstruct(node: ts.Node, construct: Construct): boolean {
  if (construct === "switch") return ts.isSwitchStatement(node);
  if (ts.isNonNullExpression(node)) return true;
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}
