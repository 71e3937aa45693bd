import type { Extent } from "../../compiler/protocol.ts";
import type { PlaygroundState } from "../share/index.ts";
import { EXAMPLES } from "./examples/examples.ts";
import type { Generated } from "./try-it/starter-code.ts";
import { tryCode } from "./try-it/try-code.ts";

/**
 * What to ask of the generator. Try it may show code that was written for the output, so this can
 * change once more when an output arrives. That code depends on the enums, not on the parts written.
 */
export function extentOf(state: PlaygroundState, generated: Generated | undefined): Extent {
  if (!state.lean) return { lean: false };
  return { lean: true, usedBy: tryCode(state, EXAMPLES, generated) };
}

export function isSameExtent(a: Extent, b: Extent): boolean {
  return a.lean === b.lean && a.usedBy === b.usedBy;
}
