import { block, lines, list, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import { hasDescriptions, hasDisplayNames } from "../../base/model/model.ts";
import type { MemberContext } from "./class-context.ts";
import { UNKNOWN_NAME } from "./class-open.ts";
import {
  hasAliases,
  hasOtherNames,
  isSpecOptional,
  keepsSpec,
  specProperties,
} from "./class-spec.ts";
import type { ClassContext } from "./context.ts";

export function constructorOf(context: MemberContext): Code {
  const { model, naming, types, has } = context;
  const spec = `spec: ${naming.beside("Spec")}${isSpecOptional(context) ? " = {}" : ""}`;
  const parameters = [
    `name: ${types.ownName}`,
    `value: ${types.ownValue}`,
    specProperties(context).length > 0 && spec,
  ];
  const freeze = `${naming.global("Object")}.freeze(this);`;
  return block(
    ["private constructor", list("(", parameters, ")")],
    model.isOpen && `this.isKnown = name !== ${UNKNOWN_NAME};`,
    !model.used && refuseOthers(context),
    "this.name = name;",
    "this.value = value;",
    hasDisplayNames(model) &&
      `this.displayName = spec.displayName ?? ${model.isOpen ? "this.toString()" : "name"};`,
    hasDescriptions(model) && "this.description = spec.description;",
    fieldAssignments(context),
    // A member that has an ordinal is frozen once it has got it.
    model.isOpen ? `if (!this.isKnown) ${freeze}` : !has("ordinal") && freeze,
  );
}

/** `private` does not hold back code without types. */
function refuseOthers({ self, model, naming }: ClassContext): Code {
  const isComplete = `${model.isOpen ? "this.isKnown && " : ""}${literal(naming.static("values"))} in ${self}`;
  const refuse = `throw new ${naming.global("TypeError")}("${self} has no other members");`;
  return isComplete.length + refuse.length < 90
    ? `if (${isComplete}) ${refuse}`
    : block(`if (${isComplete})`, refuse);
}

export function fieldAssignments(context: ClassContext): Code {
  return lines(
    ...context.fields.map(
      ({ name, storage }) => storage === "own" && `this${access(name)} = spec${access(name)};`,
    ),
    keepsSpec(context) && "this.#spec = spec;",
  );
}

export function textRegistration(context: ClassContext, instance: string, index: string): Code {
  return block(
    ["for (const text of ", list("[", spellings(context, instance), "])")],
    block(
      "for (const key of [text, `~${text.toLowerCase()}`])",
      `if (!${index}.has(key)) ${index}.set(key, ${instance});`,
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
    hasDescriptions(model) &&
      `...(${instance}.description ? [\`description:\${${instance}.description}\`] : [])`,
    !model.flags && "`value:${value}`",
  ];
}
