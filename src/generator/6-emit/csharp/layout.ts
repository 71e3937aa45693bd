/** C#'s layout: braces on lines of their own, and no comma after a last argument. */
import { indented, isPresent, joined, lines, type Code } from "../../base/model/code.ts";
import { print } from "../../base/model/print.ts";

/** 120 columns, less the indentation of a nested class's member. */
const ROOM = 112;

export const textOf = (code: Code): string => (typeof code === "string" ? code : print(code).text);

export function braces(head: Code, ...body: Code[]): Code {
  return [head, "\n{", isPresent(body) && indented(["\n", lines(...body)]), "\n}"];
}

/** `head => expression;`, broken after the arrow if it is long. */
export function arrow(head: string, expression: Code): Code {
  return continued(`${head} =>`, expression);
}

export function assignment(head: string, expression: Code): Code {
  return continued(`${head} =`, expression);
}

function continued(head: string, expression: Code): Code {
  const fits = typeof expression === "string" && head.length + expression.length < ROOM;
  return fits ? `${head} ${expression};` : [head, indented(["\n", expression]), ";"];
}

export function returning(expression: Code): Code {
  return ["return ", expression, ";"];
}

/** `condition ? whenTrue : whenFalse`, on three lines or more if it is long. */
export function conditional(condition: string, whenTrue: string, whenFalse: string): Code {
  const flat = `${condition} ? ${whenTrue} : ${whenFalse}`;
  if (flat.length < ROOM - 12 && !flat.includes("\n")) return flat;
  const tests = condition.length > ROOM - 12 ? condition.replaceAll(" && ", "\n  && ") : condition;
  return [tests, indented(`\n? ${whenTrue}\n: ${whenFalse}`)];
}

/** A `throw` of a new exception, with its arguments on lines of their own if they are long. */
export function throwing(exception: string, ...items: string[]): string {
  const flat = `throw new ${exception}(${items.join(", ")})`;
  return flat.length <= ROOM - 6 ? flat : `throw new ${exception}(\n  ${items.join(",\n  ")})`;
}

/** Arguments or parameters, on one line or on a line each. */
export function call(head: string, items: readonly Code[], tail = ""): Code {
  const flat = items.map(textOf).join(", ");
  const fits = head.length + flat.length + tail.length < ROOM - 2 && !flat.includes("\n");
  return [
    head,
    "(",
    fits ? joined(items, ", ") : indented(["\n", joined(items, ",\n")]),
    ")",
    tail,
  ];
}

/** Takes the doc comment of what the declaration overrides or implements. */
export function inherited(declaration: Code): Code {
  return lines("/// <inheritdoc/>", declaration);
}

/** A method whose body is one expression. */
export function method(head: string, parameters: readonly string[], expression: Code): Code {
  return [call(head, parameters, " =>"), indented(["\n", expression]), ";"];
}

/** `head [a, b];`, or with the brackets and each item on a line of their own. */
export function collection(head: string, items: readonly string[]): Code {
  const flat = `${head} [${items.join(", ")}];`;
  if (flat.length <= ROOM) return flat;
  return [head, "\n[", indented(items.map((item) => `\n${item},`)), "\n];"];
}

export function switchExpression(head: Code, arms: readonly Code[]): Code {
  return [braces([head, " switch"], [joined(arms, ",\n"), ","]), ";"];
}

/** An XML element of a doc comment. `xml` is escaped already. */
export function xmlElement(name: string, xml: string): Code {
  const flat = `/// <${name}>${xml}</${name}>`;
  if (flat.length <= ROOM) return flat;
  const wrapped = xml.match(/\S.{0,103}(?=\s|$)|\S+/g) ?? [];
  return lines(`/// <${name}>`, ...wrapped.map((line) => `/// ${line}`), `/// </${name}>`);
}

export function documented(summary: string, declaration: Code): Code {
  return lines(xmlElement("summary", summary), declaration);
}
