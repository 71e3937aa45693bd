/** The body of a class: its constants, and the instances that make it a smart enum. */
import type { Node } from "web-tree-sitter";
import type {
  Constructor,
  Declaration,
  Expression,
  Member,
  Notes,
  Parameter,
  Step,
} from "../model.ts";
import { NO_NOTES } from "../model.ts";
import { changedBy, otherStep } from "../syntax/changed.ts";
import { commentedIn } from "../syntax/comments.ts";
import {
  childOf,
  childrenOf,
  damageIn,
  fieldOf,
  partAfter,
  partsOf,
  spanOf,
} from "../syntax/nodes.ts";
import { argumentsOf, expressionOf } from "./expressions.ts";
import { csharpNotes } from "./notes.ts";
import { nameOf, pathOf, typeOf } from "./types.ts";

export const CLASSES: readonly string[] = ["class", "record", "struct", "interface"].map(
  (kind) => `${kind}_declaration`,
);

/** A field, a property, or a method that has no parameters and only returns. */
interface Slot {
  readonly name: string;
  readonly type: Node | undefined;
  readonly value: Node | undefined;
  readonly isComputed?: boolean;
  readonly isMethod?: boolean;
  readonly isMutable?: boolean;
}

export function readClass(node: Node, into: Declaration): void {
  const body = fieldOf(node, "body");
  const members: Member[] = [];
  const mutable: string[] = [];
  const code: Node[] = [];
  readHeader(node, into);
  for (const commented of commentedIn(body)) {
    const { node: part } = commented;
    const modifiers = childrenOf(part, "modifier").map(({ text }) => text);
    const isStatic = modifiers.includes("static") || modifiers.includes("const");
    if (part.type === "enum_declaration" || CLASSES.includes(part.type)) continue;
    if (part.type === "constructor_declaration" && !isStatic) {
      into.constructors.push(constructorOf(part));
      continue;
    }
    const slots = slotsOf(part, modifiers);
    const span = spanOf(part);
    if (slots.length === 0 || slots.some(({ isComputed }) => isComputed)) code.push(part);
    if (slots.length === 0) into.code.push({ name: nameOf(fieldOf(part, "name")), span });
    for (const [index, slot] of slots.entries()) {
      const { name, isComputed, isMethod, isMutable } = slot;
      const notes = index === 0 ? csharpNotes(commented) : NO_NOTES;
      const variable = {
        name,
        span,
        type: typeOf(slot.type),
        value: slot.value && expressionOf(slot.value),
      };
      const isVisible = modifiers.includes("public") || modifiers.includes("internal");
      const member =
        isStatic && isVisible && !isMethod && memberOf(slot, into, notes, variable.value);
      if (member)
        members.push({ ...member, span: slots.length > 1 ? spanOf(slot.value!.parent!) : span });
      else if (!isStatic) into.fields.push({ ...variable, notes, isComputed, isMethod });
      else if (isMethod) into.code.push(variable);
      else into.constants.set(name, isMutable ? { ...variable, value: undefined } : variable);
      if (isMutable) mutable.push(name);
    }
  }
  into.changed = changedBy(code, mutable);
  // One instance is a singleton or a default, unless the base class says otherwise.
  const isDeclared = /Enum/.test(into.base?.at(-1) ?? "");
  if (members.filter(({ value }) => !value).length < (isDeclared ? 1 : 2)) return;
  into.members = members;
  into.damage = damageIn(node, body);
}

function readHeader(node: Node, into: Declaration): void {
  const bases = childOf(node, "base_list");
  const [first] = partsOf(bases);
  const call = first?.type === "primary_constructor_base_type" ? first : undefined;
  const base = call ? partsOf(call)[0] : first;
  into.base = base && pathOf(base.text);
  into.baseValue = typeOf(partsOf(base?.descendantsOfType("type_argument_list")[0])[1]);
  const list = childOf(node, "parameter_list");
  if (!list) return;
  const parameters = parametersOf(list);
  const passed = argumentsOf(childOf(call ?? bases, "argument_list"));
  into.constructors.push({
    parameters,
    isPrimary: true,
    calls: { target: "base", arguments: passed },
    steps: [],
  });
  if (node.type !== "record_declaration") return;
  const declared = new Set(
    partsOf(fieldOf(node, "body")).map((part) => nameOf(fieldOf(part, "name"))),
  );
  const isInherited = (name: string): boolean =>
    passed.some(({ value }) => value.kind === "name" && value.path.join() === name);
  for (const { name, type, span } of parameters)
    if (!declared.has(name) && !isInherited(name))
      into.fields.push({
        name,
        type,
        span,
        notes: NO_NOTES,
        value: { kind: "name", path: [name], span },
      });
}

