/** The JSON Schema of what an enum's `fromJSON` reads. */
import type { Additions, EnumModel, Member, SchemaForm } from "../../base/model/model.ts";
import { wireOf, type Wire, type WireValue } from "../../base/model/wire.ts";
import { flagsSchema } from "./flags-schema.ts";

export type Json = string | number | boolean | readonly Json[] | Schema;

export interface Schema {
  readonly [keyword: string]: Json | undefined;
}

interface Choice {
  readonly value: WireValue;
  readonly name: string;
  readonly member: Member;
}

export function schemaOf(model: EnumModel, additions: Additions, form: SchemaForm): Schema {
  const head = {
    title: model.name,
    description: model.summary,
    deprecated: model.isDeprecated || undefined,
  };
  if (model.flags) return { ...head, ...flagsSchema(model, model.flags) };
  const wire = wireOf(model, additions);
  const choices: Choice[] = [
    ...[...wire.written].map(([member, value]) => ({ value, name: member.name, member })),
    ...[...wire.alsoRead].map(([name, member]) => ({ value: name, name, member })),
  ];
  if (choices.length === 0 && !model.isOpen) return { ...head, not: {} };
  const [type, second] = wire.types;
  const listed = { enum: choices.map(({ value }) => value), ...extensions(choices, model) };
  const typed = { ...head, type: second ? undefined : type };
  if (form === "enum") {
    const description = [model.summary, legend(choices)].filter(Boolean).join("\n\n") || undefined;
    return {
      ...typed,
      description,
      ...(model.isOpen ? { anyOf: [listed, ...anyOf(wire)] } : listed),
    };
  }
  const titled = choices.map(({ value, name, member }) => ({
    const: value,
    title: member.display ?? name,
    description: helpOf(member),
    deprecated: member.deprecated !== undefined || undefined,
  }));
  // A known value would match two branches of a `oneOf`.
  if (model.isOpen) return { ...typed, anyOf: [...titled, ...anyOf(wire)] };
  // Tools that read only `enum` and those that show titles each find their half.
  if (form === "allOf") return { ...typed, allOf: [listed, { anyOf: titled }] };
  return { ...typed, [form]: titled, ...extensions(choices, model) };
}

function anyOf({ types }: Wire): Schema[] {
  return types.map((type) => ({ type }));
}

function helpOf({ description, summary }: Member): string | undefined {
  return description ?? summary;
}

function extensions(choices: readonly Choice[], { hasVarnames }: EnumModel): Schema {
  if (!hasVarnames) return {};
  const help = choices.map(({ member }) => helpOf(member) ?? "");
  return {
    "x-enum-varnames": choices.map(({ name }) => name),
    "x-enum-descriptions": help.some(Boolean) ? help : undefined,
  };
}

/** `enum` has no place for what is known of each value, so that goes into the description. */
function legend(choices: readonly Choice[]): string {
  const notes = choices.map(({ value, name, member }) => {
    const isDeprecated = member.deprecated !== undefined;
    const label = member.display ?? name;
    const says = [helpOf(member), isDeprecated && "Deprecated.", member.deprecated].filter(Boolean);
    const isNews = says.length > 0 || member.display !== undefined || typeof value === "number";
    return {
      isNews,
      line: `- \`${JSON.stringify(value)}\`: ${[label, says.join(" ")].filter(Boolean).join(". ")}`,
    };
  });
  return notes.some(({ isNews }) => isNews) ? notes.map(({ line }) => line).join("\n") : "";
}
