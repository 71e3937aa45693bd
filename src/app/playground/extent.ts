import type { Extent } from "../../compiler/protocol.ts";
import type { PlaygroundState } from "../share/index.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { sourceLanguage } from "./import/source-language.ts";
import { findTarget } from "./output/targets.ts";
import type { Generated } from "./try-it/starter-code.ts";
import { tryCode } from "./try-it/try-code.ts";

/**
 * What to ask of the generator. Try it may show code that was written for the output, so this can
 * change once more when an output arrives. That code depends on the enums, not on the parts written.
 */
export function extentOf(state: PlaygroundState, generated: Generated | undefined): Extent {
  if (sourceLanguage(state)) return targetExtent(state);
  if (!state.lean) return { lean: false };
  return { lean: true, usedBy: tryCode(state, EXAMPLES, generated) };
}

/** For the target on show. Try it imports only a definition's TypeScript, so its uses add nothing. */
export function targetExtent({ target, lean, include }: PlaygroundState): Extent {
  const { canBeLean, parts } = findTarget(target);
  const own = include?.filter((chosen) => parts.some(({ name }) => name === chosen));
  return { target, lean: lean && canBeLean, include: own?.length ? own : undefined };
}

export function isSameExtent(a: Extent, b: Extent): boolean {
  return (
    a.lean === b.lean &&
    a.usedBy === b.usedBy &&
    a.target === b.target &&
    String(a.include) === String(b.include)
  );
}
