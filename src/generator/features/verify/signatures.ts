/** Turns a signature into the cases to call it with. */
import ts from "typescript";
import { alternativesOf } from "../../2-read/enum-types.ts";
import { combinations } from "./combinations.ts";
import type { Context } from "./context.ts";
import type { Sample } from "./probe.ts";
import { Sampler } from "./sampler.ts";

export type Cases = { readonly cases: Sample[][] } | { readonly reason: string };

export interface ExtraSamples {
  /** The samples of an argument that comes before the signature's own. */
  readonly leading?: readonly Sample[];
  /** More samples for its first parameter, which that one's type does not allow. */
  readonly strangers?: readonly Sample[];
}

export function casesFor(
  signature: ts.Signature,
  { types, paths, file }: Context,
  { leading, strangers = [] }: ExtraSamples = {},
): Cases {
  const { checker } = types;
  if (signature.thisParameter) return { reason: "It needs a this." };
  const own = signature.declaration?.getSourceFile() === file ? [signature.declaration] : [];
  const sampler = new Sampler(types, paths, [...own, file]);
  const lists: (readonly (readonly Sample[])[])[] = leading ? [leading.map((each) => [each])] : [];
  for (const parameter of signature.parameters) {
    const node = parameter.valueDeclaration;
    const declared = node && ts.isParameter(node) ? node : undefined;
    const type = checker.getTypeOfSymbol(parameter);
    const samples = sampler.of(type);
    const mayBeLeftOut = declared?.initializer && samples.every(({ kind }) => kind !== "undefined");
    if (mayBeLeftOut) samples.push({ kind: "undefined" });
    if (samples.length === 0) {
      const name = declared?.name.getText() ?? parameter.name;
      return { reason: `No sample value can be made for ${name}: ${checker.typeToString(type)}.` };
    }
    if (parameter === signature.parameters[0]) {
      const known = new Set(samples.map((each) => JSON.stringify(each)));
      samples.push(...strangers.filter((each) => !known.has(JSON.stringify(each))));
    }
    const isRest = declared?.dotDotDotToken !== undefined;
    lists.push(samples.map((each) => (isRest && each.kind === "array" ? each.items : [each])));
  }
  return { cases: combinations(lists).map((each) => each.flat()) };
}

/** False for `string`, `number` or `any`: a member that came out of those would be a change. */
export function mayHoldMembers(type: ts.Type, { types }: Context): boolean {
  const { StructuredOrInstantiable, EnumLike } = ts.TypeFlags;
  return alternativesOf(types.checker.getAwaitedType(type) ?? type).some(
    ({ flags }) => flags & (StructuredOrInstantiable | EnumLike),
  );
}
