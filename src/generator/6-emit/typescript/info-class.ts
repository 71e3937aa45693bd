/**
 * The class beside the values. It stands in applications with old compilers and targets, so it has
 * no `#private` members and iterates over nothing but arrays.
 */
import {
  block,
  leavesOf,
  lines,
  list,
  paragraphs,
  traced,
  type Code,
} from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import {
  primitiveOf,
  type EnumModel,
  type Field,
  type InfoClass,
  type Lookup,
  type Method,
  type Naming,
} from "../../base/model/model.ts";
import { partsOf } from "../../base/model/parts.ts";
import { getterOf } from "./class-fields.ts";
import { whyOf } from "./class-methods.ts";
import { answersOf, questionsOf } from "./class-spec.ts";
import { commentLines } from "./comments.ts";

interface Context extends InfoClass {
  readonly model: EnumModel;
  readonly naming: Naming;
  /** The name of the class. */
  readonly self: string;
  readonly hasSpecs: boolean;
}

export function emitInfoClass(
  model: EnumModel,
  naming: Naming,
  info: InfoClass,
  statics: Code,
): Code {
  const { name } = model;
  const [self, spec] = [naming.beside("Info"), naming.beside("Spec")];
  const questions = questionsOf(info, (count) => count === model.members.length);
  const context = { ...info, model, naming, self, hasSpecs: questions.length > 0 };
  const own = paragraphs(
    ...info.fields.map((field) => getterOf(field, field.read)),
    ...info.methods.map((method) =>
      lines(
        commentLines(method.comments),
        traced(method.span, block(method.head, bodyOf(method, context)), whyOf(method)),
      ),
    ),
  );
  const tellsKnown =
    partsOf(model, {})("isKnown") ||
    leavesOf(own).some((leaf) => typeof leaf === "string" && leaf.includes("this.isKnown"));
  const make = (value: string, isKnown: boolean): string =>
    `new ${self}(${value}${tellsKnown ? `, ${isKnown}` : ""})`;
  const body = paragraphs(
    context.hasSpecs && specs(context),
    state(context, tellsKnown),
    own,
    members(context, make("value", true)),
    lines(
      "/** Takes any value. One that is no member gets the fallbacks of the fields and methods. */",
      block(
        ["static of", list("(", [`value: ${name} | null | undefined`], `): ${self}`)],
        isByNumber(context)
          ? `const member = typeof value === "number" ? ${self}.members[value] : undefined;`
          : `const member = ${self}.members.get(value);`,
        `return member ?? ${make(`value as ${name}`, false)};`,
      ),
    ),
    ...info.fields.map(
      (field) => field.lookup && traced(field.span, lookups(field, field.lookup, context)),
    ),
    info.hasViews && tableOf(context),
    statics,
  );
  return paragraphs(
    block(`${naming.exportedBeside}class ${self}`, body),
    context.hasSpecs && block(`interface ${spec}`, ...questions),
  );
}

/** An instance holds its answers, so that reading one takes no second lookup. */
function state(context: Context, tellsKnown: boolean): Code {
  const { model, naming, self, hasSpecs } = context;
  const key = context.takesAnyNumber ? `value as keyof typeof ${self}.specs` : "value";
  const parameters = [`value: ${model.name}`, tellsKnown && "isKnown: boolean"];
  return paragraphs(
    lines(
      `readonly value: ${model.name};`,
      tellsKnown && "readonly isKnown: boolean;",
      hasSpecs && `private readonly spec: ${naming.beside("Spec")};`,
    ),
    block(
      ["private constructor", list("(", parameters, ")")],
      "this.value = value;",
      tellsKnown && "this.isKnown = isKnown;",
      hasSpecs && `this.spec = ${self}.specs[${key}];`,
    ),
  );
}

/** A member that is added to the enum and not here is a compile error. */
function specs(context: Context): Code {
  const { model, naming, order } = context;
  const keys = context.takesAnyNumber
    ? `(typeof ${model.name})[${naming.beside("Name")}]`
    : model.name;
  const type = `${naming.global("Record")}<${keys}, ${naming.beside("Spec")}>`;
  const rows = order.map((member) => [
    `[${model.name}${access(member.name)}]: `,
    list("{", answersOf(member, context), "}"),
    ",",
  ]);
  return [block(`private static readonly specs: ${type} =`, ...rows), ";"];
}

