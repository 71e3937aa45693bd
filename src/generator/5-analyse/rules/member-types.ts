import ts from "typescript";
import { isNullish } from "../../2-read/enum-types.ts";
import { canNameType } from "../../base/model/literals.ts";
import { contains } from "../../base/syntax/nodes.ts";
import type { Rule } from "../site/rewrite.ts";
import type { Site } from "../site/site.ts";
import { enumTypeText, nullishText } from "../site/type-text.ts";

/** `E.A | E.B` becomes `E<"A" | "B">`, and so does any other way to spell some of the members. */
export const memberTypes: Rule = (node, site) => {
  if (isElementOfTuple(node, site)) {
    const { subject } = site.classType(site.types.typeAt(node))!;
    if (subject.model.flags) return undefined;
    const why =
      "A union of instance types would not take the class itself, so their names are joined.";
    return { why, parts: [`${site.nameOf(subject, node)}<${node.getText()}["name"]>`] };
  }
  if (!ts.isTypeNode(node) || !spellsMembers(node, site)) return undefined;
  const written = site.types.typeAt(node);
  const type = written.flags & ts.TypeFlags.Instantiable ? undefined : site.types.pure(written);
  if (!type) return undefined;
  const { subject } = type;
  if (!site.isClass(subject)) {
    const name =
      ts.isTypeReferenceNode(node) && ts.isQualifiedName(node.typeName) && node.typeName.right.text;
    const isLocal =
      !ts.isSourceFile(subject.declarations[0].parent) &&
      !ts.isModuleBlock(subject.declarations[0].parent);
    if (!name || (canNameType(name) && !isLocal)) return undefined;
    return {
      why: "Here a member is only a value, so its type is asked for.",
      parts: [`typeof ${node.getText()}`],
    };
  }
  const why = "The class is generic in the member's name, which is how a type picks members.";
  const nullish = nullishText(type);
  if (subject.model.flags) {
    const why = "A flag set has one type for all its sets.";
    return { why, parts: [site.nameOf(subject, node) + nullish], isLoose: nullish !== "" };
  }
  if (ts.isTypeReferenceNode(node) && node.typeName.getText() === "Exclude") {
    const [all, dropped] = (node.typeArguments ?? []).map((each) =>
      site.types.pure(site.types.typeAt(each)),
    );
    if (all?.isWhole && dropped && !nullish) {
      const names = [...dropped.members].map(({ name }) => JSON.stringify(name)).join(" | ");
      return {
        why,
        parts: [
          `${site.nameOf(subject, node)}<Exclude<${site.namesTypeOf(subject, node)}, ${names}>>`,
        ],
      };
    }
  }
  return { why, parts: [enumTypeText(type, node, site) + nullish], isLoose: nullish !== "" };
};

/** `(typeof SOME)[number]`, where `SOME` is `[E.A, E.B] as const`. */
function isElementOfTuple(node: ts.Node, site: Site): boolean {
  if (!ts.isIndexedAccessTypeNode(node) || node.indexType.kind !== ts.SyntaxKind.NumberKeyword)
    return false;
  const element = site.classType(site.types.typeAt(node));
  const isTuple = site.checker.isTupleType(site.types.typeAt(node.objectType));
  return isTuple && !!element && !nullishText(element) && /^\(?typeof /.test(node.getText());
}

function spellsMembers(node: ts.TypeNode, site: Site): boolean {
  const { types } = site;
  if (ts.isTypeReferenceNode(node)) {
    const { typeName } = node;
    if (ts.isQualifiedName(typeName))
      return !!types.enumNamedBy(typeName.left)?.byName.has(typeName.right.text);
    if (typeName.text === "Exclude" || typeName.text === "Extract") return true;
  }
  if (ts.isUnionTypeNode(node))
    return node.types.filter((each) => !isNullish(types.typeAt(each))).length > 1;
  // `(typeof E)[keyof typeof E]`, or `ValueOf<typeof E>`.
  const isLookup = ts.isIndexedAccessTypeNode(node) || ts.isTypeReferenceNode(node);
  return (
    isLookup &&
    contains(node, (each) => ts.isTypeQueryNode(each) && !!types.enumNamedBy(each.exprName))
  );
}
