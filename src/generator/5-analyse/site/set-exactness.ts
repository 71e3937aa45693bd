/**
 * A set is unsigned and has nothing but flags. A raw value may be negative, or have the further bits
 * of `~0`. These checks name an obstacle wherever code could see the difference.
 */
import ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import {
  isAssignment,
  walk,
  withoutParentheses,
  withParentheses,
} from "../../base/syntax/nodes.ts";
import { branchesOf } from "./held.ts";
import { bitsOf, invertedIn, methodFor } from "./set-operations.ts";
import type { Site } from "./site.ts";

const SIGN = 1n << 31n;

/** An expression that gives a set, or `undefined` for any set of the class. */
type Some = ts.Expression | undefined;

type Known = Pick<Site, "types" | "definition">;

/** Whether the raw values are bigints. */
export function isRawBigint({ constObject }: SourceEnum): boolean {
  return typeof constObject?.values.values().next().value === "bigint";
}

/** Whether the values are bigints now, and were numbers. */
export function outgrowsNumbers(subject: SourceEnum): boolean {
  return !!subject.model.flags?.isWide && !isRawBigint(subject);
}

/** For code that reads the number of a set. */
export function checkValue(subject: SourceEnum, set: Some, at: ts.Node, site: Site): void {
  if (!subject.model.flags) return;
  // A bitwise operator reads both forms of bit 31 alike.
  const outer = withParentheses(at).parent;
  const isOperand = !!set && (!!methodFor(outer) || !!invertedIn(outer as ts.Expression));
  if (isRawBigint(subject) && !subject.model.flags.isWide)
    site.obstruct(subject, at, "a set this small has a number as its value, and this was a bigint");
  else if (!isOperand && mayBeNegative(subject, set, site))
    site.obstruct(subject, at, "bit 31 can make this negative, which the value of a set never is");
  else checkStrays(subject, [set], at, site);
}

/** For code that asks whether two sets are the same. */
export function checkEquality(
  subject: SourceEnum,
  sets: readonly Some[],
  at: ts.Node,
  site: Site,
): void {
  if (!subject.model.flags) return;
  if (mayDifferInSign(subject, sets, site)) {
    const reason =
      "`|` and `&` make bit 31 negative, so the raw values differ where sets are equal";
    site.obstruct(subject, at, reason);
  } else checkStrays(subject, sets, at, site);
}

/** For code whose result depends on every bit of these sets. */
export function checkStrays(
  subject: SourceEnum,
  sets: readonly Some[],
  at: ts.Node,
  site: Site,
): void {
  if (!mayHaveStrays(subject, sets, site)) return;
  const member = `${subject.name}.${subject.model.flags!.standIns[0]!.name}`;
  site.obstruct(subject, at, `this can see the bits of ${member} that no flag has`);
}

export function mayHaveStrays(subject: SourceEnum, sets: readonly Some[], site: Known): boolean {
  const { known, standIns } = subject.model.flags!;
  if (standIns.length === 0 || subject.fidelity === "renumbered") return false;
  return sets.some((set) => (possibleBits(subject, set, site) & ~known) !== 0n);
}

export function mayDifferInSign(subject: SourceEnum, sets: readonly Some[], site: Known): boolean {
  const isUnsigned = subject.plainModel.members.some(({ value }) => Number(value) >= SIGN);
  return isUnsigned && sets.every((set) => mayBeNegative(subject, set, site));
}

export function mayBeNegative(subject: SourceEnum, set: Some, site: Known): boolean {
  const hasSign = !isRawBigint(subject) && (subject.model.flags!.known & SIGN) !== 0n;
  if (!hasSign || subject.fidelity === "renumbered") return false;
  return (possibleBits(subject, set, site) & SIGN) !== 0n;
}

/** The bits that the raw value can have. */
function possibleBits(subject: SourceEnum, set: Some, site: Known): bigint {
  const { known } = subject.model.flags!;
  const any = storesStandIn(subject, site.definition) ? -1n : known;
  const bitsIn = (expression: ts.Expression): bigint => {
    const node = withoutParentheses(expression);
    const named = site.types.memberNamedBy(node);
    if (named?.subject === subject)
      return standInNamedBy(node, subject) ?? BigInt(named.member.value);
    if (invertedIn(node)) return -1n;
    if (ts.isBinaryExpression(node) && methodFor(node)) {
      const [left, right] = [bitsIn(node.left), bitsIn(node.right)];
      return methodFor(node) === "intersect" ? left & right : left | right;
    }
    const branches = branchesOf(node);
    if (branches) return branches.reduce((bits, branch) => bits | bitsIn(branch), 0n);
    return bitsOf(node, subject) ?? any;
  };
  return set ? bitsIn(set) : any;
}

function standInNamedBy(node: ts.Node, { model }: SourceEnum): bigint | undefined {
  const key = ts.isElementAccessExpression(node) && node.argumentExpression;
  const name = ts.isPropertyAccessExpression(node)
    ? node.name.text
    : key && ts.isStringLiteralLike(key) && key.text;
  return model.flags!.standIns.find((each) => each.name === name)?.value;
}

const stored = new WeakMap<SourceEnum, boolean>();

/** Whether a member such as `All = ~0` is used as more than a mask, and so can be in any variable. */
function storesStandIn(subject: SourceEnum, { ownFiles: files, types }: Definition): boolean {
  if (subject.model.flags!.standIns.length === 0) return false;
  if (stored.has(subject)) return stored.get(subject)!;
  const isStandIn = (node: ts.Node): boolean => standInNamedBy(node, subject) !== undefined;
  const masks = (node: ts.Node): boolean => {
    const outer = withParentheses(node);
    const { parent } = outer;
    if (invertedIn(parent as ts.Expression)) return masks(parent);
    if (!ts.isBinaryExpression(parent) || methodFor(parent) !== "intersect") return false;
    const other = withoutParentheses(parent.left === outer ? parent.right : parent.left);
    return isAssignment(parent) || (!invertedIn(other) && !isStandIn(other));
  };
  let found = false;
  for (const file of files) {
    walk(file, (node) => {
      if (found || ts.isEnumDeclaration(node) || ts.isImportOrExportSpecifier(node)) return false;
      const named = types.memberNamedBy(node);
      if (named && !ts.isParenthesizedExpression(node)) {
        found = named.subject === subject && isStandIn(node) && !masks(node);
        return false;
      }
      // Code that has the enum object can take any member from it.
      found = ts.isIdentifier(node) && types.enumNamedBy(node) === subject;
      return !ts.isTypeNode(node);
    });
  }
  stored.set(subject, found);
  return found;
}
