/** Reads `@lookup`, and checks that the field can serve as a key. */
import ts from "typescript";
import { alternativesOf, isNullish, isPrimitive } from "../../2-read/enum-types.ts";
import { tagOf } from "../../2-read/notes.ts";
import type { Table } from "../../2-read/tables.ts";
import { camelCase, wordsOf } from "../../base/model/field-name.ts";
import type { PlannedField } from "../../5-analyse/site/plan.ts";
import { typeText } from "../../5-analyse/site/type-text.ts";
import { isIdentifier, literal } from "../../base/model/literals.ts";
import type { Cell, Lookup, Member } from "../../base/model/model.ts";
import { freeName, upperFirst } from "../../base/model/naming.ts";
import type { TagUse } from "../../base/tags/parse.ts";
import type { Tools } from "./tools.ts";

export function lookupOf(
  field: PlannedField,
  cells: ReadonlyMap<Member, Cell>,
  table: Table,
  statics: Set<string>,
  { analysis, reporter }: Tools,
): Lookup | undefined {
  const tag = tagOf(field.notes, "lookup");
  if (!tag) return undefined;
  const words = tag.text.split(/\s+/).filter(Boolean);
  const isMany = words.includes("many");
  const [stated, extra] = words.filter((word) => word !== "many");
  if (extra !== undefined || (stated !== undefined && !isIdentifier(stated))) {
    const problem = `takes a method name, \`many\`, or both, not "${tag.text}".`;
    return void reporter.report("bad-tag", tag, { tag: "lookup", problem });
  }
  const types = field.types.flatMap(alternativesOf).filter((type) => !isNullish(type));
  if (!types.every(isPrimitive)) {
    const type = analysis.checker.typeToString(field.types[0]!);
    return void reporter.report("bad-lookup", tag, { field: field.name, type });
  }

  const claim = (wanted: string): string => {
    const name = freeName(wanted, (each) => statics.has(each));
    if (name !== wanted)
      reporter.report("name-taken", tag, { what: "The lookup", name: wanted, renamed: name });
    statics.add(name);
    return name;
  };
  const suffix = upperFirst(
    isIdentifier(field.name) ? field.name.replace(/^\$+/, "") : camelCase(wordsOf(field.name)),
  );
  const wanted = stated ?? (isMany ? `allBy${suffix}` : `from${suffix}`);
  const keys = types.map((type) =>
    typeText(analysis.checker.getBaseTypeOfLiteralType(type), table.statement, analysis),
  );
  const keyType = [...new Set(keys)].join(" | ");
  const isText =
    keyType === "string" && types.every(({ flags }) => flags & ts.TypeFlags.StringLike);
  const name = claim(wanted);
  if (!isMany)
    checkUnique(cells, field, name, tag, table.subject.model.ignoreCase && isText, {
      analysis,
      reporter,
    });
  return { name, tryName: isMany ? undefined : claim(`try${upperFirst(wanted)}`), isText, keyType };
}

function checkUnique(
  cells: ReadonlyMap<Member, Cell>,
  field: PlannedField,
  lookup: string,
  tag: TagUse,
  ignoresCase: boolean,
  { analysis, reporter }: Pick<Tools, "analysis" | "reporter">,
): void {
  const owners = new Map<unknown, Member>();
  for (const [member, cell] of cells) {
    // A constant that is named, not written out, has its value in its type.
    const type = analysis.types.typeAt(field.cells.get(member)!.value);
    const constant =
      cell.constant ?? (type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined);
    if (constant === undefined) continue;
    const key = ignoresCase ? String(constant).toLowerCase() : constant;
    const first = owners.get(key)?.name;
    if (first === undefined) {
      owners.set(key, member);
      continue;
    }
    const value = typeof constant === "boolean" ? String(constant) : literal(constant);
    const fix = {
      title: "Look up many members",
      edits: [{ start: tag.end, end: tag.end, text: " many" }],
    };
    reporter.report(
      "duplicate-lookup",
      cell.span,
      { first, second: member.name, field: field.name, value, lookup },
      [fix],
    );
  }
}
