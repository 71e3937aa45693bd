/** Finds the tables and helpers whose answers are members of the enum that they are asked about. */
import ts from "typescript";
import type { Project } from "../../1-load/project.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readAnyHelper } from "../../2-read/helpers.ts";
import { readAnyTable } from "../../2-read/tables.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import { Interpreter } from "../../7-write/additions/interpreter.ts";
import { analysisAsClasses } from "../../7-write/describe.ts";
import type { Member } from "../../base/model/model.ts";
import { outerStatementsOf } from "../../base/syntax/nodes.ts";
import { readDefinition } from "../generate/read-definition.ts";
import { type Lead, leadsOf, targetsOf } from "./leads.ts";
import type { State, StateMachine } from "./state-machine.ts";

type Step = Lead & { readonly from: Member };

export function stateMachinesIn(project: Project): StateMachine[] {
  const { definition } = readDefinition(project);
  const analysis = analysisAsClasses(definition);
  const statements = definition.ownFiles
    .flatMap(outerStatementsOf)
    .filter((each) => ts.isVariableStatement(each) || ts.isFunctionDeclaration(each));
  const ofTables = statements.flatMap((each) => machinesOfTable(each, analysis));
  const ofHelpers = statements.flatMap((each) => machinesOfHelper(each, analysis));
  // A helper that only reads a table would be the same picture again.
  const shapeOf = (machine: StateMachine): string => JSON.stringify([machine.enum, machine.states]);
  const drawn = new Set(ofTables.map(shapeOf));
  return [...ofTables, ...ofHelpers.filter((each) => !drawn.has(shapeOf(each)))];
}

function machinesOfTable(statement: ts.Statement, analysis: Analysis): StateMachine[] {
  const table = readAnyTable(statement, analysis.types);
  if (!table) return [];
  const steps = [...table.rows].flatMap(([from, { value }]) =>
    leadsOf(value, table.subject, analysis).map((lead) => ({ ...lead, from })),
  );
  return machinesOf(steps, table.subject, table.declaration.name.text);
}

function machinesOfHelper(statement: ts.Statement, analysis: Analysis): StateMachine[] {
  const helper = readAnyHelper(statement, analysis.types, true);
  if (!helper) return [];
  const steps = [...helper.accepts.members].flatMap((from) => {
    const answer = new Interpreter(analysis).call(helper, { members: [from] });
    return targetsOf(answer, helper.subject).map((target) => ({ keys: [], target, from }));
  });
  return machinesOf(steps, helper.subject, `${helper.name.text}()`);
}

/** A record of nothing but members is one machine, with its keys as events. Any other holds fields. */
function machinesOf(steps: readonly Step[], subject: SourceEnum, origin: string): StateMachine[] {
  const leadsOn = steps.some(({ from, target }) => typeof target !== "string" && target !== from);
  if (subject.model.flags || !leadsOn) return [];
  const fields = new Map<string | undefined, Step[]>();
  for (const {
    keys: [field, ...keys],
    ...step
  } of steps) {
    if (!fields.has(field)) fields.set(field, []);
    fields.get(field)!.push({ ...step, keys });
  }
  const isPure = steps.every(({ target }) => target !== "other");
  if (isPure && (fields.size > 1 || fields.has(undefined)))
    return [{ enum: subject.name, origin, states: statesOf(steps, subject.model.members) }];
  // A row that could not be read may hold any of the fields.
  const unread = fields.get(undefined)?.filter(({ target }) => target === "unknown") ?? [];
  return [...fields].flatMap(([field, own]) =>
    field === undefined ? [] : machinesOf([...own, ...unread], subject, `${origin}.${field}`),
  );
}

function statesOf(steps: readonly Step[], members: readonly Member[]): State[] {
  const places = new Map(members.map((member, at) => [member, at]));
  const states = members.map(({ name }) => ({
    name,
    isOpen: false,
    events: new Map<number, Set<string>>(),
  }));
  for (const { from, keys, target } of steps) {
    const state = states[places.get(from)!]!;
    if (typeof target === "string") state.isOpen = true;
    else {
      const to = places.get(target)!;
      const events = state.events.get(to) ?? new Set();
      state.events.set(to, keys.length > 0 ? events.add(keys.join(".")) : events);
    }
  }
  return states.map(({ events, ...state }) => ({
    ...state,
    transitions: Array.from(events, ([to, names]) => ({ to, events: [...names] })),
  }));
}
