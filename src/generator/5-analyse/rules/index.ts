import type { ChangeCode } from "../../base/model/change-codes.ts";
import type { Conversion, Rewrite, Rule } from "../site/rewrite.ts";
import { arithmetic } from "./arithmetic.ts";
import { arrayMethods, tupleSearches } from "./array-methods.ts";
import { bitwise, bitwiseAssignments, fromBits } from "./bitwise.ts";
import { casts } from "./casts.ts";
import { comparisons } from "./comparisons.ts";
import { conformance } from "./conformance.ts";
import { containers } from "./containers.ts";
import { converterCallbacks } from "./converter-callbacks.ts";
import { discriminants } from "./discriminants.ts";
import { enumObject, memberAliases } from "./enum-object.ts";
import { fromNumber, fromPrimitive } from "./from-primitive.ts";
import { generics } from "./generics.ts";
import { helperCalls } from "./helper-calls.ts";
import { inOperator } from "./in-operator.ts";
import { infoCalls, infoReads } from "./info-uses.ts";
import { keyTypes } from "./key-types.ts";
import { memberTypes } from "./member-types.ts";
import { mixedRows } from "./mixed-rows.ts";
import { mixedTypes } from "./mixed-types.ts";
import { namespaceSiblings } from "./namespace-siblings.ts";
import { narrowing } from "./narrowing.ts";
import { objectKeys } from "./object-keys.ts";
import { reflection } from "./reflection.ts";
import { reverseMapping } from "./reverse-mapping.ts";
import { setIdentity } from "./set-identity.ts";
import { setComparisons, setTests } from "./set-tests.ts";
import { narrowedSets, setTypes } from "./set-types.ts";
import { switches } from "./switches.ts";
import { tableReads } from "./table-reads.ts";
import { toPrimitive } from "./to-primitive.ts";
import { fallbacks, truthiness } from "./truthiness.ts";
import { widenedDeclarations, widenedValues } from "./widening.ts";

/** The first rule that answers replaces the node. Those that only find obstacles come first. */
export const RULES: readonly Rule[] = [
  ...coded("to-member", arithmetic),
  discriminants,
  mixedTypes,
  mixedRows,
  conformance,
  generics,
  reflection,
  ...coded("member-type", setTypes),
  ...coded("flag-operation", setIdentity),
  ...coded("flag-operation", setTests, setComparisons, bitwise, bitwiseAssignments),
  ...coded("table-read", tableReads, infoReads),
  ...coded("helper-call", helperCalls, infoCalls),
  ...coded("static-use", namespaceSiblings),
  ...coded("enum-object", objectKeys, inOperator, reverseMapping, enumObject, memberAliases),
  ...coded("member-type", keyTypes, memberTypes),
  ...coded("comparison", switches, comparisons),
  ...coded("to-member", casts),
  ...coded("truthiness", fallbacks),
  ...coded("comparison", arrayMethods, tupleSearches),
  ...coded("to-value", converterCallbacks),
  ...coded("stated-type", widenedDeclarations),
];

/** The first conversion that answers wraps the expression. */
export const CONVERSIONS: readonly Conversion[] = [
  ...coded("stated-type", narrowedSets, narrowing),
  ...coded("truthiness", truthiness),
  ...coded("to-value", toPrimitive),
  ...coded("to-member", fromBits, fromPrimitive, fromNumber),
  ...coded("stated-type", widenedValues),
  ...coded("to-value", containers),
];

/** Gives the rewrites of some rules the code that they are listed under. */
function coded<Question extends unknown[]>(
  code: ChangeCode,
  ...rules: ((...question: Question) => Rewrite | undefined)[]
): typeof rules {
  return rules.map((rule) => (...question) => {
    const rewrite = rule(...question);
    return rewrite && { ...rewrite, code };
  });
}
