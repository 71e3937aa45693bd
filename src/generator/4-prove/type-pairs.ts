import ts from "typescript";
import {
  alternativesOf,
  asReference,
  isNullish,
  isObject,
  isOpaque,
} from "../2-read/enum-types.ts";
import type { Inquiry } from "./inquiry.ts";

export function isContainer(type: ts.Type, { checker, definition }: Inquiry): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  const isBuiltIn =
    !!declaration && definition.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return checker.isTupleType(type) || (isBuiltIn && !!asReference(type));
}

/** A generic type can unfold without end. */
const MAX_PAIRS = 500;

/** Goes down two types side by side, wherever they differ and `visit` says so. */
export function eachPair(
  from: ts.Type,
  to: ts.Type,
  inquiry: Inquiry,
  visit: (source: ts.Type, target: ts.Type) => boolean,
): void {
  const { checker } = inquiry;
  const pairs: [ts.Type, ts.Type][] = [];
  const push = (outer: ts.Type, other: ts.Type): void => {
    const apparent = (type: ts.Type): ts.Type =>
      type.flags & ts.TypeFlags.Instantiable
        ? (checker.getBaseConstraintOfType(type) ?? type)
        : type;
    const [sources, targets] = [alternativesOf(apparent(outer)), alternativesOf(apparent(other))];
    const fresh = targets.filter((each) => !sources.includes(each) && !isNullish(each));
    const present = sources.filter((each) => !isNullish(each));
    // An assertion may pick some of a union's alternatives, which says nothing of the others.
    const picked = present.filter(
      (each) => present.length > 1 && checker.isTypeAssignableTo(each, other),
    );
    for (const source of (picked.length > 0 ? picked : present).filter(
      (each) => !targets.includes(each),
    )) {
      const fitting =
        fresh.length > 1 && fresh.find((each) => checker.isTypeAssignableTo(source, each));
      for (const target of fitting && !isOpaque(source) ? [fitting] : fresh)
        if (pairs.length < MAX_PAIRS && !pairs.some(([a, b]) => a === source && b === target))
          pairs.push([source, target]);
    }
  };
  push(from, to);
  for (const [source, target] of pairs) {
    if (!visit(source, target) || !isObject(source)) continue;
    if (isContainer(source, inquiry) && isContainer(target, inquiry)) {
      const [given, asked] = [source, target].map((each) =>
        checker.getTypeArguments(each as ts.TypeReference),
      );
      const isSame = asReference(source)!.target === asReference(target)!.target;
      given!
        .slice(0, isSame ? undefined : 1)
        .forEach((each, index) => asked![index] && push(each, asked![index]));
      continue;
    }
    for (const property of target.getProperties()) {
      const own =
        property.flags & ts.SymbolFlags.Method ? undefined : source.getProperty(property.name);
      if (own) push(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(property));
    }
  }
}
