/** Kotlin's declarations, from its tree. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, partAfter, partsOf, spanOf } from "../../importers/syntax/nodes.ts";
import {
  nameOf,
  type Declared,
  type Import,
  type Routine,
  type TypeSyntax,
  type Variable,
} from "../jvm/program/syntax.ts";
import { useOf } from "./expressions.ts";

const TYPES = ["user_type", "nullable_type", "function_type", "parenthesized_type"];
const BODIES = ["class_body", "enum_class_body"];
/** These hand each element of their receiver to a lambda. */
const VISITS =
  /^(?:forEach|onEach|map|mapNotNull|flatMap|filter|filterNot|any|all|none|count|find|first|firstOrNull|sumOf|sortedBy|groupBy|associate|associateBy|associateWith|joinToString)$/;

function declared(node: Node, nameNode: Node): Declared {
  const written = childrenOf(node, "modifiers", "parameter_modifiers").flatMap(partsOf);
  return {
    node,
    nameNode,
    name: nameOf(nameNode),
    modifiers: [
      ...written.filter(({ type }) => type !== "annotation"),
      ...childrenOf(node, "var"),
    ].map(({ text }) => text),
    annotations: written.filter(({ type }) => type === "annotation"),
  };
}

function named(node: Node): Declared {
  return declared(node, childOf(node, "identifier") ?? node);
}

function typeIn(node: Node | undefined): Node | undefined {
  const type = partAfter(node, ":");
  return type?.type === "type_modifiers" ? (type.nextNamedSibling ?? undefined) : type;
}

export function importsOf(root: Node): Import[] {
  return childrenOf(root, "import").map((node) => {
    const parts = partsOf(childOf(node, "qualified_identifier")).map(nameOf);
    const alias = partAfter(node, "as");
    const name = childOf(node, "*") ? undefined : alias ? nameOf(alias) : parts.at(-1);
    return { node, path: parts.join("."), name, isStatic: false };
  });
}

export function typesIn(root: Node): TypeSyntax[] {
  return root
    .descendantsOfType([
      "class_declaration",
      "object_declaration",
      "companion_object",
      "object_literal",
      "enum_entry",
    ])
    .filter((node) => node.type !== "enum_entry" || childOf(node, "class_body"))
    .map((node) => {
      const own = named(node);
      const body = childOf(node, ...BODIES);
      const kind = kindOf(own);
      const isUnnamed = !childOf(node, "identifier");
      return {
        ...own,
        name: kind === "anonymous" ? "" : isUnnamed ? "Companion" : own.name,
        kind,
        body,
        supertypes: partsOf(childOf(node, "delegation_specifiers")).map(
          (each) => each.descendantsOfType("user_type")[0] ?? each,
        ),
        entries: kind === "enum" ? childrenOf(body, "enum_entry").map(named) : [],
      };
    });
}

function kindOf({ node, modifiers }: Declared): TypeSyntax["kind"] {
  if (node.type === "object_declaration") return "object";
  if (node.type === "companion_object") return "companion";
  if (node.type !== "class_declaration") return "anonymous";
  return modifiers.includes("enum") ? "enum" : childOf(node, "interface") ? "interface" : "class";
}

/** The grammar leaves a parameter's modifiers and default beside it. */
function parameterOf(node: Node): Variable {
  const before = node.previousSibling;
  const after = node.nextSibling;
  const own = named(node);
  return {
    ...own,
    modifiers:
      before?.type === "parameter_modifiers" ? partsOf(before).map(({ text }) => text) : [],
    kind: "parameter",
    type: typeIn(node),
    value: (after?.type === "=" && after.nextNamedSibling) || undefined,
    scope: spanOf(node.parent!.parent ?? node),
  };
}

export function variablesIn(root: Node): Variable[] {
  return root
    .descendantsOfType([
      "parameter",
      "class_parameter",
      "variable_declaration",
      "catch_block",
      "setter",
      "lambda_literal",
    ])
    .flatMap((node): Variable[] => {
      const plain = { kind: "parameter", type: typeIn(node), value: undefined } as const;
      const scope = spanOf(node);
      if (node.type === "parameter") return [parameterOf(node)];
      if (node.type === "variable_declaration") return variableOf(node);
      if (node.type === "lambda_literal") {
        const it = { node, nameNode: node, name: "it", modifiers: [], annotations: [] };
        return childOf(node, "->") ? [] : [{ ...it, ...plain, source: visitedBy(node), scope }];
      }
      if (node.type !== "class_parameter") return [{ ...named(node), ...plain, scope }];
      const kind = childOf(node, "val", "var") ? "property" : "parameter";
      return [{ ...named(node), ...plain, kind, scope: spanOf(node.parent!.parent!.parent!) }];
    });
}

function variableOf(node: Node): Variable[] {
  const isPart = node.parent!.type === "multi_variable_declaration";
  const holder = isPart ? node.parent!.parent! : node.parent!;
  const own = { ...declared(holder, childOf(node, "identifier") ?? node), type: typeIn(node) };
  const around = holder.parent ?? holder;
  if (holder.type === "for_statement") {
    const source = isPart ? undefined : partAfter(holder, "in");
    const scope = { start: childOf(holder, ")")?.endIndex ?? 0, end: holder.endIndex };
    return [{ ...own, kind: "local", value: undefined, source, scope }];
  }
  if (holder.type === "lambda_parameters") {
    const source = isPart || partsOf(holder).length > 1 ? undefined : visitedBy(around);
    return [{ ...own, kind: "parameter", value: undefined, source, scope: spanOf(around) }];
  }
  if (receiverOf(holder)) return [];
  return [
    {
      ...own,
      kind: [...BODIES, "source_file"].includes(around.type) ? "property" : "local",
      value: isPart ? undefined : partAfter(holder, "="),
      scope: { start: holder.endIndex, end: around.endIndex },
    },
  ];
}

function visitedBy(lambda: Node): Node | undefined {
  const call = lambda.parent?.type === "annotated_lambda" ? lambda.parent.parent : undefined;
  const use = call ? useOf(call) : undefined;
  return use && VISITS.test(use.nameNode.text) ? use.target : undefined;
}

function receiverOf(node: Node): Node | undefined {
  const before = childOf(node, ".")?.previousNamedSibling;
  return before && TYPES.includes(before.type) ? before : undefined;
}

export function routinesIn(root: Node): Routine[] {
  return root
    .descendantsOfType(["function_declaration", "property_declaration"])
    .flatMap((node) => {
      const variable = childOf(node, "variable_declaration");
      const getter = childOf(node, "getter");
      const receiver = receiverOf(node);
      const isProperty = node.type === "property_declaration";
      if (isProperty && !getter && !receiver) return [];
      const own = declared(node, childOf(variable ?? node, "identifier") ?? node);
      const list = childOf(node, "function_value_parameters");
      return {
        ...own,
        annotations: [...own.annotations, ...(getter ? named(getter).annotations : [])],
        isProperty,
        receiver,
        typeParameters: childOf(node, "type_parameters"),
        parameters: childrenOf(list, "parameter").map(parameterOf),
        type: typeIn(variable ?? node) ?? typeIn(getter),
        clause: childOf(node, "type_constraints"),
        body: partsOf(childOf(getter ?? node, "function_body"))[0],
      };
    });
}
