/** Java's names, calls and `switch`, from its tree. */
import type { Node } from "web-tree-sitter";
import { forGrammar } from "../../importers/syntax/mask.ts";
import { childOf, childrenOf, fieldOf, partsOf, spanOf } from "../../importers/syntax/nodes.ts";
import {
  unwrapped,
  type Switch,
  type Syntax,
  type TypeName,
  type Use,
} from "../jvm/program/syntax.ts";
import { parseMasked } from "../masked.ts";
import { dottedNameIn, importsOf, routinesIn, typesIn, variablesIn } from "./declarations.ts";

const NO_USE =
  /^(?:scoped_identifier|(?:import|package)_declaration|inferred_parameters|(?:labeled|break|continue)_statement|type_parameter|type_pattern|record_pattern_component)$/;
const SELECTING = /^(?:field_access|method_invocation|method_reference|scoped_type_identifier)$/;

function useAt(nameNode: Node): Use | undefined {
  const parent = nameNode.parent!;
  const is = (field: string): boolean => fieldOf(parent, field)?.equals(nameNode) ?? false;
  const isCall = parent.type === "method_invocation" && is("name");
  const declares = (is("name") && !isCall && !/annotation$/.test(parent.type)) || is("parameters");
  if (declares || is("key") || NO_USE.test(parent.type)) return undefined;
  const first = partsOf(parent)[0]!;
  const target = SELECTING.test(parent.type) && !first.equals(nameNode) ? first : undefined;
  const node = target || isCall ? parent : nameNode;
  const list = isCall ? fieldOf(parent, "arguments") : undefined;
  return {
    kind: isCall ? "call" : node.type === "method_reference" ? "reference" : "name",
    nameNode,
    target,
    isSafe: false,
    arguments: partsOf(list).map((value) => ({ node: value, label: undefined, value })),
    hasLambda: false,
    hasTypeArguments: !!childOf(node, "type_arguments"),
    span: spanOf(node),
    node,
  };
}

function useOf(node: Node): Use | undefined {
  const name = SELECTING.test(node.type) ? (fieldOf(node, "name") ?? node.lastChild!) : node;
  return /^(?:type_)?identifier$/.test(name.type) ? useAt(name) : undefined;
}

function typeNameOf(type: Node): TypeName | undefined {
  const parts = partsOf(type);
  if (type.type === "annotated_type") return typeNameOf(parts.at(-1)!);
  const name = type.type === "generic_type" ? parts[0]! : type;
  if (!name.type.endsWith("type_identifier")) return undefined;
  return {
    path: name.descendantsOfType("type_identifier").map(({ text }) => text),
    arguments: partsOf(childOf(type, "type_arguments")),
    isNullable: false,
  };
}

function switchOf(node: Node): Switch | undefined {
  if (node.type !== "switch_expression") return undefined;
  return {
    node,
    subject: unwrapped(fieldOf(node, "condition")!),
    arms: partsOf(fieldOf(node, "body")).map((arm) => {
      const written = childrenOf(arm, "switch_label");
      const labels = written.flatMap(partsOf);
      return {
        node: arm,
        labels: labels.filter(({ text }) => text !== "default"),
        isDefault: [...written, ...labels].some(({ text }) => text === "default"),
        body: partsOf(arm).filter(({ type }) => type !== "switch_label"),
        fallsThrough: arm.type !== "switch_rule",
      };
    }),
  };
}

export const JAVA: Syntax = {
  language: "java",
  parse: (text, parser) => parseMasked(forGrammar(text), text, parser),
  packageOf: (root) => dottedNameIn(childOf(root, "package_declaration")),
  importsOf,
  typesIn,
  variablesIn,
  routinesIn,
  wordsIn: (root) =>
    root
      .descendantsOfType(["identifier", "type_identifier"])
      .map((node) => ({ ...spanOf(node), name: node.text, node })),
  typeNameOf,
  useAt,
  useOf,
  switchOf,
  statedTypeOf: (node) =>
    /^(?:cast|object_creation)_expression$/.test(node.type) ? fieldOf(node, "type") : undefined,
};
