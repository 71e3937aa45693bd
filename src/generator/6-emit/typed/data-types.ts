/** Chooses the type that holds some constants. Scalars go by their names in C#. */
import { isMemberConstant, type Constant, type Member } from "../../base/model/model.ts";

export type Scalar =
  "string" | "bool" | "int" | "uint" | "long" | "ulong" | "double" | "BigInteger" | "object";

export type DataType = { readonly isNullable: boolean } & (
  | { readonly kind: "scalar"; readonly scalar: Scalar }
  | { readonly kind: "enum"; readonly sample: Member }
  | { readonly kind: "list"; readonly item: DataType }
);

type Primitive = Exclude<Constant, object | null>;

/** Values of several types share `object`, in which every number is a `double`. */
export function scalarOf(values: readonly Primitive[]): Scalar {
  const all = (type: string): boolean => values.every((value) => typeof value === type);
  if (all("number")) {
    if (values.every((value) => value === (Number(value) | 0))) return "int";
    return values.every(Number.isSafeInteger) ? "long" : "double";
  }
  if (all("bigint")) {
    if (values.every((value) => value === BigInt.asIntN(64, BigInt(value)))) return "long";
    const isUnsigned = values.every((value) => value === BigInt.asUintN(64, BigInt(value)));
    return isUnsigned ? "ulong" : "BigInteger";
  }
  return all("string") ? "string" : all("boolean") ? "bool" : "object";
}

export function isReference(scalar: Scalar): boolean {
  return scalar === "string" || scalar === "object";
}

/** `undefined` for a mixture of lists, primitives and members, or of two enums' members. */
export function dataTypeOf(
  constants: readonly Constant[],
  enumOf: (member: Member) => unknown,
): DataType | undefined {
  const present = constants.filter((each) => each !== null);
  const isNullable = present.length < constants.length;
  if (present.length === 0) return { kind: "scalar", scalar: "object", isNullable };
  if (present.every((each) => typeof each !== "object"))
    return { kind: "scalar", scalar: scalarOf(present), isNullable };
  if (present.every((each): each is readonly Constant[] => Array.isArray(each))) {
    const item = dataTypeOf(present.flat(), enumOf);
    return item && { kind: "list", item, isNullable };
  }
  if (!present.every(isMemberConstant)) return undefined;
  const members = present.flatMap((each) => each.members);
  const isOneEnum = new Set(members.map(enumOf)).size === 1;
  return isOneEnum ? { kind: "enum", sample: members[0]!, isNullable } : undefined;
}

export function namesMembers(type: DataType): boolean {
  return type.kind === "list" ? namesMembers(type.item) : type.kind === "enum";
}
