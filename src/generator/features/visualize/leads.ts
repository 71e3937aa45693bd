/** Takes a member's answer apart into the members that it names, without running it. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import { Interpreter } from "../../7-write/additions/interpreter.ts";
import { isList, type Known } from "../../7-write/additions/operators.ts";
import { isMemberConstant, type Member } from "../../base/model/model.ts";
import { bareValue, isConst, propertyNameText } from "../../base/syntax/nodes.ts";

/** `unknown` may be a member, and `other` is data of another kind. */
export type Target = Member | "unknown" | "other";

export interface Lead {
  /** The keys of the records around it, the outermost first. */
  readonly keys: readonly string[];
  readonly target: Target;
}

/** These end constants that name each other, or each the one before many times. */
const MAX_DEPTH = 16;
const MAX_STEPS = 10_000;

export function targetsOf(constant: Known, subject: SourceEnum): Target[] {
  if (constant === undefined) return ["unknown"];
  if (constant === null) return [];
  if (isList(constant)) return constant.flatMap((item) => targetsOf(item, subject));
  if (!isMemberConstant(constant)) return ["other"];
  return constant.members.map((each) => (subject.byName.get(each.name) === each ? each : "other"));
}

export function leadsOf(answer: ts.Node, subject: SourceEnum, analysis: Analysis): Lead[] {
  const { types, flows } = analysis;
  let steps = 0;

  function read(written: ts.Node, keys: readonly string[], depth: number): Lead[] {
    if (!ts.isExpression(written)) return [{ keys, target: "other" }];
    if (depth > MAX_DEPTH || ++steps > MAX_STEPS) return [{ keys, target: "unknown" }];
    const node = bareValue(written);
    const inner = (part: ts.Node, ...more: string[]): Lead[] =>
      read(part, [...keys, ...more], depth + 1);
    if (ts.isArrayLiteralExpression(node))
      return node.elements.flatMap((each) =>
        inner(ts.isSpreadElement(each) ? each.expression : each),
      );
    const constant = new Interpreter(analysis).value(node);
    const spelled = memberSpelledBy(written, constant);
    if (spelled) return [{ keys, target: spelled }];
    if (constant !== undefined)
      return targetsOf(constant, subject).map((target) => ({ keys, target }));

    if (ts.isObjectLiteralExpression(node))
      return node.properties.reduce<Lead[]>((before, property) => {
        const isSpread = ts.isSpreadAssignment(property);
        const own = isSpread ? [] : [keyOf(property.name)];
        const leads = inner(isSpread ? property.expression : valueOf(property), ...own);
        const replaced = new Set([
          ...own,
          ...leads.flatMap((each) => each.keys[keys.length] ?? []),
        ]);
        return [...before.filter((each) => !replaced.has(each.keys[keys.length]!)), ...leads];
      }, []);
    if (ts.isNewExpression(node) && /^(Set|Map)$/.test(node.expression.getText())) {
      const items = node.arguments?.[0] && bareValue(node.arguments[0]);
      if (!items) return [];
      if (node.expression.getText() === "Set") return inner(items);
      const pairs = pairsOf(items);
      if (pairs) return pairs.flatMap(([key, value]) => inner(value, keyOf(key)));
    }
    const named = ts.isIdentifier(node) && initializerOf(node);
    if (named) return inner(named);
    const type = types.typeAt(node);
    const mayBeMember = type.getCallSignatures().length === 0 && flows.inside(type).has(subject);
    return [{ keys, target: mayBeMember ? "unknown" : "other" }];
  }

  /** Where the enum is expected, a bare value stands for its member. */
  function memberSpelledBy(node: ts.Expression, constant: Known): Member | undefined {
    const expected = typeof constant !== "object" && types.checker.getContextualType(node);
    if (!expected || types.pure(expected)?.subject !== subject) return undefined;
    return subject.model.members.find(({ value }) => value === constant);
  }

  /** Lists are left to the interpreter, which knows whether other code may change them. */
  function initializerOf(name: ts.Identifier): ts.Expression | undefined {
    const declaration = types.symbolAt(name)?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !isConst(declaration))
      return undefined;
    const value = ts.isIdentifier(declaration.name) ? declaration.initializer : undefined;
    return value && !types.typeAt(name).getProperty("push") ? value : undefined;
  }

  function keyOf(key: ts.PropertyName | ts.Expression): string {
    const node = ts.isComputedPropertyName(key) ? key.expression : key;
    return (
      types.memberNamedBy(node)?.member.name ??
      propertyNameText(key as ts.PropertyName) ??
      node.getText()
    );
  }

  return read(answer, [], 0);
}

function valueOf(property: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : property;
}

function pairsOf(list: ts.Expression): [ts.Expression, ts.Expression][] | undefined {
  if (!ts.isArrayLiteralExpression(list)) return undefined;
  const pairs = list.elements
    .map(bareValue)
    .map((pair) => (ts.isArrayLiteralExpression(pair) ? pair.elements : []));
  return pairs.every(({ length }) => length === 2)
    ? pairs.map(([key, value]) => [key!, value!])
    : undefined;
}
