/** The object beside each member that holds its labels, fields and behaviour. */
import { block, code, lines, list, traced, type Code } from "../../base/model/code.ts";
import { key, literal } from "../../base/model/literals.ts";
import {
  coversAll,
  hasDescriptions,
  hasDisplayNames,
  type Additions,
  type Cell,
  type Field,
  type Member,
} from "../../base/model/model.ts";
import { commentLines } from "./comments.ts";
import { findsBy, type ClassContext } from "./context.ts";

export function hasOtherNames(context: ClassContext): boolean {
  const { model, has } = context;
  const isRead = (findsBy("Name", context) && !model.flags) || has("tryParse");
  return isRead && model.members.some(({ otherNames }) => otherNames.length > 0);
}

export function hasAliases({ model, has }: ClassContext): boolean {
  return has("tryParse") && model.members.some(({ aliases }) => aliases.length > 0);
}

function isThunk({ storage }: Field): boolean {
  return storage === "lazy" || storage === "cached";
}

/** The properties of the spec's type. Where there are none, members have no spec. */
export function specProperties(context: ClassContext): Code[] {
  const { model } = context;
  return [
    hasDisplayNames(model) && "displayName?: string;",
    hasDescriptions(model) && "description?: string;",
    hasOtherNames(context) && "otherNames?: readonly string[];",
    hasAliases(context) && "aliases?: readonly string[];",
    ...questionsOf(context, (count) => coversAll(model, count)),
  ].filter(Boolean);
}

/** What the fields and methods ask of each member. `isRequired` is told how many have an answer. */
export function questionsOf(
  { fields, methods }: Additions,
  isRequired: (count: number) => boolean,
): Code[] {
  const optional = (cells: ReadonlyMap<Member, Cell>): string =>
    isRequired(cells.size) ? "" : "?";
  return [
    ...fields.map((field) => {
      const type = [isThunk(field) && "() => ", field.type];
      return (
        field.storage !== "table" && code`${key(field.name)}${optional(field.cells)}: ${type};`
      );
    }),
    ...methods.map(
      ({ name, overrides }) =>
        overrides && code`${key(name)}${optional(overrides.cells)}: ${overrides.type};`,
    ),
  ].filter(Boolean);
}

export function answersOf(member: Member, { fields, methods }: Additions): Code[] {
  const property = (name: string, cell: Cell | undefined, prefix = ""): Code =>
    cell &&
    traced(
      cell.span,
      lines(commentLines(cell.comments), code`${key(name)}: ${prefix}${cell.code}`),
    );
  return [
    ...fields
      .filter(({ storage }) => storage !== "table")
      .map((field) =>
        property(field.name, field.cells.get(member), isThunk(field) ? "() => " : ""),
      ),
    ...methods.map(({ name, overrides }) => property(name, overrides?.cells.get(member))),
  ];
}

export function specType(context: ClassContext): Code {
  const properties = specProperties(context);
  return (
    properties.length > 0 && block(`interface ${context.naming.beside("Spec")}`, ...properties)
  );
}

export function specOf(member: Member, context: ClassContext): Code {
  const texts = (name: string, values: readonly string[]): Code =>
    values.length > 0 && [`${name}: `, list("[", values.map(literal), "]")];
  const items = [
    member.display !== undefined && `displayName: ${literal(member.display)}`,
    member.description !== undefined && `description: ${literal(member.description)}`,
    member.otherNames.length > 0 &&
      hasOtherNames(context) &&
      texts("otherNames", member.otherNames),
    context.has("tryParse") && texts("aliases", member.aliases),
    ...answersOf(member, context),
  ].filter(Boolean);
  return items.length > 0 && list("{", items, "}");
}

/** Whether some member may have nothing in its spec. */
export function isSpecOptional({ model, fields, methods }: ClassContext): boolean {
  const columns = [
    ...fields.filter(({ storage }) => storage !== "table"),
    ...methods.flatMap(({ overrides }) => overrides ?? []),
  ];
  return columns.every(({ cells }) => !coversAll(model, cells.size));
}

/** Whether members read their spec after they are made. */
export function keepsSpec(context: ClassContext): boolean {
  const { fields, methods } = context;
  return (
    hasOtherNames(context) ||
    hasAliases(context) ||
    fields.some(({ storage }) => storage !== "own" && storage !== "table") ||
    methods.some(({ overrides }) => overrides)
  );
}
