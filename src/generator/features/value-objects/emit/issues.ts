/** Finds the properties of refused JSON that are wrong, for the `path` of each issue. */
import type { Issues } from "../../../6-emit/typescript/standard-schema.ts";
import { block, code, lines, list, paragraphs, type Code } from "../../../base/model/code.ts";
import { access, literal } from "../../../base/model/literals.ts";
import type { Item, Property } from "../model/value-object.ts";
import { isNoObject, type ValueContext } from "./context.ts";
import { itemCode } from "./items.ts";

export function issuesOf(context: ValueContext): Issues | undefined {
  if (context.model.properties.length === 0) return undefined;
  return {
    inInput: `${context.self}.#issuesIn(input)`,
    statics: paragraphs(issuesIn(context), issuesAt(context)),
  };
}

function issuesIn(context: ValueContext): Code {
  const { model, naming } = context;
  return lines(
    "/** One for each property or item that is wrong by itself. */",
    block(
      `static #issuesIn(json: unknown): ${naming.beside("Issue")}[]`,
      `if (${isNoObject("json", context)}) return [];`,
      `const given = json as ${naming.global("Record")}<keyof ${naming.beside("Props")}, unknown>;`,
      `const issues: ${naming.beside("Issue")}[][] = [];`,
      ...model.properties.map((property) => search(property, context)),
      "return issues.flat();",
    ),
  );
}

function search({ name, item, depth, isOptional }: Property, context: ValueContext): Code {
  const given = `given${access(name)}`;
  const passed = [
    `[${literal(name)}]`,
    given,
    literal(itemCode(item, context).expected),
    testOf(item, context),
    depth > 0 && `${depth}`,
  ];
  const push = code`issues.push(${context.self}.#issuesAt${list("(", passed, "));")}`;
  return isOptional ? block(`if (${given} !== undefined)`, push) : push;
}

/** A function of an item's JSON. It refuses by returning `false`, or by throwing. */
function testOf(item: Item, context: ValueContext): string {
  const { reader, writer, test } = itemCode(item, context);
  const nested = item.kind === "valueObject" && context.all.find(({ name }) => name === item.name);
  if (nested && !nested.primitive) return `${nested.name}.assert`;
  if (reader && writer === "toJSON") return reader;
  return `(item) => ${test(reader ? `${reader}(item)` : "item")}`;
}

function issuesAt({ self, model, naming }: ValueContext): Code {
  const { global } = naming;
  const issue = naming.beside("Issue");
  const hasArrays = model.properties.some(({ depth }) => depth > 0);
  const parameters = [
    `path: ${issue}["path"]`,
    "json: unknown",
    "expected: string",
    "read: (json: unknown) => unknown",
    hasArrays && "depth = 0",
  ];
  return block(
    ["static #issuesAt", list("(", parameters, `): ${issue}[]`)],
    `const at = \`Invalid ${self}: \${path.reduce((text, index) => \`\${text}[\${index}]\`)}\`;`,
    hasArrays &&
      block(
        "if (depth > 0)",
        `if (!${global("Array")}.isArray(json)) return [{ message: \`\${at} must be an array\`, path }];`,
        code`return [...json].flatMap${list("(", [`(item, index) => ${self}.#issuesAt([...path, index], item, expected, read, depth - 1)`], ");")}`,
      ),
    [
      block(
        "try",
        "if (json !== undefined && read(json)) return [];",
        "return [{ message: `${at} must be ${expected}`, path }];",
      ),
      " ",
      block(
        "catch (error)",
        `if (!(error instanceof ${global("RangeError")})) throw error;`,
        'if (!("issues" in error)) return [{ message: `${at}: ${error.message}`, path }];',
        [
          block(
            `return (error.issues as ${issue}[]).map((issue) =>`,
            "return { message: `${at}: ${issue.message}`, path: [...path, ...issue.path] };",
          ),
          ");",
        ],
      ),
    ],
  );
}
