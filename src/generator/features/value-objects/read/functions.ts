/** Finds `validateName` and `normalizeName` beside a value object, and checks their signatures. */
import ts from "typescript";
import type { Reporter } from "../../../base/diagnostics/reporter.ts";
import { upperFirst } from "../../../base/model/naming.ts";
import { isConst } from "../../../base/syntax/nodes.ts";
import type { ValueObject } from "../model/value-object.ts";
import type { Declaration } from "./declarations.ts";

type Functions = Pick<ValueObject, "validator" | "normalizer"> & {
  readonly statements: readonly ts.Statement[];
};

const { TypeFlags } = ts;
const TEXT = TypeFlags.StringLike | TypeFlags.Any;
const NOTHING = TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void;

export function readFunctions(
  declaration: Declaration,
  checker: ts.TypeChecker,
  reporter: Reporter,
): Functions {
  const file = declaration.getSourceFile();
  const own = checker.getTypeAtLocation(declaration);
  const statements: ts.Statement[] = [];

  function find(
    verb: string,
    fits: (result: ts.Type) => boolean,
    gives: string,
  ): string | undefined {
    const name = verb + upperFirst(declaration.name.text);
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
    const symbol = checker.resolveName(name, file, meaning, true);
    const node = symbol?.declarations?.[0];
    if (!symbol || !node) return undefined;
    statements.push(
      ...file.statements.filter(({ pos, end }) => pos <= node.pos && node.end <= end),
    );

    const type = checker.getTypeOfSymbol(symbol);
    // What an unresolved import takes and gives is not known.
    if (type.flags & TypeFlags.Any) return name;
    const [signature] = type.getCallSignatures();
    const isConstant = !ts.isVariableDeclaration(node) || isConst(node);
    const reason =
      !signature || !isConstant
        ? "be a function, or a constant that holds one"
        : !takesOnly(signature, own, checker)
          ? `take one parameter, of the type ${declaration.name.text}`
          : !fits(signature.getReturnType()) && `return ${gives}`;
    const place = ts.getNameOfDeclaration(node) ?? node;
    if (reason) reporter.report("bad-validator", place, { function: name, reason });
    return name;
  }

  const isMessage = (result: ts.Type): boolean => {
    const parts = result.isUnion() ? result.types : [result];
    const isNothing = (part: ts.Type): boolean =>
      !!(part.flags & NOTHING) || checker.typeToString(part) === "false";
    const messages = parts.filter((part) => !isNothing(part));
    return messages.length > 0 && messages.every(({ flags }) => flags & TEXT);
  };
  // A normaliser of a branded string need not brand its result.
  const plain = own.isIntersection()
    ? own.types.find(({ flags }) => !(flags & TypeFlags.Object))
    : own;
  const isOwn = (result: ts.Type): boolean => checker.isTypeAssignableTo(result, plain ?? own);
  const validator = find("validate", isMessage, "a message, or nothing if the value is valid");
  const gives = `the ${declaration.name.text} in its normal form`;
  const normalizer = find("normalize", isOwn, gives) ?? find("normalise", isOwn, gives);
  return { validator, normalizer, statements };
}

function takesOnly(signature: ts.Signature, own: ts.Type, checker: ts.TypeChecker): boolean {
  const [first, ...rest] = signature.parameters;
  const isOptional = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node && ts.isParameter(node) && checker.isOptionalParameter(node);
  return (
    !!first &&
    checker.isTypeAssignableTo(own, checker.getTypeOfSymbol(first)) &&
    rest.every(isOptional)
  );
}
