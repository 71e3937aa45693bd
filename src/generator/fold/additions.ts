/** Gathers what a fold adds to its class. */
import ts from "typescript";
import { block, code, lines, traced, type Code } from "../emit/code.ts";
import { commentLines } from "../emit/typescript/comments.ts";
import type { Additions } from "../model.ts";
import { generatedStaticsOf, namespaceNamesOf } from "../naming.ts";
import type { HelperFunction } from "../read/helpers.ts";
import { typeText } from "../rewrite/type-text.ts";
import { commentsBefore, commentSource } from "../syntax/comments.ts";
import { isExported, soleConstant, spanOf } from "../syntax/nodes.ts";
import { fieldsOf, type Tools } from "./fields.ts";
import { bodyOf, headOf, parameterOf, resultOf } from "./functions.ts";
import { forwarderOf, methodOf } from "./methods.ts";
import type { NamespaceItem } from "./namespace.ts";
import type { Fold } from "./plan.ts";

export const NO_ADDITIONS: Additions = { fields: [], methods: [], groups: [], statics: [] };

export function additionsOf(fold: Fold, tools: Tools): Additions {
  const { subject } = fold;
  const naming = tools.site.definition.namingOf(subject);
  const statics = new Set([
    ...subject.byName.keys(),
    ...namespaceNamesOf(subject),
    ...generatedStaticsOf(subject.model).map((name) => naming.static(name)),
    "prototype",
  ]);
  return {
    fields: fold.tables.flatMap((table) => fieldsOf(table, statics, tools)),
    methods: fold.helpers.map((helper) => methodOf(helper, tools)),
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
  const { renderer, site } = tools;
  const keyword = isExported(statement) ? "static " : "private static ";
  const helper = fold.helpers.find((each) => each.helper.statement === statement);
  if (helper) return forwarderOf(helper, keyword, tools);

  const { text } = statement.getSourceFile();
  const comments = commentLines(commentsBefore(statement).map((span) => commentSource(text, span)));
  const constant = soleConstant(statement);
  if (constant) {
    const type = constant.type
      ? renderer.node(constant.type)
      : typeText(site.types.typeAt(name), statement, site);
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
