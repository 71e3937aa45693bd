/** Java's layout: no comma after a last argument, and braces around every body. */
import { block, type Code } from "../../base/model/code.ts";
import type { EnumContext } from "../jvm/context.ts";
import { call as listed, ROOM } from "../jvm/layout.ts";
import { stringLiteral } from "./literals.ts";

export function call(head: string, items: readonly Code[]): Code {
  return listed(head, items, { by: " ".repeat(8), close: ")" });
}

/** A method whose body is one expression. The `calls` on it get a line each if they are long. */
export function returning(head: Code, expression: string, ...calls: string[]): Code {
  const fits = [expression, ...calls].join("").length < ROOM - 8;
  const broken = calls.map((each) =>
    each.length > ROOM - 6 && !each.includes("\n") ? each.replace("-> ", "->\n        ") : each,
  );
  return block(head, `return ${[expression, ...broken].join(fits ? "" : "\n    ")};`);
}

/** A new exception, whose message ends with the input. */
export function refusal(problem: string, input: string, { library }: EnumContext): string {
  const message = `${stringLiteral(`${problem}: `)} + ${input}`;
  return `new ${library("IllegalArgumentException")}(${message})`;
}
