/** The list of the members, and the private statics that find one. All are made from the class. */
import { block, code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access } from "../../base/model/literals.ts";
import { primitiveOf } from "../../base/model/model.ts";
import { textRegistration } from "./class-constructor.ts";
import { hasAliases, hasOtherNames } from "./class-spec.ts";
import { findsBy, type ClassContext } from "./context.ts";
import { TEXT_INDEX_COMMENT } from "./parse.ts";
import { pureCall, pureValue } from "./pure.ts";

export function valueList(context: ClassContext): Code {
  const { self, naming, has } = context;
  const listed = has("ordinal")
    ? pureCall(context, `${self}.#close()`)
    : pureValue(context, [
        `${naming.global("Object")}.freeze`,
        list("(", [declared(context)], ")"),
      ]);
  return code`static readonly ${naming.static("values")}: readonly ${self}[] = ${listed};`;
}

/** Integer keys, and those that every function has, are not listed in the order of declaration. */
export function keepsOrder({ model }: ClassContext): boolean {
  return !model.entries.some(({ name }) => /^(\d+|name|length)$/.test(name));
}

/** The statics above `values`, so that a member which is added by hand cannot be left out. */
export function declared(context: ClassContext): Code {
  const { self, model, naming } = context;
  if (!keepsOrder(context))
    return list(
      "[",
      model.members.map(({ name }) => self + access(name)),
      "]",
    );
  const statics = `${naming.global("Object")}.values(${self})`;
  const hasTwins = model.entries.length > model.members.length;
  return hasTwins ? `[...new ${naming.global("Set")}(${statics})]` : statics;
}

/** An array finds a number twice as fast as a `Map`, and takes any number as a key. */
function isByNumber({ model }: ClassContext): boolean {
  return primitiveOf(model) === "number" && (!model.isOpen || model.json === "value");
}

/** The member for a value, which may be of any type at run time. */
export function findByValue(value: string, context: ClassContext): string {
  const index = `${context.self}.#byValue`;
  return isByNumber(context)
    ? `typeof ${value} === "number" ? ${index}[${value}] : undefined`
    : `${index}.get(${value})`;
}

function findsByValue(context: ClassContext): boolean {
  return findsBy("Value", context) || context.has("fromJSON");
}

export function indexes(context: ClassContext): Code {
  const { self, naming, has, own } = context;
  const { global } = naming;
  const each = (result: string): Code => pureCall(context, `${own("values")}.map(${result})`);
  const names = [`${global("Object")}.freeze`, list("(", [each("({ name }) => name")], ")")];
  const pairs = each("(member) => [member.value, member]");
  const byValue = isByNumber(context)
    ? `${self}.#indexValues()`
    : [`new ${global("Map")}<unknown, ${self}>`, list("(", [pairs], ")")];
  return lines(
    has("names") &&
      code`static readonly ${naming.static("names")}: readonly ${naming.beside("Name")}[] = ${pureCall(context, names)};`,
    findsBy("Name", context) &&
      code`static readonly #byName = ${pureCall(context, `${self}.#indexNames()`)};`,
    findsByValue(context) && code`static readonly #byValue = ${pureCall(context, byValue)};`,
    has("tryParse") && `static #byText: ${global("Map")}<string, ${self}> | undefined;`,
  );
}

export function indexMakers(context: ClassContext): Code {
  const { self, has, own } = context;
  return paragraphs(
    has("ordinal") && close(context),
    findsBy("Name", context) && indexNames(context),
    findsByValue(context) &&
      isByNumber(context) &&
      block(
        `static #indexValues(): readonly (${self} | undefined)[]`,
        `const index: ${self}[] = [];`,
        `for (const member of ${own("values")}) index[member.value] = member;`,
        "return index;",
      ),
    has("tryParse") && indexTexts(context, own("values")),
  );
}

function close(context: ClassContext): Code {
  const { self, naming } = context;
  const object = naming.global("Object");
  return block(
    `static #close(): readonly ${self}[]`,
    code`const members: ${self}[] = ${declared(context)};`,
    `members.forEach((member, ordinal) => ${object}.freeze(${object}.assign(member, { ordinal })));`,
    `return ${object}.freeze(members);`,
  );
}

function indexNames(context: ClassContext): Code {
  const { self, model, naming, own } = context;
  const type = `${naming.global("Record")}<string, ${self} | undefined>`;
  const enter = (name: string): Code[] => [
    `index[${name}] = member;`,
    model.ignoreCase && `index[${name}.toLowerCase()] ??= member;`,
  ];
  const loop = `for (const member of ${own("values")})`;
  const names = "for (const name of [member.name, ...(member.#spec.otherNames ?? [])])";
  return block(
    `static #indexNames(): ${type}`,
    // An object without a prototype is as fast as a native enum, and inherits no `toString` to find.
    `const index = ${naming.global("Object")}.create(null) as ${type};`,
    hasOtherNames(context)
      ? block(loop, block(names, ...enter("name")))
      : model.ignoreCase
        ? block(loop, ...enter("member.name"))
        : [loop, " ", enter("member.name")],
    "return index;",
  );
}

export function indexTexts(context: ClassContext, members: string): Code {
  const { self, model, naming } = context;
  const type = `${naming.global("Map")}<string, ${self}>`;
  return lines(
    TEXT_INDEX_COMMENT,
    block(
      `static #indexTexts(): ${type}`,
      `const index = new ${type}();`,
      block(
        `for (const member of ${members})`,
        `const { name${model.flags ? "" : ", value"} } = member;`,
        model.flags && "if (name === undefined) continue;",
        (hasOtherNames(context) || hasAliases(context)) && "const spec = member.#spec;",
        hasOtherNames(context) && "const names = [name, ...(spec.otherNames ?? [])];",
        textRegistration(context, "member", "index"),
      ),
      "return index;",
    ),
  );
}
