/** The statics that find a member. */
import { block, code, lines, list, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import { primitiveOf, type Field, type Lookup } from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { findByValue } from "./class-indexes.ts";
import { fromJSON, writesValue } from "./class-json.ts";
import { keeper } from "./class-open.ts";
import { findsBy, type ClassContext } from "./context.ts";
import { fromKey } from "./keys.ts";
import { parseKeys } from "./parse.ts";
import { choicesOf, refuseLines } from "./refusal.ts";
import { staticMethod } from "./static-method.ts";

export function lookups(context: ClassContext): Code {
  const { self, model, naming, has, own } = context;
  // Where JSON holds something else, that is what an unknown instance keeps.
  const keepsValues = model.isOpen && writesValue(context);
  const byName = `${self}.#byName[name]`;
  const folded = model.ignoreCase ? ` ?? ${self}.#byName[${lowered("name")}]` : "";
  const byValue = findByValue("value", context);
  /** The lookup that throws and the one that does not. Neither calls the other, so each can stand alone. */
  const pair = (by: string, type: string, found: string, otherwise = ""): Code => {
    const [from, attempt] = [`from${upperFirst(by)}`, `tryFrom${upperFirst(by)}`];
    const isChoice = found.startsWith("typeof ");
    const body = (rest: string): Code =>
      isChoice && rest
        ? lines(`const member = ${found};`, `return member${rest};`)
        : `return ${found}${rest};`;
    return paragraphs(
      has(from) &&
        staticMethod(
          naming.static(from),
          [`${by}: ${type}`],
          self,
          body(`${otherwise} ?? ${self}.#refuse(${by}, "${by}")`),
        ),
      has(attempt) &&
        staticMethod(
          naming.static(attempt),
          [`${by}: ${type}`],
          `${self} | undefined`,
          body(otherwise),
        ),
    );
  };
  return paragraphs(
    pair("name", "string", byName, folded),
    pair("value", primitiveOf(model), byValue, keepsValues ? ` ?? ${self}.#keep(value)` : ""),
    parse(context),
    has("fromJSON") && fromJSON(context),
    fromKey(context),
    model.isOpen &&
      (has("fromJSON") || (keepsValues && findsBy("Value", context))) &&
      keeper(context),
    has("is") &&
      staticMethod(
        naming.static("is"),
        ["input: unknown"],
        `input is ${self}`,
        model.isOpen
          ? `return input instanceof ${self};`
          : `return input instanceof ${self} && ${own("values")}[input.ordinal] === input;`,
      ),
  );
}

/** Untyped code may pass `null`, which a lookup must refuse like any other unknown input. */
function lowered(text: string): string {
  return `\`\${${text}}\`.toLowerCase()`;
}

function parse(context: ClassContext): Code {
  const { self, model, naming, has, own } = context;
  const options = naming.beside("ParseOptions");
  return paragraphs(
    has("parse") &&
      staticMethod(
        naming.static("parse"),
        ["text: string", `options?: ${options}`],
        self,
        `return ${own("tryParse")}(text, options) ?? ${self}.#refuse(text, "name");`,
      ),
    has("tryParse") &&
      staticMethod(
        naming.static("tryParse"),
        ["text: string", `options: ${options} = {}`],
        `${self} | undefined`,
        parseKeys(model),
        `const index = (${self}.#byText ??= ${self}.#indexTexts());`,
        `return keys.map((key) => index.get(key)).find((member) => member);`,
      ),
  );
}

export function fieldLookups(context: ClassContext): Code {
  return paragraphs(
    ...context.fields.map(
      (field) => field.lookup && traced(field.span, fieldLookup(field, field.lookup, context)),
    ),
  );
}

/** The index is built on first use, by when a table that stayed outside the class is there too. */
function fieldLookup(field: Field, lookup: Lookup, context: ClassContext): Code {
  const { self, model, naming } = context;
  const { name, tryName, keyType } = lookup;
  const index = `#${name}Index`;
  const map = naming.global("Map");
  const folds = model.ignoreCase && lookup.isText;
  const stored = `member${access(field.name)}`;
  const lower = `${stored}${field.isOptional ? "?." : "."}toLowerCase()`;
  if (tryName === undefined) {
    const key = folds ? lower : stored;
    return paragraphs(
      `static ${index}: ${map}<unknown, ${self}[]> | undefined;`,
      staticMethod(
        name,
        [`key: ${keyType}`],
        `readonly ${self}[]`,
        block(
          `if (!${self}.${index})`,
          `const index = new ${map}<unknown, ${self}[]>();`,
          block(
            `for (const member of ${everyMember(context)})`,
            `const others = index.get(${key});`,
            "if (others) others.push(member);",
            `else index.set(${key}, [member]);`,
          ),
          `${self}.${index} = index;`,
        ),
        `return [...(${self}.${index}.get(${folds ? lowered("key") : "key"}) ?? [])];`,
      ),
    );
  }
  const pairs = `${everyMember(context)}.map((member) => [${folds ? lower : stored}, member])`;
  return paragraphs(
    `static ${index}: ${map}<unknown, ${self}> | undefined;`,
    staticMethod(
      name,
      [`key: ${keyType}`],
      self,
      `return ${self}.${tryName}(key) ?? ${self}.#refuse(key, ${literal(field.name)});`,
    ),
    staticMethod(
      tryName,
      [`key: ${keyType}`],
      `${self} | undefined`,
      code`${self}.${index} ??= new ${map}${list("(", [pairs], ");")}`,
      `return ${self}.${index}.get(${folds ? lowered("key") : "key"});`,
    ),
  );
}

/** The `values` of a flag set leave out its named combinations. */
function everyMember({ self, model, own }: ClassContext): string {
  return model.flags ? `[...${self}.#named.values()]` : own("values");
}

export function refusal(context: ClassContext): Code {
  const { model, naming, has, fields } = context;
  const keyed = fields.filter(({ lookup }) => lookup?.tryName);
  const keys = [
    ...(!model.flags && (has("fromName") || has("parse")) ? ["name"] : []),
    ...(!model.flags && has("fromValue") ? ["value"] : []),
    ...(!model.flags && has("fromJSON") ? [model.json] : []),
    ...keyed.map(({ name }) => name),
  ].filter((key, index, all) => all.indexOf(key) === index);
  if (keys.length === 0) return undefined;
  const { global } = naming;
  const choices = keyed.some(({ isOptional }) => isOptional)
    ? "flatMap((member) => member[key] ?? [])"
    : "map((member) => member[key])";
  return staticMethod(
    "#refuse",
    ["input: unknown", `key: ${keys.map(literal).join(" | ")}`],
    "never",
    `const shown = typeof input === "bigint" ? input : ${global("JSON")}.stringify(input);`,
    refuseLines(model, naming, "${key}", `${choicesOf(model, everyMember(context))}.${choices}`),
  );
}
