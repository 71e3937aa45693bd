/** Adds to a class what its library's source generator or base class would. */
import type { Node } from "web-tree-sitter";
import {
  type Declaration,
  type Expression,
  type IntegerType,
  type Member,
  NO_NOTES,
  type Notes,
} from "../../model.ts";
import { commentedIn } from "../../syntax/comments.ts";
import { integerType } from "../../syntax/literals.ts";
import { childOf, fieldOf, spanOf } from "../../syntax/nodes.ts";
import { argumentsOf, expressionOf } from "../expressions.ts";
import { csharpNotes } from "../notes.ts";
import { typeNamed, typeOf } from "../types.ts";
import { accessorOf, collectionHeaderOf, lookupsIn } from "./enhanced-enums.ts";
import {
  hasModifier,
  type LibraryForm,
  libraryFormOf,
  numbersIn,
  type Stored,
  storedIn,
} from "./forms.ts";
import { listedFlagsOf } from "./listed-flags.ts";
import { rulesOf } from "./rules.ts";
import { generatedFor, hookIn } from "./thinktecture.ts";

/** As wide as the widest flag set. */
const BITS: IntegerType = integerType(65_536, false);

const FOLLOWED =
  /^(SmartEnum|EnumGeneration|(Complex)?ValueObject|\w*KeyMember(Equality)?Comparer|(Global)?EnumCollection|EnhancedEnum\w*|EnumOption)$/;

export function readLibraryForm(node: Node, into: Declaration): void {
  const form = libraryFormOf(node);
  const lookups = node.text.includes("EnumLookup") ? lookupsIn(node) : [];
  into.lookups = new Map(lookups.map(({ property, isMany }) => [property, isMany]));
  if (!form) return readNumbers(node, into);
  const annotations = into.notes.annotations.filter(({ name }) => !FOLLOWED.test(name));
  into.notes = { ...into.notes, annotations };
  if (form.kind === "smart-enum") readSmartEnum(node, form, into);
  else if (form.kind === "value-object") readValueObject(node, form, into);
  else if (form.kind === "collection") into.collection = collectionHeaderOf(node, form.marker);
  else if (form.kind === "option") into.option = accessorOf(node, form.marker);
  else if (form.kind === "listed-flags") readListedFlags(node, into);
  else if (form.kind === "infinite-flags") readInfiniteFlags(node, into);
}

/** The comments of a field. Where one declaration has several, they are the first one's. */
function notesIn(type: Node): (stored: Stored) => Notes {
  const unread = new Map(commentedIn(fieldOf(type, "body")).map((each) => [each.node.id, each]));
  return ({ declaration: { id } }) => {
    const commented = unread.get(id);
    return unread.delete(id) ? csharpNotes(commented!) : NO_NOTES;
  };
}

function readSmartEnum(node: Node, form: LibraryForm, into: Declaration): void {
  const { key, slots, comparer } = generatedFor([node], form);
  const span = into.nameSpan;
  const typed = slots.map((slot) => ({
    ...slot,
    type: typeNamed(slot.type),
    span,
    value: undefined,
  }));
  if (key && !key.written) into.fields.unshift({ ...typed[0]!, notes: NO_NOTES });
  if (form.marker.node.type !== "attribute" && into.base?.at(-1) === form.marker.name)
    into.base = undefined;
  into.key = key?.name;
  into.ignoresCase =
    typed[0]?.type.kind === "string" && !!key && !!comparer?.endsWith("IgnoreCase");
  into.constructors.push({
    parameters: typed.map((slot) => ({ ...slot, name: slot.parameter, isRest: false })),
    steps: slots.map(({ name, parameter }) => ({
      kind: "assign",
      target: ["this", name],
      value: { kind: "name", path: [parameter], span },
    })),
  });
}

function readValueObject(node: Node, form: LibraryForm, into: Declaration): void {
  const { key, slots, comparer } = generatedFor([node], form);
  const notesOf = notesIn(node);
  const hook = hookIn([node], "ValidateFactoryArguments");
  into.ignoresCase = comparer !== "Ordinal";
  into.valueObject = {
    isKeyed: key !== undefined,
    slots: slots.map(({ parameter, type, written }) => ({
      name: parameter,
      type: typeNamed(type.replace(/\s/g, "")),
      span: written ? spanOf(written.declaration) : into.nameSpan,
      value: undefined,
      notes: written ? notesOf(written) : NO_NOTES,
    })),
    validator: hook && {
      name: "ValidateFactoryArguments",
      span: spanOf(hook),
      rules: rulesOf(
        hook,
        slots.map(({ parameter }) => parameter),
      ),
    },
  };
}

