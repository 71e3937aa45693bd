import type { EnumSummary } from "../../../generator/base/model/result.ts";
import type { Opening } from "../../editor/index.ts";
import type { Output } from "../generation.ts";

/**
 * Where to start reading the output: at the first generated class, below what leads up to it. An edit
 * keeps the opening's id, so only other code, or another kind of class, moves the reader.
 */
export function openingOf(
  {
    code = "",
    enums,
    collections,
    valueObjects,
    mappings,
  }: Omit<Output, "source" | "code" | "opening"> & { readonly code: string | undefined },
  previous: Pick<Output, "enums" | "collections" | "valueObjects" | "opening"> | undefined,
): Opening {
  const first = enums[0] ?? collections?.[0];
  const shown = enums.find(({ style, infoClass }) => style === "class" || infoClass) ?? first;
  const [span] = [shown, valueObjects?.[0]]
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
  const isSameKind = enums.some(isBeside) === previous?.enums.some(isBeside);
  const infoClass = enums.find((each) => each.span === span)?.infoClass;
  const start = head?.output.start ?? 0;
  return {
    id: previous && isEdit && isSameKind ? previous.opening.id : Symbol(),
    offset: infoClass ? Math.max(start, code.indexOf(`class ${infoClass} `, start)) : start,
  };
}

function isBeside({ infoClass }: EnumSummary): boolean {
  return infoClass !== undefined;
}
