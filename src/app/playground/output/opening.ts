import type { Opening } from "../../editor/index.ts";
import type { Output } from "../generation.ts";

/**
 * Where to start reading the output: at the first enum's class, below the types that lead up to
 * it. An edit keeps the opening's id, so only other code moves the reader.
 */
export function openingOf(
  { enums: [first], mappings }: Pick<Output, "enums" | "mappings">,
  previous: Pick<Output, "enums" | "opening"> | undefined,
): Opening {
  const head = mappings.find(
    ({ source }) => source.start === first?.span.start && source.end === first.span.end,
  );
  const isEdit = previous?.enums.some(
    ({ name, memberNames }) => name === first?.name || memberNames[0] === first?.memberNames[0],
  );
  return {
    id: previous && isEdit ? previous.opening.id : Symbol(),
    offset: head?.output.start ?? 0,
  };
}
