/**
 * Each static says that making it has no effects, so that bundlers can drop a class that nothing
 * uses. Lean output is there to be read, and says so only under `@include pure`.
 */
import type { Code } from "../../base/model/code.ts";
import type { ClassContext } from "./context.ts";

const PURE = "/* @__PURE__ */ ";

export function isPure({ model }: ClassContext): boolean {
  return !model.used || model.included.has("pure");
}

/** For a call or a `new` whose arguments are plain, or marked in turn. */
export function pureCall(context: ClassContext, call: Code): Code {
  return [isPure(context) && PURE, call];
}

/** For any other expression. To a bundler, even reading a property may have effects. */
export function pureValue(context: ClassContext, value: Code): Code {
  return isPure(context) ? [PURE, "(() => ", value, ")()"] : value;
}
