import ts from "typescript";
import { spanOf } from "../../generator/base/syntax/nodes.ts";
import type { Check, Construct, DeclarationKind, Failure, Scope, StructureCheck } from "./check.ts";
import { findOpening } from "./closed-class.ts";
import { findDefault } from "./defaults.ts";
import { findEscape } from "./escapes.ts";
import { findMemberTest } from "./member-tests.ts";
import { classOf } from "./members.ts";
import {
  contains,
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
  const name = "name" in check ? check.name : (check.within ?? check.after?.to);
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
    case "closed":
    case "demands": {
      const owner = classOf(declaration);
      if (!owner) return { message: `\`${name}\` must be ${KINDS.class}.`, span };
      return check.kind === "closed"
        ? findOpening(subject, owner, check.name)
        : findDefault(subject, owner);
    }
    case "never-asks":
      return findMemberTest(subject, declaration, placesIn(subject, check), check);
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
  const places = within === undefined ? subject.files : placesIn(subject, { within });
  return errorsOf(subject).filter(({ start = 0 }) => places.some((each) => contains(each, start)))
    .length;
}

/** Statements that only try the code out, at the top of a file, are in no scope. */
function placesIn(subject: Subject, { within, except }: Scope): ts.Node[] {
  const reach = (name: string | undefined): ts.Node[] => {
    const declaration = name === undefined ? undefined : exported(subject, name);
    return declaration ? reachOf(subject, declaration) : [];
  };
  const excepted = reach(except);
  if (within !== undefined) return reach(within).filter((each) => !excepted.includes(each));
  return subject.files
    .flatMap(({ statements }) => statements)
    .filter((each) => !ts.isExpressionStatement(each) && !ts.isIterationStatement(each, false));
}

function kindOf(declaration: ts.Declaration): string {
  const node = (ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration;
  if (ts.isClassLike(node)) return KINDS.class;
  if (ts.isEnumDeclaration(node))
    return ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const ? "a const enum" : KINDS.enum;
  if (ts.isFunctionLike(node)) return "a function";
  return ts.isVariableDeclaration(declaration) ? "a variable" : "a type";
}

/** `Class.member` for a member of a class or of its namespace, and otherwise the name alone. */
function pathOf(declaration: ts.Declaration): string {
  const isOwner = (node: ts.Node): node is ts.Declaration =>
    ts.isClassLike(node) || ts.isModuleDeclaration(node);
  return [ts.findAncestor(declaration.parent, isOwner), declaration]
    .flatMap((node) => ts.getNameOfDeclaration(node)?.getText() ?? [])
    .join(".");
}

function isConstruct(node: ts.Node, construct: Construct): boolean {
  if (construct === "switch") return ts.isSwitchStatement(node);
  if (ts.isNonNullExpression(node)) return true;
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}
