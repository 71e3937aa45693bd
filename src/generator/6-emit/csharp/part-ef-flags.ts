/** What the visitor of queries does with flags. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { braces, switchExpression } from "./layout.ts";
import type { PartContext } from "./part-context.ts";

export function ofFlags(context: PartContext): Code {
  const { self, origin, net, order } = context;
  const { Expression, ExpressionType: Is } = net;
  const all = origin.kind === "definition" ? origin.all : undefined;
  return paragraphs(
    braces(
      `protected override ${Expression} VisitBinary(${net.BinaryExpression} node)`,
      `var isOwn = node.Method?.DeclaringType == typeof(${self})\n  && node.NodeType is not (${Is}.Equal or ${Is}.NotEqual);`,
      `return !isOwn || (IsFaithful(node.Left) && IsFaithful(node.Right))
  ? base.VisitBinary(node)
  : throw Refusal(node.NodeType);`,
    ),
    braces(
      `protected override ${Expression} VisitUnary(${net.UnaryExpression} node)`,
      paragraphs(
        braces(
          `if (node.Method?.DeclaringType == typeof(${self}) && !IsFaithful(node.Operand))`,
          "throw Refusal(node.NodeType);",
        ),
        all &&
          braces(
            `if (node.Method?.DeclaringType == typeof(${self}) && node.NodeType != ${Is}.Convert)`,
            "// In memory, the complement has no unknown bit.",
            "IsNeeded = true;",
            `return ${Expression}.And(base.VisitUnary(node), ${Expression}.Constant(${all}));`,
          ),
        "return base.VisitUnary(node);",
      ),
    ),
    braces(
      `protected override ${Expression} VisitMethodCall(${net.MethodCallExpression} node)`,
      paragraphs(
        lines(
          `node = (${net.MethodCallExpression})base.VisitMethodCall(node);`,
          order &&
            braces(
              "if (SortedBy(node) is { } sorted && !IsFaithful(sorted))",
              "throw Refusal(node.Method.Name);",
            ),
        ),
        "return AsBits(node);",
      ),
    ),
  );
}

/** On a column of text a test for flags stays as it is, and EF Core says that it cannot translate it. */
export function flagTests({ self, origin, net, api, isFlags }: PartContext): Code {
  const { Expression } = net;
  const names = [isFlags && "Has", origin.kind === "enum" && "HasFlag"].flatMap((name) =>
    name ? `"${api(name)}"` : [],
  );
  const bits = `${Expression}.And(set, flags)`;
  return braces(
    `private ${Expression} AsBits(${net.MethodCallExpression} node)`,
    paragraphs(
      braces(
        `if (node is not { Object: { } set, Arguments: [var flags] } || set.Type != typeof(${self})\n  || !IsFaithful(set) || !IsFaithful(flags))`,
        "return node;",
      ),
      switchExpression("return node.Method.Name", [
        `${names.join(" or ")} => ${Expression}.Equal(${bits}, flags)`,
        isFlags &&
          `"${api("HasAny")}" => ${Expression}.NotEqual(${bits}, ${Expression}.Constant(${api("FromValue")}(0)))`,
        "_ => node",
      ]),
    ),
  );
}