function slotsOf(node: Node, modifiers: readonly string[]): Slot[] {
  const name = nameOf(fieldOf(node, "name"));
  if (node.type === "field_declaration") {
    const declaration = childOf(node, "variable_declaration");
    return childrenOf(declaration, "variable_declarator").map((each) => ({
      name: nameOf(fieldOf(each, "name")),
      type: fieldOf(declaration, "type"),
      value: partAfter(each, "="),
      isMutable: !modifiers.includes("readonly") && !modifiers.includes("const"),
    }));
  }
  if (node.type === "method_declaration") {
    const [type, body] = [fieldOf(node, "returns"), fieldOf(node, "body")];
    const isGetter = partsOf(fieldOf(node, "parameters")).length === 0 && type?.text !== "void";
    return isGetter
      ? [{ name, type, value: returned(body), isComputed: true, isMethod: true }]
      : [];
  }
  if (node.type !== "property_declaration") return [];
  const accessors = partsOf(fieldOf(node, "accessors"));
  const accessor = (keyword: string): Node | undefined =>
    accessors.find((each) => fieldOf(each, "name")?.text === keyword);
  const [type, value] = [fieldOf(node, "type"), fieldOf(node, "value")];
  const body = value?.type === "arrow_expression_clause" ? value : fieldOf(accessor("get"), "body");
  if (body || modifiers.includes("abstract"))
    return [{ name, type, value: returned(body), isComputed: true }];
  return [{ name, type, value, isMutable: accessor("set") !== undefined }];
}

function returned(body: Node | undefined): Node | undefined {
  const [only, ...rest] = partsOf(body);
  if (body?.type === "arrow_expression_clause") return only;
  return only?.type === "return_statement" && rest.length === 0 ? partsOf(only)[0] : undefined;
}

function memberOf(
  { name, type, value }: Slot,
  owner: Declaration,
  notes: Notes,
  expression: Expression | undefined,
): Omit<Member, "span"> | undefined {
  if (!value || !type) return undefined;
  const declared = pathOf(type.text.replace(/\?$/, ""));
  const isOwnType = declared.at(-1) === owner.name;
  const isNew = value.type.endsWith("object_creation_expression");
  if (!isOwnType) return undefined;
  if (expression?.kind === "name") return { name, notes, value: expression };
  // A factory's arguments are not the constructor's, so that member's fields stay unknown.
  if (!isNew)
    return /Enum/.test(owner.base?.at(-1) ?? "")
      ? { name, notes, subclass: [value.text] }
      : undefined;
  const made = fieldOf(value, "type");
  const assignments = partsOf(childOf(value, "initializer_expression")).map((each) => ({
    name: nameOf(fieldOf(each, "left")),
    value: expressionOf(fieldOf(each, "right") ?? each),
  }));
  const subclass = made && pathOf(made.text).at(-1) !== owner.name ? pathOf(made.text) : undefined;
  return {
    name,
    notes,
    subclass,
    assignments,
    arguments: argumentsOf(childOf(value, "argument_list")),
  };
}

function parametersOf(list: Node | undefined): Parameter[] {
  const parameters = childrenOf(list, "parameter").map((node) => {
    const value = partAfter(node, "=");
    const [name, type] = [nameOf(fieldOf(node, "name")), typeOf(fieldOf(node, "type"))];
    return {
      name,
      type,
      span: spanOf(node),
      value: value && expressionOf(value),
      isRest: node.text.startsWith("params "),
    };
  });
  // The grammar puts the parts of a `params` parameter in the list itself.
  const rest = fieldOf(list, "name");
  if (!rest) return parameters;
  return [
    ...parameters,
    {
      name: nameOf(rest),
      type: typeOf(fieldOf(list, "type")),
      span: spanOf(rest),
      value: undefined,
      isRest: true,
    },
  ];
}

function constructorOf(node: Node): Constructor {
  const call = childOf(node, "constructor_initializer");
  return {
    span: spanOf(node),
    parameters: parametersOf(fieldOf(node, "parameters")),
    calls: call && {
      target: childOf(call, "this") ? "this" : "base",
      arguments: argumentsOf(childOf(call, "argument_list")),
    },
    steps: partsOf(fieldOf(node, "body")).flatMap(stepsOf),
  };
}

function stepsOf(statement: Node): Step[] {
  const node = statement.type === "expression_statement" ? partsOf(statement)[0] : statement;
  if (node?.type !== "assignment_expression" || fieldOf(node, "operator")?.type !== "=")
    return [otherStep(statement)];
  const sides = ["left", "right"].map((name) => {
    const side = fieldOf(node, name)!;
    return side.type === "tuple_expression"
      ? argumentsOf(side).map(({ value }) => value)
      : [expressionOf(side)];
  });
  const [targets, values] = sides as [Expression[], Expression[]];
  const steps = targets.flatMap((target, index): Step[] =>
    target.kind === "name" &&
    target.path.length === (target.path[0] === "this" ? 2 : 1) &&
    values[index]
      ? [{ kind: "assign", target: target.path, value: values[index] }]
      : [],
  );
  return steps.length === targets.length && steps.length === values.length
    ? steps
    : [otherStep(statement)];
}
