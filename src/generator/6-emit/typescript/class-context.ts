/** What the parts of a class that is no flag set are written from. */
import { lines, list, type Code } from "../../base/model/code.ts";
import { key, literal, valueLiteral } from "../../base/model/literals.ts";
import type { Additions, EnumModel, Naming } from "../../base/model/model.ts";
import type { Calls } from "../../base/model/parts.ts";
import { wireType } from "./class-json.ts";
import { UNKNOWN_NAME } from "./class-open.ts";
import { contextOf, type ClassContext } from "./context.ts";

export interface MemberContext extends ClassContext {
  readonly types: MemberTypes;
}

interface MemberTypes {
  /** What follows the name of the class. It is empty if no code picks members by type. */
  readonly parameter: string;
  /** The types of the properties `name` and `value`. */
  readonly name: string;
  readonly value: string;
  /** The same, as other code spells them. */
  readonly ownName: string;
  readonly ownValue: string;
  readonly declarations: Code;
}

const CALLS: Calls = {
  parse: ["tryParse"],
  tryParse: ["ParseOptions"],
  is: ["ordinal"],
  compareTo: ["ordinal"],
  match: ["memberTypes"],
  memberTypes: ["Name"],
  names: ["Name"],
  keys: ["fromJSON"],
  schema: ["fromJSON"],
};

/** What is left of a line for the union in `readonly value: …;`. */
const UNION_WIDTH = 80;

export function memberContextOf(
  model: EnumModel,
  additions: Additions,
  naming: Naming,
): MemberContext {
  // A group's guard picks members by type, and an open class tells a copy by its ordinal.
  const implied = [
    ...(additions.groups.length > 0 ? ["memberTypes"] : []),
    ...(model.isOpen ? ["memberTypes", "ordinal"] : []),
  ];
  const used = model.used && new Set([...model.used, ...implied]);
  const context = contextOf({ ...model, used }, additions, naming, CALLS);
  return { ...context, types: typesOf(context) };
}

function typesOf(context: ClassContext): MemberTypes {
  const { self, model, naming, has } = context;
  const name = model.members.map((each) => literal(each.name)).join(" | ");
  const value = model.members.map(valueLiteral).join(" | ");
  if (!has("Name") && name && Math.max(name.length, value.length) <= UNION_WIDTH) {
    const [ownName, ownValue] = [`${self}["name"]`, `${self}["value"]`];
    return { parameter: "", name, value, ownName, ownValue, declarations: undefined };
  }
  const [names, values] = [naming.beside("Name"), naming.beside("Values")];
  const rows = model.members.map((each) => `${key(each.name)}: ${valueLiteral(each)}`);
  if (model.isOpen) rows.push(`${UNKNOWN_NAME}: ${wireType(context)}`);
  const picked = has("memberTypes") ? naming.typeParameter : names;
  return {
    parameter: has("memberTypes") ? `<out ${picked} extends ${names} = ${names}>` : "",
    name: picked,
    value: `${values}[${picked}]`,
    ownName: picked,
    ownValue: `${values}[${picked}]`,
    declarations: lines(
      [`type ${values} = `, list("{", rows, "}", ";"), ";"],
      `${has("Name") ? naming.exportedBeside : ""}type ${names} = keyof ${values};`,
    ),
  };
}