function readNumbers(node: Node, into: Declaration): void {
  const numbers = numbersIn(node);
  if (!numbers) return;
  const notesOf = notesIn(node);
  const members = numbers.map((each) => ({
    name: each.name.replace(/^@/, ""),
    span: spanOf(each.value!.parent!),
    notes: notesOf(each),
    value: expressionOf(each.value!),
  }));
  const asEnum = { members, integer: typeOf(numbers[0]!.type) as IntegerType };
  if (numbers.some(({ declaration }) => hasModifier(declaration, "const"))) into.fallback = asEnum;
  else Object.assign(into, asEnum);
}

function bitsAt(bits: bigint | undefined, span: Expression["span"]): Expression {
  if (bits === undefined) return { kind: "unknown", span };
  const value = { kind: "integer", type: BITS, value: bits } as const;
  return { kind: "constant", value, span: { start: span.start, end: span.start } };
}

function bitOf(index: bigint): bigint | undefined {
  return index >= BITS.bits || index < -1n ? undefined : index < 0n ? 0n : 1n << index;
}

function asFlags(into: Declaration, members: Member[]): void {
  const flags = { name: "Flags", arguments: [], span: into.nameSpan };
  into.notes = { ...into.notes, annotations: [...into.notes.annotations, flags] };
  into.members = members;
  into.integer = BITS;
  // These are no constants of an integer type, and what else the class has is code.
  for (const { name } of members) into.constants.delete(name);
  into.code.push(...into.constants.values(), ...into.fields.splice(0));
}

function readListedFlags(node: Node, into: Declaration): void {
  const listed = listedFlagsOf(node);
  if (!listed) return;
  into.fields.splice(
    into.fields.findIndex(({ name }) => name === "Items"),
    1,
  );
  const flags = listed.map(({ name, bit, span }) => ({ name, span, bits: bitOf(BigInt(bit)) }));
  const all = flags.reduce((sum, { bits }) => sum | (bits ?? 0n), 0n);
  const added = (name: string, bits: bigint): typeof flags =>
    flags.some((each) => each.name === name) ? [] : [{ name, span: into.nameSpan, bits }];
  const members = [...added("None", 0n), ...flags, ...added("All", all)].map(
    ({ name, span, bits }) => ({ name, span, notes: NO_NOTES, value: bitsAt(bits, span) }),
  );
  asFlags(into, members);
}

function readInfiniteFlags(node: Node, into: Declaration): void {
  const fields = storedIn(node).filter(
    ({ type, declaration, value }) =>
      value && /\bFlag</.test(type.text) && hasModifier(declaration, "static"),
  );
  const known = new Map<string, bigint | undefined>();
  const bitsOf = (value: Expression): bigint | undefined => {
    if (value.kind === "name") return known.get(value.path.at(-1)!);
    if (value.kind === "unary" && value.operator === "~") {
      const operand = bitsOf(value.operand);
      return operand === undefined ? undefined : singles & ~operand;
    }
    if (value.kind !== "binary") return undefined;
    const [a, b] = [bitsOf(value.left), bitsOf(value.right)];
    if (a === undefined || b === undefined) return undefined;
    return { "|": a | b, "&": a & b, "^": a ^ b }[value.operator];
  };
  for (const { name, value } of fields) {
    if (!value!.type.endsWith("creation_expression")) continue;
    const [index] = argumentsOf(childOf(value, "argument_list"));
    const digits = index
      ? node.text.slice(
          index.value.span.start - node.startIndex,
          index.value.span.end - node.startIndex,
        )
      : "-1";
    known.set(name, /^-?\d+$/.test(digits) ? bitOf(BigInt(digits)) : undefined);
  }
  const singles = [...known.values()].reduce<bigint>((sum, bits) => sum | (bits ?? 0n), 0n);
  const notesOf = notesIn(node);
  const members = fields.map((each) => {
    const { name, value } = each;
    if (!known.has(name)) known.set(name, bitsOf(expressionOf(value!)));
    const span = spanOf(each.declaration);
    return { name, span, notes: notesOf(each), value: bitsAt(known.get(name), spanOf(value!)) };
  });
  asFlags(into, members);
}
