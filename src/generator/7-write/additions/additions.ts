/** Gathers what a fold adds to its class. */
import type ts from "typescript";
import type { HelperFunction } from "../../2-read/helpers.ts";
import { namespaceNamesOf } from "../../2-read/naming.ts";
import type { Fold, NamespaceItem } from "../../5-analyse/site/plan.ts";
import { typeText } from "../../5-analyse/site/type-text.ts";
import { commentLines } from "../../6-emit/typescript/comments.ts";
import { block, code, lines, traced, type Code } from "../../base/model/code.ts";
import type { Additions } from "../../base/model/model.ts";
import { generatedStaticsOf, INFO_STATICS } from "../../base/model/naming.ts";
import { commentsBefore, commentSource } from "../../base/syntax/comments.ts";
import { isExported, soleConstant, spanOf } from "../../base/syntax/nodes.ts";
import { fieldsOf } from "./fields.ts";
import { fromAnyFile } from "./from-any-file.ts";
import { bodyOf, headOf, parameterOf, resultOf } from "./functions.ts";
import { forwarderOf, methodOf } from "./methods.ts";
import type { Tools } from "./tools.ts";

export function additionsOf(fold: Fold, tools: Tools): Additions {
  const { subject } = fold;
  const naming = tools.analysis.definition.namingOf(subject);
  const statics = new Set([
    ...subject.byName.keys(),
    ...namespaceNamesOf(subject),
    ...generatedStaticsOf(subject.model).map((name) => naming.static(name)),
    "prototype",
    ...(tools.analysis.isClass(subject) ? [] : INFO_STATICS),
  ]);
  return {
    fields: fold.tables.flatMap((table) =>
      fromAnyFile(table.table.statement, subject, tools, (own) => fieldsOf(table, statics, own)),
    ),
    methods: fold.helpers.flatMap((helper) =>
      fromAnyFile(helper.helper.statement, subject, tools, (own) => [methodOf(helper, own)]),
    ),
    groups: fold.groups.map(({ statement, guard, members }) => ({
      name: statement.name.text,
      span: spanOf(statement),
      guard,
      members,
    })),
    statics: (fold.statics ?? []).map((item) =>
      traced(spanOf(item.statement), staticOf(item, fold, tools)),
    ),
  };
}

function staticOf({ statement, name }: NamespaceItem, fold: Fold, tools: Tools): Code {
  const { renderer, analysis } = tools;
  const keyword = isExported(statement) ? "static " : "private static ";
  const helper = fold.helpers.find((each) => each.helper.statement === statement);
  if (helper) return forwarderOf(helper, keyword, tools);

  const { text } = statement.getSourceFile();
  const comments = commentLines(commentsBefore(statement).map((span) => commentSource(text, span)));
  const constant = soleConstant(statement);
  if (constant) {
    const type = constant.type
      ? renderer.node(constant.type)
      : typeText(analysis.types.typeAt(name), statement, analysis);
    return lines(
      comments,
      code`${keyword}readonly ${name.text}: ${type} = ${renderer.node(constant.initializer)};`,
    );
  }
  const fn = statement as ts.Node as HelperFunction;
  const parameters = fn.parameters.map((each) => parameterOf(each, tools));
  const head = headOf(fn, name.text, parameters, resultOf(fn, tools), tools);
  return lines(comments, block([keyword, head], bodyOf(fn, tools)));
}
