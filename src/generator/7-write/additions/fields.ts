/** Turns a planned table into the fields of the model. */
import ts from "typescript";
import { alternativesOf } from "../../2-read/enum-types.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import type { Row, Table } from "../../2-read/tables.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { PlannedField, PlannedTable } from "../../5-analyse/site/plan.ts";
import { typeText } from "../../5-analyse/site/type-text.ts";
import { code, list, type Code } from "../../base/model/code.ts";
import { access, key } from "../../base/model/literals.ts";
import { coversAll, type Cell, type Field, type Member } from "../../base/model/model.ts";
import {
  asPlainComment,
  commentAfter,
  commentsBefore,
  commentSource,
} from "../../base/syntax/comments.ts";
import { bareValue, hasModifier, spanOf } from "../../base/syntax/nodes.ts";
import type { Renderer } from "../render/renderer.ts";
import { constantsOfField } from "./constants.ts";
import { arrowBody } from "./functions.ts";
import { lookupOf } from "./lookups.ts";
import type { Tools } from "./tools.ts";

/** `statics` holds the names of the class's statics so far, and gets those of the lookups. */
export function fieldsOf(planned: PlannedTable, statics: Set<string>, tools: Tools): Field[] {
  const { table, stays } = planned;
  const ofTable = stays || planned.isView ? [] : planned.notes.comments;
  return planned.fields.map((field, index) => {
    const cells = new Map<Member, Cell>();
    for (const [member, cell] of field.cells) {
      const row = table.rows.get(member)!;
      const owners = field.property === undefined ? [row] : index === 0 ? [row, cell] : [cell];
      cells.set(member, cellOf(cell, owners, field, tools));
    }
    const isSplit = field.property !== undefined;
    const type = field.typeNode
      ? tools.renderer.node(field.typeNode)
      : inferredType(field, table, tools.analysis);
    return {
      name: field.name,
      origin: table.declaration.name.text,
      span: field.signature ? spanOf(field.signature) : spanOf(table.statement),
      comments: isSplit
        ? [...(index === 0 ? ofTable.map(asPlainComment) : []), ...field.notes.comments]
        : ofTable,
      type,
      isOptional: field.isOptional,
      storage: field.storage,
      cells,
      read: tools.analysis.isClass(table.subject)
        ? stays && readFromTable(field, table, type)
        : readBeside(field, planned, type),
      lookup: lookupOf(field, cells, table, statics, tools),
      constantOf: constantsOfField(field, tools.analysis),
    };
  });
}

function cellOf(
  { node, value }: Row,
  owners: readonly Row[],
  field: PlannedField,
  { renderer }: Tools,
): Cell {
  const { text } = node.getSourceFile();
  const comments = owners.flatMap((owner) =>
    [...commentsBefore(owner.node), commentAfter(owner.node) ?? []].flat(),
  );
  const isThunk = field.storage === "lazy" || field.storage === "cached";
  const rendered = ts.isMethodDeclaration(value)
    ? asFunction(value, renderer)
    : renderer.node(value);
  const constant = ts.isMethodDeclaration(value) ? undefined : constantOf(value);
  return {
    code: isThunk ? arrowBody(rendered) : rendered,
    span: spanOf(node),
    comments: comments.map((span) => commentSource(text, span)),
    ...(constant !== undefined && { constant }),
  };
}

function constantOf(value: ts.Expression): Cell["constant"] {
  const { kind } = bareValue(value);
  if (kind === ts.SyntaxKind.NullKeyword) return null;
  if (kind === ts.SyntaxKind.TrueKeyword || kind === ts.SyntaxKind.FalseKeyword)
    return kind === ts.SyntaxKind.TrueKeyword;
  return evaluate(bareValue(value));
}

