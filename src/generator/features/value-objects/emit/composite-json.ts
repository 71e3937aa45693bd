/** JSON for a class that has properties: an object, with each property's own JSON. */
import { block, lines, list, paragraphs, type Code } from "../../../base/model/code.ts";
import { access, key, literal } from "../../../base/model/literals.ts";
import type { Property } from "../model/value-object.ts";
import { arrayType, isNoObject, type ValueContext } from "./context.ts";
import { bigintFrom, itemCode } from "./items.ts";

export function jsonInterface(context: ValueContext): Code {
  const { model, naming } = context;
  return block(
    `${naming.exportedBeside}interface ${naming.beside("JSON")}`,
    ...model.properties.map(({ name, item, depth, isOptional }) => {
      const { jsonType } = itemCode(item, context);
      const type = arrayType(
        depth > 0 && jsonType.includes("|") ? `(${jsonType})` : jsonType,
        depth,
      );
      return isOptional ? `${key(name)}?: ${type};` : `${key(name)}: ${type};`;
    }),
  );
}

export function toJSON(context: ValueContext): Code {
  const entry = ({ name, item, depth, isOptional }: Property): string => {
    const { writer } = itemCode(item, context);
    const written = (value: string, levels: number): string =>
      levels === 0
        ? `${value}.${writer}()`
        : `${value}.map((item) => ${written("item", levels - 1)})`;
    const value = `this${access(name)}`;
    const pair = `${key(name)}: ${writer ? written(value, depth) : value}`;
    return isOptional ? `...(${value} !== undefined && { ${pair} })` : pair;
  };
  return list("{", context.model.properties.map(entry), "}");
}

export function fromJSON(context: ValueContext): Code {
  const { self, model, naming } = context;
  const props = naming.beside("Props");
  const asItIs = `return ${self}.create(json as ${props});`;
  if (readersOf(context).length === 0) return asItIs;
  const entries = model.properties.map(({ name, item, depth }) => {
    const { reader } = itemCode(item, context);
    const given = `given${access(name)}`;
    const levels = depth > 0 ? `, ${depth}` : "";
    return `${key(name)}: ${reader ? `${self}.#revive(${literal(name)}, ${given}, ${reader}${levels})` : given}`;
  });
  return lines(
    block(
      `if (${isNoObject("json", context)})`,
      `throw new ${naming.global("RangeError")}("Invalid ${self}: expected an object");`,
    ),
    `const given = json as ${naming.global("Record")}<keyof ${props}, unknown>;`,
    ["const props = ", list("{", entries, "}"), ";"],
    `return ${self}.create(props as ${props});`,
  );
}

export function fromKey({ self, naming: { global } }: ValueContext): Code {
  return [
    block("try", `return ${self}.fromJSON(${global("JSON")}.parse(key));`),
    " ",
    block(
      "catch (cause)",
      `if (!(cause instanceof ${global("SyntaxError")})) throw cause;`,
      `throw new ${global("RangeError")}("Invalid ${self}: expected JSON", { cause });`,
    ),
  ];
}

export function revivers(context: ValueContext): Code {
  const { self, model, naming } = context;
  const readers = readersOf(context);
  if (readers.length === 0) return undefined;
  const error = naming.global("RangeError");
  const hasArrays = model.properties.some(
    ({ item, depth }) => depth > 0 && itemCode(item, context).reader,
  );
  const parameters = ["path: string", "json: unknown", "read: (json: unknown) => unknown"];
  return paragraphs(
    lines(
      "/** Reads one property, and says which if that fails. `create` refuses what is missing. */",
      block(
        ["static #revive", list("(", [...parameters, hasArrays && "depth = 0"], "): unknown")],
        "if (json === undefined) return json;",
        hasArrays &&
          block(
            "if (depth > 0)",
            `if (!${naming.global("Array")}.isArray(json)) return json;`,
            `return json.map((item, index) => ${self}.#revive(\`\${path}[\${index}]\`, item, read, depth - 1));`,
          ),
        [
          block("try", "return read(json);"),
          " ",
          block(
            "catch (cause)",
            `if (!(cause instanceof ${error})) throw cause;`,
            `throw new ${error}(\`Invalid ${self}: \${path}: \${cause.message}\`, { cause });`,
          ),
        ],
      ),
    ),
    readers.includes(`${self}.#bigint`) &&
      block("static #bigint(json: unknown): unknown", `return ${bigintFrom("json", context)};`),
  );
}

function readersOf(context: ValueContext): string[] {
  return context.model.properties.flatMap(({ item }) => itemCode(item, context).reader ?? []);
}
