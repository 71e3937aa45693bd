import { block, code, lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { access, key } from "../../base/model/literals.ts";
import { coversAll, hasDescriptions, hasDisplayNames, type Field } from "../../base/model/model.ts";
import { startOf } from "../../base/model/print.ts";
import type { MemberContext } from "./class-context.ts";
import { keepsSpec } from "./class-spec.ts";
import { commentLines } from "./comments.ts";
import type { ClassContext } from "./context.ts";

export function properties(context: MemberContext): Code {
  const { model, types, has } = context;
  return lines(
    `readonly name: ${types.name};`,
    `readonly value: ${types.value};`,
    has("ordinal") && "readonly ordinal: number = -1;",
    model.isOpen && "readonly isKnown: boolean;",
    hasDisplayNames(model) && "readonly displayName: string;",
    hasDescriptions(model) && "readonly description: string | undefined;",
    fieldProperties(context),
  );
}

export function fieldProperties(context: ClassContext, hasPrivates = false): Code {
  const { naming, fields } = context;
  return lines(
    ...fields
      .filter(({ storage }) => storage === "own")
      .map((field) => documented(field, code`readonly ${key(field.name)}: ${typeOf(field)};`)),
    // Any private member keeps an object literal from passing as an instance.
    keepsSpec(context)
      ? `readonly #spec: ${naming.beside("Spec")};`
      : !hasPrivates &&
          "declare private readonly brand: never; // No look-alike passes for a member.",
    ...fields
      .filter(({ storage }) => storage === "cached")
      .map((field) => code`${cacheOf(field)}: ${orUndefined(field.type)};`),
  );
}

export function getterOf(field: Field, value: Code): Code {
  return documented(
    field,
    block(code`get ${key(field.name)}(): ${typeOf(field)}`, code`return ${value};`),
  );
}

export function getters(context: ClassContext): Code {
  const computed = context.fields.filter(({ storage }) => storage !== "own");
  return paragraphs(...computed.map((field) => getterOf(field, read(field, context))));
}

function read(field: Field, { model }: ClassContext): Code {
  const stored = `this.#spec${access(field.name)}`;
  const call = stored + (coversAll(model, field.cells.size) ? "()" : "?.()");
  if (field.storage === "table") return field.read;
  if (field.storage === "hidden") return stored;
  return field.storage === "lazy" ? call : `(this.${cacheOf(field)} ??= ${call})`;
}

function cacheOf({ name }: Field): string {
  return `#${name.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^\d/, "_$&")}Cache`;
}

function documented(field: Field, declaration: Code): Code {
  const why =
    field.storage === "table"
      ? `\`${field.origin}\` has to stay, since it is used whole or its values have effects, so the field reads from it.`
      : `The table \`${field.origin}\` becomes the field \`${field.name}\`, with each value beside its member.`;
  return lines(
    commentLines(field.comments),
    traced(field.span, declaration, { code: "table-folded", why }),
  );
}

function typeOf({ type, isOptional }: Field): Code {
  return isOptional ? orUndefined(type) : type;
}

function orUndefined(type: Code): Code {
  const isFunction = /^(\(|<|new )/.test(startOf(type));
  return isFunction ? code`(${type}) | undefined` : code`${type} | undefined`;
}
