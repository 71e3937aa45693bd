/** Each member enters itself in the class's indexes as it is made. */
import { block, lines, list, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import { hasDescriptions, hasDisplayNames } from "../../base/model/model.ts";
import { valueIndexOf } from "./class-indexes.ts";
import { UNKNOWN_NAME } from "./class-open.ts";
import {
  hasAliases,
  hasOtherNames,
  isSpecOptional,
  keepsSpec,
  specProperties,
} from "./class-spec.ts";
import type { ClassContext } from "./context.ts";

export function constructorOf(context: ClassContext): Code {
  const { self, model, naming } = context;
  const { typeParameter, global } = naming;
  const spec = `spec: ${naming.beside("Spec")}${isSpecOptional(context) ? " = {}" : ""}`;
  const parameters = [
    `name: ${typeParameter}`,
    `value: ${naming.beside("Values")}[${typeParameter}]`,
    specProperties(context).length > 0 && spec,
  ];
  const isComplete = `${model.isOpen ? "this.isKnown && " : ""}${literal(naming.static("values"))} in ${self}`;
  const { size } = valueIndexOf(context);
  const refuse = `throw new ${global("TypeError")}("${self} has no other members");`;
  return block(
    ["private constructor", list("(", parameters, ")")],
    model.isOpen && `this.isKnown = name !== ${UNKNOWN_NAME};`,
    isComplete.length + refuse.length < 90
      ? `if (${isComplete}) ${refuse}`
      : block(`if (${isComplete})`, refuse),
    "this.name = name;",
    "this.value = value;",
    `this.ordinal = ${model.isOpen ? `this.isKnown ? ${size} : -1` : size};`,
    hasDisplayNames(model) &&
      `this.displayName = spec.displayName ?? ${model.isOpen ? "this.toString()" : "name"};`,
    hasDescriptions(model) && "this.description = spec.description;",
    fieldAssignments(context),
    `${global("Object")}.freeze(this);`,
    model.isOpen && "if (!this.isKnown) return;",
    registration(context),
  );
}

export function fieldAssignments(context: ClassContext): Code {
  return lines(
    ...context.fields.map(
      ({ name, storage }) => storage === "own" && `this${access(name)} = spec${access(name)};`,
    ),
    keepsSpec(context) && "this.#spec = spec;",
  );
}

function registration(context: ClassContext): Code {
  const { self, model, has } = context;
  const several = hasOtherNames(context);
  const names = (name: string): Code[] => [
    `${self}.#byName[${name}] = this;`,
    model.ignoreCase && `${self}.#byName[${name}.toLowerCase()] ??= this;`,
  ];
  return lines(
    several && "const names = [name, ...(spec.otherNames ?? [])];",
    has("fromName") &&
      (several ? block("for (const each of names)", ...names("each")) : lines(...names("name"))),
    valueIndexOf(context).enter,
    has("parse") && textRegistration(context, "this"),
  );
}

export function textRegistration(context: ClassContext, instance: string): Code {
  const { self } = context;
  return block(
    ["for (const text of ", list("[", spellings(context, instance), "])")],
    block(
      "for (const key of [text, `~${text.toLowerCase()}`])",
      `if (!${self}.#byText.has(key)) ${self}.#byText.set(key, ${instance});`,
    ),
  );
}

/** Each text that `parse` can find the member by, after the kind that `by` selects. */
function spellings(context: ClassContext, instance: string): Code[] {
  const { self, model } = context;
  const named = (name: string): string[] => [
    `\`name:\${${name}}\``,
    `\`name:${self}.\${${name}}\``,
  ];
  return [
    ...(hasOtherNames(context)
      ? [`...names.flatMap((each) => [${named("each").join(", ")}])`]
      : named("name")),
    hasAliases(context) && "...(spec.aliases ?? []).map((alias) => `alias:${alias}`)",
    hasDisplayNames(model) && `\`displayName:\${${instance}.displayName}\``,
    hasDescriptions(model) && "...(spec.description ? [`description:${spec.description}`] : [])",
    !model.flags && "`value:${value}`",
  ];
}
