/** Which parts an enum gets. What the language has already, such as `valueOf`, is written on request. */
import type { EnumModel } from "../../base/model/model.ts";
import { omittedAs } from "../../base/model/parts.ts";

export interface Parts {
  readonly fromValue: boolean;
  readonly fromName: boolean;
  readonly parse: boolean;
  readonly toJson: boolean;
  readonly fromJson: boolean;
  readonly jackson: boolean;
  readonly id: boolean;
  /** For an operation of a flag set, by its name in TypeScript: whether the output is whole, or uses it. */
  wants(name: string): boolean;
}

export function partsOf({ used, omitted, included, members, ignoreCase }: EnumModel): Parts {
  const asked = new Set([...(used ?? []), ...included].map(omittedAs));
  const has = (part: string, isUsual: boolean): boolean =>
    !omitted.has(part) && (asked.has(part) || (isUsual && !used));
  const toJson = !omitted.has("json");
  const jackson = toJson && included.has("jackson");
  return {
    fromValue: has("fromValue", true),
    fromName: has("fromName", false),
    parse: has("parse", ignoreCase || members.some(({ aliases }) => aliases.length > 0)),
    toJson,
    fromJson: toJson && (jackson || (used?.has("fromJSON") ?? true)),
    jackson,
    id: has("id", true),
    wants: (name) => used?.has(name) ?? true,
  };
}