/** An array finds a number several times as fast as a `Map`, but is slow to list if it has gaps. */
function isByNumber({ model, hasViews, fields }: Context): boolean {
  return primitiveOf(model) === "number" && !hasViews && fields.every(({ lookup }) => !lookup);
}

function members(context: Context, instance: string): Code {
  const { naming, self } = context;
  const values = valuesOf(context);
  if (isByNumber(context))
    return paragraphs(
      `private static readonly members = ${self}.index();`,
      block(
        `private static index(): readonly (${self} | undefined)[]`,
        `const index: ${self}[] = [];`,
        block(["for (const value of ", values, ")"], `index[value] = ${instance};`),
        "return index;",
      ),
    );
  const isAsserted = typeof values === "string" && values.endsWith("[]");
  const pairs = [
    isAsserted ? ["(", values, ")"] : values,
    ".map",
    list("(", [`(value) => [value, ${instance}]`], ")"),
  ];
  return [
    `private static readonly members = new ${naming.global("Map")}<unknown, ${self}>`,
    list("(", [pairs], ");"),
  ];
}

/** An array of all the values, which a new member joins by itself wherever that can be had. */
function valuesOf({ model, naming, self, order, hasSpecs, listing }: Context): Code {
  const object = naming.global("Object");
  const kind = listing !== "asserted" && primitiveOf(model);
  if (hasSpecs && kind === "string") return `${object}.keys(${self}.specs) as ${model.name}[]`;
  if (hasSpecs && kind === "number")
    return `${object}.keys(${self}.specs).map(${naming.global("Number")}) as ${model.name}[]`;
  if (!hasSpecs && listing === "values") return `${object}.values(${model.name})`;
  if (listing === "with reverse keys" && kind === "number")
    return `${object}.values(${model.name}).filter((value): value is ${model.name} => typeof value === "number")`;
  return list(
    "[",
    order.map(({ name }) => model.name + access(name)),
    "]",
  );
}

function tableOf({ model: { name }, naming, self }: Context): Code {
  const row = name === "Row" ? "Cell" : "Row";
  const type = `${naming.global("Record")}<${name}, ${row}>`;
  return block(
    [`static tableOf<${row}>`, list("(", [`rowOf: (info: ${self}) => ${row}`], `): ${type}`)],
    `const table = {} as ${type};`,
    `${self}.members.forEach((info) => (table[info.value] = rowOf(info)));`,
    "return table;",
  );
}

function bodyOf({ name, body, overrides }: Method, { model }: Context): Code {
  if (!overrides) return body;
  const stored = `this.spec${access(name)}`;
  const isShared = overrides.cells.size < model.members.length;
  const call = overrides.arguments ? `${stored}(${overrides.arguments.join(", ")})` : stored;
  return lines(
    `if (this.isKnown${isShared ? ` && ${stored}${overrides.arguments ? "" : " !== undefined"}` : ""}) return ${call};`,
    body,
  );
}

function lookups(field: Field, { name, tryName, keyType, isText }: Lookup, context: Context): Code {
  const { model, naming, self } = context;
  const stored = `info${access(field.name)}`;
  const test =
    model.ignoreCase && isText
      ? `${stored}${field.isOptional ? "?." : "."}toLowerCase() === key.toLowerCase()`
      : `${stored} === key`;
  const all = `const all = ${naming.global("Array")}.from(${self}.members.values());`;
  const head = (method: string, result: string): string =>
    `static ${method}(key: ${keyType}): ${result}`;
  if (tryName === undefined)
    return block(
      head(name, `readonly ${model.name}[]`),
      all,
      `return all.filter((info) => ${test}).map(({ value }) => value);`,
    );
  const message = `${literal(`Unknown ${model.name} ${field.name} `)} + ${naming.global("String")}(key)`;
  return paragraphs(
    block(
      head(name, model.name),
      `const value = ${self}.${tryName}(key);`,
      `if (value === undefined) throw new ${naming.global("RangeError")}(${message});`,
      "return value;",
    ),
    block(
      head(tryName, `${model.name} | undefined`),
      all,
      `return all.find((info) => ${test})?.value;`,
    ),
  );
}
