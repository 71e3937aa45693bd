import type { Opening } from "../../editor/index.ts";
import type { Output } from "../generation.ts";

/**
 * Where to start reading the output: at the first generated class, below what leads
 * up to it. An edit keeps the opening's id, so only other code moves the reader.
 */
export function openingOf(
  { enums, collections, valueObjects, mappings }: Omit<Output, "code" | "opening">,
  previous: Pick<Output, "enums" | "collections" | "valueObjects" | "opening"> | undefined,
): Opening {
  const first = enums[0] ?? collections?.[0];
  const [span] = [first, valueObjects?.[0]]
    .flatMap((each) => each?.span ?? [])
    .sort((a, b) => a.start - b.start);
  const head = mappings.find(
    ({ source }) => source.start === span?.start && source.end === span.end,
  );
  const keepsValueObject = previous?.valueObjects?.some(({ name }) =>
    valueObjects?.some((each) => each.name === name),
  );
  const isEdit =
    keepsValueObject ||
    [...(previous?.enums ?? []), ...(previous?.collections ?? [])].some(
      ({ name, memberNames }) => name === first?.name || memberNames[0] === first?.memberNames[0],
    );
  return {
    id: previous && isEdit ? previous.opening.id : Symbol(),
    offset: head?.output.start ?? 0,
  };
}
