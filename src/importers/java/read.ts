import type { Node } from "web-tree-sitter";
import {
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
import { childOf, childrenOf, damageIn, fieldOf, partsOf, spanOf } from "../syntax/nodes.ts";
import { readNested } from "../syntax/parse.ts";
import { bodyOf } from "../syntax/statements.ts";
import { argumentsOf, expressionOf } from "./expressions.ts";
import { readIndexes } from "./indexes.ts";
import { javaNotes } from "./notes.ts";
import { statementsOf } from "./statements.ts";
import { typeOf } from "./types.ts";

const TYPES = ["enum", "class", "interface", "record", "annotation_type"].map(
  (kind) => `${kind}_declaration`,
);

export function readJava(root: Node): Declaration[] {
  const namespace = partsOf(childOf(root, "package_declaration")).at(-1)?.text.split(".") ?? [];
  const found = readNested(root, TYPES, namespace, (node, outer) => {
    const name = fieldOf(node, "name");
    if (!name) return undefined;
    const isEnum = node.type === "enum_declaration";
    const notes = isEnum ? javaNotes(commented(node)) : NO_NOTES;
    const declaration = declare([...outer.path, name.text], spanOf(node), spanOf(name), notes);
    if (isEnum) readEnum(node, declaration);
    else
      for (const part of partsOf(fieldOf(node, "body")))
        if (part.type === "method_declaration" && isStatic(part))
          declaration.methods.push(methodOf(commented(part)));
        else if (isStatic(part)) readConstants(part, declaration);
    return declaration;
  });
  found[0]!.imports = childrenOf(root, "import_declaration").map((each) => {
    const path = partsOf(each)[0]?.text.split(".") ?? [];
    return { path, alias: childOf(each, "asterisk") ? undefined : path.at(-1) };
  });
  return found;
}

function methodOf(each: Commented): Method {
  const { node } = each;
  const [type, body] = [fieldOf(node, "type"), fieldOf(node, "body")];
  const isVoid = type?.type === "void_type";
  return {
    name: fieldOf(node, "name")?.text ?? "",
    span: spanOf(node),
    notes: javaNotes(each),
    isStatic: isStatic(node),
    type: isVoid ? undefined : typeOf(type),
    typeSpan: type && spanOf(type),
    parameters: partsOf(fieldOf(node, "parameters")).map((each) => ({
      ...parameterOf(each),
      isNullable: isNullable(each, body),
    })),
    ...bodyOf(body && statementsOf(body, expressionOf), body ?? node),
  };
}

/** Java does not say which references may be null, so annotations and the tests in `body` do. */
function isNullable(node: Node, body: Node | undefined): boolean {
  const annotations = childOf(node, "modifiers")?.text ?? "";
  if (/@[\w.]*(Nullable|CheckForNull)\b/.test(annotations)) return true;
  if (!body || /@[\w.]*No[nt]null\b/i.test(annotations)) return false;
  const { name } = parameterOf(node);
  return body.descendantsOfType("null_literal").some(({ parent }) => {
    return (
      parent?.type === "binary_expression" && partsOf(parent).some(({ text }) => text === name)
    );
  });
}

function readEnum(node: Node, into: Declaration): void {
  const body = fieldOf(node, "body");
  const constants = commentedIn(body).filter((each) => each.node.type === "enum_constant");
  const rest = childOf(body, "enum_body_declarations");
  const bodies = constants.flatMap((each) => fieldOf(each.node, "body") ?? []);
  into.hasBuiltIns = true;
  into.members = constants.map((each) => memberOf(each, into));
  into.damage = damageIn(node, body, rest, ...constants.map((each) => each.node));
  readBody(rest, into, bodies);
  readIndexes(rest, into);
  const fields = childrenOf(rest, "field_declaration").filter((field) => !isStatic(field));
  into.constructors.push(...lombokConstructors(into, fields));
}

function memberOf(commented: Commented, owner: Declaration): Member {
  const { node } = commented;
  const [name, span, body] = [
    fieldOf(node, "name")?.text ?? "",
    spanOf(node),
    fieldOf(node, "body"),
  ];
  const subclass = body && declare([...owner.path, name], span, span, NO_NOTES);
  if (subclass) readBody(body, subclass, []);
  return {
    name,
    span,
    subclass,
    notes: javaNotes(commented),
    arguments: argumentsOf(fieldOf(node, "arguments")),
  };
}

function has(node: Node, modifier: string): boolean {
  return childOf(childOf(node, "modifiers"), modifier) !== undefined;
}

function isStatic(node: Node): boolean {
  return node.type === "constant_declaration" || has(node, "static");
}

function variablesOf(node: Node): Omit<Field, "notes">[] {
  return childrenOf(node, "variable_declarator").map((each) => {
    const value = fieldOf(each, "value");
    const type = typeOf(fieldOf(node, "type"), fieldOf(each, "dimensions")?.text);
    return {
      name: fieldOf(each, "name")?.text ?? "",
      span: spanOf(node),
      type,
      value: value && expressionOf(value),
    };
  });
}

function readConstants(node: Node, into: Declaration): void {
  const isFinal = node.type === "constant_declaration" || has(node, "final");
  for (const variable of variablesOf(node))
    into.constants.set(variable.name, isFinal ? variable : { ...variable, value: undefined });
}

/** `elsewhere` is other code that can reach the fields. */
function readBody(body: Node | undefined, into: Declaration, elsewhere: readonly Node[]): void {
  const mutable: string[] = [];
  const code = [...elsewhere];
  for (const each of commentedIn(body)) {
    const { node } = each;
    const [name, span] = [fieldOf(node, "name")?.text ?? "", spanOf(node)];
    if (node.type === "enum_declaration") continue;
    if (node.type === "constructor_declaration") into.constructors.push(constructorOf(node));
    else if (node.type === "field_declaration" && isStatic(node)) readConstants(node, into);
    else if (node.type === "field_declaration") {
      const variables = variablesOf(node);
      into.fields.push(...variables.map((variable) => ({ ...variable, notes: javaNotes(each) })));
      if (!has(node, "final")) mutable.push(...variables.map((variable) => variable.name));
    } else {
      code.push(node);
      const type = fieldOf(node, "type");
      const isGetter =
        node.type === "method_declaration" &&
        !isStatic(node) &&
        type?.type !== "void_type" &&
        partsOf(fieldOf(node, "parameters")).length === 0;
      if (!isGetter && node.type === "method_declaration") into.methods.push(methodOf(each));
      else if (!isGetter) into.code.push({ name, span });
      else into.fields.push({ ...methodOf(each), isComputed: true, isMethod: true });
    }
  }
  into.changed = changedBy(code, mutable);
}

function constructorOf(node: Node): Constructor {
  const statements = partsOf(fieldOf(node, "body"));
  const call = statements.find(({ type }) => type === "explicit_constructor_invocation");
  return {
    span: spanOf(node),
    parameters: partsOf(fieldOf(node, "parameters")).map(parameterOf),
    calls: call && { target: "this", arguments: argumentsOf(fieldOf(call, "arguments")) },
    steps: statements.filter((each) => each !== call).map(stepOf),
  };
}

function parameterOf(node: Node): Parameter {
  const rest = childOf(node, "variable_declarator");
  const type = rest
    ? typeOf(
        partsOf(node).find((part) => part.type !== "modifiers"),
        "[]",
      )
    : typeOf(fieldOf(node, "type"), fieldOf(node, "dimensions")?.text);
  return {
    name: fieldOf(rest ?? node, "name")?.text ?? "",
    span: spanOf(node),
    type,
    value: undefined,
    isRest: rest !== undefined,
  };
}

function stepOf(statement: Node): Step {
  const [node] = statement.type === "expression_statement" ? partsOf(statement) : [];
  if (node?.type !== "assignment_expression" || fieldOf(node, "operator")?.type !== "=")
    return otherStep(statement);
  const target = expressionOf(fieldOf(node, "left")!);
  const isOwn =
    target.kind === "name" && target.path.length === (target.path[0] === "this" ? 2 : 1);
  return isOwn
    ? { kind: "assign", target: target.path, value: expressionOf(fieldOf(node, "right")!) }
    : otherStep(statement);
}

/** The constructors that Lombok's annotations stand for. */
function lombokConstructors({ notes }: Declaration, fields: readonly Node[]): Constructor[] {
  const taken = (all: boolean): Omit<Field, "notes">[] =>
    fields.flatMap((field) =>
      variablesOf(field).filter(({ value }) =>
        all
          ? !(value && has(field, "final"))
          : !value && (has(field, "final") || /@(lombok\.)?NonNull\b/.test(field.text)),
      ),
    );
  return notes.annotations
    .filter(({ name }) => /^(All|Required|No)ArgsConstructor$/.test(name))
    .map(({ name }) => (name.startsWith("No") ? [] : taken(name.startsWith("All"))))
    .map((variables) => ({
      parameters: variables.map((variable) => ({ ...variable, value: undefined, isRest: false })),
      steps: variables.map(({ name, span }) => ({
        kind: "assign",
        target: ["this", name],
        value: { kind: "name", path: [name], span },
      })),
    }));
}
