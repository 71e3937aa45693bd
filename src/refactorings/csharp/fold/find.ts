/** The helpers and tables of each enum: static methods that take it first, and dictionaries keyed by it. */
import type { Node } from "web-tree-sitter";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
} from "../../../importers/syntax/nodes.ts";
import { memberNamedBy, type EnumMember, type Subject } from "../enums.ts";
import type { MemberSymbol } from "../program/program.ts";
import {
  argumentsIn,
  lastName,
  modifiersOf,
  parametersOf,
  qualifierOf,
  valueOf,
  wholeName,
  type Parameter,
} from "../program/syntax.ts";
import { DICTIONARIES, isExtension, type Types } from "../program/types.ts";
import { casesOf, mentionsMember, type Cases } from "./cases.ts";

export interface Helper {
  readonly kind: "helper";
  readonly symbol: MemberSymbol;
  readonly receiver: Parameter;
  readonly parameters: readonly Parameter[];
  readonly body: Node;
  /** It takes `null` too, and so stays static. */
  readonly isNullable: boolean;
  /** Whether what it does depends on which member it gets. */
  readonly decides: boolean;
  readonly cases: Cases | undefined;
}

export interface Table {
  readonly kind: "table";
  readonly symbol: MemberSymbol;
  readonly valueType: Node;
  readonly rows: ReadonlyMap<EnumMember, { readonly value: Node; readonly node: Node }>;
}

export type Foldable = Helper | Table;

export function foldablesOf(subject: Subject, types: Types): Foldable[] {
  const { names } = types;
  const owners = names.program.occurrences(subject.name).flatMap((each) => {
    const name = wholeName(each);
    const isDeclared = /^(parameter|nullable_type|type_argument_list)$/.test(
      name.parent?.type ?? "",
    );
    return isDeclared ? names.typesAround(name).slice(0, 1) : [];
  });
  const statics = [...new Set(owners)]
    .flatMap(({ members }) => members)
    .filter(({ node }) => modifiersOf(node).includes("static") && !node.hasError);
  const tables = statics.flatMap((each) =>
    each.isMethod ? [] : (tableOf(each, subject, types) ?? []),
  );
  const helpers = statics.flatMap((each) =>
    each.isMethod ? (helperOf(each, subject, tables, types) ?? []) : [],
  );
  return [...tables, ...helpers];
}

function helperOf(
  symbol: MemberSymbol,
  subject: Subject,
  tables: readonly Table[],
  types: Types,
): Helper | undefined {
  const { node } = symbol;
  const { names } = types;
  const [receiver, ...parameters] = parametersOf(node);
  const body = fieldOf(node, "body");
  const type = types.written(receiver?.type);
  if (!receiver?.node || !body || type?.symbol !== subject.symbol) return undefined;
  const isRead = names.program.occurrencesIn(body, receiver.name.text.replace("@", "")).length > 0;
  const decides =
    isRead &&
    (mentionsMember(body, { subject, names }) ||
      tables.some((each) => names.program.occurrencesIn(body, each.symbol.name).length > 0));
  if (!decides && !isExtension(symbol)) return undefined;
  // A case becomes a lambda, which none of these can pass through.
  const isPlain =
    !modifiersOf(node).includes("async") &&
    !childOf(node, "type_parameter_list") &&
    body.descendantsOfType("yield_statement").length === 0 &&
    parameters.every(
      (each) =>
        !each.node || (modifiersOf(each.node).length === 0 && !/Span</.test(each.type?.text ?? "")),
    ) &&
    !/Span<|^ref /.test(symbol.type?.text ?? "");
  const cases = isPlain
    ? casesOf(body, { subject, names, receiver: receiver.name.text })
    : undefined;
  return {
    kind: "helper",
    symbol,
    receiver,
    parameters,
    body,
    isNullable: type.isNullable,
    decides,
    cases,
  };
}

function tableOf(symbol: MemberSymbol, subject: Subject, types: Types): Table | undefined {
  const type = types.written(symbol.type);
  const isKeyed = type && DICTIONARIES.test(type.name) && type.items[0]?.symbol === subject.symbol;
  if (!isKeyed || type.items[0]!.isNullable || symbol.node.type !== "field_declaration")
    return undefined;
  const declarator = symbol.nameNode.parent!;
  if (childrenOf(declarator.parent, "variable_declarator").length > 1) return undefined;
  let made = partAfter(declarator, "=");
  const callee = fieldOf(made, "function");
  if (
    callee &&
    /^(To(Frozen|Immutable)Dictionary|AsReadOnly)$/.test(lastName(callee)?.text ?? "") &&
    argumentsIn(made!).length === 0
  )
    made = qualifierOf(callee);
  const initializer = childOf(made, "initializer_expression");
  if (!initializer || argumentsIn(made!).length > 0) return undefined;
  const rows = new Map<EnumMember, { value: Node; node: Node }>();
  for (const node of partsOf(initializer)) {
    const [left, value] = partsOf(node);
    const [index] = node.type === "assignment_expression" ? childrenOf(left, "argument") : [];
    const key = index ? valueOf(index) : left;
    const member = key && memberNamedBy(key, subject, types.names);
    if (!member || !value || rows.has(member)) return undefined;
    rows.set(member, { value, node });
  }
  const valueType = partsOf(childOf(lastName(symbol.type)!.parent, "type_argument_list"))[1]!;
  return rows.size > 0 ? { kind: "table", symbol, valueType, rows } : undefined;
}
