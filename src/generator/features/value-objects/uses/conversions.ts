/** Where plain data must become an instance, and where an instance must give up its value. */
import ts from "typescript";
import { alternativesOf } from "../../../2-read/enum-types.ts";
import type { ValueObject } from "../model/value-object.ts";
import { isUnchecked, presentIn, type Brands } from "./brands.ts";
import { branchesOf, placeOf } from "./places.ts";

export type Conversion =
  | { readonly kind: "create" | "fromJSON"; readonly model: ValueObject }
  /** `missing` is what stands for no value, if anything does. */
  | {
      readonly kind: "value";
      readonly model: ValueObject;
      readonly missing: "null" | "undefined" | undefined;
    };

/** Only the branches of `a ?? b` and the like are converted, since they may differ. */
export function conversionAt(node: ts.Expression, brands: Brands): Conversion | undefined {
  if (branchesOf(node).length > 0) return undefined;
  const type = brands.typeOf(node);
  const model = brands.pure(type);
  if (presentIn(type).length === 0 || (model && !model.primitive)) return undefined;
  const place = placeOf(node, brands);
  if (place.kind === "kept") return undefined;
  const wanted = place.kind === "slot" ? brands.among(place.type) : [];

  if (model) {
    // Where the type is inferred from a mixture, the value keeps it one primitive.
    const isMixture = place.kind === "slot" && place.isInferred && !brands.pure(place.type);
    if (wanted.includes(model) && !isMixture) return undefined;
    const has = (flag: ts.TypeFlags): boolean => alternativesOf(type).some((t) => t.flags & flag);
    const missing = has(ts.TypeFlags.Undefined) ? "undefined" : has(ts.TypeFlags.Null) && "null";
    return { kind: "value", model, missing: missing || undefined };
  }
  if (place.kind !== "slot" || place.isInferred || brands.among(type).length > 0) return undefined;
  const only = brands.pure(place.type);
  return only && { kind: isUnchecked(type) ? "fromJSON" : "create", model: only };
}

/** The text that goes before and after the expression. */
export function textAround(conversion: Conversion): readonly [string, string] {
  if (conversion.kind !== "value") return [`${conversion.model.name}.${conversion.kind}(`, ")"];
  const { missing } = conversion;
  return ["", missing === "null" ? "?.value ?? null" : missing ? "?.value" : ".value"];
}
