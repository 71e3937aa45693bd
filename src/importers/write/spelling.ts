/** How a definition spells what its routines use. The generator reads these spellings back. */
import { ownerOf } from "../../behaviour/dialect.ts";
import { nodesIn } from "../../behaviour/flow.ts";
import type { Parameter } from "../../behaviour/model.ts";
import { SUPPORT } from "../../behaviour/typescript-support.ts";
import { typeScriptPrinter, type TypeScriptPrinter } from "../../behaviour/typescript.ts";
import type { Draft, Routine } from "../resolve/draft.ts";
import type { Setting } from "../translate/types.ts";
import { needsBigints } from "./initializers.ts";
import { access } from "./lines.ts";
import { RESERVED, type Names } from "./names.ts";
import { isSingleColumn, tableName } from "./tables.ts";
import { formatOf } from "./values.ts";

export function variableName(name: string): string {
  const isTaken =
    (RESERVED.has(name) &&
      !/^(number|string|object|boolean|symbol|bigint|any|unknown|never)$/.test(name)) ||
    /^(Math|Date|console|Object|Number|BigInt|Set|Error|RangeError)$/.test(name) ||
    Object.hasOwn(SUPPORT, name);
  return isTaken ? `${name}_` : name;
}

/** The name of a routine's function: a helper at the top level, or one of the enum's namespace. */
export function functionName(draft: Draft, routine: Routine, names: Names): string {
  if (routine.isStatic) return routine.name;
  const statics = draft.routines.filter(({ isStatic }) => isStatic).map(({ name }) => name);
  const own = variableName(routine.name);
  return names.once(routine, statics.includes(own) ? `${own}Of` : own);
}

export interface Speller extends TypeScriptPrinter {
  readonly self: string;
  parameter(parameter: Parameter): string;
}

/** For one routine of `owner`, or for code that has neither. */
export function spellerOf({ drafts, names }: Setting, owner?: Draft, routine?: Routine): Speller {
  const draftOf = (name: string): Draft => drafts.get(names.declarationOf(name))!;
  const callee = (type: string, name: string): string => {
    const found = draftOf(type).routines.find((each) => each.name === name)!;
    const own = functionName(draftOf(type), found, names);
    return found.isStatic ? `${type}.${own}` : own;
  };
  const nodes = [...nodesIn([routine?.body, routine?.overrides])];
  const called = nodes.flatMap((node) =>
    node.kind === "invoke" ? callee(node.owner, node.name) : [],
  );
  const tables = nodes.flatMap((node) =>
    node.kind === "field" ? tableName(draftOf(ownerOf(node.target)), names) : [],
  );
  const variable = (name: string): string =>
    called.includes(name) || (routine && (names.declarationOf(name) || tables.includes(name)))
      ? `${name}_`
      : variableName(name);
  const taken = [
    ...called,
    ...(routine?.parameters.map(({ name }) => variable(name)) ?? []),
    ...nodes.flatMap((node) =>
      node.kind === "declare" ? node.name : node.kind === "query" ? node.variable : [],
    ),
  ];
  const type = owner ? names.of(owner.declaration) : "";
  let self = variableName(type.replace(/^./, (first) => first.toLowerCase()));
  while (self === type || taken.includes(self)) self += "_";

  // The strictest options want an underscore before a parameter that is not used.
  const isUsed = (name: string): boolean =>
    nodes.some((node) => node.kind === "variable" && node.name === name);
  const hasSelf = !routine?.body || nodes.some(({ kind }) => kind === "this");
  if (!hasSelf) self = `_${self}`;

  const hasBits = nodes.some((node) =>
    "operator" in node
      ? /^[&|^~]$/.test(node.operator)
      : node.kind === "query" && node.operation === "mask",
  );
  const printer = typeScriptPrinter({
    self,
    variable,
    routine: callee,
    member: access,
    support: (name, lines) => names.support(name, lines),
    members: (name) => membersOf(draftOf(name), name),
    field: (name, target, field) => cellOf(draftOf(name), target, field, names),
    builtIn: (name, target, part) => {
      if (part === "name") return `${name}[${target}]`;
      const draft = draftOf(name);
      if (needsBigints(draft) || typeof draft.members[0]!.value === "string") return target;
      if (draft.longs.has("value")) return `BigInt(${target})`;
      // The generator takes an enum whose members meet in bit operations for a set of flags.
      return hasBits ? `Number(${target})` : target;
    },
  });
  return {
    self,
    type: (each) => printer.type(each),
    expression: (each) => printer.expression(each),
    statements: (all) => printer.statements(all),
    parameter: ({ name, type, usual }) =>
      `${isUsed(name) ? variable(name) : `_${name}`}: ${printer.type(type)}${usual ? ` = ${printer.expression(usual)}` : ""}`,
  };
}

/** The object of an enum also holds the names of its numbers, and the functions of its namespace. */
function membersOf(draft: Draft, name: string): string {
  const type = needsBigints(draft)
    ? "bigint"
    : typeof draft.members[0]!.value === "string"
      ? "string"
      : "number";
  const hasOthers = type === "number" || draft.routines.some(({ isStatic }) => isStatic);
  return `Object.values(${name})${hasOthers ? `.filter((value) => typeof value === "${type}")` : ""}`;
}

function cellOf(draft: Draft, target: string, field: string, names: Names): string {
  const column = draft.columns.find(({ name }) => name === field)!;
  const table = tableName(draft, names);
  const row = needsBigints(draft) ? `${table}.get(${target})!` : `${table}[${target}]`;
  const cell = isSingleColumn(draft) ? row : access(row, field);
  const isNumber = formatOf([...column.cells.values()], names).type === "number";
  return isNumber && draft.longs.has(column) ? `BigInt(${cell})` : cell;
}
