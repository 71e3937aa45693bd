/** What the visitor of queries does with members: comparisons, casts and sorting. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { braces, method } from "./layout.ts";
import type { Key, PartContext } from "./part-context.ts";

export function ofMembers(context: PartContext): Code {
  const { order, cast } = context;
  return paragraphs(
    order && comparisons(context),
    cast && casts(cast, context),
    order && sorting(context),
    order && keyOf("KeyOf", order, context),
    cast && cast.property !== order?.property && keyOf("ValueOf", cast, context),
  );
}

function comparisons(context: PartContext): Code {
  const { self, origin, net } = context;
  const { Expression, ExpressionType: Is } = net;
  return braces(
    `protected override ${Expression} VisitBinary(${net.BinaryExpression} node)`,
    paragraphs(
      braces(
        `if (node.Method?.DeclaringType != typeof(${self})\n  || node.NodeType is ${Is}.Equal or ${Is}.NotEqual)`,
        "return base.VisitBinary(node);",
      ),
      lines(
        "var (left, right) = (Visit(node.Left), Visit(node.Right));",
        `${origin.kind === "enum" ? "return" : "var result ="} IsFaithful(left) && IsFaithful(right) ? node.Update(left, null, right)
  : node.Type == typeof(bool)
    ? ${Expression}.MakeBinary(node.NodeType, KeyOf(Beside(left, right)), KeyOf(Beside(right, left)))
    : throw Refusal(node.NodeType);`,
      ),
      origin.kind !== "enum" &&
        lines(
          "// In memory, null is less than every member.",
          `var isLess = node.NodeType is ${Is}.LessThan or ${Is}.LessThanOrEqual;`,
          "var (low, high) = isLess ? (left, right) : (right, left);",
          "IsNeeded |= ColumnsOf(low).Any(column => column.IsNullable);",
          `${Expression} IsNull(${Expression} side, ${Expression} other) => side is ${net.ConstantExpression} constant
  ? ${Expression}.Constant(constant.Value is null)
  : ${Expression}.Equal(Beside(side, other), ${Expression}.Constant(null, side.Type));`,
          `return node.Type != typeof(bool) ? result : ${Expression}.OrElse(
  result,
  node.NodeType is ${Is}.LessThan or ${Is}.GreaterThan
    ? ${Expression}.AndAlso(IsNull(low, high), ${Expression}.Not(IsNull(high, low)))
    : IsNull(low, high));`,
        ),
    ),
  );
}

function casts(cast: Key, context: PartContext): Code {
  const { self, net, order, byValue, name } = context;
  const key = cast.property === order?.property ? "KeyOf" : "ValueOf";
  const isRight =
    byValue?.holds === "the value"
      ? `\n  && ColumnsOf(node.Operand).Any(column => ConverterOf(column) is not ${name("ValueConverter")})`
      : "";
  return method(
    `protected override ${net.Expression} VisitUnary`,
    [`${net.UnaryExpression} node`],
    `node.Method?.DeclaringType == typeof(${self}) && node.Operand.Type == typeof(${self})${isRight}
  ? ${net.Expression}.Convert(${key}(Visit(node.Operand)), node.Type)
  : base.VisitUnary(node)`,
  );
}

function sorting(context: PartContext): Code {
  const { origin, net } = context;
  const { Expression } = net;
  return paragraphs(
    braces(
      `protected override ${Expression} VisitMethodCall(${net.MethodCallExpression} node)`,
      paragraphs(
        lines(
          `node = (${net.MethodCallExpression})base.VisitMethodCall(node);`,
          braces(
            "if (SortedBy(node) is not { } sorted || IsFaithful(sorted))",
            `return ${origin.kind === "enum" ? "AsBits(node)" : "node"};`,
          ),
        ),
        braces(
          'if (node.Method.Name is not ("OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending"))',
          "throw Refusal(node.Method.Name);",
        ),
        lines(
          `var key = ${Expression}.Lambda(KeyOf(sorted), LambdaOf(node)!.Parameters);`,
          "var method = node.Method.GetGenericMethodDefinition();",
          `return ${Expression}.Call(
  method.MakeGenericMethod(key.Parameters[0].Type, key.ReturnType),
  [node.Arguments[0], key, .. node.Arguments.Skip(2)]);`,
        ),
      ),
    ),
    lines(
      "// A variable has a type in the database only where it stands beside a column.",
      method(
        `private static ${Expression} Beside`,
        [`${Expression} node`, `${Expression} other`],
        `IsVariable(node) ? ${Expression}.Condition(${Expression}.Equal(other, other), node, other) : node`,
      ),
    ),
  );
}

/** A `CASE` over the members, which is right however they are stored. */
function keyOf(own: string, { property, type, otherwise }: Key, context: PartContext): Code {
  const { self, net, members } = context;
  const { Expression } = net;
  const result = `typeof(${type === "string" ? type : `${type}?`})`;
  const nothing = `${Expression}.Constant(null, ${result})`;
  const rest = {
    null: nothing,
    cast: `${Expression}.Convert(${Expression}.Convert(node, typeof(${type})), ${result})`,
    least: `${Expression}.Condition(\n    ${Expression}.Equal(node, ${Expression}.Constant(null, node.Type)),\n    ${nothing},\n    ${Expression}.Constant(-1, ${result}))`,
  }[otherwise];
  return braces(
    `private ${Expression} ${own}(${Expression} node)`,
    paragraphs(
      braces(
        `if (node is ${net.ConstantExpression} constant)`,
        `return ${Expression}.Constant((constant.Value as ${self})?.${property}, ${result});`,
      ),
      lines(
        "IsNeeded = true;",
        `return ${members}.Aggregate(
  (${Expression})${rest},
  (rest, item) => ${Expression}.Condition(
    ${Expression}.Equal(node, ${Expression}.Constant(item)),
    ${Expression}.Constant(item.${property}, ${result}),
    rest));`,
      ),
    ),
  );
}
