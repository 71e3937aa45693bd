import type { Opening } from "../../editor/index.ts";
import type { Output } from "../generation.ts";

/**
 * Where to start reading the output: at the first enum's or collection's class, below what leads
 * up to it. An edit keeps the opening's id, so only other code moves the reader.
 */
export function openingOf(
  { enums, collections, mappings }: Pick<Output, "enums" | "collections" | "mappings">,
  previous: Pick<Output, "enums" | "collections" | "opening"> | undefined,
): Opening {
  const first = enums[0] ?? collections?.[0];
  const head = mappings.find(
    ({ source }) => source.start === first?.span.start && source.end === first.span.end,
  );
  const isEdit = [...(previous?.enums ?? []), ...(previous?.collections ?? [])].some(
    ({ name, memberNames }) => name === first?.name || memberNames[0] === first?.memberNames[0],
  );
  return {
    id: previous && isEdit ? previous.opening.id : Symbol(),
    offset: head?.output.start ?? 0,
  };
}
