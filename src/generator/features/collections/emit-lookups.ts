/** The lookups of a collection, and the indexes behind them. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { CHOICES_SHOWN } from "../../base/model/limits.ts";
import { access, literal } from "../../base/model/literals.ts";
import { upperFirst } from "../../base/model/naming.ts";
import type { Context } from "./emit-context.ts";
import type { Lookup } from "./model.ts";

export interface Index {
  readonly name: string;
  /** `undefined` for the index of the accessors' names. */
  readonly field: string | undefined;
}

export interface Lookups {
  readonly indexes: readonly Index[];
  readonly methods: Code;
  readonly internals: Code;
}

const BY_ACCESSOR: Lookup = {
  field: "name",
  method: "fromName",
  isMany: false,
  keyType: "string",
  isOptional: false,
};

export function hasNameField({ collection }: Context): boolean {
  return collection.lookups.some(({ method }) => method === "fromName");
}

export function emitLookups(context: Context): Lookups {
  const { lookups, ignoresCase } = context.collection;
  const indexes: Index[] = [];
  const methods = [...(hasNameField(context) ? [] : [BY_ACCESSOR]), ...lookups].map((lookup) => {
    const method = context.claim(lookup.method);
    if (lookup.isMany) return allBy(lookup, method, context);
    let name = `#by${upperFirst(lookup.method.replace(/^from(?=\p{Lu})/u, ""))}`;
    while (indexes.some((each) => each.name === name)) name += "_";
    indexes.push({ name, field: lookup === BY_ACCESSOR ? undefined : lookup.field });
    return fromKey(lookup, method, `${context.self}.${name}`, context);
  });
  const unique = lookups.filter(({ isMany }) => !isMany);
  return {
    indexes,
    methods: paragraphs(...methods),
    internals: paragraphs(
      unique.length > 0 && indexMethod(unique, context),
      ignoresCase && findMethod(context),
      refuseMethod(context),
    ),
  };
}

function parameterOf({ field, keyType, isOptional }: Lookup, { base }: Context): [string, string] {
  const own = `${base}[${literal(field)}]`;
  const name = field === "name" || field === "id" ? field : "key";
  return [name, keyType ?? (isOptional ? `NonNullable<${own}>` : own)];
}

function foldsCase({ keyType }: Lookup, { collection }: Context): boolean {
  return collection.ignoresCase && keyType === "string";
}

function fromKey(lookup: Lookup, method: string, index: string, context: Context): Code {
  const { self, modifier, shown, collection } = context;
  const [key, type] = parameterOf(lookup, context);
  const attempt = context.claim(`try${upperFirst(lookup.method)}`);
  const found = foldsCase(lookup, context)
    ? `${self}.#find(${index}, ${key})`
    : `${index}.get(${key})`;
  const refusal = `${self}.#refuse(${key}, ${literal(lookup.field)}, ${index})`;
  return paragraphs(
    block(
      `${modifier}${method}(${key}: ${type}): ${shown}`,
      `return ${self}.${attempt}(${key}) ?? ${refusal};`,
    ),
    block(
      `${modifier}${attempt}(${key}: ${type}): ${shown} | undefined`,
      `return ${found}${collection.isFresh ? "?.()" : ""};`,
    ),
  );
}

function allBy(lookup: Lookup, method: string, context: Context): Code {
  const { modifier, shown, entries, collection } = context;
  const [key, type] = parameterOf(lookup, context);
  const members = collection.isFresh ? `${entries}.map((make) => make())` : entries;
  const own = `member${access(lookup.field)}`;
  const test = foldsCase(lookup, context)
    ? `${own}${lookup.isOptional ? "?" : ""}.toLowerCase() === ${key}.toLowerCase()`
    : `${own} === ${key}`;
  return block(
    `${modifier}${method}(${key}: ${type}): readonly ${shown}[]`,
    !context.isDirect && `const members = ${members};`,
    `return ${context.isDirect ? members : "members"}.filter((member) => ${test});`,
  );
}

/** It checks again what the generator checked, since a package's types may not show its ids. */
function indexMethod(lookups: readonly Lookup[], context: Context): Code {
  const { collection, scope, modifier, entry, entries } = context;
  const fields = [...new Set(lookups.map(({ field }) => literal(field)))].join(" | ");
  const map = `${scope.global("Map")}<unknown, ${entry}>`;
  const item = collection.isFresh ? "make" : "member";
  const message = `Two members of ${collection.name} have the \${field} \${key}`;
  return block(
    `${modifier}#index(field: ${fields}): ${map}`,
    `const index = new ${map}();`,
    block(
      `for (const ${item} of ${entries})`,
      `const key = ${collection.isFresh ? "make()" : "member"}[field];`,
      lookups.some(({ isOptional }) => isOptional) &&
        "if (key === undefined || key === null) continue;",
      `if (index.has(key)) throw new ${scope.global("Error")}(\`${message}\`);`,
      `index.set(key, ${item});`,
    ),
    "return index;",
  );
}

function findMethod({ scope, modifier, entry, collection }: Context): Code {
  const index = `${scope.global("ReadonlyMap")}<unknown, ${entry}>`;
  const result = collection.isFresh ? `(${entry})` : entry;
  return lines(
    "/** An exact spelling wins. */",
    block(
      `${modifier}#find(index: ${index}, text: string): ${result} | undefined`,
      "const lower = text.toLowerCase();",
      "return index.get(text) ?? [...index].find(([key]) => `${key}`.toLowerCase() === lower)?.[1];",
    ),
  );
}

function refuseMethod({ collection, scope, modifier }: Context): Code {
  const isLong = collection.members.length > CHOICES_SHOWN;
  const message = `Unknown ${collection.name} \${field} \${shown}. Expected one of: \${choices}`;
  const index = `${scope.global("ReadonlyMap")}<unknown, unknown>`;
  return block(
    `${modifier}#refuse(input: unknown, field: string, index: ${index}): never`,
    `const shown = typeof input === "bigint" ? input : ${scope.global("JSON")}.stringify(input);`,
    `const choices = [...index.keys()]${isLong ? `.slice(0, ${CHOICES_SHOWN})` : ""}.join(", ");`,
    `throw new ${scope.global("RangeError")}(\`${message}${isLong ? ", …" : ""}\`);`,
  );
}
