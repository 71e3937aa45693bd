import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import {
  dottedName,
  isInlineFunction,
  methodCalledOn,
  withoutParentheses,
} from "../../base/syntax/nodes.ts";
import { mergesOnlyFunctions } from "../fold/namespace.ts";
import type { Rewrite, Rule } from "../site/rewrite.ts";
import { setMember } from "../site/set-parts.ts";
import type { Site } from "../site/site.ts";

type Listing = "keys" | "values" | "entries";

const WHY = "The members are listed for you, with no reverse keys to filter out.";

/** The tests by which people take the reverse keys out again. `$` is the callback's parameter. */
const FILTERS: readonly (readonly [Listing, RegExp, Listing])[] = [
  ["keys", /^(Number\.)?isNaN\((Number\(\$\)|\+\$)\)$/, "keys"],
  ["values", /^typeof\$(===?["']string|!==?["']number)["']$/, "keys"],
  ["values", /^typeof\$(===?["']number|!==?["']string)["']$/, "values"],
  ["values", /^!(Number\.)?isNaN\((Number\(\$\)|\+\$)\)$/, "values"],
];

/** `Object.keys(E)`, `Object.values(E)` and `Object.entries(E)`. */
export const objectKeys: Rule = (node, site) => {
  if (!ts.isCallExpression(node)) return undefined;
  const direct = listingIn(node, site);
  if (direct && !direct.subject.hasReverseKeys && direct.subject.namespaces.length === 0) {
    return site.isClass(direct.subject)
      ? listed(direct.subject, direct.listing, node, site)
      : undefined;
  }
  const { expression } = node;
  const isFilter = ts.isPropertyAccessExpression(expression) && expression.name.text === "filter";
  const filtered = isFilter
    ? listingIn(withoutParentheses(expression.expression), site)
    : undefined;
  if (filtered?.subject.namespaces.length) {
    const { subject, listing } = filtered;
    const type = /^typeof\$===?["'](\w+)["']$/.exec(testOf(node.arguments[0]) ?? "")?.[1];
    const isExact =
      listing === "values" &&
      subject.model.members.every(({ value }) => typeof value === type) &&
      mergesOnlyFunctions(subject);
    return isExact ? listed(subject, listing, node, site) : undefined;
  }
  const isNumeric =
    filtered?.subject.hasReverseKeys &&
    filtered.subject.model.members.every(({ value }) => typeof value === "number");
  const test = filtered && isNumeric && testOf(node.arguments[0]);
  if (!test) return undefined;
  const [, , result] =
    FILTERS.find(([from, pattern]) => from === filtered.listing && pattern.test(test)) ?? [];
  // Names that are read from the reverse keys come in the order of their numbers.
  const isReordered = filtered.listing !== result && !isAscending(filtered.subject);
  return result && !isReordered ? listed(filtered.subject, result, node, site) : undefined;
};

function listingIn(
  node: ts.Node,
  site: Site,
): { subject: SourceEnum; listing: Listing } | undefined {
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined;
  const listing = /^Object\.(keys|values|entries)$/.exec(dottedName(node.expression) ?? "")?.[1];
  const subject = listing ? site.types.enumNamedBy(node.arguments[0]) : undefined;
  if (!subject) return undefined;
  // The lists of a flag set leave out the empty set and the combinations.
  const { flags, members } = subject.model;
  if (flags && (flags.bits.size < members.length || subject.fidelity === "signed"))
    return undefined;
  const isOneToOne = subject.model.entries.length === subject.model.members.length;
  return isOneToOne ? { subject, listing: listing as Listing } : undefined;
}

function testOf(callback: ts.Node | undefined): string | undefined {
  if (!callback || !isInlineFunction(callback) || ts.isBlock(callback.body)) return undefined;
  const name = callback.parameters[0]?.name.getText();
  return callback.body
    .getText()
    .replace(/[\w$]+/g, (word) => (word === name ? "$" : word))
    .replace(/\s/g, "");
}

function isAscending({ model }: SourceEnum): boolean {
  return model.members.every(
    ({ value }, index) =>
      Number.isInteger(value) && value > (model.members[index - 1]?.value ?? -1),
  );
}

function listed(
  subject: SourceEnum,
  listing: Listing,
  node: ts.CallExpression,
  site: Site,
): Rewrite | undefined {
  const name = listing === "keys" ? "names" : "values";
  const isSet = site.isClass(subject) && !!subject.model.flags;
  const list =
    isSet && name === "names"
      ? `${site.staticOf(subject, "all", node)}${setMember(subject, "names", site)}`
      : site.isClass(subject)
        ? site.staticOf(subject, name, node)
        : site.infoOf(subject, name, node);
  const element = site.types.typeAt(node).getNumberIndexType();
  if (node.typeArguments && site.isClass(subject) && !(element && site.classType(element))) {
    const type = node.typeArguments[0]!.getText();
    return listing === "values"
      ? { why: WHY, parts: [`${list}.map(({ value }): ${type} => value)`] }
      : undefined;
  }
  if (listing === "entries") {
    const pair = `[string, ${site.nameOf(subject, node)}]`;
    return {
      why: WHY,
      parts: [`${list}.map((member): ${pair} => [member.name${isSet ? "!" : ""}, member])`],
    };
  }
  // Without a guard, a filtered `Object.values` is typed as names or members, and is then asserted.
  const isLoose = site.types.of(
    site.types.typeAt(node).getNumberIndexType() ?? site.checker.getAnyType(),
  )?.others.length;
  if (isLoose && site.isClass(subject) && !ts.isAssertionExpression(node.parent)) return undefined;
  const method = methodCalledOn(node)?.name ?? "";
  const { parent } = node;
  if (listing === "keys" && /^(includes|indexOf)$/.test(method)) {
    return { why: WHY, parts: [`${list} as readonly string[]`], isLoose: true };
  }
  const isOnlyRead =
    /^(map|filter|forEach|find|findIndex|some|every|reduce|flatMap|join|includes|indexOf|slice|at)$/.test(
      method,
    ) ||
    (ts.isPropertyAccessExpression(parent) && parent.name.text === "length") ||
    ts.isForOfStatement(parent) ||
    ts.isSpreadElement(parent);
  const want = site.want(node);
  const slot = want.kind === "primitive" ? want.slot : undefined;
  // Members that go where plain values are wanted are mapped, which makes a new array anyway.
  const isMapped =
    listing === "values" &&
    site.isClass(subject) &&
    slot &&
    site.flows.lost(site.types.typeAt(node), slot).has(subject);
  if (isOnlyRead || isMapped) return { why: WHY, parts: [list] };
  return listing === "keys" && ts.isVariableDeclaration(parent) && !parent.type
    ? { why: WHY, parts: [`[...${list}] as string[]`], isLoose: true }
    : { why: WHY, parts: [`[...${list}]`] };
}
