/** The ways in which a `switch` or a ladder makes the compiler ask for every member. */
import ts from "typescript";
import { contains, isWritten, siblingsOf } from "../../base/syntax/nodes.ts";
import { isStrict, valueKey } from "./values.ts";

const ALLOWS_NOTHING =
  ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** Whether some code hands the value, or the object that it tells apart, to a `never`. */
export function demandsNever(
  code: ts.Node | undefined,
  tested: ts.Expression,
  checker: ts.TypeChecker,
): boolean {
  const key = valueKey(tested);
  const isDemand = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
    if (ts.isAssertionExpression(node.parent) || !`${key}.`.startsWith(`${valueKey(node)}.`))
      return false;
    return !!((checker.getContextualType(node)?.flags ?? 0) & ts.TypeFlags.Never);
  };
  return !!code && contains(code, isDemand);
}

/** Whether the code after a statement is skipped once it has run. */
export function leaves(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return leaves(statement.statements.at(-1));
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

/** Whether it is an error for a value to match no case of a `switch` that has no `default`. */
export function mustNotFallOut(node: ts.SwitchStatement, program: ts.Program): boolean {
  return owesResult(node, program) || owesAssignment(node, program);
}

function owesResult(node: ts.SwitchStatement, program: ts.Program): boolean {
  const owner = node.parent.parent;
  if (!owner || !ts.isFunctionLike(owner) || siblingsOf(node).at(-1) !== node) return false;
  const checker = program.getTypeChecker();
  const isInline = ts.isArrowFunction(owner) || ts.isFunctionExpression(owner);
  const signature = owner.type
    ? checker.getSignatureFromDeclaration(owner)
    : isInline && ts.isVariableDeclaration(owner.parent)
      ? checker.getContextualType(owner)?.getCallSignatures()[0]
      : undefined;
  const result = signature && checker.getAwaitedType(signature.getReturnType());
  if (result && isStrict(program, "strictNullChecks") && !allows(result, ALLOWS_NOTHING))
    return !("asteriskToken" in owner && owner.asteriskToken);
  return (
    !!program.getCompilerOptions().noImplicitReturns &&
    !(result && allows(result, ALLOWS_NOTHING)) &&
    contains(node, (each) => ts.isReturnStatement(each) && !!each.expression)
  );
}

/** `let label: string;` gets its value in the cases alone, and is read afterwards. */
function owesAssignment(node: ts.SwitchStatement, program: ts.Program): boolean {
  if (!isStrict(program, "strictNullChecks")) return false;
  const siblings = siblingsOf(node);
  const before = siblings.slice(0, siblings.indexOf(node));
  const after = siblings.slice(before.length + 1);
  const variables = before
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  return variables.some(({ name, type, initializer, exclamationToken }) => {
    if (!type || initializer || exclamationToken || !ts.isIdentifier(name)) return false;
    const isUse = (each: ts.Node): boolean => ts.isIdentifier(each) && each.text === name.text;
    const isWrite = (each: ts.Node): boolean => isUse(each) && isWritten(each);
    const nextUse = after.find((each) => contains(each, isUse));
    return (
      contains(node, isWrite) &&
      !before.some((each) => contains(each, isWrite)) &&
      !!nextUse &&
      !contains(nextUse, isWrite) &&
      !allows(program.getTypeChecker().getTypeFromTypeNode(type), ALLOWS_NOTHING)
    );
  });
}

function allows(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.isUnion() ? type.types : [type]).some((part) => part.flags & flags);
}
