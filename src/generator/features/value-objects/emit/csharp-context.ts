/** What the parts of a value object's C# class are written from. */
import { camelCase, pascalCase, Scope } from "../../../6-emit/csharp/names.ts";
import type { Neighbours } from "../../../6-emit/csharp/other-types.ts";
import type { ClassPlan } from "../../../6-emit/csharp/plan.ts";
import type { Translator } from "../../to-csharp/expressions.ts";
import type { Kind, Primitive } from "../../to-csharp/typed.ts";
import type { Item, Property, ValueObject } from "../model/value-object.ts";

const PRIMITIVES = {
  string: "string",
  number: "double",
  bigint: "BigInteger",
  boolean: "bool",
} as const satisfies Record<string, Primitive>;

const RESERVED =
  "Create TryCreate Validate Normalize CheckShape CompareTo JsonConverter Equals GetHashCode GetType ToString Clone EqualityContract PrintMembers result problem item";

/** The one value, or a property. */
export interface Slot {
  /** Its name in the definition and in JSON. */
  readonly name: string;
  readonly property: string;
  readonly parameter: string;
  readonly kind: Kind;
  readonly isOptional: boolean;
  readonly source: Property | undefined;
}

export interface CSharpContext {
  readonly model: ValueObject;
  readonly self: string;
  readonly slots: readonly Slot[];
  readonly file: Neighbours;
  readonly translator: Translator;
  typeOf(slot: Slot): string;
}

export function csharpNameOf({ name }: Pick<ValueObject, "name">): string {
  return pascalCase(name);
}

/** The slots, and the names that they take in the class. */
export function slotsOf(
  model: ValueObject,
  all: readonly ValueObject[],
  planAt: (position: number) => ClassPlan,
): { slots: Slot[]; scope: Scope } {
  const scope = new Scope([...RESERVED.split(" "), csharpNameOf(model)]);
  const itemKind = (item: Item): Kind => {
    if (item.kind === "primitive") return PRIMITIVES[item.primitive];
    if (item.kind === "enum") return { plan: planAt(item.position) };
    const held = all.find(({ name }) => name === item.name)!;
    return {
      name: csharpNameOf(held),
      wraps: held.primitive && PRIMITIVES[held.primitive],
      property(name, owner) {
        const slot = slotsOf(held, all, planAt).slots.find((each) => each.name === name);
        return slot && { ...slot, text: `${owner}.${slot.property}` };
      },
    };
  };
  const slot = (name: string, kind: Kind, source?: Property): Slot => ({
    name,
    kind,
    source,
    property: scope.claim(pascalCase(name)),
    parameter: scope.claim(camelCase(name)),
    isOptional: source?.isOptional ?? false,
  });
  const nested = (kind: Kind, depth: number): Kind =>
    depth === 0 ? kind : { item: nested(kind, depth - 1) };
  const slots = model.primitive
    ? [slot("value", PRIMITIVES[model.primitive])]
    : model.properties.map((each) =>
        slot(each.name, nested(itemKind(each.item), each.depth), each),
      );
  return { slots, scope };
}

export function itemOf(kind: Kind): Kind | undefined {
  return typeof kind === "object" && "item" in kind ? kind.item : undefined;
}
