/** Under `@include pure`, each static says that making it has no effects, so bundlers can drop the class. */
import type { Code } from "../../base/model/code.ts";
import type { ClassContext } from "./context.ts";

const PURE = "/* @__PURE__ */ ";

/** For a call or a `new` whose arguments are plain. */
export function pureCall({ model }: ClassContext, call: Code): Code {
  return [model.included.has("pure") && PURE, call];
}

/** For any other expression. To a bundler, even reading a property may have effects. */
export function pureValue({ model }: ClassContext, value: Code): Code {
  return model.included.has("pure") ? [PURE, "(() => ", value, ")()"] : value;
}
