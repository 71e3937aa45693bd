import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { EnumModel } from "../base/model/model.ts";
import type { TagUse } from "../base/tags/parse.ts";
import { choicesOf } from "./notes.ts";

type Ordered = Pick<EnumModel, "members" | "flags" | "isOpen" | "json">;

/** Whether `@order` asks for the order of values, and the enum can have it. */
export function ordersByValue(
  use: TagUse | undefined,
  model: Ordered,
  reporter: Reporter,
): boolean {
  if (!use || choicesOf(use, reporter)[0] !== "value") return false;
  const problem = problemOf(model);
  if (problem) reporter.report("bad-tag", use, { tag: "order", problem });
  return problem === undefined;
}

function problemOf({ members, flags, isOpen, json }: Ordered): string | undefined {
  if (flags) return "is not for a flag set, which has no order.";
  const types = new Set(members.map(({ value }) => typeof value));
  if (types.has("string") || types.size > 1) return "value needs only numbers, or only bigints.";
  if (isOpen && (json !== "value" || types.has("bigint")))
    return "value cannot place an unknown member, of which @open keeps no number here.";
  return undefined;
}
