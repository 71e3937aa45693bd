import type { Node } from "web-tree-sitter";
import {
  type Body,
  type Constructor,
  type Declaration,
  declare,
  type Field,
  type Member,
  type Method,
  NO_NOTES,
  type Parameter,
  type Step,
} from "../model.ts";
import { changedBy, otherStep } from "../syntax/changed.ts";
import { type Commented, commented, commentedIn } from "../syntax/comments.ts";
import {
  childOf,
  childrenOf,
  damageIn,
  fieldOf,
  partAfter,
  partsOf,
  spanOf,
} from "../syntax/nodes.ts";
import { readNested } from "../syntax/parse.ts";
import { bodyOf } from "../syntax/statements.ts";
import { argumentsOf, expressionOf } from "./expressions.ts";
import { kotlinNotes } from "./notes.ts";
import { functionBody } from "./statements.ts";
import { nameOf, typeOf } from "./types.ts";

export function readKotlin(root: Node): Declaration[] {
  const namespace = partsOf(childOf(root, "package_header")).at(-1)?.text.split(".") ?? [];
  const found = readNested(
    root,
    ["class_declaration", "object_declaration"],
    namespace,
    (node, outer) => {
      const name = fieldOf(node, "name");
      if (!name) return undefined;
      const notes = isEnum(node) ? kotlinNotes(commented(node)) : NO_NOTES;
      const declaration = declare([...outer.path, nameOf(name)], spanOf(node), spanOf(name), notes);
      const body = childOf(node, "class_body", "enum_class_body");
      if (isEnum(node)) readEnum(node, body, declaration);
      else
        readConstants(
          node.type === "object_declaration"
            ? body
            : childOf(childOf(body, "companion_object"), "class_body"),
          declaration,
        );
      return declaration;
    },
  );
  const file = found[0]!;
  readConstants(root, file);
  for (const node of childrenOf(root, "type_alias"))
    file.code.push({ name: nameOf(fieldOf(node, "type")), span: spanOf(node) });
  file.imports = childrenOf(root, "import").map(({ text }) => {
    const [written = "", alias] = text
      .replace(/^import\s+|[`;]/g, "")
      .trim()
      .split(/\s+as\s+/);
    const path = written.replace(/\.\*$/, "").split(".");
    return { path, alias: written.endsWith("*") ? undefined : (alias ?? path.at(-1)) };
  });
  return found;
}

function has(node: Node, modifier: string): boolean {
  return partsOf(childOf(node, "modifiers")).some(({ text }) => text === modifier);
}

function isEnum(node: Node): boolean {
  return has(node, "enum");
}

/** A function, or an extension property, whose receiver is a parameter called `this`. */
function methodOf(node: Node, isStatic: boolean): Method {
  const variable = childOf(node, "variable_declaration");
  const receiver = childOf(node, ".")?.previousNamedSibling ?? undefined;
  const list = childOf(node, "function_value_parameters");
  const span = spanOf(node);
  const self = { name: "this", span, type: typeOf(receiver), value: undefined, isRest: false };
  return {
    name: nameOf(variable ? partsOf(variable)[0] : fieldOf(node, "name")),
    span,
    notes: kotlinNotes(commented(node)),
    isProperty: variable !== undefined,
    isStatic: isStatic || receiver !== undefined,
    type: typeOf(partAfter(variable ?? node, ":")),
    parameters: [...(receiver ? [self] : []), ...parametersIn(list)],
    ...codeOf(childOf(node, "getter") ?? node),
  };
}

function codeOf(node: Node): Body {
  const body = childOf(node, "function_body");
  return bodyOf(functionBody(body, expressionOf), body ?? node);
}

function readConstants(body: Node | undefined, into: Declaration): void {
  for (const node of childrenOf(body, "function_declaration", "property_declaration"))
    if (node.type === "function_declaration" || childOf(node, "."))
      into.methods.push(methodOf(node, true));
  for (const node of childrenOf(body, "property_declaration")) {
    const constant = propertyOf(node);
    if (constant)
      into.constants.set(
        constant.name,
        childOf(node, "val") ? constant : { ...constant, value: undefined },
      );
  }
}

/** `undefined` for an extension, which is a property of some other type. */
function propertyOf(node: Node): Omit<Field, "notes"> | undefined {
  const variable = childOf(node, "variable_declaration");
  if (!variable || childOf(node, ".")) return undefined;
  const known = {
    name: nameOf(partsOf(variable)[0]),
    span: spanOf(node),
    type: typeOf(partAfter(variable, ":")),
  };
  const getter = childOf(childOf(node, "getter"), "function_body");
  if (getter || has(node, "abstract") || childOf(node, "property_delegate"))
    return { ...known, ...codeOf(childOf(node, "getter") ?? node), isComputed: true };
  const value = partAfter(node, "=");
  return { ...known, value: value && expressionOf(value) };
}

function readEnum(node: Node, body: Node | undefined, into: Declaration): void {
  const entries = commentedIn(body).filter((each) => each.node.type === "enum_entry");
  const primary = childOf(node, "primary_constructor");
  const list = childOf(primary, "class_parameters");
  into.hasBuiltIns = true;
  into.members = entries.map((each) => memberOf(each, into));
  into.damage = damageIn(node, body, primary, list, ...entries.map((each) => each.node));
  const written = commentedIn(list);
  const parameters = written.map(({ node }) =>
    parameterOf(node, partAfter(node, "="), has(node, "vararg")),
  );
  const mutable: string[] = [];
  for (const [index, each] of written.entries()) {
    const { name, type, span } = parameters[index]!;
    if (childOf(each.node, "var")) mutable.push(name);
    if (childOf(each.node, "val", "var"))
      into.fields.push({
        name,
        type,
        span,
        notes: kotlinNotes(each),
        value: { kind: "name", path: [name], span },
      });
  }
  const initializers = childrenOf(body, "anonymous_initializer").flatMap((each) =>
    stepsOf(childOf(each, "block")),
  );
  const others = childrenOf(body, "secondary_constructor").map((each) =>
    constructorOf(each, initializers),
  );
  if (primary || others.length === 0)
    into.constructors.push({
      span: list && spanOf(list),
      parameters,
      isPrimary: true,
      steps: initializers,
    });
  into.constructors.push(...others);
  readBody(body, into, mutable);
}

function memberOf(commented: Commented, owner: Declaration): Member {
  const { node } = commented;
  const [name, span, body] = [
    nameOf(childOf(node, "identifier")),
    spanOf(node),
    childOf(node, "class_body"),
  ];
  const subclass = body && declare([...owner.path, name], span, span, NO_NOTES);
  if (subclass) readBody(body, subclass, []);
  return {
    name,
    span,
    subclass,
    notes: kotlinNotes(commented),
    arguments: argumentsOf(childOf(node, "value_arguments")),
  };
}

function readBody(body: Node | undefined, into: Declaration, mutable: string[]): void {
  const code: Node[] = [];
  for (const each of commentedIn(body)) {
    const { node } = each;
    if (node.type === "enum_entry") code.push(...childrenOf(node, "class_body"));
    const isConstructor =
      /^(secondary_constructor|anonymous_initializer)$/.test(node.type) && into.members;
    if (node.type === "enum_entry" || isConstructor || isEnum(node)) continue;
    const field = node.type === "property_declaration" ? propertyOf(node) : getterOf(node);
    if (!field || field.isComputed) code.push(node);
    if (field) {
      into.fields.push({ ...field, notes: kotlinNotes(each) });
      if (childOf(node, "var")) mutable.push(field.name);
    } else if (node.type === "companion_object") {
      const inner = childOf(node, "class_body");
      readConstants(inner, into);
      for (const part of partsOf(inner).filter(
        ({ type }) => !/^(property|function)_declaration$/.test(type),
      ))
        into.code.push({ name: nameOf(fieldOf(part, "name")), span: spanOf(part) });
    } else if (node.type === "function_declaration") into.methods.push(methodOf(node, false));
    else into.code.push({ name: nameOf(fieldOf(node, "name")), span: spanOf(node) });
  }
  into.changed = changedBy(code, mutable);
}

function getterOf(node: Node): Omit<Field, "notes"> | undefined {
  const takesNothing =
    partsOf(childOf(node, "function_value_parameters")).length === 0 && !childOf(node, ".");
  if (node.type !== "function_declaration" || !takesNothing) return undefined;
  const [name, type] = [nameOf(fieldOf(node, "name")), typeOf(partAfter(node, ":"))];
  return {
    name,
    type,
    span: spanOf(node),
    ...codeOf(node),
    isComputed: true,
    isMethod: true,
  };
}

function parameterOf(node: Node, value: Node | undefined, isRest: boolean): Parameter {
  const type = typeOf(partAfter(node, ":"));
  return {
    name: nameOf(childOf(node, "identifier")),
    span: spanOf(node),
    type: isRest ? { kind: "list", element: type } : type,
    value: value && expressionOf(value),
    isRest,
  };
}

/** `initializers` run before the body of a constructor that calls no other. */
function constructorOf(node: Node, initializers: readonly Step[]): Constructor {
  const call = childOf(node, "constructor_delegation_call");
  const parameters = parametersIn(childOf(node, "function_value_parameters"));
  const steps = stepsOf(childOf(node, "block"));
  if (!call) return { span: spanOf(node), parameters, steps: [...initializers, ...steps] };
  return {
    span: spanOf(node),
    parameters,
    steps,
    calls: { target: "this", arguments: argumentsOf(childOf(call, "value_arguments")) },
  };
}

function stepsOf(block: Node | undefined): Step[] {
  return partsOf(block).map((node) => {
    if (node.type !== "assignment" || !childOf(node, "=")) return otherStep(node);
    const [target, value] = partsOf(node).map(expressionOf);
    const isOwn =
      target?.kind === "name" && target.path.length === (target.path[0] === "this" ? 2 : 1);
    return isOwn && value ? { kind: "assign", target: target.path, value } : otherStep(node);
  });
}

function parametersIn(list: Node | undefined): Parameter[] {
  return childrenOf(list, "parameter").map((each) => {
    const value = each.nextSibling?.type === "=" ? each.nextNamedSibling : undefined;
    return parameterOf(
      each,
      value ?? undefined,
      /\bvararg$/.test(each.previousSibling?.text ?? ""),
    );
  });
}
