/** The parts of a class that has properties. */
import { commentLines, withComments } from "../../../6-emit/typescript/comments.ts";
import {
  block,
  code,
  indented,
  joined,
  lines,
  list,
  paragraphs,
  traced,
  type Code,
} from "../../../base/model/code.ts";
import { access, key, literal } from "../../../base/model/literals.ts";
import { withNested, type Property } from "../model/value-object.ts";
import type { Parts } from "./class.ts";
import { fromJSON, fromKey, jsonInterface, revivers, toJSON } from "./composite-json.ts";
import { arrayType, isNoObject, type ValueContext } from "./context.ts";
import { itemCode } from "./items.ts";

export function compositeParts(context: ValueContext): Parts {
  const { self, model, naming, all } = context;
  const { properties } = model;
  const props = naming.beside("Props");
  const stringify = `${naming.global("JSON")}.stringify`;
  const names = withNested(model, all).flatMap((each) => each.properties.map(({ name }) => name));
  const order = list("[", [...new Set(names)].sort().map(literal), "]");
  return {
    parameter: "props",
    types: paragraphs(
      block(`${naming.exportedBeside}interface ${props}`, ...properties.map(propsLine)),
      jsonInterface(context),
    ),
    fields: lines(...properties.map(field), commentLines(model.closingComments)),
    assignments: lines(...properties.map(assignment)),
    make: make(context),
    fromJSON: fromJSON(context),
    fromKey: fromKey(context),
    support: paragraphs(read(context), copy(context), revivers(context)),
    equalities: equalities(context),
    methods: lines(
      "/** A copy with some properties changed. It is checked like any other. */",
      block(
        `with(changes: ${naming.global("Partial")}<${props}>): ${self}`,
        `return ${self}.create({ ...this, ...changes });`,
      ),
    ),
    key: code`${stringify}(this, ${order})`,
    text: `\`${self} \${${stringify}(this)}\``,
    json: toJSON(context),
  };
}

export function propsLine({ name, type, depth, isOptional }: Property): string {
  const held = arrayType(type, depth);
  return isOptional ? `${key(name)}?: ${held} | undefined;` : `${key(name)}: ${held};`;
}

/** With `declare`, a property that was left out is not on the instance either. */
function field({ name, type, depth, isOptional, span, comments }: Property): Code {
  const head = isOptional ? `declare readonly ${key(name)}?` : `readonly ${key(name)}`;
  return traced(span, withComments(comments, `${head}: ${arrayType(type, depth)};`));
}

function assignment({ name, isOptional }: Property): string {
  const given = `props${access(name)}`;
  return `${isOptional ? `if (${given} !== undefined) ` : ""}this${access(name)} = ${given};`;
}

function make({ self, model, naming }: ValueContext): Code {
  const { validator, normalizer } = model;
  return lines(
    normalizer && `const given = ${self}.#read(input);`,
    normalizer && 'if (typeof given === "string") return given;',
    `const props = ${self}.#read(${normalizer ? `${normalizer}(given)` : "input"});`,
    'if (typeof props === "string") return props;',
    `return ${validator ? `${validator}(${naming.global("Object")}.freeze(props)) || ` : ""}new ${self}(${self}.#token, props);`,
  );
}

function read(context: ValueContext): Code {
  const { self, model, naming } = context;
  const props = naming.beside("Props");
  const copies = model.properties.map((property) => {
    const given = `given${access(property.name)}`;
    return `${key(property.name)}: ${needsCopy(property) ? `${self}.#copy(${given})` : given}`;
  });
  return lines(
    "/** Checks a copy, so that the caller cannot change what was checked. */",
    block(
      `static #read(input: unknown): ${props} | string`,
      `if (${isNoObject("input", context)}) return "expected an object";`,
      `const given = input as ${naming.global("Record")}<keyof ${props}, unknown>;`,
      ["const props = ", list("{", copies, "}"), ";"],
      ...model.properties.map((property) => check(property, context)),
      `return props as ${props};`,
    ),
  );
}

function check({ name, item, depth, isOptional }: Property, context: ValueContext): Code {
  const { test, expected } = itemCode(item, context);
  const passes = (value: string, levels: number): string =>
    levels === 0
      ? test(value)
      : `${context.naming.global("Array")}.isArray(${value}) && ${value}.every((item) => ${passes("item", levels - 1)})`;
  const value = `props${access(name)}`;
  const good = passes(value, depth);
  const bad =
    depth > 0
      ? `!(${good})`
      : good.startsWith("typeof ")
        ? good.replace(/===(?= "\w+"$)/, "!==")
        : `!${good}`;
  const tests = [isOptional && `${value} !== undefined`, bad];
  const head = `if (${tests.filter(Boolean).join(" && ")})`;
  const wanted = depth > 0 ? `an array${" of arrays".repeat(depth - 1)}, each item ` : "";
  const refuse = `return ${literal(`${name} must be ${wanted}${expected}`)};`;
  if (head.length > 94)
    return block(["if (", indented(["\n", joined(tests, " &&\n")]), "\n)"], refuse);
  return head.length + refuse.length < 95 ? `${head} ${refuse}` : block(head, refuse);
}

function needsCopy({ item, depth }: Property): boolean {
  return depth > 0 || (item.kind === "primitive" && item.primitive === "number");
}

function copy({ self, model, naming }: ValueContext): Code {
  if (!model.properties.some(needsCopy)) return undefined;
  const array = naming.global("Array");
  return block(
    "static #copy(input: unknown): unknown",
    model.properties.some(({ depth }) => depth > 0) &&
      `if (${array}.isArray(input)) return ${naming.global("Object")}.freeze(${array}.from(input, ${self}.#copy));`,
    "return input === 0 ? 0 : input; // Turns -0 into 0.",
  );
}

function equalities(context: ValueContext): string[] {
  const { properties } = context.model;
  if (properties.some(({ depth }) => depth > 0)) return ["this.toKey() === other.toKey()"];
  return properties.map(({ name, item, isOptional }) => {
    const [mine, theirs] = [`this${access(name)}`, `other${access(name)}`];
    if (!itemCode(item, context).hasEquals) return `${mine} === ${theirs}`;
    return isOptional
      ? `(${mine} && ${theirs} ? ${mine}.equals(${theirs}) : ${mine} === ${theirs})`
      : `${mine}.equals(${theirs})`;
  });
}
