/** What is declared with the enum in its type: what flows into it, and who reads it. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
} from "../../../importers/syntax/nodes.ts";
import { attributesOf } from "../enums.ts";
import { reachOf, type MemberSymbol } from "../program/program.ts";
import {
  above,
  argumentsIn,
  callOf,
  constructorsIn,
  FUNCTIONS,
  isField,
  isSame,
  LAMBDAS,
  lastName,
  modifiersOf,
  parametersOf,
  qualifierOf,
  valueOf,
  wholeName,
} from "../program/syntax.ts";
import { DICTIONARIES, isExtension, type Type } from "../program/types.ts";
import { brief, type Inquiry } from "./inquiry.ts";

/** `false` if the node declares nothing that can be followed. */
export function declaration(node: Node, type: Type, inquiry: Inquiry): boolean {
  switch (node.type) {
    case "variable_declaration":
      for (const each of childrenOf(node, "variable_declarator"))
        variable(fieldOf(each, "name")!, each, type, inquiry);
      if (modifiersOf(node.parent!).includes("const"))
        inquiry.doubt(node, `\`${brief(node)}\` needs a constant`);
      return true;
    case "property_declaration":
      variable(fieldOf(node, "name")!, node, type, inquiry);
      for (const each of inquiry.program.occurrencesIn(node, "value"))
        if (!inquiry.names.local(each) && !qualifierOf(wholeName(each))) inquiry.follow(each, type);
      results(node, type, inquiry);
      return true;
    case "method_declaration":
    case "local_function_statement":
      results(node, type, inquiry);
      for (const { name, isCertain } of referencesTo(fieldOf(node, "name")!, inquiry)) {
        const call = callOf(name);
        if (call) inquiry.follow(call, type, isCertain);
        else if (isCertain && !/^nameof\(/.test(name.parent!.parent!.parent!.text))
          inquiry.doubt(name, `\`${brief(name)}\` is passed on as a function`);
      }
      return !modifiersOf(node).includes("extern");
    case "parameter":
    case "parameter_list":
      return parameter(fieldOf(node, "name")!, node, type, inquiry);
    case "foreach_statement": {
      // `foreach` casts, and a number is no longer the enum.
      const source = fieldOf(node, "right")!;
      inquiry.followLocal(fieldOf(node, "left")!, type);
      return /^Enum\.GetValues\b/.test(source.text) || inquiry.holds(inquiry.types.of(source));
    }
    case "declaration_expression":
      inquiry.followLocal(fieldOf(node, "name")!, type);
      inquiry.follow(node, type);
      return true;
    case "declaration_pattern":
      inquiry.followLocal(fieldOf(node, "name") ?? node, type);
      return true;
    default:
      return false;
  }
}

interface Reference {
  readonly name: Node;
  readonly isCertain: boolean;
}

function memberAt(nameNode: Node, { program }: Inquiry): MemberSymbol | undefined {
  return program.membersNamed(nameOf(nameNode)).find((each) => isSame(each.nameNode, nameNode));
}

/** The names that may mean what is declared here. */
function referencesTo(nameNode: Node, inquiry: Inquiry): Reference[] {
  const { program, types, names, subject } = inquiry;
  const member = memberAt(nameNode, inquiry);
  if (!member)
    return inquiry.usesOf(names.local(nameNode)).map((name) => ({ name, isCertain: true }));
  inquiry.checkUnseen(member.name);
  return program.occurrences(member.name).flatMap((identifier) => {
    const name = wholeName(identifier);
    const parent = name.parent!;
    if (
      ["name", "type", "returns"].some((field) => isField(name, field)) ||
      /^(type_argument_list|qualified_name|using_directive|base_list)$/.test(parent.type)
    )
      return [];
    // In `Size.Small`, a property called `Size` gives way to the type.
    if (
      isSame(qualifierOf(parent), name) &&
      member.name === subject.name &&
      subject.entries.some((each) => each.name === nameOf(lastName(parent)))
    )
      return [];
    const meant = types.meanings(identifier);
    if (meant && !meant.includes(member)) return [];
    const isCertain =
      !!meant &&
      meant.every((each) => each.kind === "member" && each.type?.text === member.type?.text);
    return { name, isCertain };
  });
}

function variable(nameNode: Node, node: Node, type: Type, inquiry: Inquiry): void {
  const member = memberAt(nameNode, inquiry);
  const value = partAfter(node, "=");
  inquiry.receive(value, type);
  for (const { name, isCertain } of referencesTo(nameNode, inquiry))
    inquiry.follow(name, type, isCertain);
  if (!member) return;
  const isStatic = modifiersOf(member.node).includes("static");
  if (!isStatic) inquiry.exposure ??= nameNode;
  if (!isStatic && DICTIONARIES.test(type.name) && inquiry.holds(type.items[0]))
    inquiry.boundKey ??= nameNode;
  const attribute = attributesOf(member.node).find(({ text }) =>
    /Converter|EnumDataType|Xml|Default|Range/.test(text),
  );
  if (attribute)
    inquiry.doubt(attribute, `\`[${brief(attribute)}]\` may rely on its being an enum`);
  if (value || !inquiry.isOwn(type) || type.isNullable || !isStorage(member)) return;
  if (isStruct(member.owner.parts[0]!) && !isStatic)
    return inquiry.doubt(
      nameNode,
      `in a default ${member.owner.name}, \`${member.name}\` would be null`,
    );
  if (modifiersOf(member.node).includes("required") || (!isStatic && isAlwaysSet(member))) return;
  const end = node.type === "property_declaration" ? ";" : "";
  inquiry.replace(node, node.endIndex, node.endIndex, ` = ${inquiry.zeroAt(node)}${end}`);
}

function isStruct(node: Node): boolean {
  return node.type === "struct_declaration" || !!childOf(node, "struct");
}

/** A field, or a property that has one behind it. */
function isStorage({ node, owner }: MemberSymbol): boolean {
  if (node.type === "field_declaration") return true;
  const accessors = partsOf(fieldOf(node, "accessors"));
  const isAbstract =
    modifiersOf(node).includes("abstract") || owner.parts[0]!.type === "interface_declaration";
  return !isAbstract && accessors.length > 0 && accessors.every((each) => !fieldOf(each, "body"));
}

function isAlwaysSet({ owner, name }: MemberSymbol): boolean {
  const constructors = owner.parts.flatMap(constructorsIn);
  const sets = (node: Node): boolean =>
    /^:\s*this\b/.test(childOf(node, "constructor_initializer")?.text ?? "") ||
    partsOf(fieldOf(node, "body")).some(({ text }) =>
      new RegExp(`^(this\\.)?${name}\\s*=[^=]`).test(text),
    );
  return (
    constructors.length > 0 &&
    constructors.every(sets) &&
    !childOf(owner.parts[0], "parameter_list")
  );
}

function results(owner: Node, type: Type, inquiry: Inquiry): void {
  const isAsync = modifiersOf(owner).includes("async");
  for (const each of owner.descendantsOfType([
    "return_statement",
    "arrow_expression_clause",
    "yield_statement",
  ])) {
    const inner = isAsync || each.type === "yield_statement" ? type.items[0] : type;
    if (inner && isSame(above(each, FUNCTIONS), owner)) inquiry.receive(partsOf(each)[0], inner);
  }
}

function parameter(nameNode: Node, node: Node, type: Type, inquiry: Inquiry): boolean {
  const list = node.type === "parameter" ? node.parent! : node;
  const owner = list.parent!;
  const fallback = node.type === "parameter" ? partAfter(node, "=") : undefined;
  if (
    fallback &&
    inquiry.isOwn(type) &&
    !(type.isNullable && /^(null|default)$/.test(fallback.text))
  )
    inquiry.doubt(node, `\`${brief(node)}\` needs a constant`);
  for (const { name, isCertain } of referencesTo(nameNode, inquiry))
    inquiry.follow(name, type, isCertain);
  if (LAMBDAS.includes(owner.type)) {
    // A lambda's parameters may be bound from a request.
    inquiry.exposure ??= nameNode;
    return true;
  }
  const ownerName = fieldOf(owner, "name");
  if (!ownerName || owner.type === "delegate_declaration" || modifiersOf(owner).includes("extern"))
    return false;
  if (owner.type === "record_declaration" && isStruct(owner)) return false;
  const method = memberAt(ownerName, inquiry);
  const isOpen = method
    ? reachOf(method) === "public" && !modifiersOf(owner).includes("static")
    : owner.type === "record_declaration";
  if (isOpen) inquiry.exposure ??= nameNode;
  const isBound = method
    ? isOpen && method.owner.name.endsWith("Controller")
    : owner.type !== "local_function_statement";
  if (isBound && inquiry.isOwn(type) && !type.isNullable) inquiry.boundParameter ??= nameNode;

  const all = parametersOf(owner);
  const index = all.findIndex((each) => isSame(each.name, nameNode));
  for (const { call, isCertain, skipped } of callsTo(owner, ownerName, inquiry)) {
    const given = argumentsIn(call);
    if (given.length + skipped > all.length) continue;
    const byName = given.find((each) => fieldOf(each, "name")?.text === nameNode.text);
    const argument = byName ?? given[index - skipped];
    if (argument && (byName || !fieldOf(argument, "name")))
      inquiry.receive(valueOf(argument), type, isCertain);
  }
  return true;
}

interface Call {
  readonly call: Node;
  readonly isCertain: boolean;
  /** 1 where an extension method gets its first argument from before the dot. */
  readonly skipped: number;
}

function callsTo(owner: Node, ownerName: Node, inquiry: Inquiry): Call[] {
  const { program, names } = inquiry;
  if (/^(method_declaration|local_function_statement)$/.test(owner.type)) {
    const method = memberAt(ownerName, inquiry);
    const isAlone = !method || names.membersOf(method.owner, method.name).length === 1;
    return referencesTo(ownerName, inquiry).flatMap(({ name, isCertain }) => {
      const call = callOf(name);
      return call
        ? {
            call,
            isCertain: isCertain && isAlone,
            skipped: method && isExtension(method) && !isCertain ? 1 : 0,
          }
        : [];
    });
  }
  // A constructor is also called by `new(…)`, `base(…)` and `this(…)`, which name no type.
  const type = program.typeDeclaredBy(owner) ?? names.typesAround(owner)[0]!;
  const isAlone =
    type.parts.flatMap(constructorsIn).length <= (program.typeDeclaredBy(owner) ? 0 : 1);
  const kinds = [
    "object_creation_expression",
    "implicit_object_creation_expression",
    "constructor_initializer",
    "primary_constructor_base_type",
  ];
  return program
    .filesWith(type.name)
    .flatMap(({ root }) => root.descendantsOfType(kinds))
    .flatMap((call) => {
      const written = fieldOf(call, "type");
      const fits = written
        ? names.typeAt(written) === type
        : argumentsIn(call).length === parametersOf(owner).length;
      return fits ? { call, isCertain: !!written && isAlone, skipped: 0 } : [];
    });
}
