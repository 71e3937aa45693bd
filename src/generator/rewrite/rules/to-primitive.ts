import { memberAccess } from "../absence.ts";
import { isRepeatable } from "../repeatable.ts";
import { tight, type Conversion } from "../rewrite.ts";

/** `.value` gives what the raw enum held, so it is right wherever no member is asked for. */
export const toPrimitive: Conversion = (node, want, site) => {
  const held = site.held(node);
  if (!held || want.kind !== "primitive") return undefined;
  const why = "This place works with the plain value, which a member holds in `value`.";
  const self = tight(node);
  const { hasNull, hasUndefined } = held;
  if (!hasNull || want.mergesNullish) {
    return { why, parts: [self, memberAccess(node, "value", site)] };
  }
  if (!hasUndefined) return { why, parts: [self, "?.value ?? null"], isLoose: true };
  if (isRepeatable(node, site))
    return { why, parts: [self, " && ", self, ".value"], isLoose: true };
  const reason = "this may be null or undefined, and `?.value` would not keep them apart";
  return site.obstruct(held.subject, node, reason);
};
