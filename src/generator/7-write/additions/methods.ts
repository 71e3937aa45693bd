/** Turns a planned helper into a method of the model. */
import ts from "typescript";
import type { HelperFunction } from "../../2-read/helpers.ts";
import type { PlannedHelper } from "../../5-analyse/site/plan.ts";
import { enumTypeText } from "../../5-analyse/site/type-text.ts";
import { block, code, lines, list, type Code } from "../../base/model/code.ts";
import type { Method } from "../../base/model/model.ts";
import { isExported, spanOf } from "../../base/syntax/nodes.ts";
import { isEmptyDoc, tagsIn, withoutTag } from "../../base/tags/parse.ts";
import { answersFor } from "./answers.ts";
import { commentsOf, overridesOf, restOf } from "./cases.ts";
import { constantsOfHelper } from "./constants.ts";
import {
  bodyOf,
  headOf,
  isAsync,
  parameterOf,
  resultOf,
  typeOfParameter,
  typeParametersOf,
} from "./functions.ts";
import type { Tools } from "./tools.ts";

export function methodOf(planned: PlannedHelper, tools: Tools): Method {
  const { helper, name, split, sorting, receivers, needsLocal } = planned;
  const sorted = sorting && answersFor(sorting, helper, tools.analysis);
  const { fn, receiver, accepts } = helper;
  const { renderer, analysis } = tools;
  const parameters = fn.parameters.slice(1).map((each) => parameterOf(each, tools, receivers));
  const isBeside = planned.infoClass !== undefined;
  const predicate = fn.type && ts.isTypePredicateNode(fn.type) ? fn.type : undefined;
  const isGuard = predicate?.parameterName.getText() === receiver.name.text;
  const result = !isGuard
    ? resultOf(fn, tools)
    : isBeside
      ? "boolean"
      : code`this is ${renderer.node(predicate.type!)}`;
  const isTyped = !isBeside && (!accepts.isWhole || isGuard);
  const self = isTyped && `this: ${enumTypeText(accepts, fn, analysis)}`;
  const local =
    needsLocal &&
    code`${planned.isAssigned ? "let" : "const"} ${receiver.name.text}: ${renderer.node(receiver.type!)} = ${isBeside ? "this.value" : "this"};`;
  return {
    name,
    origin: helper.name.text,
    requiredArguments: fn.parameters
      .slice(1)
      .filter((each) => !analysis.checker.isOptionalParameter(each) && !each.dotDotDotToken).length,
    span: spanOf(helper.statement),
    comments: [
      ...planned.notes.comments
        .map((comment) => withoutParameter(comment, receiver.name.text))
        .filter(Boolean),
      ...(split ? commentsOf(split.switch) : []),
      ...(sorted?.comments ?? []),
    ],
    head: headOf(fn, name, [self, ...parameters], result, tools, isAsync(fn) && !split),
    body: split
      ? restOf(split, planned, result, tools)
      : sorting
        ? `return ${sorting.otherwise ?? false};`
        : lines(local, bodyOf(fn, tools, receivers)),
    overrides: sorted?.overrides ?? (split && overridesOf(split, planned, result, tools)),
    hasParameters: parameters.length > 0,
    constantOf: constantsOfHelper(planned, analysis),
  };
}

/** The function that stays for code that needs one. */
export function forwarderOf(
  { helper, name, infoClass }: PlannedHelper,
  keyword: string,
  tools: Tools,
): Code {
  const { fn, receiver } = helper;
  const rest = fn.parameters.slice(1).map((each, index) => {
    const local = ts.isIdentifier(each.name) ? each.name.text : `argument${index + 1}`;
    const passed = (each.dotDotDotToken ? "..." : "") + local;
    const isOptional = each.questionToken || each.initializer;
    const isLast = fn.parameters
      .slice(index + 2)
      .every((later) => later.questionToken || later.initializer || later.dotDotDotToken);
    const type = [typeOfParameter(each, tools), isOptional && !isLast && " | undefined"];
    return { passed, declared: code`${passed}${isOptional && isLast ? "?" : ""}: ${type}` };
  });
  const parameters = [tools.renderer.node(receiver), ...rest.map(({ declared }) => declared)];
  return block(
    [
      keyword,
      helper.name.text,
      typeParametersOf(fn, tools),
      list("(", parameters, ")"),
      ": ",
      (infoClass && inferredGuardOf(fn, tools)) ?? resultOf(fn, tools),
    ],
    `return ${infoClass ? `${infoClass}.of(${receiver.name.text})` : receiver.name.text}.${name}(${rest.map(({ passed }) => passed).join(", ")});`,
  );
}

/** Since TypeScript 5.5, a function with no written result may narrow its argument. */
function inferredGuardOf(fn: HelperFunction, { analysis }: Tools): string | undefined {
  const { checker, definition } = analysis;
  if (fn.type || definition.project.dialectOf(fn.getSourceFile().fileName).version < 505)
    return undefined;
  const guard = checker.getTypePredicateOfSignature(checker.getSignatureFromDeclaration(fn)!);
  return guard && checker.typePredicateToString(guard, fn, ts.TypeFormatFlags.NoTruncation);
}

export function exportOf(statement: ts.Node): string {
  return isExported(statement) ? "export " : "";
}

/** A doc comment without the `@param` of the parameter that is now `this`. */
function withoutParameter(comment: string, parameter: string): string {
  if (!comment.startsWith("/**")) return comment;
  const isOwn = (text: string): boolean =>
    text.replace(/^\{.*?\}\s*/, "").split(/\s/)[0] === parameter;
  const rest = tagsIn(comment)
    .filter(({ name, text }) => name === "param" && isOwn(text))
    .reduceRight(withoutTag, comment);
  return isEmptyDoc(rest) ? "" : rest;
}
