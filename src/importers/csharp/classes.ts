/** The body of a class: its constants, and the instances that make it a smart enum. */
import type { Node } from "web-tree-sitter";
import type { Declaration, Expression, Member, Method, Notes } from "../model.ts";
import { NO_NOTES } from "../model.ts";
import { changedBy } from "../syntax/changed.ts";
import { commentedIn } from "../syntax/comments.ts";
import { isName } from "../syntax/forms.ts";
import {
  childOf,
  childrenOf,
  damageIn,
  fieldOf,
  partAfter,
  partsOf,
  spanOf,
} from "../syntax/nodes.ts";
import { constructorOf, parametersOf } from "./constructors.ts";
import { argumentsOf, expressionOf } from "./expressions.ts";
import { basesOf, libraryFormOf } from "./libraries/forms.ts";
import { csharpNotes } from "./notes.ts";
import { csharpBody } from "./statements.ts";
import { nameOf, pathOf, typeOf } from "./types.ts";

export const CLASSES: readonly string[] = ["class", "record", "struct", "interface"].map(
  (kind) => `${kind}_declaration`,
);

/** A field, a property, or a method that has no parameters and only returns. */
interface Slot {
  readonly name: string;
  readonly type: Node | undefined;
  readonly value: Node | undefined;
  /** The body of a getter or a method. */
  readonly body?: Node | undefined;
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
    if (slots.length === 0 && part.type === "method_declaration")
      into.methods.push(methodOf(part, csharpNotes(commented), isStatic));
    else if (slots.length === 0) into.code.push({ name: nameOf(fieldOf(part, "name")), span });
    for (const [index, slot] of slots.entries()) {
      const { name, isComputed, isMethod, isMutable } = slot;
      const notes = index === 0 ? csharpNotes(commented) : NO_NOTES;
      const variable = {
        name,
        span,
        type: typeOf(slot.type),
        ...(slot.value ? { value: expressionOf(slot.value) } : csharpBody(slot.body)),
      };
      const isVisible = modifiers.includes("public") || modifiers.includes("internal");
      const member =
        isStatic && isVisible && !isMethod && memberOf(slot, node, into, notes, variable.value);
      if (member)
        members.push({ ...member, span: slots.length > 1 ? spanOf(slot.value!.parent!) : span });
      else if (!isStatic) into.fields.push({ ...variable, notes, isComputed, isMethod });
      else if (isMethod) into.methods.push({ ...variable, notes, parameters: [], isStatic });
      else into.constants.set(name, isMutable ? { ...variable, value: undefined } : variable);
      if (isMutable) mutable.push(name);
    }
  }
  into.changed = changedBy(code, mutable);
  // One instance is a singleton or a default, unless the base class says otherwise.
  const form = members.length > 0 ? libraryFormOf(node)?.kind : undefined;
  if (form === "value-object") {
    into.code.push(...members);
    return;
  }
  const isDeclared = /Enum/.test(into.base?.at(-1) ?? "") || form === "smart-enum";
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
  const isInherited = (name: string): boolean => passed.some(({ value }) => isName(value, name));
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
      ? [{ name, type, value: undefined, body, isComputed: true, isMethod: true }]
      : [];
  }
  if (node.type !== "property_declaration") return [];
  const accessors = partsOf(fieldOf(node, "accessors"));
  const accessor = (keyword: string): Node | undefined =>
    accessors.find((each) => fieldOf(each, "name")?.text === keyword);
  const [type, value] = [fieldOf(node, "type"), fieldOf(node, "value")];
  const body = value?.type === "arrow_expression_clause" ? value : fieldOf(accessor("get"), "body");
  if (body || modifiers.includes("abstract"))
    return [{ name, type, value: undefined, body, isComputed: true }];
  return [{ name, type, value, isMutable: accessor("set") !== undefined }];
}

function methodOf(node: Node, notes: Notes, isStatic: boolean): Method {
  const [type, body] = [fieldOf(node, "returns"), fieldOf(node, "body")];
  const isVoid = type?.text === "void";
  // What is passed by reference has a type that nothing knows.
  const isByReference = /[(,]\s*(this\s+)?(ref|out)\s/.test(
    fieldOf(node, "parameters")?.text ?? "",
  );
  return {
    name: nameOf(fieldOf(node, "name")),
    span: spanOf(node),
    notes,
    isStatic,
    type: isVoid ? undefined : typeOf(type),
    parameters: parametersOf(fieldOf(node, "parameters")),
    ...csharpBody(isByReference ? undefined : body),
  };
}

/** Whether a class within this one, or beside it, has this name and extends it. */
function isSubclass(name: string | undefined, owner: Node): boolean {
  const base = nameOf(fieldOf(owner, "name"));
  return [...partsOf(fieldOf(owner, "body")), ...partsOf(owner.parent)].some(
    (each) =>
      CLASSES.includes(each.type) &&
      nameOf(fieldOf(each, "name")) === name &&
      basesOf(each)[0]?.name === base,
  );
}

function memberOf(
  { name, type, value: initial, body }: Slot,
  node: Node,
  owner: Declaration,
  notes: Notes,
  expression: Expression | undefined,
): Omit<Member, "span"> | undefined {
  const [only] = partsOf(body);
  const value = initial ?? (only?.type === "return_statement" ? partsOf(only)[0] : only);
  if (!value || !type) return undefined;
  const declared = pathOf(type.text.replace(/\?$/, ""));
  const isOwnType = declared.at(-1) === owner.name;
  const isNew = value.type.endsWith("object_creation_expression");
  if (!isOwnType && !(isNew && isSubclass(declared.at(-1), node))) return undefined;
  if (expression?.kind === "name") return { name, notes, value: expression };
  // A factory's arguments are not the constructor's, so that member's fields stay unknown.
  if (!isNew)
    return /Enum/.test(owner.base?.at(-1) ?? "")
      ? { name, notes, subclass: [value.text] }
      : undefined;
  const made = fieldOf(value, "type") ?? type;
  const assignments = partsOf(childOf(value, "initializer_expression")).map((each) => ({
    name: nameOf(fieldOf(each, "left")),
    value: expressionOf(fieldOf(each, "right") ?? each),
  }));
  const subclass =
    pathOf(made.text.replace(/\?$/, "")).at(-1) !== owner.name ? pathOf(made.text) : undefined;
  return {
    name,
    notes,
    subclass,
    assignments,
    arguments: argumentsOf(childOf(value, "argument_list")),
  };
}
