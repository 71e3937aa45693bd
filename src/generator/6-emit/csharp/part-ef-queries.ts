/**
 * EF Core turns `<`, `&`, a cast or `OrderBy` into SQL on what is stored, without asking the class.
 * This visitor rewrites each so that it agrees with memory, or throws where it cannot.
 */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, method } from "./layout.ts";
import type { PartContext } from "./part-context.ts";
import { flagTests, ofFlags } from "./part-ef-flags.ts";
import { ofMembers } from "./part-ef-members.ts";

export function queryRewriter(context: PartContext): Code {
  const { origin, net, name, isFlags, order } = context;
  net.use("System.Linq");
  const parts = isFlags ? ofFlags(context) : ofMembers(context);
  return braces(
    `private sealed class ${name("QueryRewriter")}(${net.IModel} model) : ${net.ExpressionVisitor}`,
    paragraphs(
      lines(
        "// Whether the query as it was written would run, and give other rows.",
        `public bool IsNeeded { get; ${isFlags && origin.kind === "enum" ? "" : "private set; "}}`,
      ),
      parts,
      (isFlags || origin.kind === "enum") && flagTests(context),
      order && sortedBy(context),
      (isFlags || order) && refusal(context),
      columns(context),
    ),
  );
}

function refusal({ self, net, isFlags }: PartContext): Code {
  const advice = isFlags ? "Store it as a number" : "Use OrderBy or a comparison such as <";
  return method(
    `private static ${net.NotSupportedException} Refusal`,
    ["object operation"],
    `new($"{operation} would not give the rows that it does in memory, as ${self.replace("@", "")} is stored. "\n  + "${advice}, or do it in memory.")`,
  );
}

function sortedBy({ self, net }: PartContext): Code {
  const { Expression } = net;
  return paragraphs(
    lines(
      "// The members whose order the call depends on, if there are any.",
      braces(
        `private static ${Expression}? SortedBy(${net.MethodCallExpression} node)`,
        paragraphs(
          braces(
            `if (node.Method.Name == "CompareTo" && node.Object?.Type == typeof(${self}))`,
            `return node.Object is ${net.ConstantExpression} || IsVariable(node.Object)\n  ? node.Arguments[0]\n  : node.Object;`,
          ),
          `var sorts = (node.Method.DeclaringType == typeof(${net.Queryable})
    || node.Method.DeclaringType == typeof(${net.Enumerable}))
  && node.Method.GetGenericArguments().LastOrDefault() == typeof(${self})
  && node.Method.Name is "Order" or "OrderDescending" or "OrderBy" or "OrderByDescending"
    or "ThenBy" or "ThenByDescending" or "Min" or "MinBy" or "Max" or "MaxBy";
return sorts ? LambdaOf(node)?.Body ?? node : null;`,
        ),
      ),
    ),
    braces(
      `private static ${net.LambdaExpression}? LambdaOf(${net.MethodCallExpression} node)`,
      "var argument = node.Arguments.ElementAtOrDefault(1);",
      `return ((argument as ${net.UnaryExpression})?.Operand ?? argument) as ${net.LambdaExpression};`,
    ),
  );
}

function columns({ self, net, name, byValue, storesFaithfully }: PartContext): Code {
  const { Expression, IProperty } = net;
  return paragraphs(
    lines(
      "// Whether SQL does with what is stored the same as the class does with its members.",
      method(
        "private bool IsFaithful",
        [`${Expression} node`],
        storesFaithfully && byValue
          ? `ColumnsOf(node).All(column => ConverterOf(column) is ${name("ValueConverter")})`
          : "!ColumnsOf(node).Any()",
      ),
    ),
    lines(
      "// The columns that a member may come from: the one that is named, or else any.",
      braces(
        `private ${net.List}<${IProperty}> ColumnsOf(${Expression} node)`,
        paragraphs(
          braces(`if (node is ${net.ConstantExpression} || IsVariable(node))`, "return [];"),
          `var all = model.GetEntityTypes()
  .SelectMany(entity => entity.GetFlattenedProperties())
  .Where(column => (column.GetElementType()?.ClrType ?? column.ClrType) == typeof(${self}))
  .ToList();
var named = all.FindAll(column =>
  node is ${net.MemberExpression} read
    && column.PropertyInfo?.HasSameMetadataDefinitionAs(read.Member) == true);
return named.Count > 0 ? named : all;`,
        ),
      ),
    ),
    arrow(
      `private static object? ConverterOf(${IProperty} column)`,
      "column.GetElementType()?.GetValueConverter() ?? column.GetValueConverter()",
    ),
    lines(
      "// EF Core 10 makes an extension node of a captured variable, and earlier versions a parameter.",
      arrow(
        `private static bool IsVariable(${Expression} node)`,
        `node is ${net.ParameterExpression} { Name: ['_', '_', ..] } or { NodeType: ${net.ExpressionType}.Extension }`,
      ),
    ),
  );
}
