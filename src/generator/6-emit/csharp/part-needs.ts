/** What the parts need of a definition's class. */
import type { EnumModel } from "../../base/model/model.ts";
import type { OmittablePart } from "../../base/tags/catalogue.ts";

export const STORING = ["efcore", "dapper", "messagepack"];
export const NEEDING_JSON = ["newtonsoft", "swashbuckle", "openapi"];

/** What the included parts call, which `@omit` therefore cannot drop. */
export function neededByParts({ included, flags }: EnumModel): OmittablePart[] {
  const stores = STORING.some((part) => included.has(part));
  return [
    ...(stores ? (["fromName", "fromValue"] as const) : []),
    ...((stores && flags) || included.has("newtonsoft") ? (["parse"] as const) : []),
  ];
}