/** `run(a) { … }` as a value. */
function asFunction(method: ts.MethodDeclaration, renderer: Renderer): Code {
  const text = method.getSourceFile().text;
  const afterName =
    method.name.end + /^\s*/.exec(text.slice(method.name.end, method.end))![0].length;
  const async = hasModifier(method, ts.SyntaxKind.AsyncKeyword) && "async ";
  const body = method.body!;
  const head = renderer.range(method, { start: afterName, end: body.pos });
  return method.asteriskToken
    ? code`${async}function* ${head} ${renderer.node(body)}`
    : code`${async}${head} => ${renderer.node(body)}`;
}

function inferredType(
  { types, isOptional }: PlannedField,
  { statement }: Table,
  analysis: Analysis,
): string {
  const isEmptyArray = (type: ts.Type): boolean =>
    analysis.checker.isArrayType(type) &&
    (type.getNumberIndexType()!.flags & ts.TypeFlags.Never) !== 0;
  const present =
    types.length > 1 ? types.flatMap(alternativesOf).filter((each) => !isEmptyArray(each)) : types;
  const members = present.map((type) => analysis.classType(type)?.subject);
  if (members[0] && present.length > 1 && members.every((each) => each === members[0])) {
    return analysis.nameOf(members[0], statement);
  }
  const texts = [...new Set(present.map((type) => typeText(type, statement, analysis)))];
  const alternatives =
    texts.length > 1 ? texts.map((text) => (text.includes("=>") ? `(${text})` : text)) : texts;
  const union =
    alternatives.join(" | ").replace(/^(true \| false|false \| true)$/, "boolean") || "never[]";
  return isOptional ? union.replace(/ \| undefined$/, "") : union;
}

function readFromTable({ property }: PlannedField, table: Table, type: Code): Code {
  const { declaration, isMap, rows, subject, isPartial } = table;
  const name = declaration.name.text;
  const isComplete = coversAll(subject.model, rows.size);
  const mayMiss = isMap || isPartial || !isComplete;
  const sure = mayMiss && isComplete ? "!" : "";
  const path =
    property === undefined
      ? ""
      : isComplete
        ? access(property)
        : `?.${access(property).replace(/^\./, "")}`;
  if (isMap) return `${name}.get(this)${sure}${path}`;
  if (isComplete || (isPartial && table.rowType)) return `${name}[this.value]${sure}${path}`;
  // The table's type has only the keys that are written.
  const row = property === undefined ? type : code`{ ${JSON.stringify(property)}?: ${type} }`;
  return code`(${name} as Partial<Record<${subject.name}["value"], ${row}>>)[this.value]${path}`;
}

/** For a value that is no member, each of these does what the read that it replaces did. */
function readBeside({ name, property }: PlannedField, planned: PlannedTable, type: Code): Code {
  const { table, stays, isStrict } = planned;
  const step = (to: string): string => (isStrict ? access(to) : access(to).replace(/^\.?/, "?."));
  if (!stays)
    return table.isMap
      ? `this.isKnown ? this.spec${access(name)} : undefined`
      : `this.spec${step(name)}`;
  const { declaration, rows, subject, isPartial, rowType } = table;
  const source = declaration.name.text;
  const path = property === undefined ? "" : step(property);
  if (table.isMap) return `${source}.get(this.value)${path}`;
  const isComplete = rows.size === subject.model.members.length;
  if (isComplete && isPartial) return `${source}[this.value]${isStrict ? `!${path}` : `${path}!`}`;
  if (isComplete || (isPartial && rowType)) return `${source}[this.value]${path}`;
  const row = property === undefined ? type : code`{ ${JSON.stringify(property)}?: ${type} }`;
  return code`(${source} as Partial<Record<${subject.name}, ${row}>>)[this.value]${path}`;
}

/** What takes the place of a table's rows once they stand beside the members. */
export function viewOf({ fields }: PlannedTable, infoClass: string): Code {
  const read = ({ name }: PlannedField): string => `info${access(name)}`;
  const cells = fields.map(
    (field) => field.property !== undefined && `${key(field.property)}: ${read(field)}`,
  );
  const row = fields[0]!.property === undefined ? read(fields[0]!) : list("({", cells, "})");
  return [`${infoClass}.tableOf`, list("(", [["(info) => ", row]], ")")];
}
