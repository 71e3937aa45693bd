/** Java's declarations, from its tree. */
import type { Node } from "web-tree-sitter";
import {
  childOf,
  childrenOf,
  fieldOf,
  isComment,
  partsOf,
  spanOf,
} from "../../importers/syntax/nodes.ts";
import {
  ancestorsOf,
  type Declared,
  type Import,
  type Routine,
  type TypeSyntax,
  type Variable,
} from "../jvm/program/syntax.ts";

const KINDS: Readonly<Record<string, TypeSyntax["kind"]>> = {
  class_declaration: "class",
  record_declaration: "class",
  interface_declaration: "interface",
  annotation_type_declaration: "interface",
  enum_declaration: "enum",
  enum_constant: "anonymous",
  object_creation_expression: "anonymous",
};

function declared(node: Node, nameNode: Node = fieldOf(node, "name") ?? node): Declared {
  const written = childOf(node, "modifiers")?.children.filter((each) => !isComment(each)) ?? [];
  return {
    node,
    nameNode,
    name: nameNode.equals(node) && node.type !== "identifier" ? "" : nameNode.text,
    modifiers: written.filter(({ isNamed }) => !isNamed).map(({ text }) => text),
    annotations: written.filter(({ isNamed }) => isNamed),
  };
}

export function dottedNameIn(node: Node | undefined): string {
  return childOf(node, "scoped_identifier", "identifier")?.text.replace(/\s/g, "") ?? "";
}

export function importsOf(root: Node): Import[] {
  return childrenOf(root, "import_declaration").map((node) => {
    const path = dottedNameIn(node);
    const name = childOf(node, "asterisk") ? undefined : path.split(".").at(-1);
    return { node, path, name, isStatic: !!childOf(node, "static") };
  });
}

export function typesIn(root: Node): TypeSyntax[] {
  return root.descendantsOfType(Object.keys(KINDS)).flatMap((node) => {
    const kind = KINDS[node.type]!;
    const body = fieldOf(node, "body") ?? childOf(node, "class_body");
    if (!body) return [];
    const supertypes = childrenOf(node, "superclass", "super_interfaces", "extends_interfaces")
      .flatMap(partsOf)
      .flatMap((each) => (each.type === "type_list" ? partsOf(each) : [each]));
    const created = fieldOf(node, "type");
    return {
      ...declared(node),
      ...(kind === "anonymous" && { name: "" }),
      kind,
      body,
      supertypes: created ? [created] : supertypes,
      entries: childrenOf(body, "enum_constant").map((each) => declared(each)),
    };
  });
}

function parameterOf(node: Node): Variable {
  const isSpread = node.type === "spread_parameter";
  const around = node.parent!.parent!;
  const own = declared(node, fieldOf(childOf(node, "variable_declarator") ?? node, "name"));
  return {
    ...own,
    modifiers: isSpread ? [...own.modifiers, "vararg"] : own.modifiers,
    kind: around.type === "record_declaration" ? "property" : "parameter",
    type: fieldOf(node, "dimensions") ? undefined : fieldOf(node, "type"),
    value: undefined,
    scope: spanOf(around),
  };
}

const UNTYPED = { type: undefined, value: undefined } as const;

export function variablesIn(root: Node): Variable[] {
  return root
    .descendantsOfType([
      "formal_parameter",
      "spread_parameter",
      "variable_declarator",
      "lambda_expression",
      "enhanced_for_statement",
      "catch_formal_parameter",
      "resource",
      "instanceof_expression",
      "type_pattern",
      "record_pattern_component",
    ])
    .flatMap((node): Variable[] => {
      if (/^(?:formal|spread)_parameter$/.test(node.type)) return [parameterOf(node)];
      if (node.type === "variable_declarator") return declaratorOf(node);
      if (node.type === "lambda_expression") {
        const list = fieldOf(node, "parameters")!;
        const names = list.type === "identifier" ? [list] : childrenOf(list, "identifier");
        const scope = spanOf(node);
        return names.map((each) => ({ ...declared(each), ...UNTYPED, kind: "parameter", scope }));
      }
      const isLoop = node.type === "enhanced_for_statement";
      const name = /pattern/.test(node.type) ? childOf(node, "identifier") : fieldOf(node, "name");
      if (!name) return [];
      // A pattern's variable may be in scope to the end of the block, so its type is not relied on.
      const around = isLoop
        ? node
        : ancestorsOf(node).find(({ type }) => /block$|body$|^try_with|^catch_clause/.test(type));
      const start = isLoop ? fieldOf(node, "body")!.startIndex : name.endIndex;
      return [
        {
          ...declared(node, name),
          kind: "local",
          type: writtenType(node),
          value: undefined,
          source: isLoop ? fieldOf(node, "value") : undefined,
          scope: { start, end: (around ?? node).endIndex },
        },
      ];
    });
}

function writtenType(node: Node): Node | undefined {
  const type = fieldOf(node, "type");
  return type?.text === "var" ? undefined : type;
}

function declaratorOf(node: Node): Variable[] {
  const holder = node.parent!;
  if (holder.type === "spread_parameter") return [];
  const around = holder.parent!;
  const block = around.type === "switch_block_statement_group" ? around.parent! : around;
  const own = declared(holder, fieldOf(node, "name"));
  const implied = holder.type === "constant_declaration" ? ["public", "static", "final"] : [];
  return [
    {
      ...own,
      modifiers: [...own.modifiers, ...implied],
      kind: holder.type === "local_variable_declaration" ? "local" : "property",
      type: fieldOf(node, "dimensions") ? undefined : writtenType(holder),
      value: fieldOf(node, "value"),
      scope: { start: node.startIndex, end: block.endIndex },
    },
  ];
}

export function routinesIn(root: Node): Routine[] {
  return root.descendantsOfType("method_declaration").map((node) => ({
    ...declared(node),
    isProperty: false,
    receiver: undefined,
    typeParameters: fieldOf(node, "type_parameters"),
    parameters: childrenOf(fieldOf(node, "parameters"), "formal_parameter", "spread_parameter").map(
      parameterOf,
    ),
    type: fieldOf(node, "type"),
    clause: childOf(node, "throws"),
    body: fieldOf(node, "body"),
  }));
}
